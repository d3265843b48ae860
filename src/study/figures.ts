/** The figures that a suite states, beside measured ones. */

import type { Evidence, Run } from "../checks/check.js";
import { normsOf } from "../checks/errors.js";
import { orderBetween } from "../checks/refinement/series.js";
import type { FigureResult, Norms } from "../result/result.js";
import { rangeOf, totalVariation } from "../trace/measures.js";
import { meshSize } from "../trace/mesh.js";
import type { Figure } from "./demands.js";

type Measure = (run: Run, variable: string, numbers: readonly number[], coarser?: Run) => number | undefined;

const ofRow =
  (measure: (row: Float64Array) => number): Measure =>
  ({ last }, variable) =>
    Object.hasOwn(last.fields, variable) ? measure(last.fields[variable]) : undefined;

/** With ends, over the cells whose centres lie between the first two, the next two, and so on. */
function errorsOf(
  { last: { mesh, fields }, exact, errors }: Run,
  variable: string,
  ends: readonly number[],
): Norms | undefined {
  if (ends.length === 0 || !errors?.[variable]) return errors?.[variable];
  if (mesh.kind !== "line" || !exact || ends.length % 2 === 1 || !ends.every(Number.isFinite)) return undefined;
  const outside = (cell: number): boolean => ends.filter((end) => end <= mesh.centres[cell]).length % 2 === 0;
  return [...mesh.centres.keys()].every(outside)
    ? undefined
    : normsOf(fields[variable], exact.fields[variable], mesh.volumes, outside);
}

const measures: Readonly<Record<string, Measure>> = {
  l1: (run, variable, ends) => errorsOf(run, variable, ends)?.l1,
  l2: (run, variable, ends) => errorsOf(run, variable, ends)?.l2,
  linf: (run, variable, ends) => errorsOf(run, variable, ends)?.linf,
  min: ofRow((row) => rangeOf(row)[0]),
  max: ofRow((row) => rangeOf(row)[1]),
  tv: ofRow((row) => totalVariation(row)),
  value: ({ last: { mesh, fields } }, variable, [x]) =>
    mesh.kind === "line" ? fields[variable]?.[mesh.faces.findLastIndex((face) => face <= x)] : undefined,
  order(run, variable, _, coarser) {
    const point = ({ last, errors }: Run) => ({ h: meshSize(last.mesh), error: errors?.[variable]?.l1 ?? NaN });
    return coarser && orderBetween(point(coarser), point(run));
  },
};

function measure({ runs }: Evidence, { quantity, cells }: Figure): number | undefined {
  const index =
    cells === undefined
      ? runs.findLastIndex(({ trace }) => trace.added === undefined)
      : runs.findIndex(({ trace }) => trace.cells === cells);
  const run = runs[index];
  if (!run) return undefined;
  if (Object.hasOwn(run.trace.measures, quantity)) return run.trace.measures[quantity];
  if (quantity === "steps") return run.trace.steps;
  const [, name = "", variable, argument] = /^(\w+)\(\s*(\w+)\s*(?:,(.*))?\)$/.exec(quantity) ?? [];
  return Object.hasOwn(measures, name)
    ? measures[name](run, variable, argument?.split(",").map(Number) ?? [], runs[index - 1])
    : undefined;
}

/** A quantity that could not be measured agrees with nothing. */
export function compareFigure(evidence: Evidence, figure: Figure): FigureResult {
  const { quantity, cells, value: published, tolerance, origin, source, unreachable } = figure;
  const value = measure(evidence, figure) ?? NaN;
  const measured = Number.isFinite(value) ? value : undefined;
  return {
    quantity,
    cells,
    origin,
    published,
    measured,
    tolerance,
    agrees: Math.abs(value - published) <= tolerance,
    source,
    unreachable,
  };
}
