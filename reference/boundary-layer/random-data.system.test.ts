/** `solved` throws unless the waves and the layer pass their certificates. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { multiplyMatrices, transpose } from "../math/linear-algebra.js";
import { gas, isothermal, linear, referenceFor, scalar, solved, water } from "./testing/layers.js";

const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);
const level = between(-1, 1).map(Math.exp);
const side = fc.constantFrom("left", "right");
const matrix = (rows, columns) =>
  fc.array(fc.array(between(-1, 1), { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows });
const sample = (count, ...parts) => fc.sample(fc.tuple(...parts), { seed: 2013, numRuns: count });

/** Where the trace lies among the sonic points, seen from inside the domain. */
function regimeOf([rho, u, p], soundSpeed, end) {
  const mach = ((end === "left" ? 1 : -1) * u) / soundSpeed(rho, p);
  const kind = Math.abs(Math.abs(mach) - 1) < 1e-9 ? "sonic" : Math.abs(mach) < 1 ? "subsonic" : "supersonic";
  return `${kind} ${mach > 0 ? "inflow" : "outflow"}`;
}

describe("random data are certified", () => {
  it.each(["u^2/2", "u^3", "sin(2*u)", "u^2/(u^2 + (1 - u)^2/2)", "abs(u)", "max(u, 0)"])("for the flux %s", (flux) => {
    for (const [boundary, inner, end] of sample(25, between(-2, 2), between(-2, 2), side)) {
      const [trace] = solved(scalar(flux), "laplacian", [boundary], [inner], { side: end }).trace;
      expect((trace - boundary) * (trace - inner)).toBeLessThanOrEqual(1e-14);
    }
  });

  it.each([
    [2, 2, 1],
    [3, 3, 3],
    [3, 2, 3],
    [4, 4, 2],
    [4, 3, 3],
    [5, 5, 4],
  ])("for %i linear equations with A of rank %i and B of rank %i", (n, rankA, rankB) => {
    for (const [h, g, k, [boundary, inner], end] of sample(
      15,
      matrix(n, rankA),
      matrix(n, rankB),
      matrix(rankB, rankB),
      matrix(2, n),
      side,
    )) {
      // A is symmetric, and B = G (I + a skew matrix) G^T dissipates its energy.
      const a = multiplyMatrices(
        h.map((row) => row.map((x, j) => (j % 2 ? -x : x))),
        transpose(h),
      );
      const core = k.map((row, i) => row.map((x, j) => Number(i === j) + x - k[j][i]));
      const b = multiplyMatrices(multiplyMatrices(g, core), transpose(g));
      expect(solved(linear(a), b, boundary, inner, { side: end }).trace).toHaveLength(n);
    }
  });

  const fluid = fc.tuple(level, between(-2.2, 2.2));
  const hot = fc.tuple(level, between(-2.2, 2.2), level);
  it.each([
    ["shallow water", "physical", water, fluid, Math.sqrt],
    ["shallow water", "laplacian", water, fluid, Math.sqrt],
    ["isothermal gas", "physical", isothermal, fluid, () => 1],
    ["isothermal gas", "laplacian", isothermal, fluid, () => 1],
    ["an ideal gas", "physical", gas, hot, (rho, p) => Math.sqrt((1.4 * p) / rho)],
    ["an ideal gas", "laplacian", gas, hot, (rho, p) => Math.sqrt((1.4 * p) / rho)],
  ])("for %s with the %s viscosity, in all six regimes", (_, viscosity, model, state, soundSpeed) => {
    const regimes = new Set();
    for (const [boundary, inner, end, prandtl] of sample(80, state, state, side, between(0.3, 2))) {
      const reference = referenceFor(model, viscosity, boundary, inner, { side: end, prandtl });
      if (reference.kind === "exact") regimes.add(regimeOf(reference.solution.layers[0].trace, soundSpeed, end));
      // Only water that runs away from the boundary faster than its front can follow has no layer.
      else expect(model === water && (end === "left" ? inner[1] : -inner[1]) > 2 * Math.sqrt(inner[0])).toBe(true);
    }
    expect(regimes.size).toBe(6);
  });
});
