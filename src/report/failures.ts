import {
  type CheckResult,
  type FigureResult,
  isAsExpected,
  type Report,
  type Result,
  resultName,
} from "../result/result.js";
import { commandLine, numberText, plural, witnessText } from "../result/text.js";
import type { Witness } from "../trace/trace.js";
import { omissionText } from "./coverage.js";
import { type Outcome, outcomeOf } from "./outcome.js";

/** One reason why a result failed. */
export interface Failure {
  readonly result: Result;

  /** "tvd fails" */
  readonly title: string;
  /** How many other results failed for the same cause. */
  readonly others?: number;
  readonly sentence: string;
  readonly witness?: Witness;
  readonly hints?: readonly string[];
  readonly replay?: readonly string[];
  /** The replay is on finer meshes. */
  readonly undecided?: boolean;
}

const PREDICATES: Partial<Record<Outcome, string>> = {
  broken: "fails",
  unproven: "could not be decided",
  "unexpected-pass": "holds, but was expected to fail",
};

export function checkFailure(result: Result, found: CheckResult): Failure {
  const { check, reason, witness, cause, hints = [], replay, because, expected } = found;
  const title = `${check} ${PREDICATES[outcomeOf(found)]}`;
  const excuse = expected === "fail" && because !== undefined ? [`A failure was expected: ${because}`] : [];
  return {
    result,
    title,
    sentence: reason,
    witness,
    hints: [...(cause ? [`${cause[0].toUpperCase()}${cause.slice(1)}.`] : []), ...hints, ...excuse],
    replay,
    undecided: found.verdict === "inconclusive" && replay?.[0] === "run" && !witness?.step,
  };
}

/** Checks that fail with the same sentence, as after a blow-up, are one failure. */
function checkFailures(result: Result, checks: readonly CheckResult[]): Failure[] {
  return checks.flatMap((check) => {
    const alike = checks.filter((other) => other.reason === check.reason && outcomeOf(other) === "broken");
    if (alike.length < 2 || !alike.includes(check)) return checkFailure(result, check);
    if (alike[0] !== check) return [];
    const hints = [...new Set(alike.flatMap((one) => one.hints ?? []))];
    const located = alike.find(({ witness }) => witness?.position) ?? check;
    return {
      ...checkFailure(result, located),
      title: `${new Intl.ListFormat("en-GB").format(alike.map((one) => one.check))} fail`,
      hints,
    };
  });
}

export const figureName = ({ quantity, cells }: FigureResult): string =>
  cells === undefined ? quantity : `${quantity} on ${cells} cells`;

export const isMissed = (figure: FigureResult): boolean => !figure.agrees && figure.unreachable === undefined;

const ORIGIN_WORDS = { paper: "printed", prototype: "prototype", exact: "exact" } as const;

/** The adjective for the value that a figure is compared with. */
export const originWord = ({ origin }: FigureResult): string => (origin ? ORIGIN_WORDS[origin] : "stated");

export function figureSentence(figure: FigureResult): string {
  const { measured, published, tolerance, source } = figure;
  const ours = measured === undefined ? "Not measured" : `Measured ${numberText(measured, 8)}`;
  const theirs = `${numberText(published, 8)} ± ${numberText(tolerance)}`;
  return `${ours}, against the ${originWord(figure)} value ${theirs} (${source}).`;
}

/** The replay of a check, less the options at its end that narrow it to that check: they would leave out the figures. */
function wholeReplay(checks: readonly CheckResult[]): readonly string[] | undefined {
  const replay = checks.find((check) => check.replay)?.replay;
  return replay?.includes("--check") ? replay.slice(0, replay.lastIndexOf("--check")) : replay;
}

/** Why a result failed: never empty if it did. */
export function failuresOf(result: Result): Failure[] {
  const { error, checks, figures = [] } = result;
  const replay = wholeReplay(checks);
  // What a crash or a blow-up left undecided says nothing that the crash does not.
  const stopped = error !== undefined || result.runs.some(({ failure }) => failure !== undefined);
  const told = checks.filter((check) => !isAsExpected(check) && (!stopped || check.verdict !== "inconclusive"));
  const failures: Failure[] = [
    ...(error === undefined ? [] : [{ result, title: "did not finish", sentence: error, replay }]),
    ...checkFailures(result, told),
    ...figures.filter(isMissed).map((figure) => ({
      result,
      title: `${figureName(figure)} disagrees with its source`,
      sentence: figureSentence(figure),
      replay,
    })),
  ];
  if (failures.length > 0 || result.status === "pass") return failures;
  if (result.gaps && !result.runs.some((run) => run.failure))
    return [{ result, title: "has gaps, which --strict forbids", sentence: result.gaps.map(omissionText).join("\n") }];
  const sentence = result.runs.find((run) => run.failure)?.failure ?? "No claim was verified.";
  return [{ result, title: "failed", sentence, replay }];
}

/** A build that fails, or a program that is missing, stops every study of a solver. It is told of the first alone. */
export function failuresByResult({ results }: Pick<Report, "results">): Failure[][] {
  return results.map((result) => {
    const alike = result.error === undefined ? [] : results.filter(({ error }) => error === result.error);
    if (alike.length < 2) return failuresOf(result);
    const [stopped, ...rest] = failuresOf(result);
    return alike[0] === result ? [{ ...stopped, others: alike.length - 1 }, ...rest] : rest;
  });
}

/** The first failure of each result comes before any second one, so a list that is cut short still names the most. */
export function leadingFailures(report: Report, limit: number): { shown: Failure[]; omitted: number } {
  const groups = failuresByResult(report);
  const ranked = groups.flatMap((group) => group.map((failure, rank) => ({ failure, rank })));
  const chosen = new Set(ranked.toSorted((a, b) => a.rank - b.rank).slice(0, limit));
  const shown = ranked.filter((entry) => chosen.has(entry)).map(({ failure }) => failure);
  return { shown, omitted: ranked.length - shown.length };
}

export const failureHeading = ({ result, title, others }: Failure): string =>
  `${resultName(result)}${others ? ` and ${plural(others, "other")}` : ""}: ${title}`;

/** What follows the sentence of a failure, as labels and texts. */
export function failureNotes({
  witness,
  hints = [],
  replay,
  undecided,
}: Pick<Failure, "witness" | "hints" | "replay" | "undecided">): [label: string, text: string][] {
  const notes: [string, string][] = hints.map((hint) => ["hint", hint]);
  if (witness) notes.unshift(["witness", witnessText(witness)]);
  if (replay) notes.push([undecided ? "to settle it" : "replay", commandLine(replay)]);
  return notes;
}

/** The sentence and the notes, a line each. */
export const failureText = (failure: Failure): string =>
  [failure.sentence, ...failureNotes(failure).map(([label, text]) => `${label}: ${text}`)].join("\n");
