import type { Problem } from "../../../reference/problem.js";

/**
 * The ratio of dispersion to the square of diffusion that selects a problem's solution; for the Hall model, the Hall
 * coefficient. Nothing where the admissibility does not come from such a regularisation.
 */
export function capillarityOf({ admissibility: { kind, delta, alpha, omega } }: Problem): number | undefined {
  if (kind === "classical") return 0;
  if (kind === "diffusive-dispersive") return Number(delta ?? alpha);
  return typeof omega === "number" ? (omega * omega) / 4 : undefined;
}

export function lacksCapillarity(problem: Problem): string | undefined {
  if (problem.model.id === "moving-bottleneck")
    return "a bus makes its shock, which no diffusion or dispersion selects";
  return capillarityOf(problem) === undefined
    ? "it needs the ratio of dispersion to diffusion, which this admissibility does not give"
    : undefined;
}
