import fc from "fast-check";
import { expect, test } from "vitest";
import { certificateFlaw } from "../certificate.js";
import { dot, identity } from "../math/linear-algebra.js";
import { BURGERS, EULER, expectNear, formulas, problemOf, riemann, solutionOf } from "../testing/problems.js";

const DYE = { tracers: ["dye"] };
const WATER = { id: "shallow-water", gravity: 1 };

test("a dye changes at Sod's contact, and nowhere else", () => {
  const solution = solutionOf(EULER, riemann([1, 0, 1, 0.3], [0.125, 0, 0.1, 0.8]), DYE);
  expect(solution.waves.map(({ kind, left, right }) => [kind, left[3], right[3]])).toEqual([
    ["rarefaction", 0.3, 0.3],
    ["contact", 0.3, 0.8],
    ["shock", 0.8, 0.8],
  ]);
  // Toro, table 4.3.
  expectNear(solution.waves[1].speed, 0.92745, 1e-5);
});

test("in water a tracer makes a contact of its own, and a dry bed holds none", () => {
  expect(solutionOf(WATER, riemann([1, 0.5, 0], [1, 0.5, 1]), DYE).waves).toMatchObject([
    { kind: "contact", speed: 0.5 },
  ]);
  const field = solutionOf(WATER, riemann([1, 0, 0.3], [0, 0, 0.9]), DYE).at(0.1);
  expectNear([field.value([0.5]), field.value([0.9])], [4 / 9, 2 / 3, 0.3, 0, 0, 0]);
});

test.each([[EULER], [WATER], [{ id: "isothermal-euler" }]])(
  "random Riemann data of %j with two tracers are certified",
  (given) => {
    const own = given === EULER ? [1, 0, 1] : [1, 0];
    const { model, riemann: solver } = problemOf(given, formulas(...own, 0, 0), { tracers: ["a", "b"] });
    const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);
    const state = fc.tuple(
      ...own.map((size) => (size ? between(0.01, 5) : between(-6, 6))),
      between(-1, 1),
      between(0, 1),
    );
    const property = fc.property(state, state, (left, right) => {
      expect(certificateFlaw(model, solver, solver.solve(left, right))).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test("Roe's waves with a tracer add up to the jump in the flux", () => {
  const { model } = problemOf(EULER, formulas(1, 0, 1, 0), DYE);
  const [a, b] = [
    [1, 0.3, 2, 0.2],
    [0.4, -0.5, 0.7, 0.9],
  ].map(model.toConserved);
  const { speeds, left, right } = model.roe(a, b);
  expectNear(
    left.map((l) => right.map((r) => dot(l, r))),
    identity(4),
  );
  const jump = b.map((value, k) => value - a[k]);
  expectNear(
    a.map((_, k) => speeds.reduce((sum, speed, m) => sum + speed * dot(left[m], jump) * right[m][k], model.flux(a)[k])),
    model.flux(b),
  );
});

test("a smooth tracer drifts with a uniform stream", () => {
  const solution = solutionOf(WATER, formulas(2, -0.5, "sin(2 pi x)"), { ...DYE, boundary: "periodic" });
  expectNear(solution.at(0.1).value([0.2]), [2, -0.5, 1]);
});

test("in the plane a tracer jumps where the shear does", () => {
  const data = { ...riemann([1, 0.2, 0.5, 1, 0], [1, -0.3, 0.5, 1, 1], 0.5), normal: [0, 1] };
  const field = solutionOf(EULER, data, {
    ...DYE,
    domain: [
      [0, 1],
      [0, 1],
    ],
  }).at(0.1);
  expectNear([field.value([0.3, 0.54]), field.value([0.3, 0.56])], [data.left, data.right]);
});

test.each([
  [BURGERS, ["dye"], /only a gas or water/],
  [{ id: "wave" }, ["dye"], /only a gas or water/],
  [EULER, ["P"], /"P" is taken/],
  [EULER, ["e"], /"e" is taken/],
  [EULER, ["a", "a"], /tracers\[1\]: the name "a" is taken/],
  [EULER, ["<b>"], /letters and digits/],
  [EULER, 2, /a list of 1 to 8 names/],
])("%j cannot carry %j", (model, tracers, message) =>
  expect(() => problemOf(model, formulas(1), { tracers })).toThrow(message),
);
