import type { Check } from "./check.js";
import { exceeds, observationsOf, unmeasured } from "./observed.js";
import { sentence, where } from "./words.js";

export const positivity: Check = {
  id: "positivity",
  summary: "Every value is finite and in the model's physical domain.",
  judge(evidence) {
    for (const { observations, failure } of evidence.traces) {
      const first = observations.find((observation) => observation.check === "positivity" && exceeds(observation));
      const fault = first ? { reason: first.quantity, witness: first.witness } : failure?.kind === "blow-up" && failure;
      if (!fault) continue;
      const reason = sentence(`${where(fault.witness)}, ${fault.reason}`);
      return { verdict: "fail", value: 1, limit: 0, witness: fault.witness, reason, gross: true };
    }
    if (observationsOf(evidence, "positivity").length === 0)
      return unmeasured(evidence, "positivity", "no state was seen");
    return { verdict: "pass", value: 0, limit: 0, reason: "Every value is finite and physical." };
  },
};
