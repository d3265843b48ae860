import type { Problem } from "../../../reference/problem.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { engquistOsherFlux } from "./engquist-osher.js";
import { godunovFlux, lacksSolver } from "./godunov.js";
import { hllFlux } from "./hll.js";
import { hllcFlux } from "./hllc.js";
import { lacksRoeMatrix, roeFlux } from "./roe.js";
import { rusanovFlux } from "./rusanov.js";

/** The two-point fluxes that do not depend on the time step, for use between reconstructed values. */
export const fluxes = {
  godunov: godunovFlux,
  "engquist-osher": engquistOsherFlux,
  rusanov: rusanovFlux,
  roe: roeFlux(true),
  hll: hllFlux,
  hllc: hllcFlux,
} as const satisfies Record<string, NumericalFlux>;

type FluxName = keyof typeof fluxes;

export const FLUX_PARAMETER = {
  type: "choice",
  choices: Object.keys(fluxes) as FluxName[],
  optional: true,
  description: "The flux between the face values. By default godunov for a scalar law, hllc for Euler, else hll.",
} as const;

export const chosenFlux = ({ model }: Problem, name: FluxName | undefined): NumericalFlux =>
  fluxes[name ?? (model.law ? "godunov" : model.id === "euler" ? "hllc" : "hll")];

/** Why a flux does not serve a problem, if it does not. */
export function unsuitedFlux(problem: Problem, name: FluxName | undefined): string | undefined {
  const { model } = problem;
  if (name === "hllc") return model.id === "euler" ? undefined : "the flux hllc is for the Euler equations";
  if (model.law) return undefined;
  if (name === "engquist-osher") return "the flux engquist-osher is for scalar laws";
  return name === "roe" ? lacksRoeMatrix(problem) : name === "godunov" ? lacksSolver(problem) : undefined;
}
