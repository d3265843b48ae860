/** What a column may hold, as a function of the model's variables, and what it then determines. */

import type { Model } from "../../../reference/model.js";
import { isRealGas } from "../../../reference/models/gas/real.js";
import type { Derived } from "../formats/column-names.js";
import type { Column } from "../formats/table.js";

export interface Formula {
  readonly needs: readonly string[];
  of(...values: number[]): number;
}

export interface Meaning extends Formula {
  readonly id: string;
  readonly phrase: string;
  /** By variable, how it follows from the column, which comes first, and from others. */
  readonly gives: Readonly<Record<string, Formula>>;
}

/** An ideal or stiffened gas has rho e = (p + gamma pInf) / (gamma - 1), which the energy of a state at rest shows. */
function gasOf(model: Model): { gamma: number; pInf: number } {
  const energyAt = (p: number): number =>
    model.toConserved(model.variables.map((name) => (name === "rho" ? 1 : name === "p" ? p : 0)))[
      model.conserved.findIndex((name) => name === "energy" || name === "tau")
    ];
  const [cold, p] = [energyAt(0), 1 + Math.abs(energyAt(0))];
  const gamma = 1 + p / (energyAt(p) - cold);
  // In other models the energy of a cold state at rest is magnetic.
  return { gamma, pInf: model.id.startsWith("euler") ? (cold * (gamma - 1)) / gamma : 0 };
}

function derivedIn(model: Model): Record<Derived, Omit<Meaning, "id">> {
  const { gamma, pInf } = gasOf(model);
  const internal = (p: number): number => (p + gamma * pInf) / (gamma - 1);
  const pressure = (energy: number): number => (gamma - 1) * energy - gamma * pInf;
  const isVelocity = model.variables.map((name) => ["u", "v", "w"].includes(name));
  const mach = (...w: number[]): number =>
    Math.hypot(...w.filter((_, k) => isVelocity[k])) /
    model.maxSpeed(model.toConserved(w.map((value, k) => (isVelocity[k] ? 0 : value))));
  return {
    volume: {
      phrase: "the specific volume",
      needs: ["rho"],
      of: (rho) => 1 / rho,
      gives: { rho: { needs: [], of: (v) => 1 / v } },
    },
    specificEnergy: {
      phrase: "the total energy per mass",
      needs: ["rho", "energy"],
      of: (rho, energy) => energy / rho,
      gives: { energy: { needs: ["rho"], of: (e, rho) => rho * e } },
    },
    internal: {
      phrase: "the internal energy per volume",
      needs: ["p"],
      of: internal,
      gives: { p: { needs: [], of: pressure } },
    },
    specificInternal: {
      phrase: "the internal energy per mass",
      needs: ["rho", "p"],
      of: (rho, p) => internal(p) / rho,
      gives: {
        p: { needs: ["rho"], of: (e, rho) => pressure(rho * e) },
        rho: { needs: ["p"], of: (e, p) => internal(p) / e },
      },
    },
    // In units in which the gas constant is 1.
    temperature: {
      phrase: "the temperature",
      needs: ["rho", "p"],
      of: (rho, p) => (p + pInf) / rho,
      gives: {
        p: { needs: ["rho"], of: (t, rho) => rho * t - pInf },
        rho: { needs: ["p"], of: (t, p) => (p + pInf) / t },
      },
    },
    withRestMass: {
      phrase: "the total energy with the rest mass, tau + D",
      needs: ["D", "tau"],
      of: (D, tau) => tau + D,
      gives: { tau: { needs: ["D"], of: (energy, D) => energy - D } },
    },
    fourVelocity: {
      phrase: "the four-velocity W u",
      needs: ["u"],
      of: (u) => u / Math.sqrt(1 - u * u),
      gives: { u: { needs: [], of: (four) => four / Math.hypot(1, four) } },
    },
    // It often has no sign, so the velocity does not follow from it.
    mach: { phrase: "the Mach number", needs: model.variables, of: mach, gives: {} },
  };
}

/** Under any other equation of state the internal energy depends on the density too. */
function underFormula(model: Model, usual: ReturnType<typeof derivedIn>): ReturnType<typeof derivedIn> {
  if (!isRealGas(model)) return usual;
  const { internal, pressure } = model.equationOfState;
  const needs = ["rho", "p"];
  return {
    ...usual,
    internal: {
      ...usual.internal,
      needs,
      of: internal,
      gives: { p: { needs: ["rho"], of: (energy, rho) => pressure(rho, energy) } },
    },
    specificInternal: {
      ...usual.specificInternal,
      of: (rho, p) => internal(rho, p) / rho,
      gives: { p: { needs: ["rho"], of: (e, rho) => pressure(rho, rho * e) } },
    },
  };
}

/** The model's own variables first, and then in the order in which columns are preferred. */
export function meaningsIn(model: Model): Meaning[] {
  const same = (value: number): number => value;
  const own = model.variables.flatMap((name, k) => [...new Set([name, model.conserved[k]])]);
  return [
    ...own.map((id) => ({
      id,
      phrase: id === "energy" ? "the total energy per volume" : id,
      needs: [id],
      of: same,
      gives: { [id]: { needs: [], of: same } },
    })),
    ...Object.entries(underFormula(model.carrier ?? model, derivedIn(model))).map(([id, meaning]) => ({
      id,
      ...meaning,
    })),
  ];
}

/** A function of columns, and how far their rounding may have moved it. */
export function evaluated(of: Formula["of"], columns: readonly Pick<Column, "values" | "precision">[]): Column {
  const count = columns[0].values.length;
  const [values, precision] = [new Float64Array(count), new Float64Array(count)];
  const given = columns.map(() => 0);
  for (let cell = 0; cell < count; cell++) {
    for (let k = 0; k < given.length; k++) given[k] = columns[k].values[cell];
    values[cell] = of(...given);
    for (let k = 0; k < given.length; k++) {
      given[k] += columns[k].precision[cell];
      precision[cell] += Math.abs(of(...given) - values[cell]) || 0;
      given[k] = columns[k].values[cell];
    }
  }
  return { values, precision };
}
