import { expect, test } from "vitest";
import { toScheme } from "../suite/user-scheme.js";
import { verify } from "../suite/verify.js";
import { twoPointScheme } from "./kit/builders/two-point.js";
import { hllFlux } from "./textbook/hll.js";

const plain = (rest) => twoPointScheme({ id: "mine", systemFlux: hllFlux.systemFlux, ...rest });
const ONE_MESH = { cells: [40], checks: ["conservation", "positivity"] };

test.each([
  ["lake-bump", "shallow-water", "bed"],
  ["expansion-spherical", "euler", "geometry"],
  ["noh-planar", "euler", "cold-gas"],
  ["sod-tracer", "euler", "tracers"],
  ["varying-traffic", "scalar", "varying-flux"],
])("a scheme declines %s until it says that it handles that", (problem, models, feature) => {
  expect(() => verify(plain({ models }), problem, ONE_MESH)).toThrow(`"${feature}" is not among`);
  expect(verify(plain({ models, handles: [feature] }), problem, ONE_MESH).status).toBe("pass");
});

test("a misspelt feature is an error", () =>
  expect(() => toScheme({ id: "mine", step() {}, handles: ["beds"] }, "mine.ts")).toThrow(/a list of some of bed,/));

test("a gas at rest in a sphere stays at rest", () => {
  const still = { kind: "constant", state: [1, 0, 1] };
  const problem = {
    model: { id: "euler" },
    geometry: "spherical",
    initial: still,
    solution: [1, 0, 1],
    domain: [0, 1],
    time: 0.2,
  };
  expect(verify("muscl", problem, { cells: [20], checks: ["well-balanced"] }).checks[0].verdict).toBe("pass");
});

test("cold gas that runs onto an axis is stopped there, and does not pile up in the first cell", () => {
  const [coarse, fine] = verify("hllc", "noh-cylindrical", { cells: [25, 50], checks: ["positivity"] }).runs;
  expect(fine.errors.rho.l1 / coarse.errors.rho.l1).toBeLessThan(2 ** -0.5);
});
