import { absoluteTotal, totalVariation } from "../trace/measures.js";
import type { Check, Evidence, Run } from "./check.js";
import { judgeObserved, observationsOf } from "./observed.js";
import { judgeVanishing } from "./refinement/vanishing.js";

/** The mean over time, which is steadier than the last value where a scheme samples. */
function meanDefect({ trace }: Run): number {
  const defects = trace.history?.conservation ?? [];
  return defects.reduce((sum, defect) => sum + defect, 0) / defects.length;
}

/** The relative defect that comes of moving the whole solution by a unit of length. */
function defectPerShift({ problem }: Evidence, { last }: Run): number {
  const rows = problem.model.conserved.flatMap((name) => last.fields[name] ?? []);
  return Math.max(0, ...rows.map((row) => totalVariation(row) / absoluteTotal(row, last.mesh.volumes) || 0));
}

/** A total that is off by this share shows in a plot. */
export const PLAIN_LEAK = 1e-3;

const isGross = (evidence: Evidence): boolean =>
  observationsOf(evidence, "conservation").some(({ relative = 0 }) => relative > PLAIN_LEAK) ||
  evidence.traces.some(({ history }) => history?.conservation?.some((defect) => defect > PLAIN_LEAK));

export const conservation: Check = {
  id: "conservation",
  summary: "Each total changes by the boundary flux and the sources alone.",
  judge(evidence) {
    const strict = judgeObserved(
      evidence,
      "conservation",
      "the scheme does not say what its sources and boundaries add",
    );
    if (strict.verdict !== "fail") return strict;
    if (evidence.claims.conservation !== "vanishing") return { ...strict, gross: isGross(evidence) || undefined };
    return judgeVanishing(evidence, "mean relative conservation defect", (run) => ({
      amount: meanDefect(run),
      perShift: defectPerShift(evidence, run),
    }));
  },
};
