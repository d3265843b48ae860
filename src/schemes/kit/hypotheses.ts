import { isPlaneScalar } from "../../../reference/models/scalar-2d.js";
import { readData } from "../../../reference/plane/data.js";
import type { Problem } from "../../../reference/problem.js";
import { modelsAlongAxes } from "../../simulation/grid.js";
import { fluxShape } from "./shape.js";

/** Whether the flux along each axis is convex or concave over the data; for a straight jump, along its normal too. */
export function isConvexAlongAxes(problem: Problem): boolean {
  const models = modelsAlongAxes(problem);
  if (isPlaneScalar(problem.model)) {
    const data = readData(problem.spec.initial, problem.model);
    if (data.kind === "riemann") models.push(problem.model.along(data.normal));
  }
  return models.every((model) => fluxShape({ ...problem, model })?.convex);
}

export const hasSource = ({ source }: Problem): string | undefined => (source ? "it takes no source term" : undefined);
