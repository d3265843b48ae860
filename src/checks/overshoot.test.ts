import { expect, test } from "vitest";
import { verify } from "../suite/verify.js";

/** One step of Lax-Wendroff at the Courant number nu lifts the cell behind a unit jump by nu (1 - nu)/2: here 12%. */
const oneStep = {
  model: { id: "scalar", flux: "u" },
  initial: { kind: "riemann", left: [1], right: [0], at: 0.5 },
  domain: [0, 1],
  time: 0.04,
};
const judged = (overshoot) =>
  verify("lax-wendroff", oneStep, { cells: [10], cfl: 0.4, checks: ["overshoot"], claims: { overshoot } }).checks[0];

test.each([
  ["11%", "fail"],
  ["13%", "pass"],
  [0.11, "fail"],
])("an overshoot of 12 per cent, claimed as %s, is a %s", (claim, verdict) =>
  expect(judged(claim)).toMatchObject({ verdict, value: expect.closeTo(0.12, 10) }),
);

test.each([true, "some", "%", -1])("the claim %j is refused", (claim) =>
  expect(() => judged(claim)).toThrow(/a share of the range/),
);
