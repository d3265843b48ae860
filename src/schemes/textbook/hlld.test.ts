import { expect, test } from "vitest";
import { expectNear, problemOf, riemann } from "../../../reference/testing/problems.js";
import { verify } from "../../suite/verify.js";
import { hllFlux } from "./hll.js";
import { hlldFlux } from "./hlld.js";

/** The numerical flux between two primitive states, and the exact fluxes of both. */
function fluxes(numerical, bx, ...states) {
  const { model } = problemOf({ id: "mhd", bx }, riemann(...states));
  const [left, right] = states.map(model.toConserved);
  return [numerical.systemFlux(model)(left, right), model.flux(left), model.flux(right)];
}

test.each([
  ["one state", 0.7, [2, 0.3, -0.2, 0.1, 1, 0.5, -1], [2, 0.3, -0.2, 0.1, 1, 0.5, -1], 1],
  ["one state whose fast wave is its Alfven wave", 2, [1, 0.1, 0, 0, 0.1, 0, 0], [1, 0.1, 0, 0, 0.1, 0, 0], 1],
  ["a contact", 1, [1, -0.2, 0.1, 0.2, 1, 1, 0.5], [0.1, -0.2, 0.1, 0.2, 1, 1, 0.5], 2],
  ["a tangential discontinuity", 0, [1, 0.1, 1, 0, 1, 1, 1], [3, 0.1, -1, 2, 1.5, 0, 1], 1],
  ["a rotation that runs to the right", 2, [4, -0.5, 0, 0, 1, 1, 0], [4, -0.5, 0.5, -0.5, 1, 0, 1], 1],
  ["a rotation that runs to the left", -2, [4, 0.5, 0, 0, 1, 1, 0], [4, 0.5, 0.5, -0.5, 1, 0, 1], 2],
  ["a rotation that the flow turns back", 2, [4, -1.1, 0, 0, 1, 1, 0], [4, -1.1, 0.5, -0.5, 1, 0, 1], 2],
])("HLLD gives the upwind flux of %s", (_, bx, left, right, upwind) => {
  const all = fluxes(hlldFlux, bx, left, right);
  expectNear(all[0], all[upwind]);
});

test("HLL smears the contact that HLLD keeps", () => {
  const states = [1, 0.1].map((rho) => [rho, 0, 0, 0, 1, 1, 0.5]);
  expectNear(fluxes(hlldFlux, 1, ...states)[0][0], 0);
  expect(fluxes(hllFlux, 1, ...states)[0][0]).toBeGreaterThan(0.1);
});

test("Brio and Wu's tube is judged against no solution, and says why", () => {
  const { reference, warnings, checks } = verify("hlld", "brio-wu", { cells: [50, 100, 200], checks: ["entropy"] });
  expect(reference.kind).toBe("self-convergence");
  expect(warnings).toEqual([expect.stringContaining("not unique")]);
  expect(checks[0].verdict).toBe("pass");
});

test.each([
  ["hlld", "sod", "it runs on mhd"],
  ["muscl:flux=hlld", "sod", "the flux hlld is for MHD"],
  ["hllc", "marti-muller-1", "not on relativistic-euler"],
  ["godunov", "ryu-jones-2a", "is a search"],
  ["glimm", "p-system-tube", "is a search"],
  ["wave-propagation", "jwl-shyue", "has no Roe matrix"],
  ["matched-viscosity", "water-shock-tube", "not on euler-stiffened"],
])("%s declines %s with a reason", (scheme, problem, reason) => {
  expect(() => verify(scheme, problem)).toThrow(reason);
});
