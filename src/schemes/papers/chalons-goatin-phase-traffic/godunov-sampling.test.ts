import { expect, test } from "vitest";
import { jump, named, run, settingOf } from "../testing/nonclassical-scalar.js";
import { godunovSampling as scheme } from "./godunov-sampling.js";

test.each([
  ["traffic-leaving-congestion", 8.64e-3],
  ["traffic-entering-congestion", 9.67e-3],
  ["traffic-attached-fan", 8.19e-3],
])("%s has the error of a second implementation, and no cell leaves its phase", (name, error) => {
  const { l1, broken } = run(scheme, named(name), 100);
  expect(l1).toBeCloseTo(error, 5);
  expect(broken).toEqual(["conservation"]);
  expect(scheme.claims(settingOf(scheme, named(name))).positivity).toBe(true);
});

test("the congested phase is not convex: a contact at its top speed leaves it, though nothing is lost", () => {
  const problem = named("traffic-attached-fan", { ...jump([0.34, 0.85], [0.51, 0.85]), time: 0.2 });
  expect(run(scheme, problem, 40).broken).toEqual(["positivity"]);
  expect(scheme.claims(settingOf(scheme, problem)).positivity).toBe(false);
});
