import { expect, test } from "vitest";
import { referenceOf } from "../exact.js";
import { averageOf, expectNear, formulas, problemOf, reasonOf, solutionOf } from "../testing/problems.js";

const water = (bed) => ({ id: "shallow-water", gravity: 9.81, bed });
const BUMP = water("max(0, 0.2 - 0.05*(x - 10)^2)");
const CHANNEL = { domain: [0, 25], time: 1 };
const flow = (discharge, depth) => ({ kind: "steady-flow", discharge, depth });
const bowl = (depth, shift) => ({ kind: "thacker", depth, shift });

// The cases are those of SWASHES. The digits come from a second implementation, which ANUGA's solutions confirm.
test.each([
  [4.42, 2, [2, 1.7073474679, 2], "kinked"],
  [1.53, 0.66, [1.0144467983, 0.6202564437, 0.4057809453], "kinked"],
  [0.18, 0.33, [0.4137357306, 0.148921934, 0.33], "discontinuous"],
])("the discharge %d with the outlet at %d has the known depths over the bump", (q, depth, expected, regularity) => {
  const solution = solutionOf(BUMP, flow(q, depth), CHANNEL);
  const field = solution.at(1);
  expectNear(
    [2, 10, 20].map((x) => field.value([x])),
    expected.map((h) => [h, q / h]),
    2e-9,
  );
  expectNear(averageOf(field, 7, 13)[1], q);
  expect(solution.regularity).toBe(regularity);
});

test("the hydraulic jump stands where the thrusts of its two sides agree", () => {
  const solution = solutionOf(BUMP, flow(0.18, 0.33), CHANNEL);
  const { jump } = solution.measures(1);
  expectNear(jump, 11.665618384, 1e-9);
  expectNear(
    [-1e-12, 1e-12].map((side) => solution.at(1).value([jump + side])[0]),
    [0.0759702737, 0.2593217977],
    1e-10,
  );
});

test("through a rounded crest the depth keeps its digits, and falls at the slope sqrt(-b'' hc / 3)", () => {
  const field = solutionOf(BUMP, flow(1.53, 0.66), CHANNEL).at(0);
  const critical = Math.cbrt(1.53 ** 2 / 9.81);
  for (const dx of [-1e-7, 1e-9])
    expectNear(field.value([10 + dx])[0], critical - dx * Math.sqrt((0.1 * critical) / 3), 1e-14);
});

test("Thacker's lens has ANUGA's values, and the period that SWASHES gives", () => {
  const wide = solutionOf(water("0.04*x^2"), bowl(4, 2), { domain: [-15, 15], time: 1 });
  expectNear(wide.at(1).value([3]), [3.87961902037, -1.37220353129], 1e-11);
  const small = solutionOf(water("x^2/2 - 2x + 1.5"), bowl(0.5, -0.5), { domain: [0, 4], time: 1 });
  expectNear(small.measures(0).period, 2.00606, 1e-5);
  // A parabolic segment is two thirds of its box.
  expectNear(averageOf(small.at(0.7), 0, 4)[0], ((2 / 3) * 0.5 * 2) / 4);
});

test("a lake fills every pool, and its averages are split at the shores", () => {
  const field = solutionOf(BUMP, { kind: "lake", level: 0.1 }, CHANNEL).at(1);
  expectNear(
    [7, 10, 13].map((x) => field.value([x])),
    [0.1, 0, 0, 0, 0.1, 0],
  );
  const wet = 0.05 * ((8 - 2 ** 1.5) / 3) - 0.1 * (2 - Math.SQRT2);
  expectNear(averageOf(field, 7, 10), [(0.1 + wet) / 3, 0]);
});

test("a flow that does not solve its equations fails its certificate", () => {
  const problem = problemOf(BUMP, flow(4.42, 2), CHANNEL);
  expect(() => referenceOf({ ...problem, source: undefined })).toThrow(/certificate: .* equation for momentum/);
});

test("a bed that is not flat leaves a dam break without a reference, and a flat one does not", () => {
  const dam = { kind: "riemann", left: [2, 0], right: [1, 0] };
  expect(reasonOf(BUMP, dam, CHANNEL)).toMatch(/with this source/);
  expect(solutionOf(water(3), dam, CHANNEL).method).toBe("Riemann solution");
});

test("a stated solution is verified with the source of the bed", () => {
  const slide = { boundary: "exact", solution: [1, "-0.981 t"] };
  expect(solutionOf(water("x/10"), formulas(1, 0), slide).regularity).toBe("smooth");
  expect(() => solutionOf(water("-x/10"), formulas(1, 0), slide)).toThrow(/equation for momentum/);
});

test("between walls a steady flow is unknown", () =>
  expect(reasonOf(BUMP, flow(4.42, 2), { ...CHANNEL, boundary: "wall" })).toMatch(/left boundary condition \(wall\)/));

test.each([
  [water("x < 10 ? 0 : 0.1"), { kind: "lake", level: 1 }, /jumps at x = 10/],
  [water("log(x - 5)"), { kind: "lake", level: 1 }, /not finite/],
  [BUMP, { kind: "lake", level: -1 }, /no water/],
  [BUMP, { kind: "lake" }, /"level" is missing/],
  [{ id: "euler" }, { kind: "lake", level: 1 }, /needs the model shallow-water/],
  [water("-x/100"), flow(1.53, 0.66), /highest point is an end/],
  [water("0.2*exp(-(x - 5)^2) + 0.1*exp(-(x - 15)^2)"), flow(1.53, 0.66), /rises again/],
  [BUMP, bowl(1, 1), /parabolic bowl/],
  [water("(x - 3)^2"), bowl(4, 1.5), /shores go out to x = -0.5 and 6.5/],
])("%j with %j is refused", (model, initial, message) =>
  expect(() => problemOf(model, initial, CHANNEL)).toThrow(message),
);
