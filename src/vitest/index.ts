/** Importing this module, in a test or a set-up file, gives `expect(scheme)` the matchers below. */
import { expect } from "vitest";
import { matchers, type Where } from "./matchers.js";

export type { MatcherOptions } from "./matchers.js";

/** Each runs a scheme on a problem. With `.not` the check must fail; one that decides nothing satisfies neither. */
export interface SchemeMatchers<Return = unknown> {
  /** The error tends to zero. */
  toConverge(...where: Where): Return;
  /** At least this order on smooth data; on other data, the rate that the waves allow a scheme of this order. */
  toConvergeAtOrder(order: number, ...where: Where): Return;
  /** Each total changes by the boundary flux and the sources alone. */
  toConserve(...where: Where): Return;
  /** No step increases the total variation. */
  toBeTvd(...where: Where): Return;
  /** Values stay in the range of the data. */
  toKeepBounds(...where: Where): Return;
  /** Values stay finite and in the model's physical domain. */
  toStayPositive(...where: Where): Return;
  /** The entropy condition, in the strongest form that can be measured. */
  toSatisfyEntropy(...where: Where): Return;
  /** Any check by its id, in the form that the scheme claims it. */
  toPassCheck(check: string, ...where: Where): Return;
}

declare module "vitest" {
  // Its type parameters differ from one version of vitest to the next. All have defaults, so none need be repeated.
  interface Matchers extends SchemeMatchers {}
}

expect.extend(matchers);
