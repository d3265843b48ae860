import type { Finding } from "../result/result.js";
import type { Observation } from "../trace/trace.js";
import type { Check, Evidence } from "./check.js";
import { brief, sentence, where } from "./words.js";

/** Written so that NaN exceeds every limit. */
export const exceeds = ({ value, limit }: Observation): boolean => !(value <= limit && Number.isFinite(limit));

export const observationsOf = ({ traces }: Evidence, check: string): Observation[] =>
  traces.flatMap((trace) => trace.observations.filter((observation) => observation.check === check));

export function unmeasured({ traces }: Evidence, check: string, otherwise: string): Finding {
  const reason = traces.map((trace) => trace.unobserved?.[check]).find((text) => text !== undefined);
  return { verdict: "not-applicable", reason: sentence(reason ?? otherwise) };
}

const share = ({ value, limit }: Observation): number => (value <= 0 ? 0 : value / limit);

/** Fails on the coarsest mesh that shows a violation, which is the easiest to look into. */
export function judgeObserved(evidence: Evidence, check: string, otherwise = "the run does not measure it"): Finding {
  const observations = observationsOf(evidence, check);
  if (observations.length === 0) return unmeasured(evidence, check, otherwise);
  const violation = observations.find(exceeds);
  if (violation) {
    const { quantity, value, limit, witness, hint, cause } = violation;
    const subject = witness.variable ? `${quantity} in ${witness.variable}` : quantity;
    const reason = sentence(`${subject} is ${brief(value)} ${where(witness)}, above the limit of ${brief(limit)}`);
    return { verdict: "fail", value, limit, witness, reason, cause, hints: hint ? [hint] : undefined };
  }
  const { quantity, value, limit } = observations.reduce((worst, next) => (share(next) > share(worst) ? next : worst));
  const others = [...new Set(observations.map((other) => other.quantity))].filter((other) => other !== quantity);
  const rest = others.length === 0 ? "" : `; so is ${others.join(", and ")}`;
  const reason = sentence(`${quantity} is within its limit: ${brief(value)} against ${brief(limit)} at worst${rest}`);
  return { verdict: "pass", value, limit, reason };
}

/** The check of a property that a scheme states as an inequality of its own. */
export const inequalityCheck = (id: string, summary: string): Check => ({
  id,
  summary,
  judge: (evidence) => judgeObserved(evidence, id),
});
