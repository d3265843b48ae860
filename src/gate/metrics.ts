/** What can be followed from report to report. */
import type { Norms, Result, RunResult } from "../result/result.js";
import { errorsDiffer, normsOfUnity } from "./compare-errors.js";

export interface Reading {
  readonly value: number | string;
  /** Whether a later value is another one, rather than this one up to the tolerance. */
  differsFrom(later: number | string): boolean;
}

export interface Metric {
  readonly label: string;
  read(result: Result): Reading | undefined;
}

export interface MetricOptions {
  /** The mesh, for a metric of one run; by default the finest. */
  readonly cells?: number;
  readonly tolerance: number;
}

const verdict = (value: string): Reading => ({ value, differsFrom: (later) => later !== value });

const relative = (value: number, tolerance: number, floor = 0): Reading => ({
  value,
  differsFrom: (later) => errorsDiffer(Math.abs(value), Math.abs(value) + Number(later) - value, tolerance, floor),
});

function order({ checks }: Result, tolerance: number): Reading | undefined {
  const check = checks.find(({ check }) => check === "order");
  if (check === undefined) return undefined;
  const value = check.refinement?.order ?? check.value;
  if (value === undefined) return verdict(check.refinement?.behaviour ?? check.verdict);
  // What errors that move by the tolerance, in opposite ways, do to the order between a mesh and its double.
  const slack = Math.max(2 * Math.log2(1 + tolerance), 0.005);
  return { value, differsFrom: (later) => !(Math.abs(Number(later) - value) <= slack) };
}

/**
 * "order", "status", the id of a check (its verdict), "l1(rho)" or "l1" (likewise l2 and linf), "steps", "seconds",
 * or one of a scheme's own measures. What is left open is filled in from the latest result, and then stays fixed.
 */
export function metricOf(name: string, latest: Result, { cells, tolerance }: MetricOptions): Metric {
  if (name === "order") return { label: "order", read: (result) => order(result, tolerance) };
  if (name === "status") return { label: "status", read: ({ status }) => verdict(status) };
  if (latest.checks.some(({ check }) => check === name))
    return {
      label: `verdict on ${name}`,
      read: ({ checks }) => checks.filter(({ check }) => check === name).map((check) => verdict(check.verdict))[0],
    };

  const mesh = cells ?? latest.runs.at(-1)?.cells;
  const ofRun = (label: string, read: (run: RunResult, result: Result) => Reading | undefined): Metric => ({
    label: `${label} on ${mesh} cells`,
    read(result) {
      const run = result.runs.find((run) => run.cells === mesh);
      return run && (run.failure === undefined ? read(run, result) : verdict("failed"));
    },
  });
  const error = /^(l1|l2|linf)(?:\((.+)\))?$/.exec(name);
  if (error === null)
    return ofRun(name, ({ steps, seconds, measures }) => {
      const value = new Map(Object.entries({ ...measures, steps, seconds })).get(name);
      return value === undefined ? undefined : relative(value, tolerance);
    });
  const norm = error[1] as keyof Norms;
  const variable = error[2] ?? latest.runs.flatMap(({ errors }) => Object.keys(errors ?? {}))[0];
  return ofRun(variable === undefined ? norm : `${norm}(${variable})`, ({ errors, floors }, result) => {
    const value = errors?.[variable]?.[norm];
    const floor = (floors?.[variable] ?? 0) * normsOfUnity(result)[norm];
    return value === undefined ? undefined : relative(value, tolerance, floor);
  });
}
