import { expect, test } from "vitest";
import { loadProblem } from "../../../input/problems.js";
import { verify } from "../../../suite/verify.js";
import { minmod } from "../../kit/limiters.js";
import { distance, falsify, levels, onCells } from "../testing/flux-limited.js";

const DATA = [0, 0.1, 0.5, 1, 0.8, 0.3];
const at = (u, i) => u.at(i % u.length);
const slope = (u, i) => minmod(at(u, i + 1) - at(u, i), at(u, i) - at(u, i - 1));

const flood = {
  ...loadProblem("buckley-leverett", "").spec,
  initial: { kind: "riemann", left: [1], right: [0], at: "3/86" },
  boundary: { left: { kind: "dirichlet", state: [1] }, right: "outflow" },
  time: 0.24,
};
const flooded = (scheme, cfl) => verify(scheme, flood, { cfl, cells: [86], checks: ["conservation", "bounds"] });

test.each([
  ["chalabi-vila-explicit", 0.60167, 2.526e-3],
  ["chalabi-vila-explicit-2", 0.60167, 5.955e-3],
  ["chalabi-vila-implicit", 1.60444, 2.129e-2],
  ["chalabi-vila-implicit-2:repair=true", 1.60444, 1.252e-2],
])("%s has the error of a second implementation on the paper's test", (scheme, cfl, error) => {
  const result = flooded(scheme, cfl);
  expect(result.status).toBe("pass");
  expect(result.runs[0].errors.u.l1 / error).toBeCloseTo(1, 2);
});

test("at the paper's Courant number 1.6 the second-order implicit scheme undershoots by 0.03", () => {
  const scaled = { ...flood, initial: { ...flood.initial, at: 3 }, domain: [0, 86], time: 0.24 * 86 };
  const run = levels("chalabi-vila-implicit-2:splitting=one-sided", scaled, 1.60444, 30);
  expect(Math.min(...run.flat()) / -0.0299).toBeCloseTo(1, 2);
});

test("the printed dt = 0.03 is a Courant number of 6 on the mesh of figure 5.2, and leaves the range at once", () => {
  expect(
    Math.max(...levels("chalabi-vila-explicit", onCells(flood.model.flux, [1, 0, 0, 0], { time: 9 }), 6.0167)[1]),
  ).toBeGreaterThan(2);
});

test.each([0, 1])(
  "for f = -u and eps = %i the coefficient D is nu (1 + (1 - eps nu) (alpha - beta)/2), unlike (3.4) and (3.14)",
  (eps) => {
    const nu = 0.5;
    const [u, next] = levels(eps ? "chalabi-vila-explicit-2" : "chalabi-vila-explicit", onCells("-u", DATA), nu);
    const step = (sign, factor) =>
      u.map((v, i) => v + sign * nu * (at(u, i + 1) - v + (factor * (slope(u, i) - slope(u, i + 1))) / 2));
    expect(distance(next, step(1, 1 - eps * nu))).toBeLessThan(1e-15);
    expect(distance(next, eps ? step(1, 1 + nu) : step(-1, 1))).toBeGreaterThan(0.05);
  },
);

test.each([0, 1])(
  "the implicit step of order 1 + %i in time solves its equation, but not (5.3) or (4.13) as printed",
  (second) => {
    const nu = 0.5;
    const [old, u] = levels(second ? "chalabi-vila-implicit-2" : "chalabi-vila-implicit", onCells("u", DATA), nu);
    const back = (factor) =>
      u.map((v, i) => v + nu * (v - at(u, i - 1) + (factor * (slope(u, i) - slope(u, i - 1))) / 2));
    expect(distance(old, back(1 + second * nu))).toBeLessThan(2e-12);
    expect(distance(old, back(second ? 1 - nu : -1))).toBeGreaterThan(0.05);
  },
);

test.each(["engquist-osher", "lax-friedrichs", "one-sided"])(
  "the %s splitting treats both directions alike",
  (splitting) => {
    const step = (flux, data) =>
      levels(`chalabi-vila-implicit-2:splitting=${splitting}`, onCells(flux, data, { boundary: "outflow" }), 0.5)[1];
    expect(distance(step("u^2/2", DATA), step("-u^2/2", DATA.toReversed()).toReversed())).toBeLessThan(1e-11);
  },
);

test.each([
  ["chalabi-vila-explicit", "tvd", 2 / 3],
  ["chalabi-vila-explicit-2:a=2", "bounds", 0.5],
  ["chalabi-vila-explicit:capped=true,c=0.05", "entropy-defect", 0.5],
  ["chalabi-vila-implicit", "tvd", 10],
  ["chalabi-vila-implicit-2", "tvd", 0.7],
  ["chalabi-vila-implicit-entropic", "entropy", 10],
  ["chalabi-vila-implicit-entropic", "face-entropy", 2],
])("%s has %s on random data at the Courant number %f", async (scheme, check, cfl) => {
  expect(await falsify(scheme, check, cfl)).toMatchObject({ claimed: true, trials: 10, counterexample: undefined });
});

test.each([
  ["chalabi-vila-explicit", "tvd", 0.72],
  ["chalabi-vila-explicit:a=2", "tvd", 0.55],
  ["chalabi-vila-implicit", "face-entropy", 0.5],
])("%s loses %s at the Courant number %f", async (scheme, check, cfl) => {
  expect(await falsify(scheme, check, cfl, 300)).toMatchObject({ claimed: false, counterexample: expect.anything() });
});

test("the schemes decline what is outside their hypotheses", () => {
  expect(() => verify("chalabi-vila-implicit-entropic", "buckley-leverett")).toThrow(/convex or concave/);
  expect(() => verify("chalabi-vila-explicit:splitting=one-sided", "burgers-transonic")).toThrow(/monotone flux/);
  expect(() => verify("chalabi-vila-implicit-2", onCells("u", DATA, { source: ["-u"] }))).toThrow(/no source/);
});
