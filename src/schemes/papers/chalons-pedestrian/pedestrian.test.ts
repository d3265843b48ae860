import { expect, test } from "vitest";
import { jump, named, run, settingOf } from "../testing/nonclassical-scalar.js";
import { transportEquilibriumPedestrian as scheme } from "./pedestrian.js";

test("panic arises from calm data with no cell inside its shock, as in a second implementation", () => {
  const { u, l1 } = run(scheme, named("crowd-panic"), 100);
  const first = u.findIndex((rho) => rho !== 0.2);
  expect([u[first], l1]).toEqual([expect.closeTo(2.75372, 5), expect.closeTo(1.56e-2, 4)]);
});

test("a jump in the set C keeps its two states, and only there is that claimed", () => {
  expect(new Set(run(scheme, named("crowd-panic-jump"), 40).u)).toEqual(new Set([0.2, 2.9]));
  const claimed = (name) => scheme.claims(settingOf(scheme, named(name)))["sharp-shock"];
  expect([claimed("crowd-panic-jump"), claimed("crowd-calm")]).toEqual([true, false]);
});

test("data near R, which the printed time step takes to 7.1, stay on the road", () => {
  expect(run(scheme, named("crowd-panic", jump(1.99, 2.005)), 100).broken).not.toContain("positivity");
});

test("a crowd below the threshold is conserved, and one with no threshold is declined", () => {
  expect(run(scheme, named("crowd-calm"), 40).broken).toEqual([]);
  const classical = named("crowd-calm", { admissibility: { kind: "classical" } });
  expect(scheme.declines(settingOf(scheme, classical))).toMatch(/when panic starts/);
});
