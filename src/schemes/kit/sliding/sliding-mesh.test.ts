import { describe, expect, it } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { referenceOf } from "../../../../reference/exact.js";
import { simulate } from "../../../simulation/simulate.js";
import { discretise } from "../../../trace/frame.js";
import { conservingPositions, isInside, movingFlux } from "./moving-face.js";
import { cannotSlide, slidingSimulation } from "./sliding-mesh.js";

const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

function run(spec, cells, rule) {
  const problem = createProblem(spec);
  const start = () => slidingSimulation(problem, cells, { cfl: 0.4, shift: 0.4, ...rule });
  const { frames, observations, failure } = simulate(problem, cells, start, ["conservation", "positivity"]);
  expect(failure).toBeUndefined();
  for (const { value, limit } of observations) expect(value).toBeLessThanOrEqual(limit);
  return { problem, ...frames[1] };
}

function burgersShock(left, mean, right) {
  const positions = conservingPositions(mean, left, right);
  return left[0] > right[0] && isInside(positions[0])
    ? { left, right, positions, speed: (left[0] + right[0]) / 2 }
    : undefined;
}

describe.each([0.4, -0.5])("on a mesh that first moves by %f cells", (shift) => {
  it.each([
    [2, -1],
    [1, -3],
    [1, -1],
  ])("a rebuilt shock from %f to %f keeps its exact averages", (left, right) => {
    const initial = { kind: "riemann", left: [left], right: [right], at: 0.013 };
    const spec = { model: { id: "scalar", flux: "u^2/2" }, initial, domain: [-1, 1], time: 0.537 };
    const { problem, mesh, fields } = run(spec, 30, { shift, jumpIn: burgersShock });
    const [exact] = discretise(problem.model, referenceOf(problem).solution.at(0.537), mesh, "averages");
    expect(mesh.faces[0]).not.toBe(-1);
    expect(distance(fields.u, exact)).toBeLessThan(1e-13);
  });

  it("an exact boundary is read where the ghost cells are", () => {
    const initial = { kind: "expression", values: ["x"] };
    const spec = {
      model: { id: "scalar", flux: "u" },
      initial,
      solution: ["x - t"],
      boundary: "exact",
      domain: [0, 1],
      time: 0.2,
    };
    // A face that sweeps through a linear cell sees, on average, the value half way along its path.
    const smoothFlux = ([a], [u], [b], { speed, dt, dx }) => [
      (1 - speed) * (u + ((b - a) / 2) * (-Math.sign(speed) / 2 + ((speed - 1) * dt) / (2 * dx))),
    ];
    const { mesh, fields } = run(spec, 10, { shift, smoothFlux });
    expect(
      distance(
        fields.u,
        mesh.centres.map((x) => x - 0.2),
      ),
    ).toBeLessThan(1e-14);
  });
});

describe("a wall", () => {
  const model = { id: "isothermal-euler", soundSpeed: 1 };
  const stream = (u) => ({ kind: "dirichlet", state: [1, u] });
  const collision = {
    model,
    initial: { kind: "riemann", left: [1, 1], right: [1, -1], at: 0 },
    domain: [-1, 1],
    time: 0.5,
  };

  it.each([
    [[-1, 0], 1, { left: stream(1), right: "wall" }, 0],
    [[0, 1], -1, { left: "wall", right: "outflow" }, 20],
  ])("at an end of %o acts like the mirror image of the data", (domain, u, boundary, first) => {
    const { fields } = run(
      { model, initial: { kind: "constant", state: [1, u] }, boundary, domain, time: 0.5 },
      20,
      {},
    );
    const whole = run(
      { ...collision, boundary: first === 0 ? { left: stream(1), right: stream(-1) } : "outflow" },
      40,
      {},
    );
    expect(distance(fields.rho, whole.fields.rho.subarray(first))).toBeLessThan(1e-13);
  });

  it("at both ends makes the doubled domain periodic", () => {
    const { fields } = run(
      { model, initial: { kind: "constant", state: [1, 1] }, boundary: "wall", domain: [-1, 0], time: 0.5 },
      20,
      {},
    );
    expect(distance(fields.rho, run({ ...collision, boundary: "periodic" }, 40, {}).fields.rho)).toBeLessThan(1e-13);
  });

  it("cannot face an exact boundary", () => {
    expect(cannotSlide({ boundary: { left: { kind: "wall" }, right: { kind: "exact" } } })).toMatch(/cannot mirror/);
    expect(cannotSlide(createProblem(collision))).toBeUndefined();
  });
});

it("a flux that would empty a cell gives way to that of a constant cell", () => {
  const initial = { kind: "riemann", left: [1, 0], right: [0.01, 0], at: 0.5 };
  const spec = {
    model: { id: "isothermal-euler", soundSpeed: 1 },
    initial,
    boundary: "periodic",
    domain: [0, 1],
    time: 0.04,
  };
  const { model } = createProblem(spec);
  const smoothFlux = (_, mean, __, { speed }) => movingFlux(model, mean, speed).with(0, 100);
  expect(Math.min(...run(spec, 10, { smoothFlux }).fields.rho)).toBeGreaterThan(0);
});
