/** From the traces of one study to its result, wherever they came from. */

import type { Problem } from "../../reference/problem.js";
import type { Reference } from "../../reference/solution.js";
import type { Check, Evidence, Run, Yardstick } from "../checks/check.js";
import type { Claims } from "../checks/claims.js";
import { floorsOf, knownVariables, runOf } from "../checks/errors.js";
import { positivity } from "../checks/positivity.js";
import { distanceBetween, looksSmooth } from "../checks/refinement/self-convergence.js";
import { sentence, where } from "../checks/words.js";
import { type CheckResult, type Finding, isAsExpected, type Result, type RunResult } from "../result/result.js";
import { groundTruth } from "../simulation/reference.js";
import { meshSize } from "../trace/mesh.js";
import type { Trace } from "../trace/trace.js";
import type { Demands } from "./demands.js";
import { claimsInForce, expectationOf, selectedChecks } from "./expectations.js";
import { compareFigure } from "./figures.js";
import { gapsOf, unclaimedFailures } from "./gaps.js";
import { plotData } from "./plots/plot-data.js";
import { sketchOf } from "./sketch.js";

/** What names a study and what it asks. A job is one. */
export interface Study extends Demands, Pick<Result, "scheme" | "problem" | "study" | "suite" | "cfl"> {
  /** The arguments that run it alone. */
  readonly replay?: readonly string[];
  readonly yardstick?: Yardstick;
}

/** What the scheme says of itself. */
export interface Declared {
  readonly claims: Claims;
  readonly checks?: readonly Check[];
  readonly attempt?: Evidence["attempt"];
  /** Amends the verdicts, where the evidence is of a kind that cannot bear them all out. */
  amend?(check: CheckResult): CheckResult;
}

/** JSON has no NaN, and no undefined. */
const finiteData = <T>(value: T): T =>
  JSON.parse(
    JSON.stringify(value, (_, entry) => (typeof entry === "number" && !Number.isFinite(entry) ? undefined : entry)),
  );

/** One mesh is enough to see a step go wrong again. A doubt takes two finer ones to settle. */
function meshesToReplay({ traces }: Evidence, check: string, { verdict, witness }: Finding): number[] | undefined {
  const cells = traces.map((trace) => trace.cells);
  if (witness?.step !== undefined && check !== "convergence" && check !== "order") return [witness.cells];
  if (verdict === "inconclusive" && !traces.some(({ failure }) => failure))
    return [...cells, ...[2, 4].map((factor) => factor * cells[cells.length - 1])];
  return traces.some(({ added }) => added) ? cells : undefined;
}

/** The command that shows a failure again, or settles a doubt. Where there is none, a hint says what would. */
function replayOf(
  { replay }: Study,
  evidence: Evidence,
  check: string,
  finding: Finding,
): Pick<CheckResult, "replay" | "hints"> {
  const meshes = meshesToReplay(evidence, check, finding);
  const atFloor = finding.refinement?.behaviour === "at-floor";
  if (meshes && replay?.[0] === "run" && !atFloor) {
    const at = replay.indexOf("--cells");
    return { replay: [...(at < 0 ? replay : replay.toSpliced(at, 2)), "--check", check, "--cells", meshes.join()] };
  }
  const hint =
    finding.verdict === "inconclusive"
      ? meshes && `Runs on ${meshes.slice(-2).join(" and ")} cells as well would settle it.`
      : !meshes && "That is what these meshes show. Finer ones could still overturn it.";
  return {
    replay: replay && [...replay, "--check", check],
    hints: finding.doubt && hint ? [...(finding.hints ?? []), hint] : finding.hints,
  };
}

/** A run that stops has one cause, which `positivity` or the result's error gives. The other checks only point to it. */
function findingOf(check: Check, evidence: Evidence, irrelevant: string | undefined): Finding {
  if (irrelevant !== undefined) return { verdict: "not-applicable", reason: sentence(irrelevant) };
  const stopped = evidence.traces.find((trace) => trace.failure);
  if (!stopped?.failure) return check.judge(evidence);
  if (stopped.failure.kind === "blow-up" && check !== positivity) return afterBlowUp(check, evidence, stopped);
  const finding = evidence.runs.length === 0 && check.specialised ? undefined : check.judge(evidence);
  if (finding?.verdict === "fail") return finding;
  const { witness, reason } = stopped.failure;
  return { verdict: "inconclusive", witness, reason: sentence(`the run stopped ${where(witness)}: ${reason}`) };
}

/** What went wrong before the first bad state may be its cause, and is kept. What came after it is that same failure. */
function afterBlowUp(check: Check, evidence: Evidence, stopped: Trace): Finding {
  const { reason, witness } = positivity.judge(evidence);
  const finding = evidence.runs.length === 0 && check.specialised ? undefined : check.judge(evidence);
  const { cells, step = Infinity } = finding?.witness ?? {};
  const earlier = cells !== undefined && (cells < stopped.cells ? step < Infinity : step < (witness?.step ?? 0));
  if (finding?.verdict === "fail" && earlier && Number.isFinite(finding.value)) return finding;
  const certain = finding?.verdict === "fail" || check.id === "convergence" || check.id === "order";
  return { verdict: certain ? "fail" : "inconclusive", reason, witness };
}

function checkResults(study: Study, declared: Declared, evidence: Evidence): CheckResult[] {
  const selected = selectedChecks(study, declared.checks);
  const blewUp = evidence.traces.some(({ failure }) => failure?.kind === "blow-up");
  if (blewUp && !selected.includes(positivity)) selected.push(positivity);
  return selected.flatMap((check) => {
    const { id } = check;
    const irrelevant = check.irrelevant?.(evidence.problem, evidence.reference, evidence.traces);
    const expected = expectationOf(id, irrelevant === undefined, evidence.claims, study);
    if (check.onRequest && expected === "none") return [];
    if (check.specialised && irrelevant !== undefined && expected === "none" && !study.checks?.includes(id)) return [];
    const finding = findingOf(check, evidence, irrelevant);
    const because = study.expect?.[id] !== undefined || study.claims?.[id] !== undefined ? study.because : undefined;
    const notable = finding.verdict === "fail" || !isAsExpected({ ...finding, expected });
    return [{ check: id, ...finding, expected, because, ...(notable && replayOf(study, evidence, id, finding)) }];
  });
}

/** As if the order were 1, so that the figure depends on these two meshes alone. */
function estimatesOf(problem: Problem, { last }: Run, finer: Run): Record<string, number> {
  const share = 1 - meshSize(finer.last.mesh) / meshSize(last.mesh);
  const shared = knownVariables(problem, last).filter((name) => Object.hasOwn(finer.last.fields, name));
  return Object.fromEntries(shared.map((name) => [name, distanceBetween(last, finer.last, name) / share]));
}

function runResult({ problem, runs }: Evidence, trace: Trace): RunResult {
  const { cells, steps, measures, failure, seconds } = trace;
  const run = runs.find((finished) => finished.trace === trace);
  const finer = run && runs[runs.indexOf(run) + 1];
  const finite = Object.values(run?.errors ?? {}).every((norms) => Object.values(norms).every(Number.isFinite));
  return {
    cells,
    steps,
    errors: finite ? run?.errors : undefined,
    floors: run && floorsOf(problem, trace, run.last),
    estimates: run && finer && !run.errors ? estimatesOf(problem, run, finer) : undefined,
    time: run?.last.time === problem.time ? undefined : run?.last.time,
    added: trace.added,
    measures: Object.keys(measures).length > 0 ? measures : undefined,
    failure: failure?.reason,
    seconds,
  };
}

/** Nothing excuses a crash. A blow-up is excused only where the study says that positivity fails. */
function errorOf({ expect }: Study, traces: readonly Trace[], checks: readonly CheckResult[]): string | undefined {
  const failure = traces.find((trace) => trace.failure)?.failure;
  if (!failure) return undefined;
  const shown =
    expect?.positivity === "fail" ||
    checks.some(({ check, expected }) => check === "positivity" && expected === "pass");
  return failure.kind === "blow-up" && shown
    ? undefined
    : sentence(`the run stopped ${where(failure.witness)}: ${failure.reason}`);
}

/** A study that refines is judged again after each mesh, and exact averages are dear. */
const finished = new WeakMap<Trace, { readonly problem: Problem; readonly run: Run }>();

function finishedRun(problem: Problem, reference: Reference, trace: Trace, yardstick?: Yardstick): Run {
  const known = finished.get(trace);
  const run = known?.problem === problem && !yardstick ? known.run : runOf(problem, reference, trace, yardstick);
  if (!yardstick) finished.set(trace, { problem, run });
  return run;
}

export function judge(study: Study, problem: Problem, declared: Declared, traces: readonly Trace[]): Result {
  const reference = groundTruth(problem);
  const claims = claimsInForce(declared.claims, study);
  const runs = traces
    .filter(({ failure }) => !failure)
    .map((trace) => finishedRun(problem, reference, trace, study.yardstick));
  const evidence: Evidence = {
    problem,
    reference,
    yardstick: study.yardstick,
    attempt: declared.attempt,
    claims,
    traces,
    runs,
  };
  const checks = checkResults(study, declared, evidence).map((check) => declared.amend?.(check) ?? check);
  const figures = study.figures?.map((figure) => compareFigure(evidence, figure));
  const error = errorOf(study, traces, checks);
  const reproduced = figures?.every(({ agrees, unreachable }) => agrees || unreachable !== undefined) ?? true;
  if (!reproduced && checks.length > 0 && !checks.some(({ replay }) => replay))
    checks[0] = { ...checks[0], replay: study.replay };
  const exact = reference.kind === "exact" ? reference.solution : reference.candidate;
  const warnings = [...unclaimedFailures(evidence, study, checks), ...(exact?.warnings ?? [])];
  const gaps = gapsOf(evidence, checks);
  const result: Result = finiteData({
    scheme: study.scheme,
    problem: study.problem,
    study: study.study,
    suite: study.suite,
    status: error === undefined && reproduced && checks.every(isAsExpected) ? "pass" : "fail",
    claims,
    definition: problem.spec,
    cfl: study.cfl,
    reference: study.yardstick
      ? {
          kind: "finer-run",
          description: study.yardstick.description,
          smooth: looksSmooth(evidence),
          jumps: !looksSmooth(evidence),
        }
      : reference.kind === "exact"
        ? {
            kind: "exact",
            description: reference.solution.method,
            smooth: reference.solution.regularity === "smooth",
            jumps: reference.solution.regularity === "discontinuous",
          }
        : { kind: "self-convergence", description: reference.reason, smooth: looksSmooth(evidence) },
    error,
    warnings: warnings.length > 0 ? warnings : undefined,
    gaps: gaps.length > 0 ? gaps : undefined,
    runs: traces.map((trace) => runResult(evidence, trace)),
    checks,
    figures,
    sketch:
      exact && !study.yardstick
        ? undefined
        : sketchOf(
            problem,
            runs.filter(({ trace }) => !trace.added),
          ),
  });
  return { ...result, plots: JSON.parse(JSON.stringify(plotData(evidence, checks))) };
}

/** The result of a study that left no traces: it ran out of time, or took its worker down. */
export function stoppedResult(study: Study, error: string): Result {
  const reason = sentence(error);
  const check: CheckResult = {
    check: study.checks?.[0] ?? "convergence",
    verdict: "fail",
    expected: "pass",
    reason,
    replay: study.replay,
  };
  const { scheme, problem, suite } = study;
  return finiteData({
    scheme,
    problem,
    study: study.study,
    suite,
    status: "fail",
    error: reason,
    runs: [],
    checks: [check],
  });
}
