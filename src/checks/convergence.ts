import type { Check } from "./check.js";
import { observationsOf } from "./observed.js";
import { judgeErrors } from "./refinement/error-series.js";
import { convergenceOf } from "./refinement/verdicts.js";
import { classicalLimit } from "./shocks/classical-limit.js";
import { sentence } from "./words.js";

export const convergence: Check = {
  id: "convergence",
  summary: "The error tends to zero, rather than levelling off on another solution.",
  judge(evidence) {
    const [contradiction] = observationsOf(evidence, "convergence");
    if (contradiction)
      return { verdict: "fail", reason: sentence(contradiction.quantity), witness: contradiction.witness };
    const finding = judgeErrors(evidence, convergenceOf);
    const classical = finding.refinement && classicalLimit(evidence);
    return classical === undefined ? finding : { ...finding, verdict: "fail", reason: classical };
  },
};
