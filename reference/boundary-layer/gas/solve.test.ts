import { describe, expect, it } from "vitest";
import { createProblem } from "../../create-problem.js";
import { stateAt } from "../../waves.js";
import { noLayer } from "../half-line.js";
import { gap, gas, halfLine, isothermal, referenceFor, solved, water } from "../testing/layers.js";
import { solveGas } from "./solve.js";

describe("the layers of shallow water and isothermal gas", () => {
  // The figures are those of a second implementation.
  it.each([
    [[2, 0.5], [1, 0.2], [1.5079099783, 0.6631695621], [1.63114407, 0.76681282], 1.6356598699],
    [[1.5, 0.5], [2, 0.6], [1.7612692523, 0.42582927], [1.67370004, 0.35900406], 1.675572796],
  ])(
    "from %j into %j each viscosity has its own trace, and neither the Riemann problem's",
    (boundary, inner, physical, laplacian, middle) => {
      expect(gap(solved(water, "physical", boundary, inner).trace, physical)).toBeLessThan(5e-11);
      expect(gap(solved(water, "laplacian", boundary, inner).trace, laplacian)).toBeLessThan(5e-9);
      const { riemann } = createProblem(halfLine(water, "physical", boundary, inner));
      expect(riemann.solve(boundary, inner).waves[0].right[0]).toBeCloseTo(middle, 10);
    },
  );

  it("a subsonic outflow keeps the velocity and ignores the density", () => {
    const { trace, warnings, thickness } = solved(isothermal, "physical", [5, -0.5], [1, 0]);
    expect(gap(trace, [Math.exp(-0.5), -0.5])).toBeLessThan(1e-14);
    expect(thickness).toBe(0);
    expect(warnings).toEqual([expect.stringContaining("ignored in rho:")]);
  });

  it.each(["physical", "laplacian"])(
    "with the %s viscosity a fast outflow chokes at the sonic point of its fan",
    (viscosity) => {
      const { trace, waves } = solved(water, viscosity, [0.3, -1.5], [1, 0]);
      expect(gap(trace, [4 / 9, -2 / 3])).toBeLessThan(1e-14);
      expect(waves[0].speeds).toEqual([expect.closeTo(0, 13), 1]);
    },
  );

  it("an inflow that the inner flow outruns is critical, with the given discharge", () => {
    const { trace, waves } = solved(water, "physical", [2, 0.5], [0.5, 1.4]);
    expect(gap(trace, [1, 1])).toBeLessThan(1e-13);
    expect(waves).toHaveLength(2);
  });

  it("a supersonic inflow whose waves all enter has no layer", () => {
    expect(solved(water, "laplacian", [1, 3], [1.2, 2.8])).toMatchObject({ trace: [1, 3], thickness: 0 });
  });

  it("a supersonic inflow has a layer once the inner state pushes its shock into the boundary", () => {
    const { trace, thickness } = solved(water, "physical", [0.6, 1.2], [2, -0.3]);
    expect(trace[0] * trace[1]).toBeCloseTo(0.72, 13);
    expect(trace[1] ** 2).toBeLessThan(trace[0]);
    expect(thickness).toBeGreaterThan(0);
  });

  it("the right end mirrors the left", () => {
    const [left, right] = [
      solved(water, "physical", [1.5, 0.5], [2, 0.6]),
      solved(water, "physical", [1.5, -0.5], [2, -0.6], { side: "right" }),
    ];
    const mirrored = ([h, u]) => [h, -u];
    expect(right.profile(1)).toEqual(mirrored(left.profile(1)));
    expect(gap(right.at(1).value([-1.9]), mirrored(left.at(1).value([1.9])))).toBeLessThan(1e-14);
  });

  it.each([
    [[1, -1], [1, 3], /no layer was found/],
    [[1, 1], [0, 0], /dry bed/],
  ])("from %j into %j there is no layer, and the reason is given", (boundary, inner, reason) => {
    expect(referenceFor(water, "physical", boundary, inner)).toEqual({
      kind: "unknown",
      reason: expect.stringMatching(reason),
    });
  });

  it("of two layers neither is chosen", () => {
    const { model, riemann } = createProblem(halfLine(water, "physical", [2, 0.5], [1, 0]));
    const two = () =>
      [
        [1, 0],
        [1.21, 0.2],
      ].map((end) => ({ end, layer: noLayer(end) }));
    expect(() => solveGas({ model, riemann, boundary: [2, 0.5], inner: [1, 0], inward: 1 }, two)).toThrow(
      /several layers/,
    );
  });
});

describe("the layers of the Navier-Stokes equations", () => {
  const enthalpy = ([rho, u, p]) => (3.5 * p) / rho + (u * u) / 2;
  const boundary = [1.5, 0.7, 1.2];

  it("at Prandtl number 3/4 an inflow keeps its total enthalpy, and at another it does not", () => {
    const { trace, profile, waves } = solved(gas, "physical", boundary, [1, 0, 1]);
    for (const state of [profile(0.7), trace]) expect(enthalpy(state)).toBeCloseTo(enthalpy(boundary), 8);
    expect(waves.map(({ kind }) => kind)).toEqual(["contact", "shock"]);
    const other = solved(gas, "physical", boundary, [1, 0, 1], { prandtl: 3 });
    expect(Math.abs(enthalpy(other.trace) - enthalpy(boundary))).toBeGreaterThan(1e-3);
    expect(other.trace[0] * other.trace[1]).toBeCloseTo(1.05, 12);
  });

  it("an outflow meets the given velocity and temperature through a thermal layer", () => {
    const { profile, trace, warnings } = solved(gas, "physical", [2, -0.4, 3], [2, -0.7, 2]);
    const [rho, u, p] = profile(0);
    expect(gap([u, p / rho], [-0.4, 1.5])).toBeLessThan(1e-8);
    expect(rho * u).toBeCloseTo(trace[0] * trace[1], 12);
    expect(warnings[0]).toContain("ignored in rho, p:");
  });

  it("an outflow is found beyond the point where the temperature in the layer turns", () => {
    expect(
      solved(gas, "physical", [3.09, -2.016, 0.69], [2.63, 0.215, 0.618], { prandtl: 0.2 }).profile(0)[1],
    ).toBeCloseTo(-2.016, 8);
  });

  it("a heated wall leaves a gas at rest as it is", () => {
    const { trace, waves, warnings } = solved(gas, "physical", [1, 0, 2], [1, 0, 1]);
    expect(gap(trace, [1, 0, 1])).toBeLessThan(1e-14);
    expect(waves).toEqual([]);
    expect(warnings.at(-1)).toContain("is characteristic");
  });

  it.each([0.5, -0.5])(
    "a weak Laplacian layer at the velocity %f has the trace of the Riemann problem to second order",
    (u) => {
      // With B = I and constant coefficients, a layer is made of the eigenvectors that leave.
      const distance = (size) => {
        const [data, inner] = [
          [1 + size, u - size, 1 + 2 * size],
          [1, u, 1],
        ];
        const { riemann } = createProblem(halfLine(gas, "laplacian", data, inner));
        return gap(solved(gas, "laplacian", data, inner).trace, stateAt(riemann.solve(data, inner), 0));
      };
      expect(Math.log2(distance(0.02) / distance(0.01))).toBeGreaterThan(1.9);
    },
  );

  it("a matrix is refused", () => {
    expect(() => referenceFor(gas, [[1]], boundary, [1, 0, 1])).toThrow(/not a matrix/);
  });
});
