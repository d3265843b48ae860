import { describe, expect, it } from "vitest";
import { diagonal, gap, gas, isothermal, linear, solved, water } from "./testing/layers.js";
import {
  barotropicEquations,
  eulerLaplacianEquations,
  linearEquations,
  navierStokesEquations,
  simulateViscous,
} from "./testing/viscous.js";

/** The second run has a quarter of the eps, and half the mesh width in units of eps. */
const RUNS = [
  { time: 25, coarsening: 2 },
  { time: 100, coarsening: 1 },
];
/** By what factor that must cut the error: 4, less for eps log eps in a fan, and 2 where the layer is sqrt(eps) thick. */
const GAIN = { regular: 2.3, characteristic: 1.8 };

/** Compares the state at x/t = xi, and the profile of the layer where there is one in x/eps. */
function expectLimit(solution, equations, xi, kind = "regular") {
  const speed = Math.max(0.5, ...solution.at(1).breaks);
  const [coarse, fine] = RUNS.map(({ time, coarsening }) => {
    const state = simulateViscous(equations, speed, time, coarsening);
    const depths = kind === "regular" ? [0.5, 1, 2, 4] : [];
    return Math.max(
      gap(state(xi * time), solution.at(1).value([xi])),
      ...depths.map((y) => gap(state(y), solution.profile(y))),
    );
  });
  expect(fine).toBeLessThan(coarse / GAIN[kind]);
}

describe("the viscous solution tends to the reference", () => {
  const a = [
    [1, 2],
    [1, 1],
  ];
  const chain = [
    [0, 1, 0],
    [1, 0, 1],
    [0, 1, 0],
  ];

  it.each([
    ["a singular viscosity", a, diagonal(0, 1), [2, 1], [3, 1], [], 1],
    [
      "a viscosity that is not symmetric",
      a,
      [
        [1, 1],
        [-0.5, 1],
      ],
      [2, 1],
      [3, 1],
      [],
      1,
    ],
    [
      "an inviscid component that leaves",
      [
        [-1, 2],
        [1, -1],
      ],
      diagonal(0, 1),
      [2, 2],
      [3, 1],
      [0],
      0.05,
    ],
  ])("for a linear system with %s", (_, matrix, b, boundary, inner, free, xi) => {
    expectLimit(solved(linear(matrix), b, boundary, inner), linearEquations(matrix, b, boundary, inner, free), xi);
  });

  it("at a characteristic boundary, where it converges as sqrt(eps)", () => {
    const [b, boundary, inner] = [diagonal(0.3, 0.6, 0.9), [1, 0.5, 0], [0, 0, 0]];
    expectLimit(
      solved(linear(chain), b, boundary, inner),
      linearEquations(chain, b, boundary, inner),
      0.7,
      "characteristic",
    );
  });

  const fluids = { "shallow water": [water, (h) => (h * h) / 2], "isothermal gas": [isothermal, (rho) => rho] };
  describe.each(Object.keys(fluids))("for %s", (name) => {
    const [model, pressure] = fluids[name];
    describe.each(["physical", "laplacian"])("with the %s viscosity", (viscosity) => {
      it.each([
        ["a subsonic inflow", [2, 0.5], [1, 0.2], 0.7],
        ["a subsonic outflow", [1.6, -0.3], [1, -0.7], 0.25],
        ["a supersonic inflow with a subsonic trace", [0.6, 1.2], [2, -0.3], 0.3],
        ["a supersonic outflow", [0.8, -1.3], [1, -1.8], 0.5],
        ["a sonic inflow", [1.5, 0.7], [0.5, 1.8], 0.5],
        ["a sonic outflow", [0.5, -1.5], [1, -0.5], 0.25],
      ])("at %s", (_, boundary, inner, xi) => {
        const equations = barotropicEquations(pressure, viscosity === "physical", boundary, inner);
        expectLimit(solved(model, viscosity, boundary, inner), equations, xi);
      });
    });
  });

  it.each([
    ["a subsonic inflow", [3, 0.6, 5], [2, 0.6, 2], 0.2],
    ["a sonic inflow", [5, 0.8, 5], [3, 2, 2], 0.3],
    ["a subsonic outflow", [3, -0.9, 1.6], [2, -0.5, 2], 0.1],
    ["a supersonic outflow", [2, -1.6, 2.4], [2, -2, 2], 0.5],
    ["a sonic outflow", [2, -1.4, 1.6], [4, -0.6, 4], 0.3],
  ])("for Euler's equations with the Laplacian at %s", (_, boundary, inner, xi) => {
    expectLimit(solved(gas, "laplacian", boundary, inner), eulerLaplacianEquations(boundary, inner), xi);
  });

  it.each([
    ["a subsonic inflow", 0.75, [3, 0.8, 3], [2, 0.4, 2], 0.35],
    ["a subsonic inflow, at another Prandtl number", 2, [3, 0.8, 3], [2, 0.4, 2], 0.35],
    ["a sonic inflow", 0.75, [5, 0.8, 5], [3, 2, 2], 0.3],
    ["a subsonic outflow", 0.75, [2, -0.4, 3], [2, -0.7, 2], 0.3],
    ["a supersonic outflow", 0.75, [2, -1.6, 2.4], [2, -2, 2], 0.5],
    ["a sonic outflow", 0.75, [2, -1.4, 1.6], [4, -0.6, 4], 0.3],
    ["a heated wall", 0.75, [2, 0, 3], [2, -0.3, 2], 0.6],
  ])("for the Navier-Stokes equations at %s", (_, prandtl, boundary, inner, xi) => {
    const kind = boundary[1] === 0 ? "characteristic" : "regular";
    expectLimit(
      solved(gas, "physical", boundary, inner, { prandtl }),
      navierStokesEquations(prandtl, boundary, inner, 1),
      xi,
      kind,
    );
  });
});
