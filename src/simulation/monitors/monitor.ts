import type { Problem } from "../../../reference/problem.js";
import { centreOf, type Mesh } from "../../trace/mesh.js";
import type { History, Observation, Witness } from "../../trace/trace.js";
import type { Simulation, Step } from "../simulation.js";
import type { Summary } from "../summary.js";

/** The run that is being watched. `step` and `time` are those just reached. */
export interface Watched {
  readonly problem: Problem;
  readonly simulation: Simulation;
  readonly cells: number;
  readonly step: number;
  readonly time: number;
  /** Of each conserved variable. */
  readonly summaries: readonly Summary[];
}

/** Measures one property at every step. It is made before the first, when it may look at the initial state. */
export interface Monitor {
  afterStep(step: Step): void;
  /** The present value of its series in the history. */
  readonly series?: { readonly name: Exclude<keyof History, "time">; value(): number };
  observations(): Observation[];
}

export function witnessOf({ cells, step, time }: Watched, mesh?: Mesh, cell?: number): Witness {
  if (!mesh || cell === undefined) return { cells, step, time };
  return { cells, step, time, cell, position: centreOf(mesh, cell) };
}

/** Keeps the case in which a quantity came closest to its limit, or went furthest beyond it. */
export class WorstCase {
  private worst: Observation | undefined;
  private share = -Infinity;

  constructor(private readonly kind: Pick<Observation, "check" | "quantity" | "supplied">) {}

  /** The witness is asked for only when the case is the worst so far. A value or limit that is not finite is that. */
  record(value: number, limit: number, witness: () => Witness): void {
    const share = !Number.isFinite(value + limit) ? Infinity : value <= 0 ? 0 : value / limit;
    if (share <= this.share) return;
    this.share = share;
    this.worst = { ...this.kind, value, limit, witness: witness() };
  }

  observations(): Observation[] {
    return this.worst ? [this.worst] : [];
  }
}

/** Whether to renew a scale, which changes slowly and costs as much as a step: at steps 1, 2, 4, 8, ... */
export const isTimeToRescale = (step: number): boolean => (step & (step - 1)) === 0;
