import { expect, test } from "vitest";
import { referenceOf } from "../exact.js";
import {
  averageOf,
  EULER,
  expectNear,
  formulas,
  problemOf,
  reasonOf,
  riemann,
  solutionOf,
} from "../testing/problems.js";
import { sedovProfile } from "./sedov-profile.js";

const GEOMETRIES = ["planar", "cylindrical", "spherical"];
const gas = (gamma) => ({ id: "euler", gamma });
const BLAST = { kind: "sedov", rho: 1, energy: 1 };
/** Before its certificate, which takes longer. */
const blast = (gamma, j) => problemOf(gas(gamma), BLAST, { geometry: GEOMETRIES[j - 1], domain: [0, 2], time: 1 });

// From a second implementation, and from the closed form at 60 digits.
test.each([
  [1.4, 1, 0.53874279236753],
  [1.4, 2, 0.98407401688005],
  [1.4, 3, 0.85107185475823],
  [5 / 3, 1, 0.30146761895997],
  [5 / 3, 2, 0.564283436899],
  [5 / 3, 3, 0.49359014958257],
  [2, 3, 0.31198779304656],
  [7, 3, (2 * Math.PI) / 225],
  [7 - 1e-13, 3, (2 * Math.PI) / 225],
  [7 + 1e-13, 3, (2 * Math.PI) / 225],
  [12, 3, 0.011137807254148],
])("for gamma = %d in %d dimensions, alpha is %d", (gamma, j, alpha) =>
  expectNear(blast(gamma, j).flow.measures(1).alpha, alpha, 2e-14),
);

// Kamm and Timmes, tables 1 to 3, as the tests of ExactPack quote them. L has four digits, and the profile is steep.
test.each([
  [1, 0.39, 0.805, [0.302, 0.739, 0.5458]],
  [2, 0.3729, 0.9096, [0.345, 0.8514, 0.5982]],
  [3, 0.3655, 0.908, [0.2275, 0.8335, 0.5238]],
])("a blast in %d dimensions has the tabulated profile", (j, centre, L, ratios) => {
  const { value, measures } = blast(1.4, j).flow;
  const { shock } = measures(1);
  const behind = value(shock * (1 - 1e-14), 1);
  expectNear(behind[0], 6, 1e-11);
  expectNear(value(0, 1), [0, 0, centre * behind[2]], 1e-4 * behind[2]);
  expectNear(
    value(L * shock, 1).map((w, k) => w / behind[k]),
    ratios,
    3e-4,
  );
});

test("in a sphere with gamma = 12 a vacuum surrounds the centre", () => {
  const { hollow, at } = sedovProfile(12, 3);
  expectNear(hollow, 0.2435050391, 1e-10);
  expect([at(0.243).G, Math.sign(at(0.244).G)]).toEqual([0, 1]);
});

test("a blast holds its energy at all times, and at first in the cell at the centre", () => {
  const solution = solutionOf(gas(1.4), { ...BLAST, rho: 2, energy: 0.3 }, { domain: [0, 1.5], time: 1 });
  expectNear(averageOf(solution.at(1), 0, 1.5).toSpliced(1, 1), [2, 0.3 / 1.5]);
  expectNear([averageOf(solution.at(0), 0, 0.1), averageOf(solution.at(0), 0.1, 0.2)], [2, 0, 3, 2, 0, 0]);
  expectNear(averageOf(blast(1.4, 3).initial, 0, 0.1), [1, 0, 3 / (4 * Math.PI * 1e-3)], 1e-12);
});

test("a blast that has an age starts as the young one would be by then", () => {
  const older = problemOf(gas(1.4), { ...BLAST, age: 0.25 }, { domain: [0, 2] });
  expectNear(older.initial.value([0.4]), blast(1.4, 1).flow.value(0.4, 0.25));
});

test("once the flow out of an open end is subsonic, a blast is unknown", () =>
  expect(reasonOf(gas(1.4), BLAST, { domain: [0, 1], time: 30 })).toMatch(/right boundary condition \(outflow\)/));

const implosion = (geometry, rest = {}) => problemOf(gas("5/3"), { kind: "noh" }, { geometry, time: 0.6, ...rest });

test("Noh's implosion in a sphere has the states that ExactPack tests, and the mass that flowed in", () => {
  const field = referenceOf(implosion("spherical")).solution.at(0.6);
  expectNear([field.value([0.1]), field.value([0.3])], [64, 0, 64 / 3, 9, -1, 0], 1e-13);
  // All that was within 1.6 of the centre is now within 1.
  expectNear(averageOf(field, 0, 1)[0], 1.6 ** 3);
});

test("the spherical implosion fails its certificate in a cylinder", () =>
  expect(() => referenceOf({ ...implosion("cylindrical"), flow: implosion("spherical").flow })).toThrow(/certificate/));

test("the inflow of an implosion grows, so an open end does not hold it", () =>
  expect(referenceOf(implosion("cylindrical", { boundary: "outflow" })).reason).toMatch(/needs boundary: exact/));

test("averages carry the weight of the radius", () => {
  const mean = (geometry, initial) => averageOf(problemOf(EULER, initial, { geometry }).initial, 0, 1)[0];
  expectNear(
    GEOMETRIES.map((name) => mean(name, formulas("1 + x", 0, 1))),
    [1 + 1 / 2, 1 + 2 / 3, 1 + 3 / 4],
  );
  expectNear(
    GEOMETRIES.map((name) => mean(name, riemann([2, 0, 1], [1, 0, 1]))),
    [1 + 1 / 2, 1 + 1 / 4, 1 + 1 / 8],
  );
});

test("a shock tube in a sphere has no planar reference", () =>
  expect(reasonOf(EULER, riemann([1, 0, 1], [0.125, 0, 0.1]), { geometry: "spherical" })).toMatch(/no exact solution/));

test("a standing sound wave in a sphere is no solution in a cylinder", () => {
  const solution = ["sin(x)/x * cos(t)", "(sin(x)/x^2 - cos(x)/x) * sin(t)"];
  const shell = (geometry) =>
    solutionOf({ id: "wave" }, undefined, { geometry, solution, domain: [1, 2], boundary: "exact" });
  expect(shell("spherical").accuracy).toBeUndefined();
  expect(() => shell("cylindrical")).toThrow(/equation for h/);
});

test.each([
  [EULER, { geometry: "spherical", domain: [-1, 1] }, /radius, which cannot be -1/],
  [EULER, { geometry: "spherical", boundary: "periodic" }, /cannot be periodic/],
  [EULER, { geometry: "polar" }, /geometry: expected one of planar, cylindrical, spherical/],
  [{ id: "shallow-water" }, {}, /needs the model euler/],
])("an implosion of %j with %j is refused", (model, rest, message) =>
  expect(() => problemOf(model, { kind: "noh" }, rest)).toThrow(message),
);
