import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { referenceOf } from "../../../../reference/exact.js";
import { loadProblem } from "../../../input/problems.js";
import { createLine } from "../../../simulation/line.js";
import { verify } from "../../../suite/verify.js";
import { lineMesh } from "../../../trace/mesh.js";
import { distance, falsify, levels, onCells } from "../testing/flux-limited.js";
import { adaptedMesh, project } from "./remesh.js";

const sine = loadProblem("burgers-smooth", "").spec;
const box = {
  ...loadProblem("advection-box", "").spec,
  initial: { kind: "piecewise", breaks: [0.4, 0.6], pieces: [[0], [1], [0]] },
  time: 0.5,
};
const ripple = { ...box, initial: { kind: "expression", values: ["1/2 + sin(4*pi*x)/4"] }, time: 0.15 };

function error(scheme, problem, cfl, cells = 200) {
  const result = verify(scheme, problem, { cfl, cells: [cells], checks: ["conservation"] });
  expect(result.status).toBe("pass");
  return result.runs[0].errors.u.l1;
}

test("problem 1 is within 1% of Table 2", () => {
  expect(Math.abs(error("qm-leapfrog:limiter=unswitched", box, 0.25) / 229.5e-4 - 1)).toBeLessThan(0.01);
});

test.each([
  ["qm-leapfrog:capped=false", 0.25, 3.98e-4],
  ["qm-leapfrog-averaged:capped=false,centred=false", 0.25, 5.24e-4],
  ["qm-lax-wendroff:capped=false,limiter=halved", 0.25, 4.85e-4],
  ["qm-lax-wendroff:M=40", 0.25, 1.85e-4],
  ["qm-implicit:capped=false", 1, 5.89e-4],
  ["qm-implicit-second:capped=false", 2, 25.1e-4],
])("%s has the error of a second implementation on problem 4", (scheme, cfl, expected) => {
  expect(error(scheme, ripple, cfl) / expected).toBeCloseTo(1, 2);
});

test("the largest error is of order 2 only if M spares the extrema", () => {
  const order = (M) => {
    const { runs } = verify(`qm-lax-wendroff:M=${M}`, ripple, {
      cfl: 0.25,
      cells: [100, 200],
      checks: ["conservation"],
    });
    return Math.log2(runs[0].errors.u.linf / runs[1].errors.u.linf);
  };
  expect(order(40)).toBeCloseTo(2, 1);
  expect(order(0)).toBeLessThan(1.5);
});

test("the leap-frog scheme keeps a constant, which the printed sum of fluxes would change by 4 lambda f", () => {
  const [u, , second] = levels("qm-leapfrog", onCells("u", [1, 1, 1]), 0.25, 2);
  expect(second).toEqual(u);
  expect(
    distance(
      u,
      u.map((value) => value - 2 * 0.25 * (value + value)),
    ),
  ).toBe(1);
});

test("the shock of problem 2 is at 1/2 + T/4, and nothing jumps near 0.14", () => {
  const field = referenceOf(createProblem({ ...sine, time: 0.55 })).solution.at(0.55);
  const drop = (from, to) => field.value([from])[0] - field.value([to])[0];
  expect(drop(0.637, 0.638)).toBeGreaterThan(0.9);
  expect(Math.abs(drop(0.05, 0.2))).toBeLessThan(0.2);
});

test("a time flux half a step ahead gives order 2 on u' = -u, and the printed one half a step behind order 1", () => {
  const miss = (lead, steps) => {
    let [before, u] = [Math.exp(1 / steps), 1];
    for (let n = 0; n < steps; n++) [before, u] = [u, (u + lead * (2 * u - before)) / (1 + lead + 1 / steps)];
    return Math.abs(u - Math.exp(-1));
  };
  expect(Math.log2(miss(1 / 2, 100) / miss(1 / 2, 200))).toBeCloseTo(2, 1);
  expect(Math.log2(miss(-1 / 2, 100) / miss(-1 / 2, 200))).toBeCloseTo(1, 1);
});

test("starting p half a step ahead removes most of the error on a fine mesh", () => {
  expect(error("qm-leapfrog-averaged:centred=false", sine, 0.45, 400)).toBeGreaterThan(
    4 * error("qm-leapfrog-averaged", sine, 0.45, 400),
  );
});

test.each([
  ["qm-lax-wendroff:capped=false", "tvd", 0.5],
  ["qm-lax-wendroff:limiter=halved,mesh=rough,flux=lax-friedrichs", "local-bounds", 0.5],
  ["qm-lax-wendroff:c=0.05", "entropy-defect", 0.5],
  ["qm-leapfrog:flux=engquist-osher", "tvd", 0.25],
  ["qm-leapfrog-averaged", "local-bounds", 0.5],
  ["qm-implicit", "tvd", 1],
  ["qm-implicit:s=1,remesh=true", "bounds", 1],
  ["qm-implicit:s=1,remesh=true", "conservation", 1],
  ["qm-implicit-second:capped=false", "conservation", 2],
  ["qm-implicit:s=1", "tvd", 8],
  ["qm-implicit-second:form=lagged", "tvd", 2],
  ["qm-implicit-second:form=coupled", "tvd", 2],
  ["qm-implicit-second:form=coupled", "lead-conservation", 2],
])("%s has %s on random data at the Courant number %f", async (scheme, check, cfl) => {
  expect(await falsify(scheme, check, cfl)).toMatchObject({ claimed: true, trials: 10, counterexample: undefined });
});

test.each([
  ["qm-lax-wendroff", "local-bounds", 0.9],
  ["qm-lax-wendroff", "kruzhkov-entropy", 0.5],
  ["qm-leapfrog:limiter=unswitched", "tvd", 0.25],
  ["qm-implicit-second", "bounds", 2],
  ["qm-implicit-second:form=lagged", "lead-conservation", 2],
])("%s loses %s at the Courant number %f", async (scheme, check, cfl) => {
  expect(await falsify(scheme, check, cfl, 300)).toMatchObject({ claimed: false, counterexample: expect.anything() });
});

test("data 1024 times as large have 1024 times the error, unless c is given", () => {
  const large = { ...box, initial: { ...box.initial, pieces: [[0], [1024], [0]] } };
  const ratio = (scheme) => error(scheme, large, 0.25, 50) / error(scheme, box, 0.25, 50) / 1024;
  expect(ratio("qm-lax-wendroff")).toBeCloseTo(1, 12);
  expect(ratio("qm-lax-wendroff:c=1")).toBeGreaterThan(1.5);
});

test("a long step on a transonic box is solved, and the faces that it took at first order are counted", () => {
  const checks = ["conservation", "tvd", "bounds"];
  const { status, runs } = verify("qm-implicit:s=1", "burgers-box", { cfl: 4, cells: [50], checks });
  expect(status).toBe("pass");
  expect(runs[0].measures.firstOrderFaces / (51 * runs[0].steps)).toBeLessThan(0.25);
});

test("remeshing crowds the cells at a jump, and averages over the overlaps", () => {
  const line = createLine(createProblem(onCells("u", [1, 1, 0, 0], { boundary: "outflow" })), 4, 2);
  // The weights are 1, 3, 3, 1, so each new cell takes 2.
  expect(distance([...adaptedMesh(line, 3).faces], [0, 4 / 3, 2, 8 / 3, 4])).toBeLessThan(1e-15);
  expect([...project(line.rows[0], line.mesh, lineMesh(Float64Array.of(0, 0.5, 2.5, 4)))]).toEqual([1, 0.75, 0]);
});

test("the schemes decline what they cannot do", () => {
  expect(() => verify("qm-implicit:remesh=true", "burgers-box")).toThrow(/needs s = 1/);
  expect(() => verify("qm-leapfrog", { ...sine, boundary: "exact" })).toThrow(/time step is constant/);
  expect(() => verify("qm-lax-wendroff", { ...sine, source: ["-u"] })).toThrow(/no source/);
});
