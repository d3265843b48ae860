import { describe, expect, it } from "vitest";
import { errorOf, problemOf, riemann, run, settingOf } from "../testing/nonclassical-systems.js";
import { movingLaxFriedrichs, recNc, recNcC } from "./elastic-reconstruction.js";

describe.each([recNc, recNcC])("$id", (scheme) => {
  it.each([
    [9, -1, 0],
    [-2, 1, 0.0123],
    [0.3, -1, -0.2],
    [4, 1, 0.1],
  ])("is exact on the nonclassical shock that leaves %f behind and runs in the direction %i", (w, side, at) => {
    const ahead = (-2 * w) / 3;
    const speed = side * Math.sqrt(w * w + w * ahead + ahead * ahead + 1);
    const states = [
      [1, w],
      [1 - speed * (ahead - w), ahead],
    ];
    const [left, right] = side > 0 ? states : states.reverse();
    const problem = problemOf("elastic-nonclassical-shock", {
      ...riemann(left, right, at),
      time: 0.25 / Math.abs(speed),
    });
    const frame = run(scheme, problem, 40);
    for (const variable of ["v", "w"]) expect(errorOf(problem, frame, variable).linf).toBeLessThan(1e-10);
    expect(scheme.claims(settingOf(scheme, problem))["sharp-shock"]).toBe(true);
  });
});

it("a classical shock is rebuilt by rec-nc-c alone", () => {
  const problem = problemOf("elastic-classical-shock");
  const exact = (scheme) => errorOf(problem, run(scheme, problem, 40), "w").linf < 1e-12;
  expect([recNcC, recNc, movingLaxFriedrichs].map(exact)).toEqual([true, false, false]);
  expect([recNcC, recNc].map((scheme) => scheme.claims(settingOf(scheme, problem))["sharp-shock"])).toEqual([
    true,
    false,
  ]);
});

it.each([
  [recNc, 0.0385],
  [recNcC, 0.0274],
])("Test 2 has the error of a second implementation (%#)", (scheme, figure) => {
  const problem = problemOf("elastic-four-waves");
  expect(errorOf(problem, run(scheme, problem, 200), "w").l1).toBeCloseTo(figure, 4);
});

it("without reconstruction the sliding mesh is monotone up to a Courant number of 1/2", () => {
  run(movingLaxFriedrichs, problemOf("burgers-box"), 40, {}, ["conservation", "tvd", "bounds"]);
  expect(movingLaxFriedrichs.claims({ cfl: 0.6 }).tvd).toBe(false);
});
