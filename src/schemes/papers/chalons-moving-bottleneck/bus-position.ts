import type { Check } from "../../../checks/check.js";
import { judgeVanishing } from "../../../checks/refinement/vanishing.js";
import { ROUND_OFF } from "../../../trace/round-off.js";

export const busPosition: Check = {
  id: "bus-position",
  summary: "The position of the bus at the final time tends to the exact one.",
  irrelevant: (_, reference) => (reference.kind === "exact" ? undefined : reference.reason),
  judge(evidence) {
    const { problem, reference } = evidence;
    const exact = reference.kind === "exact" ? reference.solution.measures?.(problem.time).busPosition : undefined;
    if (exact === undefined) return { verdict: "inconclusive", reason: "The exact path of the bus is not known." };
    // Each step rounds the position once.
    const extent = Math.max(...problem.domain.map(Math.abs));
    return judgeVanishing(evidence, "error in the position of the bus", ({ trace }) => ({
      amount: Math.abs(trace.measures.busPosition - exact),
      floor: (ROUND_OFF + Number.EPSILON * (trace.steps ?? 0)) * extent,
      perShift: 1,
    }));
  },
};
