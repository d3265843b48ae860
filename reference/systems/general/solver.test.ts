import { expect, test } from "vitest";
import { expectNear, problemOf, riemann } from "../../testing/problems.js";
import { expectDigits, GAS_SYSTEM, kindsOf, speedsOf, system, TRAFFIC, tube, wavesOf } from "../testing/tubes.js";

test.each([
  ["its own", 1, 1],
  ["SI", 1.2, 1e5],
])("Sod's tube as a system has ExactPack's solution, in %s units", (_, density, pressure) => {
  const waves = wavesOf(GAS_SYSTEM, [density, 0, 2.5 * pressure], [0.125 * density, 0, 0.25 * pressure]);
  expect(kindsOf(waves)).toEqual(["rarefaction", "contact", "shock"]);
  const [r, m, w] = waves[1].left;
  const speed = Math.sqrt(pressure / density);
  expectDigits(
    [
      (0.4 * (w - (m * m) / (2 * r))) / pressure,
      m / r / speed,
      r / density,
      waves[1].right[0] / density,
      waves[2].speed / speed,
    ],
    [0.30313017805, 0.92745262005, 0.42631942818, 0.26557371171, 1.75215573203],
    3e-11,
  );
});

test("in traffic the middle state has y/r from the left and the velocity from the right", () => {
  const { waves, warnings } = tube(TRAFFIC, [0.5, 0.375], [0.4, 0.114]).solution;
  expect(kindsOf(waves)).toEqual(["shock", "contact"]);
  expectNear(waves[0].right, [Math.sqrt(0.625), 0.75 * Math.sqrt(0.625)], 1e-12);
  expectNear(speedsOf(waves), [-0.5202847075, 0.125], 1e-10);
  expect(warnings).toEqual([expect.stringContaining("Lax's conditions")]);
});

test("inside a fan of the p-system the sound speed is |x/t| and the Riemann invariant is constant", () => {
  const [fan] = wavesOf(system(["a", "b"], ["-b", "a^(-1.4)"]), [1, 0], [2, 0]);
  const a = 1.4 ** (1 / 2.4);
  expectNear(fan.at(-1), [a, 5 * Math.sqrt(1.4) * (1 - a ** -0.2)], 1e-12);
});

test("shallow water written in h and u has other shocks", () => {
  // With u = +-1 on depth 1, s (h - 1) = -1 and s = -(h - 3/2) in h and u; s (h - 1) = -1 and s = -(h^2 - 3)/2 in h and hu.
  const [inVelocity] = wavesOf(system(["h", "u"], ["h*u", "u^2/2 + h"]), [1, 1], [1, -1]);
  const [inMomentum] = wavesOf(system(["h", "m"], ["m", "m^2/h + h^2/2"]), [1, 1], [1, -1]);
  expectNear(inVelocity.right[0], (5 + Math.sqrt(17)) / 4, 1e-12);
  expectNear((inMomentum.right[0] - 1) * (inMomentum.right[0] ** 2 - 3), 2, 1e-12);
});

test("one equation is a system too", () => {
  const burgers = system(["u"], ["u^2/2"]);
  expectNear([speedsOf(wavesOf(burgers, [1], [0])), wavesOf(burgers, [-1], [1])[0].at(0.3)], [0.5, 0.3]);
});

test.each([
  ["a fan whose speed turns back", system(["v", "u"], ["-u", "-v^3 - v"]), [1, 0], [-2, 0], /not genuinely nonlinear/],
  ["a shock past the tangent from its left state", system(["u"], ["u^3"]), [1], [-0.8], /not genuinely nonlinear/],
  // This shock meets Lax's inequalities, but the flux crosses its chord.
  [
    "a shock that breaks Liu's condition alone",
    system(["u"], ["u^2/2 + 0.3*exp(-20*u^2)"]),
    [0.6],
    [-0.6],
    /not genuinely nonlinear/,
  ],
  ["two equal speeds", system(["a", "b"], ["a", "b"]), [1, 0], [0, 1], /not strictly hyperbolic/],
])("%s gives no reference", (_, model, left, right, reason) => {
  expect(tube(model, left, right).reason).toMatch(reason);
});

test.each([
  [system(["a", "b"], ["-b", "a"]), "not hyperbolic"],
  [system(["a", "b"], ["b", "a"], ["a > 2"]), "it is not true that a > 2"],
  [system(["a", "b"], ["b", "log(a - 1)"]), "the flux is not finite"],
  [system(["a", "b"], ["b"]), "model.flux: expected one formula for each of a, b, got 1"],
  [system(["a", "b"], ["b", "c"]), 'model.flux[1]: cannot read "c"'],
  [system(["a", "a"], ["a", "a"]), "is given twice"],
  [system(["a", "x"], ["a", "a"]), "is a coordinate"],
  [system(["a", "b c"], ["a", "a"]), "is not a name"],
  [system(["a", "constructor"], ["a", "a"]), "is reserved"],
  [system("a, b", ["a", "a"]), "model.variables: expected a list"],
])("a bad system is refused with its cause (%#)", (model, message) => {
  expect(() => problemOf(model, riemann([1, 0], [1, 1]))).toThrow(message);
});

test("a jump whose field is flat only at its two ends is no contact", () => {
  // The speed is 1 on both sides and so is the slope of the chord, but the flux lies above it: the jump opens.
  expect(tube(system(["u"], ["u + u^3*(1 - u)^3"]), [1], [0]).reason).toMatch(/not genuinely nonlinear/);
});
