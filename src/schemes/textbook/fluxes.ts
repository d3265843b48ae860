import type { Problem } from "../../../reference/problem.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { engquistOsherFlux } from "./engquist-osher.js";
import { godunovFlux, lacksSolver } from "./godunov.js";
import { hllFlux } from "./hll.js";
import { GASES, hllcFlux } from "./hllc.js";
import { hlldFlux } from "./hlld.js";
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
  hlld: hlldFlux,
} as const satisfies Record<string, NumericalFlux>;

type FluxName = keyof typeof fluxes;

export const FLUX_PARAMETER = {
  type: "choice",
  choices: Object.keys(fluxes) as FluxName[],
  optional: true,
  description:
    "The flux between the face values. By default godunov for a scalar law, hllc for Euler, hlld for MHD, else hll.",
} as const;

export const chosenFlux = ({ model }: Problem, name: FluxName | undefined): NumericalFlux =>
  fluxes[name ?? (model.law ? "godunov" : GASES.includes(model.id) ? "hllc" : model.id === "mhd" ? "hlld" : "hll")];

/** Why a flux does not serve a problem, if it does not. */
export function unsuitedFlux(problem: Problem, name: FluxName | undefined): string | undefined {
  const { model } = problem;
  if (name === "hllc") return GASES.includes(model.id) ? undefined : "the flux hllc is for the Euler equations";
  if (name === "hlld") return model.id === "mhd" ? undefined : "the flux hlld is for MHD";
  if (model.law) return undefined;
  if (name === "engquist-osher") return "the flux engquist-osher is for scalar laws";
  return name === "roe" ? lacksRoeMatrix(problem) : name === "godunov" ? lacksSolver(problem) : undefined;
}
