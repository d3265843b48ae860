/** The order in a table of errors, about whose problem nothing is known. */

import type { Finding } from "../../result/result.js";
import { accumulatedRoundOff, ROUND_OFF } from "../../trace/round-off.js";
import { NEAR_FLOOR } from "./error-series.js";
import { smoothTarget } from "./expected.js";
import { orderHints } from "./hints.js";
import type { Series } from "./series.js";
import { orderOf } from "./verdicts.js";

interface Entry {
  readonly cells?: number;
  readonly h: number;
  readonly error: number;
  /** How far printing may have moved the error. */
  readonly precision: number;
}

/** A table gives neither the size of its solution nor its steps. It is taken as 1, and as ten a cell or at least this many. */
const STEPS = 2e4;
/** The solution may as well be tiny, so errors count as round-off only this far below the table's largest. */
const LEAST_FALL = 1e-2;

export function judgeTable(
  name: string,
  entries: readonly Entry[],
  options: { readonly expect?: number; readonly floor?: number },
): Finding {
  const largest = Math.max(...entries.map(({ error }) => error));
  const roundOff = ({ cells = 0 }: Entry): number =>
    options.floor ??
    (largest <= ROUND_OFF
      ? ROUND_OFF
      : Math.min(NEAR_FLOOR * accumulatedRoundOff(Math.max(STEPS, 10 * cells)), LEAST_FALL * largest));
  // An error with under one significant digit, as in 0.000001, has reached the precision of the table.
  const printed = ({ error, precision }: Entry): number => (error < 4 * precision ? 4 * precision : 0);
  const series: Series = {
    quantity: /error/i.test(name) ? name : `error (${name})`,
    samples: entries
      .toSorted((a, b) => b.h - a.h)
      .map((entry) => ({ ...entry, floor: Math.max(roundOff(entry), printed(entry)), jitter: 0 })),
    kind: "smooth",
    floor:
      options.floor !== undefined
        ? "the declared error floor"
        : entries.some((entry) => printed(entry) > roundOff(entry))
          ? "print precision"
          : "round-off",
  };
  const target = options.expect === undefined ? undefined : { ...smoothTarget(options.expect), basis: "of this table" };
  const finding = orderOf(series, target);
  const hints = target && finding.verdict !== "pass" ? orderHints(finding.value, target.expected) : [];
  return hints.length > 0 ? { ...finding, hints } : finding;
}
