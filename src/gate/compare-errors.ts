import { constant } from "../../reference/math/expression.js";
import type { Constant } from "../../reference/problem.js";
import type { Difference } from "../result/changes.js";
import type { Norms, Result } from "../result/result.js";
import { numberText, plural } from "../result/text.js";
import type { ErrorSeries } from "./baseline.js";
import { type Entry, entryOf, NORMS, STORED_PRECISION } from "./baseline.js";

const NORM_NAMES = { l1: "L1", l2: "L2", linf: "maximum", estimate: "self-convergence" } as const;

interface Shift {
  readonly variable: string;
  readonly norm: keyof typeof NORM_NAMES;
  readonly cells: number;
  readonly before: number;
  readonly after: number;
}

/** The length of the domain, or its area. */
function measureOf({ definition }: Result): number {
  if (definition === undefined) return 1;
  const { domain } = definition;
  const sides = (Array.isArray(domain[0]) ? domain : [domain]) as readonly (readonly Constant[])[];
  return sides.reduce((measure, [a, b]) => measure * (constant(b, "domain") - constant(a, "domain")), 1);
}

/** The norms of an error that is 1 at every point. */
export function normsOfUnity(result: Result): Norms {
  const measure = measureOf(result);
  return { l1: measure, l2: Math.sqrt(measure), linf: 1 };
}

/** Whether two errors differ by more than the tolerance and by more than the floor. NaN differs from everything. */
export const errorsDiffer = (before: number, after: number, tolerance: number, floor: number): boolean =>
  !(Math.abs(after - before) <= Math.max(tolerance * before, floor) + STORED_PRECISION * before);

/** One kind of error of one variable, by mesh, then and now. The floor is the baseline's, as an error of that kind. */
export interface Track {
  readonly variable: string;
  readonly norm: Shift["norm"];
  readonly before: readonly { readonly cells: number; readonly error: number; readonly floor: number }[];
  readonly after: readonly { readonly cells: number; readonly error: number }[];
}

/** At a jump the largest error is a part of its height that depends on its place in the cell, and says nothing. */
export function tracksOf(entry: Entry, result: Result): Track[] {
  const unity = normsOfUnity(result);
  const norms = NORMS.filter((norm) => norm !== "linf" || !result.reference?.jumps);
  const track = (
    variable: string,
    norm: Shift["norm"],
    { cells, floor }: Pick<ErrorSeries, "cells" | "floor">,
    errors: readonly number[],
  ): Track => ({
    variable,
    norm,
    before: cells.map((count, i) => ({
      cells: count,
      error: errors[i],
      floor: floor[i] * unity[norm === "estimate" ? "l1" : norm],
    })),
    after: result.runs.flatMap((run) => {
      const error = norm === "estimate" ? run.estimates?.[variable] : run.errors?.[variable]?.[norm];
      return error === undefined ? [] : { cells: run.cells, error };
    }),
  });
  return [
    ...Object.entries(entry.errors ?? {}).flatMap(([variable, series]) =>
      norms.map((norm) => track(variable, norm, series, series[norm])),
    ),
    ...Object.entries(entry.estimates ?? {}).map(([variable, series]) =>
      track(variable, "estimate", series, series.l1),
    ),
  ];
}

/** The floor is the baseline's: a solver that starts to print fewer digits must not raise its own allowance. */
function shiftsOf(entry: Entry, result: Result, tolerance: number): Shift[] {
  const next = (all: readonly number[], cells: number): number | undefined => all[all.indexOf(cells) + 1];
  const meshes = result.runs.map(({ cells }) => cells);
  return tracksOf(entry, result).flatMap(({ variable, norm, before, after }) =>
    before.flatMap(({ cells, error, floor }) => {
      const now = after.find((run) => run.cells === cells)?.error;
      // An estimate belongs to a pair of meshes.
      if (now === undefined || (norm === "estimate" && next(entry.cells, cells) !== next(meshes, cells))) return [];
      return errorsDiffer(error, now, tolerance, floor) ? { variable, norm, cells, before: error, after: now } : [];
    }),
  );
}

function amount({ before, after }: Shift): string {
  const ratio = after / before;
  if (!Number.isFinite(ratio)) return "grew";
  if (ratio >= 3) return `grew ${numberText(ratio, 3)} times`;
  return `${ratio > 1 ? "grew" : "fell"} by ${(100 * Math.abs(ratio - 1)).toFixed(1)}%`;
}

/** A run that took other steps, or ended at another time, has other errors for that reason alone. */
function circumstances(entry: Entry, now: Entry, cells: number): string {
  const [i, j] = [entry.cells.indexOf(cells), now.cells.indexOf(cells)];
  const [stepsBefore, steps, timeBefore, time] = [entry.steps?.[i], now.steps?.[j], entry.times?.[i], now.times?.[j]];
  const shown = (value?: number): string => (value === undefined ? "the problem's" : numberText(value, 7));
  return [
    stepsBefore && steps && stepsBefore !== steps
      ? ` The number of steps changed too, from ${stepsBefore} to ${steps}.`
      : "",
    timeBefore === time ? "" : ` The final time changed too, from ${shown(timeBefore)} to ${shown(time)}.`,
  ].join("");
}

/** One sentence for them all, about the one that moved furthest. */
function summarise(kind: Difference["kind"], shifts: readonly Shift[], more: (cells: number) => string): Difference[] {
  if (shifts.length === 0) return [];
  const distance = ({ before, after }: Shift): number => Math.abs(Math.log(after / before));
  const worst = shifts.reduce((a, b) => (distance(b) > distance(a) ? b : a));
  const { variable, norm, cells, before, after } = worst;
  const values = `from ${before.toExponential(3)} to ${after.toExponential(3)}`;
  const others = shifts.length === 1 ? "" : ` (the furthest of ${shifts.length} errors that did)`;
  const description = `The ${NORM_NAMES[norm]} error of ${variable} on ${cells} cells ${amount(worst)}, ${values}${others}.`;
  return [{ kind, description: description + more(cells) }];
}

/** Errors that are no longer measured on a mesh that still runs. */
function lostErrors(entry: Entry, result: Result): Difference[] {
  const finished = result.runs.filter(({ failure }) => failure === undefined);
  return Object.entries(entry.errors ?? {}).flatMap(([variable, series]) => {
    const lost = finished.filter(({ cells, errors }) => series.cells.includes(cells) && !errors?.[variable]);
    if (lost.length === 0) return [];
    const meshes = lost.map(({ cells }) => cells).join(", ");
    return [{ kind: "regression", description: `The error of ${variable} is no longer measured on ${meshes} cells.` }];
  });
}

/** Errors that only one side has, and whose loss is no regression. */
function unmatchedErrors(entry: Entry, result: Result): Difference[] {
  const now = entryOf(result);
  const added = Object.keys(now.errors ?? now.sketch ?? {}).filter(
    (variable) => (entry.errors || entry.sketch) && !entry.errors?.[variable] && !entry.sketch?.[variable],
  );
  const descriptions = [
    added.length > 0 && `The baseline has nothing of ${added.join(", ")} to compare with.`,
    now.errors &&
      !entry.errors &&
      "The errors were not compared: the baseline has none, as when it was accepted without a reference.",
  ];
  return descriptions.flatMap((description) => (description ? { kind: "gap", description } : []));
}

export function compareErrors(entry: Entry, result: Result, tolerance: number): Difference[] {
  const shifts = shiftsOf(entry, result, tolerance);
  const fallen = shifts.filter(({ before, after }) => after < before);
  const grown = shifts.filter((shift) => !fallen.includes(shift));
  const mixed = fallen.length > 0 ? ` ${plural(fallen.length, "other error")} fell.` : "";
  const changed = (cells: number): string => circumstances(entry, entryOf(result), cells);
  return [
    ...lostErrors(entry, result),
    ...unmatchedErrors(entry, result),
    ...summarise("regression", grown, (cells) => mixed + changed(cells)),
    ...summarise("improvement", fallen, changed),
  ];
}
