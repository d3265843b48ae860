import { expect, test } from "vitest";
import { referenceOf } from "../../../../reference/exact.js";
import { riemannProblem, scalar } from "../../../../reference/kinetic/scalar/testing/riemann.js";
import { rungeKutta } from "../../../simulation/runge-kutta.js";
import { microModels } from "./micro-models.js";
import { middleState } from "./micro-solver.js";

const BUCKLEY_LEVERETT = "u^2 / (u^2 + 2*(1 - u)^2)";
const ADMISSIBILITY = {
  local: (delta) => ({ kind: "diffusive-dispersive", delta }),
  "dynamic-capillarity": (lambda) => ({ kind: "dynamic-capillarity", lambda }),
};

/** The regularised equation at t = 1, from the jump, with no knowledge of its limit. With eps = 1 that is t = 1/eps. */
function simulate({ model, lambda, left, right, dx, dt, domain }, { flux }, eps) {
  const cells = Math.round((domain[1] - domain[0]) / eps / dx);
  const x = Array.from({ length: cells }, (_, i) => domain[0] + (i + 0.5) * dx * eps);
  const { ghosts, rate } = microModels[model].discretise({ lambda, dx, cells, upwind: false });
  const padded = new Float64Array(cells + 2 * ghosts).map((_, i) => (i < ghosts || x[i - ghosts] < 0 ? left : right));
  const [u, f, change] = [padded.subarray(ghosts, -ghosts), padded.slice(), new Float64Array(cells)];
  const step = rungeKutta("ssp-rk3", [u], (_, h) => {
    for (let i = 0; i < f.length; i++) f[i] = flux(padded[i]);
    rate(padded, f, change);
    for (let i = 0; i < cells; i++) u[i] += h * change[i];
    return [];
  });
  const steps = Math.ceil(1 / eps / dt);
  for (let n = 0; n < steps; n++) step(0, 1 / eps / steps);
  return (field) => x.reduce((sum, at, i) => sum + Math.abs(u[i] - field.value([at])[0]) * dx * eps, 0);
}

const local = { model: "local", dx: 0.25, dt: 0.007, eps: 1 / 12 };
const capillary = {
  model: "dynamic-capillarity",
  flux: BUCKLEY_LEVERETT,
  lambda: 5,
  right: 0,
  dx: 0.5,
  dt: 0.35,
  domain: [-0.1, 1.2],
  eps: 1 / 300,
};

test.each([
  { ...local, flux: "u^3", lambda: 1, left: 2, right: -1, domain: [-1, 10] },
  { ...local, flux: "u - u^3", lambda: -1, left: -2.2, right: 2, domain: [-18, 1] },
  { ...local, flux: "sinh(u)", lambda: 1, left: 3, right: -1.8, domain: [-1, 8] },
  { ...capillary, left: 0.8 },
  { ...capillary, left: 1 },
])("the $model equation for $flux from $left to $right tends to the reference as eps falls", (given) => {
  const exact = (admissibility) => riemannProblem(scalar(given.flux, admissibility), [given.left], [given.right]);
  const problem = exact(ADMISSIBILITY[given.model](given.lambda));
  const [reference, classical] = [problem, exact({ kind: "classical" })].map((p) => referenceOf(p).solution.at(1));
  const [coarse, fine] = [given.eps, given.eps / 4].map((eps) => simulate(given, problem.model.law, eps));
  // The error is of the order of eps, or eps log(1/eps) at a fan, so a quarter of eps more than halves it.
  expect(fine(reference)).toBeLessThan(coarse(reference) / 2);
  expect(fine(classical)).toBeGreaterThan(3 * fine(reference));
});

test.each([
  ["local", "u^5 + u^3", 1, 1, -1, 0.16],
  ["dynamic-capillarity", BUCKLEY_LEVERETT, 2, 0.85, 0, 0.4],
])(
  "the %s plateau for %s tends, at second order in the mesh, to that of shooting",
  (name, flux, lambda, left, right, dx) => {
    const { model, riemann } = riemannProblem(scalar(flux, ADMISSIBILITY[name](lambda)), [left], [right]);
    const kinetics = riemann.kinetics(left, right);
    const u = kinetics.given === "left" ? left : right;
    const settings = { model: microModels[name], lambda, integrator: "ssp-rk3", upwind: false };
    const [coarse, fine] = [dx, dx / 2].map(
      (h) => middleState(model.law, kinetics, { ...settings, dx: h }, u) - kinetics.partner(u),
    );
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0);
    expect(Math.abs(4 * fine - coarse) / 3).toBeLessThan(2e-4);
  },
);
