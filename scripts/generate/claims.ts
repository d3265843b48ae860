import { loadProblem } from "../../src/input/problems.js";
import type { Scheme } from "../../src/schemes/scheme.js";
import { problemOf } from "../../src/study/problem-of.js";
import { standardProblemsOf } from "../../src/study/standard.js";
import { settingOf } from "../../src/study/study.js";

/** What a scheme claims with its defaults, on the first of its standard problems that it takes. */
export function usualClaims(scheme: Scheme): string {
  for (const name of scheme.problems ?? ["burgers-smooth", ...standardProblemsOf(scheme)]) {
    const setting = settingOf(scheme, {}, problemOf(loadProblem(name, "").spec, name));
    if (scheme.declines(setting) !== undefined) continue;
    const scalarOnly = (claim: string): boolean =>
      !setting.problem.model.law && (claim === "tvd" || claim === "bounds");
    const words = Object.entries(scheme.claims(setting)).flatMap(([claim, value]) => {
      if (value === false && (claim === "convergence" || claim === "positivity")) return `no ${claim}`;
      if (
        value === undefined ||
        value === false ||
        scalarOnly(claim) ||
        claim === "convergence" ||
        claim === "positivity"
      )
        return [];
      return value === true ? claim : `${claim} ${typeof value === "number" ? Number(value.toPrecision(2)) : value}`;
    });
    return `${words.join(", ")} (on ${name})`;
  }
  throw new Error(`${scheme.id} declines every standard problem`);
}
