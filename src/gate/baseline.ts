/** The baseline: the part of a report that later runs are held to. */
import { constant } from "../../reference/math/expression.js";
import type { ProblemSpec } from "../../reference/problem.js";
import { fingerprint } from "../input/fingerprint.js";
import { byName, type Named, namesOf } from "../result/names.js";
import type { Expectation, Norms, Report, Result, Verdict } from "../result/result.js";

export const BASELINE_FORMAT = 1;

export const NORMS = ["l1", "l2", "linf"] as const;

/** Enough for any useful tolerance, and few enough that another compiler seldom changes a line. */
const ERROR_DIGITS = 5;

/** The most by which a stored error differs from the measured one, relative to it. */
export const STORED_PRECISION = 0.5 * 10 ** (1 - ERROR_DIGITS);

/** The errors of one variable, with an element for each mesh that has them. The floor is that at a point. */
export type ErrorSeries = Readonly<Record<"cells" | keyof Norms | "floor", readonly number[]>>;

/** The key under which an entry keeps the verdicts of each expectation. */
export const GROUPS = { pass: "claimed", fail: "knownToFail", none: "unclaimed" } as const;

export interface Entry
  extends Named,
    Partial<Readonly<Record<(typeof GROUPS)[Expectation], Readonly<Record<string, Verdict>>>>> {
  readonly suite?: string;
  /** A hash of the problem's definition. */
  readonly definition?: string;
  /** The meshes on which the run reached its end. */
  readonly cells: readonly number[];
  readonly order?: { readonly observed?: number; readonly expected?: number };
  /** The claims that ask less than a plain `true` does. */
  readonly concessions?: Readonly<Record<string, boolean | number | string>>;
  /** The figures that were required, and met. */
  readonly figures?: readonly string[];
  /** Of each of those meshes, where they are known. */
  readonly steps?: readonly number[];
  /** The final time on each, where it is not the problem's on all. */
  readonly times?: readonly number[];
  /** How far the solution leaves the exact one's range, as a share of it. */
  readonly overshoot?: number;
  readonly errors?: Readonly<Record<string, ErrorSeries>>;
  /** Where no exact solution is known: L1 errors by self-convergence, and the solution itself. */
  readonly estimates?: Readonly<Record<string, Omit<ErrorSeries, "l2" | "linf">>>;
  readonly sketch?: Result["sketch"];
}

export interface Baseline {
  readonly format: typeof BASELINE_FORMAT;
  /** That of the report that was last accepted. */
  readonly commit: string;
  readonly results: readonly Entry[];
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

const hundredths = (value: number | undefined): number | undefined =>
  value === undefined ? undefined : Number(value.toFixed(2));

/** What a problem is called and how it is described do not change its solution. */
const definitionHash = ({ name: _name, description: _description, ...mathematics }: ProblemSpec): string =>
  fingerprint(mathematics).slice(0, 12);

function recordOf<T>(pairs: readonly (readonly [string, T])[]): Record<string, T> | undefined {
  return pairs.length === 0 ? undefined : Object.fromEntries(pairs);
}

function verdictsOf({ checks }: Result, expectation: Expectation): Record<string, Verdict> | undefined {
  const kept = checks.filter(
    ({ expected, verdict }) => expected === expectation && (expected !== "none" || verdict !== "not-applicable"),
  );
  return recordOf(kept.map(({ check, verdict }) => [check, verdict]));
}

function seriesOf({ runs }: Result, variable: string): ErrorSeries {
  const measured = runs.flatMap(({ cells, errors, floors }) =>
    errors?.[variable] === undefined ? [] : [{ cells, norms: errors[variable], floor: floors?.[variable] ?? 0 }],
  );
  const column = (norm: keyof Norms): number[] => measured.map(({ norms }) => rounded(norms[norm], ERROR_DIGITS));
  return {
    cells: measured.map(({ cells }) => cells),
    l1: column("l1"),
    l2: column("l2"),
    linf: column("linf"),
    floor: measured.map(({ floor }) => rounded(floor, 2)),
  };
}

function orderOf({ checks }: Result): Entry["order"] {
  const check = checks.find(({ check }) => check === "order");
  const observed = hundredths(check?.refinement?.order ?? check?.value);
  const expected = hundredths(check?.refinement?.expected);
  return observed === undefined && expected === undefined ? undefined : { observed, expected };
}

/** Each claim that can be made in a weaker form, and the check that it then relaxes. */
export const RELAXES: Readonly<Record<string, string>> = {
  conservation: "conservation",
  entropy: "entropy",
  "sharp-shock": "sharp-shock",
  overshoot: "overshoot",
  sampling: "convergence",
  errorFloor: "convergence",
};

const concessionsOf = ({ claims = {} }: Result): Entry["concessions"] =>
  recordOf(
    Object.entries(RELAXES).flatMap(([name, check]): [string, boolean | number | string][] => {
      const claim = claims[name];
      if (!claim || (claim === true && name === check)) return [];
      return [[name, typeof claim === "number" ? rounded(claim, 3) : claim]];
    }),
  );

function estimatesOf({ runs }: Result): Entry["estimates"] {
  // The finest has no estimate, unless a mesh was added after it.
  const coarser = runs.slice(0, -1);
  const variables = new Set(coarser.flatMap(({ estimates }) => Object.keys(estimates ?? {})));
  return recordOf(
    [...variables].map((variable) => {
      const known = coarser.filter(({ estimates }) => estimates?.[variable] !== undefined);
      const l1 = known.map(({ estimates = {} }) => rounded(estimates[variable], ERROR_DIGITS));
      const floor = known.map(({ floors }) => rounded(4 * (floors?.[variable] ?? 0), 2));
      return [variable, { cells: known.map(({ cells }) => cells), l1, floor }];
    }),
  );
}

/** Meshes that the harness added to settle a doubt are left out: a better scheme would not need them. */
export function entryOf(whole: Result): Entry {
  const result = { ...whole, runs: whole.runs.filter(({ added }) => added === undefined) };
  const finished = result.runs.filter(({ failure }) => failure === undefined);
  const steps = finished.flatMap((run) => run.steps ?? []);
  const end = result.definition && constant(result.definition.time, "time");
  const overshoot = result.checks.find(({ check }) => check === "overshoot")?.value;
  const variables = new Set(result.runs.flatMap(({ errors }) => Object.keys(errors ?? {})));
  const figures = (result.figures ?? [])
    .filter(({ agrees, unreachable }) => agrees && unreachable === undefined)
    .map(({ quantity, cells }) => (cells === undefined ? quantity : `${quantity} on ${cells} cells`));
  return {
    ...namesOf(result),
    suite: result.suite,
    definition: result.definition && definitionHash(result.definition),
    cells: finished.map(({ cells }) => cells),
    steps: steps.length > 0 && steps.length === finished.length ? steps : undefined,
    times: end && finished.some(({ time }) => time) ? finished.map(({ time = end }) => time) : undefined,
    overshoot: overshoot === undefined ? undefined : rounded(overshoot, 3),
    order: orderOf(result),
    claimed: verdictsOf(result, "pass"),
    knownToFail: verdictsOf(result, "fail"),
    unclaimed: verdictsOf(result, "none"),
    concessions: concessionsOf(result),
    figures: figures.length === 0 ? undefined : figures,
    errors: recordOf([...variables].map((variable) => [variable, seriesOf(result, variable)])),
    estimates: estimatesOf(result),
    sketch: recordOf(Object.entries(result.sketch ?? {}).map(([name, { means, error }]) => [name, { means, error }])),
  };
}

export const baselineOf = ({ commit, results }: Report): Baseline => ({
  format: BASELINE_FORMAT,
  commit,
  results: results.map(entryOf).sort(byName),
});
