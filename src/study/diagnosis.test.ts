import { expect, test } from "vitest";
import { twoPointScheme } from "../schemes/kit/builders/two-point.js";
import { verify } from "../suite/verify.js";
import { diagnose } from "./diagnosis.js";
import { withUntestedOrders } from "./gaps.js";

const SCALAR = [
  "advection-box",
  "advection-box-left",
  "burgers-shock",
  "burgers-shock-left",
  "burgers-fan",
  "burgers-fan-left",
  "buckley-leverett",
];
const GAS = ["sod", "sod-left", "toro-1", "toro-1-left", "lax", "tube-supersonic", "tube-supersonic-left"];

const diagnosed = (scheme, problems, checks) =>
  diagnose(problems.map((problem) => verify(scheme, problem, { cells: [50, 100, 200], checks }))).map(
    ({ text }) => text,
  );

const whole = (flux, after = (value) => value) => ({
  id: "mine",
  claims: { conservation: true, tvd: true },
  step([u], [next], { dt, dx, law }) {
    for (let i = 1; i < u.length - 1; i++)
      next[i] = after(u[i] - (dt / dx) * (flux(law, u[i], u[i + 1]) - flux(law, u[i - 1], u[i])));
  },
});
const godunov = (law, left, right) => law.flux(law.godunovState(left, right));

test("a scheme that is upwind for one direction fails only where the flow is to the left", () =>
  expect(
    diagnosed(
      whole((law, left) => law.flux(left)),
      SCALAR,
      ["tvd"],
    ),
  ).toEqual([
    expect.stringMatching(
      /^It fails only where the flow is to the left.*3 of 3 such problems, and none of the other 4/,
    ),
  ]));

test("a gamma that is written as a number fails only where gamma is another", () => {
  const flux = ([rho, m, e]) => {
    const p = 0.4 * (e - (m * m) / (2 * rho));
    return [m, (m * m) / rho + p, ((e + p) * m) / rho];
  };
  const scheme = twoPointScheme({
    id: "air",
    systemFlux: (model) => (left, right) => {
      const speed = 1.2 * Math.max(model.maxSpeed(left), model.maxSpeed(right));
      return flux(left).map((value, k) => (value + flux(right)[k] - speed * (right[k] - left[k])) / 2);
    },
  });
  expect(diagnosed(scheme, GAS, ["convergence"])).toEqual([expect.stringContaining("only where gamma is not 1.4")]);
});

test.each([
  ["The boundary flux is 1.005 times the expected one", whole((...face) => 1.005 * godunov(...face))],
  ["The errors are of single precision", whole(godunov, Math.fround)],
])("%s", (cause, scheme) => expect(diagnosed(scheme, SCALAR, ["conservation"])[0]).toContain(cause));

test("nothing is offered where nothing fails, or the failures share nothing that the passes lack", () => {
  expect(diagnosed(whole(godunov), SCALAR, ["tvd"])).toEqual([]);
  const results = SCALAR.map((problem) => verify("godunov", problem, { cells: [20], checks: ["tvd"] }));
  expect(diagnose(results.map((result, i) => ({ ...result, status: i === 0 || i === 3 ? "fail" : "pass" })))).toEqual(
    [],
  );
});

test("an order is not tested for a model until a smooth problem of it has run", () => {
  const run = (problem) => verify("muscl", problem, { cells: [25, 50, 100], checks: ["order"] });
  const [bore, wave, sine] = ["dam-break", "water-wave", "advection-sine"].map(run);
  const gaps = (...results) =>
    withUntestedOrders(results)
      .flatMap((result) => result.gaps ?? [])
      .map(({ subject }) => subject);
  expect([gaps(bore, sine), gaps(bore, wave)]).toEqual([["the order of 2 for shallow-water"], []]);
});
