/** Which names of a table's columns may stand for a variable of the model, or for a coordinate. */

import type { Model } from "../../../reference/model.js";
import { isRelativistic } from "../../../reference/models/relativistic-euler.js";
import { ALIASES, componentNames, plainName, type Vector } from "../formats/column-names.js";
import type { Column } from "../formats/table.js";

/** What the one variable of a scalar law is called, whatever it stands for. */
const SCALAR_ALIASES = "q q0 q1 phi scalar value solution numerical unum uh rho density".split(" ");

/** The models' names for the components of vectors, along the problem's own x, y and z. */
const VECTORS: readonly (readonly [Vector, readonly string[]])[] = [
  ["position", ["x", "y", "z"]],
  ["velocity", ["u", "v", "w"]],
  ["momentum", ["momentum"]],
  ["momentum", ["momentumX", "momentumY", "momentumZ"]],
  ["field", ["bx", "by", "bz"]],
];

/** Components that have a letter of their own. */
const LETTERED: Readonly<Record<string, (letter: string) => string[]>> = {
  velocity: (letter) => [letter],
  momentum: (letter) => [`rho${letter}`, `h${letter}`],
};

export const variablesOf = (model: Model): string[] => [...new Set([...model.variables, ...model.conserved])];

export const isRelativisticGas = (model: Model): boolean => isRelativistic(model.carrier ?? model);

/** The model, and how the problem lies in one table. */
export interface Naming {
  readonly model: Model;
  /** The plain names of the table's columns. */
  readonly present: readonly string[];
  /** The direction of the file that is the problem's x. The others follow in cyclic order. */
  readonly direction: number;
}

/** Athena++ counts its tracers from 0, as r for concentrations and s for their densities, and PLUTO from 1. */
function tracerSpellings(name: string, { carrier, variables, conserved }: Model): string[] | undefined {
  const [share, density] = [variables, conserved].map(
    (names) => names.indexOf(name) - (carrier ?? { variables }).variables.length,
  );
  if (share >= 0) return [`r${share}`, `tr${share + 1}`, ...(share === 0 ? ["tracer", "scalar"] : [])];
  return density >= 0 ? [`s${density}`] : undefined;
}

/** The plain names that may stand for a variable, the least doubtful first. */
export function spellingsOf(name: string, { model, present, direction }: Naming): string[] {
  const others = variablesOf(model).flatMap((other) => (other === name ? [] : plainName(other)));
  const free = (aliases: readonly string[] = []): string[] => aliases.filter((alias) => !others.includes(alias));
  if (model.variables.length === 1 && name === model.variables[0]) return [plainName(name), ...SCALAR_ALIASES];
  const tracer = tracerSpellings(name, model);
  if (tracer) return [plainName(name), ...free(tracer)];
  if (isRelativisticGas(model)) {
    // Beside a momentum, as in Athena++'s conserved output, "dens" is the density in the laboratory's frame.
    const momenta = [...componentNames("momentum", direction, present), "s", ...ALIASES.S, "mom"];
    const laboratory = momenta.some((momentum) => present.includes(momentum)) ? ["dens"] : [];
    if (name === "S") return momenta;
    if (name === "D") return ["d", ...laboratory];
    if (name === "rho") return ["rho", ...free(ALIASES.rho).filter((alias) => !laboratory.includes(alias))];
  }
  // Traffic models call their one velocity v, and elastic ones have a v and a w that are no components.
  const role = name === "v" && model.variables.join() === "rho,v" ? "u" : name;
  const [vector, names] = VECTORS.find(([, all]) => all.includes(role)) ?? [];
  if (!vector || !names || (vector === "velocity" && role !== "u" && !model.variables.includes("u")))
    return [plainName(name), ...free(ALIASES[name])];
  const along = (names.indexOf(role) + direction) % 3;
  const components = [...(LETTERED[vector]?.("uvw"[along]) ?? []), ...componentNames(vector, along, present)];
  const undirected = role === names[0] ? free(ALIASES[vector === "momentum" ? vector : role]) : [];
  if (direction === 0) return [plainName(name), ...free(components), ...undirected];
  return [...components, ...(role === names[0] && vector !== "position" ? [plainName(name)] : []), ...undirected];
}

/** The columns that have the best claim to a name: more than one if they cannot be told apart. */
export function candidates<C extends Column>(columns: readonly C[], name: string, naming: Naming): C[] {
  const spellings = spellingsOf(name, naming);
  const rank = (column: Column): number => {
    const index = spellings.indexOf(plainName(column.name ?? ""));
    return index < 0 ? Infinity : column.name === name ? index - 0.5 : index;
  };
  const best = Math.min(...columns.map(rank));
  return best === Infinity ? [] : columns.filter((column) => rank(column) === best);
}

/** A tube may lie along y or z. Then that coordinate changes from row to row, and those before it never do. */
export function namingOf(columns: readonly Column[], model: Model, hasFaces = false): Naming {
  const naming = { model, present: columns.map(({ name }) => plainName(name ?? "")), direction: 0 };
  const coordinates = ["x", "y", "z"].map((name) => candidates(columns, name, naming).at(0)?.values);
  const direction = coordinates.findIndex((at) => at?.some((value) => value !== at[0]));
  const isTube = !hasFaces && direction > 0 && coordinates[direction]?.[0] !== coordinates[direction]?.[1];
  return isTube ? { ...naming, direction } : naming;
}
