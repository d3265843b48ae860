/** Columns whose name does not settle what they hold, or that say again what others do. Their meaning is found later. */

import type { Model } from "../../../reference/model.js";
import { isRealGas } from "../../../reference/models/gas/real.js";
import { OPEN_NAMES, plainName } from "../formats/column-names.js";
import { isRelativisticGas, variablesOf } from "./spellings.js";
import type { Labelled } from "./variables.js";

export interface OpenColumn extends Labelled {
  readonly path: string;
  /** Variables of the model and `Derived` quantities, the usual one first. */
  readonly meanings: readonly string[];
}

export const isOpen = (column: Labelled): column is OpenColumn => "meanings" in column;

/** Its key among the variables of a frame, which no model's name can be. */
export const keyOf = ({ name }: Labelled): string => `?${name}`;

/** What a name that is in doubt may stand for in a model. */
export function meaningsOfName(name: string, model: Model): string[] {
  const own = variablesOf(model);
  const plain = plainName(name);
  if (own.length === 1 || (plain !== "energy" && own.includes(plain))) return [];
  const [, meanings = []] = OPEN_NAMES.find(([names]) => names.includes(plain)) ?? [];
  const relativistic = isRelativisticGas(model);
  // Some relativistic codes count the rest mass in the energy, and some do not.
  if (relativistic && meanings[0] === "energy")
    return ["tau", "withRestMass", ...meanings.filter((one) => /nternal/.test(one))];
  const exists = (meaning: string): boolean => {
    if (["fourVelocity", "withRestMass"].includes(meaning)) return relativistic;
    // A pressure law does not say what the temperature is.
    if (meaning === "temperature" && isRealGas(model.carrier ?? model)) return false;
    if (relativistic) return !["momentum", "specificEnergy"].includes(meaning);
    if (["u", "momentum", "energy"].includes(meaning)) return own.includes(meaning);
    return own.includes("rho") && own.includes(meaning === "mach" || meaning === "volume" ? "u" : "energy");
  };
  // Only a capital M is ever the Mach number.
  return meanings.filter(
    (meaning) => exists(meaning) && !(name.startsWith("m") && plain === "m" && meaning === "mach"),
  );
}
