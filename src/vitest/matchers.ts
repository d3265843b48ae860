import type { ProblemSpec } from "../../reference/problem.js";
import type { Claims } from "../checks/claims.js";
import { failureNotes } from "../report/failures.js";
import { textTable } from "../report/table-formats.js";
import { orderTable } from "../report/tables.js";
import { resultName } from "../result/result.js";
import { type SchemeInput, type VerifyOptions, verify } from "../suite/verify.js";

/** `claims` qualifies the matcher's own claim, as in `{ entropy: "limit" }`. */
export type MatcherOptions = Omit<VerifyOptions, "checks" | "expect">;

/** A problem, by name, path or value, and how to run it. */
export type Where = [problem: string | ProblemSpec, options?: MatcherOptions];

interface Outcome {
  readonly pass: boolean;
  message(): string;
}

type Matcher<Arguments extends unknown[]> = (scheme: SchemeInput, ...args: Arguments) => Outcome;

/** Throws where the check decides nothing: a matcher that merely did not pass would satisfy `.not`. */
function holds(scheme: SchemeInput, check: string, claims: Claims, ...[problem, options = {}]: Where): Outcome {
  const result = verify(scheme, problem, { ...options, checks: [check], claims: { ...claims, ...options.claims } });
  const name = resultName(result);
  if (result.error !== undefined) throw new Error(`${name} did not finish: ${result.error}`);
  const [found] = result.checks.filter((each) => each.check === check);
  const table = found.refinement && orderTable(result);
  const details = [
    found.reason,
    ...failureNotes(found).map(([label, text]) => `${label}: ${text}`),
    ...(table ? textTable(table) : []),
  ].join("\n");
  if (found.verdict !== "pass" && found.verdict !== "fail")
    throw new Error(`${name}: ${check} is ${found.verdict.replace("-", " ")}\n${details}`);
  const pass = found.verdict === "pass";
  return { pass, message: () => `${name}: ${check} ${pass ? "holds, but was expected to fail" : "fails"}\n${details}` };
}

const claiming =
  (check: string): Matcher<Where> =>
  (scheme, ...where) =>
    holds(scheme, check, { [check]: true }, ...where);

const toConvergeAtOrder: Matcher<[order: number, ...Where]> = (scheme, order, ...where) => {
  if (typeof order !== "number")
    throw new TypeError('give the order first, as in toConvergeAtOrder(2, "density-wave")');
  // The scheme's own `rate` would take the place of the order that the test asks for.
  return holds(scheme, "order", { order, rate: undefined }, ...where);
};

const toPassCheck: Matcher<[check: string, ...Where]> = (scheme, check, ...where) => holds(scheme, check, {}, ...where);

export const matchers = {
  toConverge: claiming("convergence"),
  toConvergeAtOrder,
  toConserve: claiming("conservation"),
  toBeTvd: claiming("tvd"),
  toKeepBounds: claiming("bounds"),
  toStayPositive: claiming("positivity"),
  toSatisfyEntropy: claiming("entropy"),
  toPassCheck,
};
