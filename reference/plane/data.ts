/** The initial data of a problem in two or three dimensions. */

import { InputError } from "../errors.js";
import { constant, type Expression } from "../math/expression.js";
import { dimensionsOf, type Model, type State, unitVectors } from "../model.js";
import { dataReader } from "../problem/data-reader.js";
import { type Mapping, readInterval, readMapping, readTuple, readWord, unphysical } from "../problem/read.js";
import { type BoundaryKind, COORDINATES, type InitialSpec, type Interval, type ProblemSpec } from "../problem.js";
import type { Field, Point } from "../solution.js";
import { latticeOf, rangeOver, searchIntervals } from "./box.js";
import { extruded, formulaField, quadrantField, valueAt } from "./fields.js";
import { isOblique, type Normal } from "./polygon.js";

/** Checked data. States are primitive. */
export type Data =
  | { readonly kind: "constant"; readonly states: readonly State[] }
  | { readonly kind: "riemann"; readonly states: readonly State[]; readonly normal: Normal; readonly at: number }
  | { readonly kind: "quadrants"; readonly states: readonly State[]; readonly centre: Point }
  | { readonly kind: "expression"; readonly formulas: readonly Expression[] };

const coordinatesOf = (model: Model): string[] => COORDINATES.slice(0, dimensionsOf(model));

const readPoint = (value: unknown, model: Model, place: string): Point =>
  readTuple(value, coordinatesOf(model), place).map((entry, k) => constant(entry, `${place}[${k}]`));

/** The line normal . (x, y) = at is the user's, whatever the length of the normal. */
function readLine(initial: Mapping, model: Model): { readonly normal: Normal; readonly at: number } {
  const normal = readPoint(initial.normal ?? unitVectors(dimensionsOf(model))[0], model, "initial.normal");
  const length = Math.hypot(...normal);
  if (length === 0) throw new InputError("initial.normal: it is zero. Give a vector that points to the right state.");
  return { normal: normal.map((n) => n / length), at: constant(initial.at ?? 0, "initial.at") / length };
}

const KEYS = {
  constant: ["state"],
  riemann: ["left", "right", "at", "normal"],
  quadrants: ["at", "states"],
  expression: ["values"],
};
const KINDS = ["riemann", "quadrants", "expression", "constant"] as const;
const QUADRANTS = ["upper right", "upper left", "lower left", "lower right"];

export function readData(spec: InitialSpec, model: Model): Data {
  const inPlane = dimensionsOf(model) === 2;
  const kinds = KINDS.filter((kind) => inPlane || kind !== "quadrants");
  const place = `initial.kind (in ${inPlane ? "two" : "three"} dimensions)`;
  const kind = readWord(readMapping(spec, "initial").kind, kinds, place);
  const initial = readMapping(spec, "initial", ["kind", "variables", ...KEYS[kind]]);
  const reader = dataReader(initial, model);
  const state = (key: string): State => reader.state(initial[key], `initial.${key}`);
  switch (kind) {
    case "constant":
      return { kind, states: [state("state")] };
    case "riemann":
      return { kind, states: [state("left"), state("right")], ...readLine(initial, model) };
    case "quadrants": {
      const given = readTuple(initial.states, QUADRANTS, "initial.states");
      const states = given.map((values, k) => reader.state(values, `initial.states[${k}]`));
      return { kind, states, centre: readPoint(initial.at, model, "initial.at") };
    }
    case "expression":
      return {
        kind,
        formulas: reader.formulas(initial.values, coordinatesOf(model), "initial.values"),
      };
  }
}

function fieldOf(data: Data, model: Model): Field {
  if (data.kind === "expression") return formulaField(model, data.formulas)(0);
  if (data.kind === "quadrants") return quadrantField(model, data.centre, data.states);
  const [left, right] = data.states;
  if (data.kind === "constant") return { value: () => left, average: () => model.toConserved(left), breaks: [] };
  return extruded(model, data.normal, (level) => (level < data.at ? left : right), [data.at]);
}

/** The data on the whole plane, and the range of each primitive variable in the domain. */
export function planeData(spec: ProblemSpec, model: Model): { readonly initial: Field; readonly ranges: Interval[] } {
  const data = readData(spec.initial, model);
  const initial = fieldOf(data, model);
  if (data.kind !== "expression") {
    const columns = model.variables.map((_, k) => data.states.map((state) => state[k]));
    return { initial, ranges: columns.map((values) => [Math.min(...values), Math.max(...values)]) };
  }
  const box = spec.domain.map((side, axis) => readInterval(side, `domain[${axis}]`));
  for (const point of latticeOf(box, searchIntervals(box))) {
    const reason = unphysical(model, initial.value(point));
    if (reason) throw new InputError(`initial.values: the state at (${point.join(", ")}) is not physical: ${reason}.`);
  }
  return { initial, ranges: data.formulas.map((formula) => rangeOver((p) => valueAt(formula, p), box)) };
}

/**
 * The boundary of a problem that names none. An oblique jump meets the sides from the start, where zero gradients
 * would bend it, so such data get the solution of the whole plane there.
 */
export function defaultBoundary(spec: ProblemSpec, model: Model): BoundaryKind {
  const initial = readMapping(spec.initial, "initial");
  return initial.kind === "riemann" && isOblique(readLine(initial, model).normal) ? "exact" : "outflow";
}
