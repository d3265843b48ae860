/** Schemes in order of merit, by one criterion that is stated beside the ranks. */
import type { Report, Result } from "../result/result.js";
import { ABSENT, errorText, numberText, orderText } from "../result/text.js";
import { type Column, countColumn, problemName, refinementOf, type Table, variablesOf } from "./tables.js";

interface Criterion extends Required<Pick<Column, "heading" | "format">> {
  /** Completes "Ranked by". */
  readonly meaning: string;
  read(result: Result): number | undefined;
  /** Whether values count as multiples of the best one, and are then averaged geometrically. */
  readonly relative?: true;
  readonly higherIsBetter?: true;
}

/** An error that round-off explains counts as none. */
function errorOf(result: Result): number | undefined {
  const [variable] = variablesOf(result);
  const { errors, floors } = result.runs.at(-1) ?? {};
  if (!errors?.[variable]) return undefined;
  return errors[variable].linf <= (floors?.[variable] ?? 0) ? 0 : errors[variable].l1;
}

export const CRITERIA = {
  error: {
    heading: "L1 error",
    meaning: "the L1 error of the first variable on the finest mesh",
    format: errorText,
    read: errorOf,
    relative: true,
  },
  order: {
    heading: "order",
    meaning: "the fitted order of convergence",
    format: orderText,
    read: (result) => refinementOf(result)?.order,
    higherIsBetter: true,
  },
  time: {
    heading: "CPU seconds",
    meaning: "the CPU time on the finest mesh",
    format: (value) => numberText(value, 2),
    read: ({ runs }) => runs.at(-1)?.seconds,
    relative: true,
  },
  "shock-width": {
    heading: "shock width",
    meaning: "the width in cells of the strongest shock on the finest mesh",
    format: orderText,
    read: ({ plots }) => plots?.sharpness?.shockWidth,
  },
  "contact-width": {
    heading: "contact width",
    meaning: "the width in cells of the strongest contact on the finest mesh",
    format: orderText,
    read: ({ plots }) => plots?.sharpness?.contactWidth,
  },
  overshoot: {
    heading: "overshoot",
    meaning: "the overshoot on the finest mesh, relative to the range of the exact solution",
    format: (value) => (value === undefined ? ABSENT : `${(100 * value).toFixed(2)}%`),
    read: ({ plots }) => plots?.sharpness?.overshoot,
  },
} as const satisfies Record<string, Criterion>;

export type CriterionName = keyof typeof CRITERIA;

export interface Ranking {
  readonly by: CriterionName;
  /** What the ranks mean, in full. */
  readonly sentence: string;
  /** The problems that it rests on: those where every ranked scheme has a value. */
  readonly problems: readonly string[];
  /** Best first. A scheme that did not finish a problem has no rank, and comes last. */
  readonly schemes: readonly {
    readonly scheme: string;
    readonly rank?: number;
    readonly score?: number;
    readonly note?: string;
  }[];
}

const finished = ({ error, runs }: Result): boolean => error === undefined && runs.every(({ failure }) => !failure);

const measure = (result: Result | undefined, { read }: Criterion): number | undefined =>
  result && finished(result) ? read(result) : undefined;

export const schemesOf = ({ results }: Report): string[] => [...new Set(results.map(({ scheme }) => scheme))];

/** The results of each problem. */
export const byProblem = ({ results }: Report): [problem: string, results: Result[]][] =>
  [...new Set(results.map(problemName))].map((name) => [
    name,
    results.filter((result) => problemName(result) === name),
  ]);

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A zero is counted as this part of the next best value, so that one exact problem does not decide the whole. */
const ZERO_AS = 0.1;

/** Each value as the logarithm of its ratio to the least. */
function logRatios(values: readonly number[]): number[] {
  const leastPositive = Math.min(...values.filter((value) => value > 0), Number.MAX_VALUE);
  const floored = values.map((value) => Math.max(value, ZERO_AS * leastPositive));
  return floored.map((value) => Math.log(value / Math.min(...floored)));
}

function noteOn(results: readonly Result[]): string | undefined {
  const [stopped, failed] = [results.filter((r) => !finished(r)), results.filter(({ status }) => status === "fail")];
  if (stopped.length > 0) return `did not finish ${stopped.map(problemName).join(", ")}`;
  return failed.length > 0 ? `fails verification on ${failed.map(problemName).join(", ")}` : undefined;
}

function sentenceOf({ meaning, relative, higherIsBetter }: Criterion, problems: readonly string[]): string {
  if (problems.length === 0) return `Not ranked: no problem gives ${meaning} for every scheme.`;
  const average = `${relative ? "geometric mean" : "mean"} over ${problems.join(", ")}`;
  const scale = relative ? ", as a multiple of the best scheme's" : "";
  const where = problems.length > 1 ? `: the ${average}` : `, on ${problems[0]}`;
  return `Ranked by ${meaning}${scale}${where}. ${higherIsBetter ? "Higher" : "Lower"} is better.`;
}

export function rank(report: Report, by: CriterionName): Ranking {
  const criterion: Criterion = CRITERIA[by];
  const resultsOf = (scheme: string): Result[] => report.results.filter((result) => result.scheme === scheme);
  const ranked = schemesOf(report).filter((scheme) => resultsOf(scheme).every(finished));
  const common = byProblem(report).flatMap(([problem, results]) => {
    const values = ranked.flatMap(
      (scheme) =>
        measure(
          results.find((r) => r.scheme === scheme),
          criterion,
        ) ?? [],
    );
    if (values.length === 0 || values.length < ranked.length) return [];
    return { problem, values: criterion.relative ? logRatios(values) : values };
  });
  const scores = (common.length > 0 ? ranked : []).map((_, k) => {
    const average = mean(common.map(({ values }) => values[k]));
    return criterion.relative ? Math.exp(average) : average;
  });
  // Scores that are shown alike share a rank.
  const shown = (score: number): string => scoreColumn(by).format(score);
  const beats = (a: number, b: number): boolean => shown(a) !== shown(b) && (criterion.higherIsBetter ? a > b : a < b);
  const schemes = schemesOf(report).map((scheme) => {
    const score: number | undefined = scores[ranked.indexOf(scheme)];
    const place = score === undefined ? undefined : 1 + scores.filter((other) => beats(other, score)).length;
    return { scheme, rank: place, score, note: noteOn(resultsOf(scheme)) };
  });
  const problems = common.map(({ problem }) => problem);
  schemes.sort((a, b) => (a.rank ?? schemes.length + 1) - (b.rank ?? schemes.length + 1));
  return { by, sentence: sentenceOf(criterion, problems), problems, schemes };
}

function scoreColumn(by: CriterionName): Required<Pick<Column, "heading" | "format">> {
  const { heading, format, relative }: Criterion = CRITERIA[by];
  return relative ? { heading: `relative ${heading}`, format: orderText } : { heading, format };
}

export function rankingTable({ by, sentence, schemes }: Ranking): Table {
  const noted = schemes.some(({ note }) => note);
  return {
    caption: sentence,
    columns: [countColumn("rank"), { heading: "scheme" }, scoreColumn(by), ...(noted ? [{ heading: "note" }] : [])],
    rows: schemes.map(({ rank, scheme, score, note = "" }) => [rank, scheme, score, ...(noted ? [note] : [])]),
  };
}

/** Every criterion that was measured on one problem. */
export function problemTable(problem: string, results: readonly Result[]): Table {
  const criteria = Object.values<Criterion>(CRITERIA).filter((criterion) =>
    results.some((result) => measure(result, criterion) !== undefined),
  );
  const cells = Math.max(0, ...results.flatMap(({ runs }) => runs.map((run) => run.cells)));
  return {
    caption: cells > 0 ? `${problem} on ${cells} cells` : problem,
    columns: [{ heading: "status" }, { heading: "scheme" }, ...criteria],
    rows: results.map((result) => [
      result.status === "pass" ? "pass" : "FAIL",
      result.scheme,
      ...criteria.map((criterion) => measure(result, criterion)),
    ]),
  };
}
