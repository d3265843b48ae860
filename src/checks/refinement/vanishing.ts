import type { Finding } from "../../result/result.js";
import { meshSize } from "../../trace/mesh.js";
import type { Evidence, Run } from "../check.js";
import { jitterCells } from "./series.js";
import { convergenceOf } from "./verdicts.js";

export interface Defect {
  readonly amount: number;
  /** What round-off explains. */
  readonly floor?: number;
  /** The defect that comes of moving the whole solution by a unit of length. */
  readonly perShift: number;
}

/** Whether a defect that a scheme admits to tends to zero with the mesh. */
export function judgeVanishing({ runs, claims }: Evidence, quantity: string, defectOf: (run: Run) => Defect): Finding {
  const samples = runs.map((run) => {
    const { amount, floor = 0, perShift } = defectOf(run);
    const h = meshSize(run.last.mesh);
    return { cells: run.trace.cells, h, error: amount, floor, jitter: jitterCells(claims) * h * perShift };
  });
  if (samples.length === 0) return { verdict: "inconclusive", reason: "No run reached its end." };
  if (!samples.every(({ error }) => Number.isFinite(error)))
    return { verdict: "fail", reason: `The ${quantity} is not finite.` };
  return convergenceOf({ quantity, samples, kind: claims.sampling ? "sampled" : "rough", floor: "round-off" });
}
