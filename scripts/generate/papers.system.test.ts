import { beforeAll, describe, expect, test } from "vitest";
import { papers } from "../../src/schemes/catalogue.js";
import { claimsInForce, expectationOf } from "../../src/study/expectations.js";
import { problemOf } from "../../src/study/problem-of.js";
import { settingOf } from "../../src/study/study.js";
import { plan } from "../../src/suite/plan.js";
import { builtInScheme } from "../../src/suite/subject.js";

/** Whether a job must pass or must fail a check, given the claims of its built-in scheme. */
function expectation(job, check) {
  if (job.checks?.includes(check) === false) return "none";
  const scheme = builtInScheme(job.subject.id);
  const setting = settingOf(scheme, job.subject.parameters, problemOf(job.definition, job.problem), job.cfl);
  return expectationOf(check, true, claimsInForce(scheme.claims(setting), job), job);
}

describe.each(papers)("the suite $id", ({ id, schemes, theorems }) => {
  let jobs = [];
  beforeAll(async () => {
    ({ jobs } = await plan({ suites: [id], tier: "all" }, "", {}));
  }, 120_000);

  test("requires every check that its theorems name, of its own schemes", () => {
    const own = jobs.filter(({ subject }) => schemes.some((scheme) => scheme.id === subject.id));
    const checks = Object.values(theorems).flat();
    expect(checks.filter((check) => !own.some((job) => expectation(job, check) === "pass"))).toEqual([]);
  });

  test("requires more of each result than conservation and positivity, or says why not", () => {
    const asksMore = (job) =>
      job.checks?.some(
        (check) => !["conservation", "positivity"].includes(check) && expectation(job, check) !== "none",
      );
    const bare = jobs.filter((job) => !job.figures?.length && !job.because && asksMore(job) === false);
    expect(bare.map(({ subject, problem }) => `${subject.id} on ${problem}`)).toEqual([]);
  });
});
