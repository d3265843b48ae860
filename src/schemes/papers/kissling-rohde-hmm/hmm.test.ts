import { expect, test } from "vitest";
import { jump, named, run, settingOf } from "../testing/nonclassical-scalar.js";
import { hmm } from "./hmm.js";

const cubic = named("dispersive-two-shocks");
const EXACT = { micro: "exact" };
const PUBLISHED = { microIntegrator: "euler" };

test.each([
  [cubic, { ...PUBLISHED, microDx: 0.4, microDt: 3.2e-4 }, -3.744],
  [cubic, { ...PUBLISHED, micro: "nonlocal", lambda: 15, microDx: 0.057, microDt: 5.23e-4, microUpwind: true }, -3.104],
  [named("capillary-overshoot"), { ...PUBLISHED, microDx: 1.5, microDt: 0.4, microUpwind: true }, 0.903],
  [named("capillary-overshoot"), { ...PUBLISHED, microDx: 1.5, microDt: 0.4 }, 1.016],
])("the paper's micro meshes give the middle states of a second implementation: %#", (problem, given, middle) => {
  expect(run(hmm, problem, 34, given)).toMatchObject({
    broken: [],
    measures: { middleState: expect.closeTo(middle, 3) },
  });
});

test("with its default micro mesh the coupled scheme finds the plateau -3.7643", () => {
  expect(Math.min(...run(hmm, cubic, 68).u)).toBeCloseTo(Math.sqrt(1 / 2) / 3 - 4, 2);
});

test("with the exact middle state the macro scheme has the errors of a second implementation", () => {
  expect(run(hmm, { ...cubic, domain: [-1.25, 16.25] }, 35, EXACT).l1).toBeCloseTo(0.363, 3);
  expect(run(hmm, named("capillary-overshoot"), 100, EXACT).l1).toBeCloseTo(0.0011, 4);
});

test.each([Math.sqrt(1 / 2) / 3 - 4, -0.1])("the isolated shock from 4 to %d has exact cell averages", (right) => {
  expect(run(hmm, { ...cubic, ...jump(4, right) }, 37, EXACT).linf).toBeLessThan(1e-12);
});

test("two fronts go round a periodic domain, and mass is kept as they do", () => {
  const initial = { kind: "piecewise", breaks: [0.4, 0.95], pieces: [[3], [-2], [3]] };
  const problem = { ...cubic, initial, boundary: "periodic", domain: [0, 1], time: 0.02 };
  expect(run(hmm, problem, 60, EXACT)).toMatchObject({ broken: [], measures: { fronts: 2 } });
});

test("data too weak to oscillate have no middle state beyond the tangent one, and smooth data get a front", () => {
  const weak = { ...cubic, initial: { kind: "expression", values: ["-0.1*tanh(x - 5.1)"] } };
  expect(run(hmm, weak, 34)).toMatchObject({ broken: [], measures: { fronts: 1 } });
  expect(run(hmm, { ...cubic, ...jump(0.1, -0.1) }, 34).measures.middleState).toBeCloseTo(-0.05, 12);
});

test("a micro step beyond stability is reported with its remedy", () => {
  expect(() => run(hmm, cubic, 34, { microDx: 0.4, microDt: 0.1 })).toThrow(
    /blew up: give a smaller microDx or microDt/,
  );
});

test("it claims the problem's limit only for the problem's own regularisation", () => {
  const claims = (given) => hmm.claims(settingOf(hmm, cubic, given));
  expect(claims({})).toMatchObject({ "kinetic-relation": true, errorFloor: 2e-3 });
  expect(claims(EXACT).errorFloor).toBeUndefined();
  for (const other of [{ micro: "nonlocal" }, { lambda: 1 }]) expect(claims(other).convergence).toBe(false);
});

test.each([
  [{ ...cubic, model: { id: "scalar", flux: "u^3 - u" } }, {}, /must increase/],
  [named("kinetic-two-shocks"), {}, /names no regularisation/],
  [cubic, { micro: "dynamic-capillarity" }, /needs a lambda/],
  [named("burgers-shock"), {}, /needs the admissibility/],
])("a problem outside its hypotheses is declined: %#", (problem, given, reason) => {
  expect(hmm.declines(settingOf(hmm, problem, given))).toMatch(reason);
});
