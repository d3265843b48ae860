import { describe, expect, it } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { referenceOf } from "../../../../reference/exact.js";
import { normsOf } from "../../../checks/errors.js";
import { loadProblem } from "../../../input/problems.js";
import { simulate } from "../../../simulation/simulate.js";
import { verify } from "../../../suite/verify.js";
import { discretise } from "../../../trace/frame.js";
import { matchedViscosity } from "./matched-viscosity.js";

const traceCheck = (problem, cells) =>
  verify("matched-viscosity", problem, { cells, checks: ["boundary-trace", "conservation"] });

describe("matched-viscosity", () => {
  // Summed over both components, against the exact values at the centres of 200 cells.
  it.each([
    ["layer-identity", 1, 0.0475],
    ["layer-singular", 1, 0.028],
    ["layer-diagonal", 5, 0.0943],
  ])("on %s with strength %d it has the L1 error of a second implementation", (name, strength, expected) => {
    const problem = createProblem(loadProblem(name, ".").spec);
    const start = () => matchedViscosity.start({ problem, parameters: { strength }, cfl: 0.4 }, 200);
    const { mesh, fields } = simulate(problem, 200, start, []).frames.at(-1);
    const exact = discretise(problem.model, referenceOf(problem).solution.at(problem.time), mesh, "points");
    const error = normsOf(fields.u1, exact[0], mesh.volumes).l1 + normsOf(fields.u2, exact[1], mesh.volumes).l1;
    expect(error).toBeCloseTo(expected, 4);
  });

  // In parts of the range. With the mass flux averaged at the boundary the first would be 0.04; without the damping of
  // the odd-even mode the second would be 0.4.
  it.each([
    ["layer-water-physical", 0.005],
    ["layer-navier-stokes-outflow", 0.1],
  ])("conserves, and comes near the trace of %s on a coarse mesh", (problem, bound) => {
    const [conservation, trace] = traceCheck(problem, [80]).checks;
    expect(conservation.verdict).toBe("pass");
    expect(trace.value).toBeLessThan(bound);
  });

  it.each([
    ["dam-break-dry", /dry bed/],
    ["kinetic-two-shocks", /classical shocks/],
  ])("declines %s", (problem, reason) => {
    expect(() => verify("matched-viscosity", problem)).toThrow(reason);
  });
});
