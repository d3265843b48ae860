/** Which checks a study runs, and what it expects of each. */

import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { checks } from "../checks/catalogue.js";
import type { Check } from "../checks/check.js";
import type { Claims } from "../checks/claims.js";
import { shareOf } from "../checks/overshoot.js";
import type { Expectation } from "../result/result.js";
import type { Demands } from "./demands.js";

type Rule = readonly [(value: unknown) => boolean, string];

const positive: Rule = [(value) => typeof value === "number" && value > 0 && value < Infinity, "a positive number"];
const yesOrNo: Rule = [(value) => typeof value === "boolean", "true or false"];
const orWord = (word: string): Rule => [(value) => yesOrNo[0](value) || value === word, `true, false or "${word}"`];

/** The claims that are not a plain yes or no. */
const FORMS: Readonly<Record<string, Rule>> = {
  order: [(value) => value === false || positive[0](value), positive[1]],
  "space-order": positive,
  "time-order": positive,
  rate: positive,
  errorFloor: positive,
  overshoot: [(value) => value === false || shareOf(value) !== undefined, "a share of the range, such as 1%"],
  sampling: yesOrNo,
  conservation: orWord("vanishing"),
  entropy: orWord("limit"),
  "sharp-shock": [
    (value) => yesOrNo[0](value) || value === 0 || positive[0](value),
    "true, false or a number of cells",
  ],
};

function requireKnown(name: string, known: readonly string[], what: string, place: string): void {
  if (known.includes(name)) return;
  throw new InputError(
    `${place}: there is no ${what} "${name}".${didYouMean(name, known) || ` There are: ${known.join(", ")}.`}`,
  );
}

/** A misspelt claim would never be checked, so it is an error. */
export function validateClaims(claims: Claims, own: readonly string[], place: string): void {
  const known = [...new Set([...checks.map(({ id }) => id), ...own, ...Object.keys(FORMS)])];
  for (const [name, value] of Object.entries(claims)) {
    requireKnown(name, known, "claim", place);
    const [valid, form] = FORMS[name] ?? yesOrNo;
    if (value !== undefined && !valid(value))
      throw new InputError(`${place}: the claim "${name}" must be ${form}, not ${JSON.stringify(value)}.`);
  }
}

/** `own` are the ids of the checks that the scheme declares. */
export function validateDemands(demands: Demands, own: readonly string[], place: string): void {
  const known = [...checks.map(({ id }) => id), ...own];
  for (const id of [...(demands.checks ?? []), ...Object.keys(demands.expect ?? {})])
    requireKnown(id, known, "check", place);
  validateClaims(demands.claims ?? {}, own, place);
}

/** The scheme's claims as a study amends them, without those that are undefined. */
export function claimsInForce(claims: Claims, demands: Demands): Claims {
  const entries = Object.entries({ ...claims, ...demands.claims });
  return Object.fromEntries(
    entries
      .filter(([name, value]) => value !== undefined && !(name === "order" && value === false))
      .map(([name, value]) => [name, name === "overshoot" ? (shareOf(value) ?? value) : value]),
  );
}

export const selectedChecks = (demands: Demands, own: readonly Check[] = []): Check[] =>
  [...checks, ...own].filter(({ id }) => demands.checks?.includes(id) ?? true);

/** A study's word comes first. A scheme's claim does not extend to a problem on which the property has no meaning. */
export function expectationOf(id: string, relevant: boolean, claims: Claims, demands: Demands): Expectation {
  const stated = demands.expect?.[id];
  if (stated) return stated;
  const byDefault =
    ["convergence", "positivity", "planarity"].includes(id) || (id === "order" && claims.rate !== undefined);
  // An order is a way of converging, so it goes when convergence is known to fail.
  if (id === "order" && demands.expect?.convergence !== undefined && demands.expect.convergence !== "pass")
    return "none";
  const claimed = (claims[id] ?? byDefault) !== false;
  return claimed && (relevant || demands.claims?.[id] !== undefined) ? "pass" : "none";
}
