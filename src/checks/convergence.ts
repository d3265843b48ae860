import type { Check } from "./check.js";
import { localLimit } from "./limit/local-limit.js";
import { beyondSmearing } from "./limit/smearing-bound.js";
import { whereErrorLies } from "./limit/where.js";
import { observationsOf } from "./observed.js";
import { judgeErrors } from "./refinement/error-series.js";
import { convergenceOf } from "./refinement/verdicts.js";
import { classicalLimit } from "./shocks/classical-limit.js";
import { sentence } from "./words.js";

const NO_EXACT_SOLUTION = {
  subject: "whether the limit is the right solution",
  reason: "no exact one is known, so the runs were compared with each other; a reference run would show more",
};

export const convergence: Check = {
  id: "convergence",
  summary: "The error tends to zero, rather than levelling off on another solution.",
  judge(evidence) {
    const [contradiction] = observationsOf(evidence, "convergence");
    if (contradiction)
      return { verdict: "fail", reason: sentence(contradiction.quantity), witness: contradiction.witness };
    const finding = judgeErrors(evidence, convergenceOf);
    if (!finding.refinement) return finding;
    const classical = classicalLimit(evidence);
    if (classical) return { ...finding, verdict: "fail", reason: classical, doubt: undefined };
    const failing = finding.verdict === "fail";
    const local = localLimit(evidence, failing);
    const variable = local?.witness?.variable;
    const hints = variable ? [whereErrorLies(evidence, variable) ?? []].flat() : undefined;
    if (local?.verdict === "fail")
      return {
        ...finding,
        ...local,
        hints,
        reason: failing ? `${local.reason} ${finding.reason}` : local.reason,
      };
    const gross = failing ? undefined : beyondSmearing(evidence);
    if (gross) return { ...finding, ...gross, doubt: undefined };
    const unknown = evidence.reference.kind === "unknown" && !evidence.yardstick;
    return { ...finding, doubt: finding.doubt ?? local?.doubt, omitted: unknown ? [NO_EXACT_SOLUTION] : undefined };
  },
};
