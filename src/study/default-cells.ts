import type { Problem } from "../../reference/problem.js";
import type { Claims } from "../checks/claims.js";
import { isSmooth } from "../simulation/reference.js";

/** The meshes of a study that names none: enough of them for an order, and as coarse as will show it. */
export function defaultCells(problem: Problem, claims: Claims): readonly number[] {
  if (problem.domainY) return [16, 32, 64, 128];
  if (claims.sampling) return [100, 141, 200, 283, 400, 566, 800, 1131];
  const highOrder = Math.max(claims.order ?? 1, claims["space-order"] ?? 1) > 2 && isSmooth(problem);
  if (!highOrder) return [100, 200, 400, 800];
  return problem.model.law ? [40, 80, 160, 320] : [20, 40, 80, 160];
}
