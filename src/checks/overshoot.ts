/** Schemes that are essentially non-oscillatory keep no maximum principle, but stay close to one. */

import type { Interval } from "../../reference/problem.js";
import { rangeOf } from "../trace/measures.js";
import { centreOf } from "../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF } from "../trace/round-off.js";
import type { Witness } from "../trace/trace.js";
import type { Check, Evidence, Run } from "./check.js";
import { floorsOf, rangeIn, scaleOf } from "./errors.js";
import { landmarksOf } from "./limit/places.js";
import { judgedVariables } from "./refinement/error-series.js";
import { brief } from "./words.js";

/** From 0.01 or "1%". */
export function shareOf(claim: unknown): number | undefined {
  const share = typeof claim === "string" && claim.endsWith("%") ? Number(claim.slice(0, -1) || NaN) / 100 : claim;
  return typeof share === "number" && share >= 0 && share < Infinity ? share : undefined;
}

/** Cell averages miss a peak or a plateau that is narrower than a cell. The finest ones and the states at the breaks do not. */
export function exactRangeOf({ problem, reference, runs }: Evidence, name: string): Interval {
  const { last, exact = last } = runs[runs.length - 1];
  const landmarks =
    reference.kind === "exact" && last.mesh.kind === "line" ? landmarksOf(problem, reference.solution, last.time) : [];
  return rangeOf([
    ...rangeIn((exact.whole ?? exact).fields[name]),
    ...landmarks.flatMap(({ sides }) => sides.map((state) => state[name])),
  ]);
}

interface Excess {
  /** As a share of the range. */
  readonly value: number;
  readonly witness: Witness;
}

/** The furthest that some runs leave the range of the exact solution. A constant variable has no range to leave. */
export function overshootOf(evidence: Evidence, runs: readonly Run[]): Excess | undefined {
  const { problem } = evidence;
  const excesses = judgedVariables(evidence).flatMap((variable) => {
    const [least, most] = exactRangeOf(evidence, variable);
    return runs.flatMap(({ trace, last: line }) => {
      const last = line.whole ?? line;
      if (most - least <= AMPLIFIED_ROUND_OFF * scaleOf(problem, last, variable)) return [];
      const row = last.fields[variable];
      const [low, high] = rangeIn(row);
      const cell = row.indexOf(least - low > high - most ? low : high);
      const value =
        Math.max(0, Math.max(least - low, high - most) - floorsOf(problem, trace, last)[variable]) / (most - least);
      return {
        value,
        witness: { cells: trace.cells, time: last.time, cell, position: centreOf(last.mesh, cell), variable },
      };
    });
  });
  return excesses.sort((a, b) => b.value - a.value)[0];
}

const percent = (share: number): string => `${brief(100 * share)}%`;

export const overshoot: Check = {
  id: "overshoot",
  summary: "No variable leaves the exact solution's range by more than the claimed share of it.",
  specialised: true,
  irrelevant: (_, reference) => (reference.kind === "exact" ? undefined : "It takes an exact solution."),
  judge(evidence) {
    const runs = evidence.runs.filter(({ trace, exact }) => exact && trace.added === undefined);
    const worst = runs.length > 0 ? overshootOf({ ...evidence, runs }, runs) : undefined;
    if (!worst) return { verdict: "not-applicable", reason: "No variable that is known has a range to leave." };
    const { value, witness } = worst;
    const limit = shareOf(evidence.claims.overshoot);
    const found =
      value === 0
        ? "No variable leaves the exact solution's range"
        : `On ${witness.cells} cells ${witness.variable} leaves the exact solution's range by ${percent(value)} of it`;
    if (limit === undefined) return { verdict: "not-applicable", value, reason: `${found}; no limit is claimed.` };
    const reason = `${found}, where ${percent(limit)} is allowed.`;
    return value <= limit
      ? { verdict: "pass", value, limit, reason }
      : { verdict: "fail", value, limit, reason, witness };
  },
};
