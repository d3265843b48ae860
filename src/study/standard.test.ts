import { expect, test } from "vitest";
import { referenceOf } from "../../reference/exact.js";
import { loadProblem } from "../input/problems.js";
import { problemOf } from "./problem-of.js";
import { STANDARD_PROBLEMS, standardProblemsOf } from "./standard.js";

const further = (scheme) => standardProblemsOf(scheme).slice(STANDARD_PROBLEMS.length);

test.each(["euler-stiffened", "euler-real", "relativistic-euler", "mhd", "system"])(
  "a scheme for %s meets exact solutions of that model, smooth and with jumps",
  (id) => {
    const problems = further({ models: [id] }).map((name) => problemOf(loadProblem(name, "").spec, name));
    expect(new Set(problems.map(({ model }) => model.id))).toEqual(new Set([id]));
    const regularities = problems.map((problem) => referenceOf(problem).solution.regularity);
    expect(regularities).toEqual(expect.arrayContaining(["smooth", "discontinuous"]));
  },
);

test("a scheme for water that handles a bed meets a lake, and one for all models does not ask for it", () => {
  expect(further({ models: ["shallow-water"], handles: ["bed"] })).toContain("lake-bump");
  expect(further({ models: ["all"], handles: ["bed"] })).toEqual([]);
});
