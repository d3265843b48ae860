import { expect, test } from "vitest";
import { expectNear, problemOf, riemann } from "../../testing/problems.js";
import { expectDigits, kindsOf, RELATIVISTIC, speedsOf, wavesOf } from "../testing/tubes.js";

// Marti and Mueller's problems 1 and 2, as the tests of the solver r3d2 hold them.
test.each([
  [
    [10, 0, "40/3"],
    [1, 0, 1e-6],
    [2.63929554955, 0.714020700933, 1.44794515599, 5.07077596425],
    [-0.716114874039, 0.167236293932, 0.714020700933, 0.828398034191],
  ],
  [
    [1, 0, 1000],
    [1, 0, 0.01],
    [0.0915517893922, 0.960409611244, 18.5970786786, 10.4155815827],
    [-0.816333330585, 0.668125119704, 0.960409611244, 0.986804253649],
  ],
])("the blast wave from %j has its published states and speeds", (left, right, star, speeds) => {
  const waves = wavesOf(RELATIVISTIC, left, right);
  expectDigits([waves[1].left, waves[1].right[0], speedsOf(waves)], [star, speeds], 1e-11);
});

test("slow, cold gas behaves as Euler's", () => {
  const data = [
    [1, 0, 1e-12],
    [0.125, 0, 1e-13],
  ];
  const [slow, newtonian] = [RELATIVISTIC, { id: "euler", gamma: "5/3" }].map((model) => wavesOf(model, ...data));
  expectDigits(
    [slow[1].left, slow[1].right, speedsOf(slow)],
    [newtonian[1].left, newtonian[1].right, speedsOf(newtonian)],
    1e-11,
  );
});

test.each([2, 50])("cold gas that hits a wall at W = %i is compressed by (gamma W + 1)/(gamma - 1)", (W) => {
  const u = Math.sqrt(1 - 1 / W ** 2);
  const [shock] = wavesOf(RELATIVISTIC, [1, u, 1e-9], [1, -u, 1e-9]);
  expectDigits([shock.right[0], shock.speed], [((5 / 3) * W + 1) / (2 / 3), (-(2 / 3) * W * u) / (W + 1)], 1e-7);
});

test("a weak shock moves at the speed of sound", () => {
  const shock = wavesOf(RELATIVISTIC, [1, 0, 0.4 + 1e-11], [1, 0, 0.4]).at(-1);
  expect(shock.kind).toBe("shock");
  expectNear(shock.speed, Math.sqrt(1 / 3), 1e-10);
});

test("a vacuum opens where the rapidities part by more than the Riemann invariants, and its edges move with them", () => {
  const invariant = (2 * Math.asinh(1)) / Math.sqrt(2 / 3);
  const parting = (phi) => wavesOf(RELATIVISTIC, [1, -Math.tanh(phi), 0.4], [1, Math.tanh(phi), 0.4]);
  expect(parting(invariant - 0.01)[0].right[0]).toBeGreaterThan(0);
  const [fan] = parting(invariant + 0.5);
  expectNear([fan.right, fan.speeds[1]], [[0, 0, 0], -Math.tanh(0.5)]);
  const into = wavesOf(RELATIVISTIC, [1, 0, 0.4], [0, 0, 0]);
  expect(kindsOf(into)).toEqual(["rarefaction"]);
  expectNear(speedsOf(into), [-Math.sqrt(1 / 3), Math.tanh(invariant)]);
});

test("the pressure of fast, cold gas is recovered to the round-off of its energy", () => {
  const { model } = problemOf(RELATIVISTIC, riemann([1, 0, 1], [1, 0, 1]));
  const w = [1, Math.sqrt(1 - 1e-4), 1e-6];
  expectNear(model.toPrimitive(model.toConserved(w))[2], 1e-6, 1e4 * Number.EPSILON);
});

test.each([
  [RELATIVISTIC, [1, 1.2, 1], "the velocity 1.2 is not below that of light"],
  [RELATIVISTIC, [1, 0.5, -0.01], "the pressure is not positive"],
  [RELATIVISTIC, [-1, 0, 1], "is negative"],
  [{ ...RELATIVISTIC, gamma: 2.5 }, [1, 0, 1], "must be at most 2"],
])("bad data and parameters are refused with their cause (%#)", (model, state, message) => {
  expect(() => problemOf(model, riemann(state, state))).toThrow(message);
});

test.each([
  [13.33, 1e-6, 1.447686],
  ["40/3", "2e-6/3", 1.447944],
])("the first blast wave with the pressures %s and %s, as papers vary it, has p* = %d", (left, right, star) =>
  expectNear(wavesOf(RELATIVISTIC, [10, 0, left], [1, 0, right])[0].right[2], star, 5e-7),
);
