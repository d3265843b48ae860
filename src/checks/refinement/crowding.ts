/**
 * The rates of waves hold for each wave alone. Where a coarse mesh smears neighbours into each other, the state between
 * them is already lost, and the error answers to the mesh more weakly. This measures by how much, from the exact solution.
 */

import type { Frame } from "../../trace/frame.js";
import type { Row } from "../../trace/mesh.js";
import { meshSize } from "../../trace/mesh.js";

/** The L1 distance between a row and its moving mean over 2 reach + 1 cells, taken twice, which is nearly a Gaussian. */
function smearingError(row: Row, reach: number): number {
  const last = row.length - 1;
  const mean = (from: Row): Row => {
    let sum = 0;
    for (let i = -reach - 1; i < reach; i++) sum += from[Math.max(0, Math.min(last, i))];
    return from.map((_, i) => {
      sum += from[Math.min(last, i + reach)] - from[Math.max(0, i - reach - 1)];
      return sum / (2 * reach + 1);
    });
  };
  return mean(mean(row)).reduce((sum, value, i) => sum + Math.abs(value - row[i]), 0);
}

/** d log(error) / d log(width), for the width of smearing that gives the exact solution this error. At most 1. */
export function crowdingOf({ mesh, fields }: Frame, name: string, error: number): number {
  if (mesh.kind !== "line") return 1;
  const [row, h] = [fields[name], meshSize(mesh)];
  let narrower = smearingError(row, 1);
  for (let reach = 1; 8 * reach < row.length; reach = 2 * reach + 1) {
    const wider = smearingError(row, 2 * reach + 1);
    const slope = Math.log(wider / narrower) / Math.log((4 * reach + 3) / (2 * reach + 1));
    // A peak that is smeared flat still costs twice its area, so no error that is falling gives less than a half.
    if (h * wider >= error) return Math.max(1 / 2, Math.min(1, slope || 1));
    narrower = wider;
  }
  // No smearing is that large, so it is another kind of error.
  return 1;
}
