import { firstViolation } from "../../trace/measures.js";
import type { Observation } from "../../trace/trace.js";
import { violationLoop } from "../cell-loops.js";
import { type Monitor, type Watched, witnessOf } from "./monitor.js";

/** Every state is finite and physical. The first that is not is the cause of the rest, so that one is kept. */
export function positivityMonitor(watched: Watched): Monitor {
  const { model } = watched.problem;
  let first: Observation | undefined;
  const kind = { check: "positivity", limit: 0 };
  return {
    afterStep() {
      const { rows, mesh } = watched.simulation;
      // Values that are not finite end the run before they get here.
      const violation = !first && violationLoop(model)(rows) > 0 && firstViolation(model, rows);
      if (violation)
        first = { ...kind, quantity: violation.reason, value: 1, witness: witnessOf(watched, mesh, violation.cell) };
    },
    observations: () => [
      first ?? { ...kind, quantity: "the number of unphysical states", value: 0, witness: witnessOf(watched) },
    ],
  };
}
