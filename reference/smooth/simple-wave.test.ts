import { expect, test } from "vitest";
import { createProblem } from "../create-problem.js";
import { referenceOf } from "../exact.js";

/** With gamma = 3 and p = rho^3/3 the sound speed is rho, and u + rho obeys Burgers' equation. */
const gas = (velocity, time = 0.2) =>
  referenceOf(
    createProblem({
      model: { id: "euler", gamma: 3 },
      initial: { kind: "expression", values: ["1 + sin(2*pi*x)/10", velocity, "(1 + sin(2*pi*x)/10)^3 / 3"] },
      boundary: "periodic",
      domain: [0, 1],
      time,
    }),
  );

test.each([1, -1])("each state of a simple wave in the direction %i keeps its characteristic speed", (way) => {
  const field = gas(`${way} * sin(2*pi*x)/10`).solution.at(0.2);
  for (const y of [0.1, 0.37, 0.8]) {
    const s = Math.sin(2 * Math.PI * y) / 10;
    const [rho, u] = field.value([y + way * 0.2 * (1 + 2 * s)]);
    expect(rho).toBeCloseTo(1 + s, 13);
    expect(u).toBeCloseTo(way * s, 13);
  }
});

test("data a millionth off the wave curve are no simple wave", () =>
  expect(gas("sin(2*pi*x) * 0.1000001").solution?.method).not.toBe("simple wave"));

test("the wave breaks at t = 1/(0.4 pi)", () => expect(gas("sin(2*pi*x)/10", 0.9).reason).toMatch(/breaks .* 0\.79/));

test("a front that is narrower than the samples breaks when its steepest slope says", () => {
  // The speed u + c falls by 0.1 times a ramp whose slope is at most 5000, so it breaks at t = 0.002.
  const ramp = "atan(5000 * (x - 0.4)) / 10";
  const initial = { kind: "expression", values: [`exp(-${ramp})`, `-${ramp}`] };
  const until = (time) =>
    referenceOf(createProblem({ model: { id: "isothermal-euler" }, initial, boundary: "exact", domain: [0, 1], time }));
  expect(until(0.0019).solution.method).toBe("simple wave");
  expect(until(0.0021).reason).toMatch(/breaks .* 0\.002/);
});
