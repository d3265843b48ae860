import { constant } from "../../reference/math/expression.js";
import type { Constant } from "../../reference/problem.js";
import type { Difference } from "../result/changes.js";
import type { Norms, Result } from "../result/result.js";
import { numberText } from "../result/text.js";
import { type Entry, NORMS, STORED_PRECISION } from "./baseline.js";

const NORM_NAMES = { l1: "L1", l2: "L2", linf: "maximum" } as const;

interface Shift {
  readonly variable: string;
  readonly norm: keyof Norms;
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

/** The floor is the baseline's: a solver that starts to print fewer digits must not raise its own allowance. */
function shiftsOf(entry: Entry, result: Result, tolerance: number): Shift[] {
  const unity = normsOfUnity(result);
  return Object.entries(entry.errors ?? {}).flatMap(([variable, series]) =>
    series.cells.flatMap((cells, mesh) => {
      const now = result.runs.find((run) => run.cells === cells)?.errors?.[variable];
      if (now === undefined) return [];
      return NORMS.map((norm) => ({ variable, norm, cells, before: series[norm][mesh], after: now[norm] })).filter(
        ({ norm, before, after }) => errorsDiffer(before, after, tolerance, series.floor[mesh] * unity[norm]),
      );
    }),
  );
}

function amount({ before, after }: Shift): string {
  const ratio = after / before;
  if (!Number.isFinite(ratio)) return "grew";
  if (ratio >= 3) return `grew ${numberText(ratio, 3)} times`;
  return `${ratio > 1 ? "grew" : "fell"} by ${(100 * Math.abs(ratio - 1)).toFixed(1)}%`;
}

/** One sentence for them all, about the one that moved furthest. */
function summarise(kind: Difference["kind"], shifts: readonly Shift[]): Difference[] {
  if (shifts.length === 0) return [];
  const distance = ({ before, after }: Shift): number => Math.abs(Math.log(after / before));
  const worst = shifts.reduce((a, b) => (distance(b) > distance(a) ? b : a));
  const { variable, norm, cells, before, after } = worst;
  const values = `from ${before.toExponential(3)} to ${after.toExponential(3)}`;
  const others = shifts.length === 1 ? "" : ` (the furthest of ${shifts.length} errors that did)`;
  const description = `The ${NORM_NAMES[norm]} error of ${variable} on ${cells} cells ${amount(worst)}, ${values}${others}.`;
  return [{ kind, description }];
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

export function compareErrors(entry: Entry, result: Result, tolerance: number): Difference[] {
  const shifts = shiftsOf(entry, result, tolerance);
  const fallen = shifts.filter(({ before, after }) => after < before);
  const grown = shifts.filter((shift) => !fallen.includes(shift));
  return [...lostErrors(entry, result), ...summarise("regression", grown), ...summarise("improvement", fallen)];
}
