/** The vectors of a field, from the axes of the file to those of the problem. */
import { dimensionsOf, type Model } from "../../../reference/model.js";
import type { Point } from "../../../reference/solution.js";
import { ALIASES, plainName } from "../formats/column-names.js";
import type { Column } from "../formats/table.js";
import { candidates, namingOf, variablesOf } from "./spellings.js";
import type { Labelled } from "./variables.js";

/** A component that a problem of one dimension has no variable for: a flow across it, or the field along it. */
export interface Across extends Labelled {
  readonly vector: keyof typeof VECTORS;
}

const VECTORS = {
  velocity: ["u", "v", "w"],
  momentum: ["momentumX", "momentumY", "momentumZ"],
  field: ["bx", "by", "bz"],
};

/** Acoustics is posed as a linear system of two variables, of which the second is the velocity. */
const linearVelocity = ({ id, variables }: Model): string | undefined =>
  id === "linear" && variables.length === 2 ? variables[1] : undefined;

function vectorsOf(model: Model, columns: readonly Column[]): (keyof typeof VECTORS)[] {
  const has = (name?: string): boolean => columns.some((column) => column.name === name);
  if (linearVelocity(model)) return has("u") && has("v") && !has(linearVelocity(model)) ? ["velocity"] : [];
  if (model.law || !model.variables.includes("u")) return [];
  return model.variables.includes("by") ? ["velocity", "momentum", "field"] : ["velocity", "momentum"];
}

/** Formats without names have the conserved variables, in which a tube's one momentum has a component for each axis. */
export function conservedIn(model: Model, dimensions: number, width: number): readonly string[] {
  const { conserved } = model;
  const vector = VECTORS[conserved[1] === "momentum" ? "momentum" : "velocity"];
  const isTube =
    dimensionsOf(model) === 1 &&
    ["momentum", "u", linearVelocity(model)].includes(conserved[1]) &&
    dimensions > 1 &&
    width === conserved.length + dimensions - 1;
  return isTube ? conserved.toSpliced(1, 1, ...vector.slice(0, dimensions)) : conserved;
}

/** Nothing if a component that counts is missing. */
function componentAlong(direction: Point, components: readonly (Labelled | undefined)[]): Labelled | undefined {
  const terms = direction.flatMap((factor, k) => (factor === 0 ? [] : { factor, column: components[k] as Labelled }));
  if (terms.some(({ column }) => !column)) return undefined;
  const [{ factor, column }] = terms;
  if (terms.length === 1 && factor === 1) return column;
  const sum = (key: "values" | "precision", weight: (factor: number) => number): Float64Array =>
    column[key].map((_, row) => terms.reduce((all, term) => all + weight(term.factor) * term.column[key][row], 0));
  const label = terms.map((term) => term.column.label).join(" and ");
  return { ...column, label, values: sum("values", (own) => own), precision: sum("precision", Math.abs) };
}

/** `frame` has the direction in the file of the problem's x, y and z. */
export function turnVectors(
  given: readonly Labelled[],
  frame: readonly Point[],
  model: Model,
): { columns: readonly Column[]; across: Across[] } {
  const own = variablesOf(model);
  const across: Across[] = [];
  let columns = given;
  for (const vector of vectorsOf(model, given)) {
    const naming = { ...namingOf([], model), present: columns.map(({ name = "" }) => plainName(name)) };
    const found = VECTORS[vector].map((name) => candidates(columns, name, naming).at(0));
    // "rhov" is the only momentum of some files, and the second of others.
    const components = found.map((column, k) => (found.indexOf(column) === k ? column : undefined));
    const isUndirected = [...ALIASES.u, ...ALIASES.momentum, "u", "momentum"].includes(
      plainName(components[0]?.name ?? ""),
    );
    if (isUndirected && !components[1] && !components[2]) continue;
    columns = columns.filter((column) => !components.includes(column));
    for (const [k, name] of VECTORS[vector].entries()) {
      const column = componentAlong(frame[k], components);
      if (!column) continue;
      const isOwn =
        own.includes(name) ||
        (k === 0 && vector !== "field") ||
        (vector === "momentum" && own.includes(VECTORS.velocity[k]));
      const called = own.includes(name) ? name : (linearVelocity(model) ?? components[k]?.name ?? name);
      if (isOwn || dimensionsOf(model) > 1) columns = [...columns, { ...column, name: called }];
      else across.push({ ...column, vector });
    }
  }
  return { columns, across };
}
