/** Each family's solutions tell a right scheme from one with the slip that is usual in that family. */
import { expect, test } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { loadProblem } from "../../input/problems.js";
import { verify } from "../../suite/verify.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { hllFlux } from "./hll.js";

/** HLL with the flux of the same problem under other parameters. */
function hllWith(name, changes) {
  const { spec } = loadProblem(name, "");
  const { flux } = createProblem({ ...spec, model: { ...spec.model, ...changes } }).model;
  return twoPointScheme({ id: "changed", cfl: 0.8, systemFlux: (model) => hllFlux.systemFlux({ ...model, flux }) });
}

test.each([
  ["water-shock-tube", "pInf for gamma pInf in the energy", { pInf: 6e8 / 4.4 }],
  ["water-simple-wave", "gamma off by 2%", { gamma: 4.5 }],
  ["noble-abel-sod", "no covolume", { pressure: "0.4*rho*e" }],
  ["relativistic-tube", "gamma 4/3", { gamma: "4/3" }],
  ["relativistic-simple-wave", "gamma 4/3", { gamma: "4/3" }],
  ["mhd-twist", "the wrong sign of bx", { bx: -1.5 }],
  ["circular-alfven-wave", "the wrong sign of bx", { bx: -1 }],
  ["mhd-fast-wave", "the wrong sign of bx", { bx: -1 }],
  ["p-system-tube", "another exponent", { flux: ["-u", "v^(-5/3)"] }],
  ["aw-rascle-zhang", "half the hesitation", { flux: ["y - r^3/2", "y^2/r - y*r^2/2"] }],
])("on %s HLL converges, and with %s it does not", (name, _, slip) => {
  const verdictOf = (changes) =>
    verify(hllWith(name, changes), name, { checks: ["convergence"], cells: [50, 100, 200, 400] }).checks[0].verdict;
  expect([verdictOf({}), verdictOf(slip)]).toEqual(["pass", "fail"]);
});

test.each([
  ["hlld", "mhd-twist-left"],
  ["hlld", "mhd-fast-wave"],
  ["wave-propagation", "mhd-twist-left"],
  ["hll", "relativistic-simple-wave"],
])("%s keeps all its claims on %s", (scheme, name) =>
  expect(verify(scheme, name, { cells: [50, 100, 200, 400] }).status).toBe("pass"),
);

test("water at one atmosphere is not failed for the round-off of its pressure", () => {
  const problem = {
    model: { id: "euler", gamma: 4.4, pInf: 6e8 },
    initial: { kind: "expression", values: ["1000 + 100*sin(2*pi*x)", 100, 1e5] },
    boundary: "periodic",
    domain: [0, 1],
    time: 1e-3,
  };
  expect(verify("hllc", problem)).toMatchObject({ status: "pass", reference: { kind: "exact" } });
});
