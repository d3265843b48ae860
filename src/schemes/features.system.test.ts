/** For each feature, a scheme converges to the exact solution, and the same scheme with the usual mistake does not. */
import { expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { loadProblem } from "../input/problems.js";
import { verify } from "../suite/verify.js";
import { twoPointScheme } from "./kit/builders/two-point.js";
import { simulationScheme } from "./scheme.js";
import { hllFlux } from "./textbook/hll.js";
import { muscl } from "./textbook/muscl.js";

const verdict = (scheme, problem, check = "convergence", cells = [50, 100, 200]) =>
  verify(scheme, problem, { checks: [check], cells }).checks[0].verdict;

/** MUSCL, which solves another problem than it is given, and reports on the mesh of the right one. */
const solving = (change) =>
  simulationScheme({
    ...muscl,
    start(setting, cells) {
      const other = muscl.start({ ...setting, problem: createProblem(change(setting.problem.spec)) }, cells);
      return { ...other, mesh: muscl.start(setting, cells).mesh };
    },
  });

// The hot centre of a blast makes the steps very short, so it gets fewer cells.
test.each([
  ["noh-cylindrical", [50, 100, 200]],
  ["sedov-cylindrical", [25, 50, 100]],
])("on %s MUSCL converges, and MUSCL in a sphere does not", (problem, cells) => {
  const inSphere = solving((spec) => ({ ...spec, geometry: "spherical" }));
  expect(["muscl", inSphere].map((scheme) => verdict(scheme, problem, "convergence", cells))).toEqual(["pass", "fail"]);
});

test("MUSCL is of second order in a sphere", () =>
  expect(verdict("muscl", "expansion-spherical", "order")).toBe("pass"));

test.each(["lake-bump", "isothermal-atmosphere"])(
  "on %s a plain source converges, but is not well balanced",
  (problem) => {
    expect(verdict("muscl", problem)).toBe("pass");
    expect(verdict("muscl", problem, "well-balanced")).toBe("fail");
  },
);

const hllWith = (change) =>
  twoPointScheme({
    id: "changed",
    handles: ["bed", "tracers", "varying-flux"],
    systemFlux: (model, setting) => change(hllFlux.systemFlux(model, setting), model),
  });

test("a bed whose term is 5% too large gives another steady flow", () => {
  const steeper = simulationScheme({
    ...muscl,
    start({ problem, ...rest }, cells) {
      const source = (q, x, t) => problem.source(q, x, t).map((value) => 1.05 * value);
      const boundary = { left: held(problem, 0), right: held(problem, 1) };
      return muscl.start({ ...rest, problem: { ...problem, source, boundary } }, cells);
    },
  });
  expect(verdict("hydrostatic", "hill-subcritical")).toBe("pass");
  expect(verdict(steeper, "hill-subcritical")).toBe("fail");
});

const held = ({ initial, domain }, end) => ({ kind: "dirichlet", state: initial.value([domain[end]]) });

test.each(["sod-tracer", "dam-break-tracer", "tracer-wave"])(
  "on %s HLL converges, but not without the tracer's flux",
  (problem) => {
    expect(
      verdict(
        hllWith((flux) => flux),
        problem,
      ),
    ).toBe("pass");
    expect(
      verdict(
        hllWith((flux) => (left, right) => flux(left, right).with(-1, 0)),
        problem,
      ),
    ).toBe("fail");
  },
);

test("WENO5 keeps its order under a flux that depends on x, and a scheme that takes it at one place fails", () => {
  expect(
    verify("weno5", "varying-advection", { checks: ["order"], cells: [80, 160, 320] }).checks[0].value,
  ).toBeGreaterThan(4.7);
  const { model } = createProblem(loadProblem("varying-advection", "").spec);
  expect(
    verdict(
      hllWith(() => hllFlux.systemFlux(model.at(0))),
      "varying-advection",
    ),
  ).toBe("fail");
});
