import { expect, test } from "vitest";
import { papers } from "../../src/schemes/catalogue.js";
import { claimsInForce, expectationOf } from "../../src/study/expectations.js";
import { problemOf } from "../../src/study/problem-of.js";
import { settingOf } from "../../src/study/study.js";
import { plan } from "../../src/suite/plan.js";

test.each(papers.filter(({ theorems }) => Object.keys(theorems).length > 0))(
  "the suite $id requires every check that its theorems name, of one of its own schemes",
  async ({ id, schemes, theorems }) => {
    const { jobs } = await plan({ suites: [id], tier: "all" }, "", {});
    const requires = (check) => (job) => {
      const scheme = schemes.find((own) => own.id === job.subject.id);
      if (!scheme || job.checks?.includes(check) === false) return false;
      const setting = settingOf(scheme, job.subject.parameters, problemOf(job.definition, job.problem), job.cfl);
      return expectationOf(check, true, claimsInForce(scheme.claims(setting), job), job) === "pass";
    };
    expect(
      Object.values(theorems)
        .flat()
        .filter((check) => !jobs.some(requires(check))),
    ).toEqual([]);
  },
);
