import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { dot } from "../../../../reference/math/linear-algebra.js";
import { verify } from "../../../suite/verify.js";
import { fluidOf, variableOrder, WIDTH } from "./fluids.js";

const IDENTITIES = ["conservation", "positivity", "entropy", "semi-discrete-entropy"];
const oblong = [
  [0, 2],
  [0, 1],
];

test.each([
  ["euler-2d", [2, 0.5, -1, 3]],
  ["shallow-water-2d", [2, 0.5, -1]],
])("along y in %s, V is the model's and R R^T = dq/dV", (id, state) => {
  const { model } = createProblem({ model: { id }, initial: { kind: "constant", state }, domain: oblong, time: 1 });
  const [fluid, order, q] = [fluidOf(model), variableOrder(model, 1), model.toConserved(state)];
  const [point, R] = [{ V: new Float64Array(WIDTH) }, new Float64Array(WIDTH * WIDTH)];
  fluid.read(
    Float64Array.from(order, (k) => q[k]),
    point,
  );
  fluid.eigenvectors(point, point, R);
  const variables = (at) => order.map((k) => model.entropy.variables(at)[k]);
  expect([...point.V].slice(0, order.length)).toEqual(variables(q).map((value) => expect.closeTo(value, 13)));
  // R^T (dV/dq) R = I says the same, and needs no inverse.
  const columns = order.map((_, wave) => order.map((_, k) => R[WIDTH * wave + k]));
  for (const [wave, column] of columns.entries()) {
    const [before, after] = [-1e-5, 1e-5].map((h) =>
      variables(q.map((value, k) => value + h * column[order.indexOf(k)])),
    );
    const change = after.map((value, k) => (value - before[k]) / 2e-5);
    expect(columns.map((other) => dot(other, change))).toEqual(
      columns.map((_, j) => expect.closeTo(Number(j === wave), 7)),
    );
  }
});

test("ec6 lags a density wave by the phase error of the sixth-order difference, far above Table 1", () => {
  const { runs } = verify("ec6", "density-wave", { cells: [25], checks: ["conservation"] });
  const lag = (0.2 * Math.PI * 0.7 * ((2 * Math.PI) / 25) ** 6) / 140;
  expect(runs[0].errors.rho.linf).toBeGreaterThan(lag);
  expect(runs[0].errors.rho.linf).toBeLessThan(10 * lag);
});

test("es-weno5 has a second implementation's error on a full turn of the density wave", () => {
  const initial = { kind: "expression", values: ["1 + 0.2*sin(pi*x)", 1, 1] };
  const turn = { model: { id: "euler" }, initial, boundary: "periodic", domain: [0, 2], time: 2 };
  const { runs } = verify("es-weno5", turn, { cells: [25], checks: ["conservation"] });
  expect(runs[0].errors.rho.linf).toBeCloseTo(6.24e-4, 5);
});

test.each(["ec2", "ec6", "es-weno5"])(
  "%s has its entropy identity between walls, for a gas and for water",
  (scheme) => {
    for (const [id, size] of [
      ["euler-2d", 4],
      ["shallow-water-2d", 3],
    ]) {
      const states = [
        [1, 0.2, -0.1, 1],
        [0.7, 0, 0.3, 0.6],
        [1.2, -0.3, 0, 0.9],
        [0.9, 0.1, 0.1, 1.3],
      ];
      const initial = { kind: "quadrants", at: [0.9, 0.4], states: states.map((state) => state.slice(0, size)) };
      const problem = { model: { id }, initial, boundary: "wall", domain: oblong, time: 0.02 };
      expect(verify(scheme, problem, { cells: [8], checks: IDENTITIES }).status).toBe("pass");
    }
  },
);

test("a tube along y has the errors of the same tube on a line", () => {
  const options = { cells: [12], checks: ["conservation"] };
  const initial = { kind: "riemann", left: [1, 0, 0, 1], right: [0.125, 0, 0, 0.1], normal: [0, 1], at: 0.5 };
  // So wide that the waves along x do not shorten the step.
  const wide = {
    model: { id: "euler-2d" },
    initial,
    domain: [
      [0, 1e9],
      [0, 1],
    ],
    time: 0.2,
  };
  const [plane, line] = [wide, "sod"].map((problem) => verify("es-weno5", problem, options).runs[0].errors);
  expect([plane.rho.linf, plane.v.linf, plane.u.linf]).toEqual(
    [line.rho.linf, line.u.linf, 0].map((value) => expect.closeTo(value, 8)),
  );
});

test.each(["dam-break-dry", "vacuum-opens"])("%s is declined", (problem) => {
  expect(() => verify("es-weno5", problem)).toThrow(/vacuum/);
});

test.each([
  ["es-weno5", "gas-vortex", 3],
  ["es-weno5:epsilon=1e-3", "gas-vortex", 5],
  ["es-weno5", "density-wave-2d", 5],
  ["es-weno5", "water-vortex", 5],
  ["es-weno5", "gas-wave", 5],
])("%s on %s claims the order %i: only an isentropic gas in the plane is held back", (scheme, problem, order) => {
  expect(verify(scheme, problem, { cells: [6], checks: ["conservation"] }).claims.order).toBe(order);
});
