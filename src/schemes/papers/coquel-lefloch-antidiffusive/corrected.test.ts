import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { verify } from "../../../suite/verify.js";
import { godunov } from "../../textbook/e-schemes/in-plane.js";
import { modifiedLaxFriedrichs } from "./modified-lax-friedrichs.js";

const burgers = { id: "scalar", flux: "u^2/2" };
const steps = (values, changes) => ({
  model: burgers,
  initial: { kind: "piecewise", breaks: values.slice(1).map((_, i) => i + 1), pieces: values.map((u) => [u]) },
  boundary: "periodic",
  domain: [0, values.length],
  time: 1,
  ...changes,
});
const chequerboard = {
  model: { id: "scalar-2d", fluxX: "u^2/2", fluxY: "u^2/2" },
  initial: { kind: "quadrants", at: [1, 1], states: [[1], [-1], [1], [-1]] },
  boundary: "periodic",
  domain: [
    [0, 2],
    [0, 2],
  ],
  time: 1,
};

function afterOneStep(scheme, spec, cfl, cells) {
  const simulation = scheme.start({ problem: createProblem(spec), parameters: {}, cfl }, cells);
  simulation.advance(0, 1);
  const shortfall = simulation.inequalities.find(({ check }) => check === "sharp-entropy").residuals().values[0];
  return { values: [...simulation.rows[0]], shortfall };
}

test("on (1, -1) Godunov dissipates 7/16, of which Theorem 3.1 asks for 1/12", () => {
  // With lambda = 1/2 the cells become 3/4 and -3/4, and both jumps are 2.
  const { values, shortfall } = afterOneStep(godunov, steps([1, -1]), 0.5, 2);
  expect(values).toEqual([0.75, -0.75]);
  expect(shortfall).toBeCloseTo(1 / 12 - 7 / 16, 15);
});

test("on (1, -1) modified Lax-Friedrichs dissipates all, of which Theorem 3.2 asks for 1/6 + 1/4", () => {
  const { values, shortfall } = afterOneStep(modifiedLaxFriedrichs, steps([1, -1]), 0.25, 2);
  expect(values).toEqual([0, 0]);
  expect(shortfall).toBeCloseTo(1 / 6 + 1 / 4 - 1, 15);
});

test("on (1, -1) the viscosity 1/4 dissipates 3/4, of which Theorem 3.4 asks for 1/6", () => {
  // With lambda = 1/4 the cells become 1/2 and -1/2, and K = 1/4 - 1/12 - 1/8.
  const { checks } = verify("constant-viscosity", steps([1, -1, 1, -1], { time: 0.25 }), {
    cells: [4],
    checks: ["quadratic-dissipation"],
  });
  expect(checks[0].value / 2).toBeCloseTo(1 / 6 - 3 / 4, 14);
});

test("in the plane it has half the viscosity along each axis, which flattens a chequerboard as (4.39) needs", () => {
  // A cell changes by 8 Q/2 times its value, Q being the viscosity along an axis: with 1/2 it would only flip.
  const { values, shortfall } = afterOneStep(modifiedLaxFriedrichs, chequerboard, 0.5, 2);
  expect(values).toEqual([0, 0, 0, 0]);
  expect(shortfall).toBeLessThan(0);
  expect(afterOneStep(godunov, chequerboard, 0.5, 2).shortfall).toBeLessThan(0);
});

test.each(["godunov", "modified-lax-friedrichs"])(
  "%s has its cell inequalities on a composite wave in the plane",
  (scheme) => {
    const checks = ["entropy", "bounds", "conservation"];
    expect(verify(scheme, "rotated-composite", { cells: [6], cfl: 0.5, checks }).status).toBe("pass");
    const beyond = verify(scheme, { ...chequerboard, time: 6 }, { cells: [4], cfl: 6, checks: ["entropy"] });
    expect(beyond.checks.find(({ check }) => check === "entropy").verdict).toBe("fail");
  },
);

test("beside a sonic point the printed limiter deepens a minimum, and the guard does not", () => {
  const problem = steps([0, 0, 0, -0.5, 1, 1, 1, 1], { boundary: "outflow", time: 0.125 });
  const overshoot = (guard) =>
    verify("corrected-antidiffusive", problem, {
      parameters: { M1: 100, M2: 0, guard },
      cfl: 0.125,
      cells: [8],
      checks: ["bounds"],
    }).checks[0];
  expect(overshoot(false)).toMatchObject({ verdict: "fail", value: 0.0032958984375 });
  expect(overshoot(true)).toMatchObject({ verdict: "pass", expected: "pass" });
});

test("the corrected scheme has the errors of a second implementation, on a line and in the plane", () => {
  const error = (problem, cells) =>
    verify("corrected-antidiffusive:M1=1,M2=50", problem, { cells: [cells], checks: ["conservation", "cell-entropy"] })
      .runs[0].errors.u.l1;
  expect(error("burgers-smooth", 100)).toBeCloseTo(2.03e-4, 6);
  expect(error("smooth-2d", 32)).toBeCloseTo(2.58e-3, 5);
});

test("u = x y is advected exactly with the mixed term, and off by a b t dt without it", () => {
  const saddle = {
    model: { id: "scalar-2d", fluxX: "u", fluxY: "-2*u" },
    initial: { kind: "expression", values: ["x * y"] },
    boundary: "exact",
    domain: [
      [0, 4],
      [0, 2],
    ],
    time: 1 / 16,
  };
  const error = (mixed) =>
    verify("corrected-antidiffusive", saddle, { parameters: { M1: 100, mixed }, cells: [4], checks: ["conservation"] })
      .runs[0].errors.u.linf;
  expect(error(true)).toBeLessThan(1e-14);
  expect(error(false)).toBeCloseTo(2 / 16 / 16, 14);
});
