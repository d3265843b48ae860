/** The result of an audit. Nobody has said what the solver claims, so it is held to what its files can show. */
import type { Problem } from "../../reference/problem.js";
import type { Claims } from "../checks/claims.js";
import type { CheckResult, Result } from "../result/result.js";
import type { Trace } from "../trace/trace.js";
import { judge, type Study } from "./judge.js";

const USUAL_CLAIMS: Claims = { convergence: true, conservation: true, positivity: true, entropy: "limit" };

/** The properties of a limit, which no single mesh shows. */
const OF_A_LIMIT = ["convergence", "order", "entropy"];

function onOneMesh(result: CheckResult): CheckResult {
  const { check, verdict, expected, reason, replay } = result;
  if (!OF_A_LIMIT.includes(check) || verdict === "fail") return result;
  const seen =
    check === "convergence" || verdict === "not-applicable" || (check === "entropy" && verdict !== "pass")
      ? ` ${reason}`
      : "";
  const missing = "The files hold one mesh; the output of two or three finer ones would make it measurable.";
  return { check, verdict: "not-applicable", expected, reason: missing + seen, replay };
}

/** The study's own claims stand whether or not they can be measured. */
export function auditResult(
  study: Study,
  problem: Problem,
  traces: readonly Trace[],
  warnings: readonly string[],
): Result {
  const lapses = ({ check, verdict }: CheckResult): boolean =>
    verdict === "not-applicable" &&
    (check in USUAL_CLAIMS || check === "planarity") &&
    study.claims?.[check] === undefined;
  const amend = (found: CheckResult): CheckResult => {
    const check = traces.length === 1 ? onOneMesh(found) : found;
    return lapses(check) ? { ...check, expected: "none", replay: undefined } : check;
  };
  const result = judge(study, problem, { claims: USUAL_CLAIMS, amend }, traces);
  const lapsed = Object.fromEntries(result.checks.filter(lapses).map(({ check }) => [check, false]));
  const all = [...warnings, ...(result.warnings ?? [])];
  return {
    ...result,
    claims: { ...result.claims, ...lapsed },
    ...(all.length > 0 && { warnings: all }),
  };
}
