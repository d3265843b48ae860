/** Lax-Friedrichs: the central flux, with the most viscosity that a stable scheme can have, dx^2/(2 dt). */
import { formula } from "../../../reference/math/formulas.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { centralFlux } from "./central.js";
import { firstOrderClaims } from "./claims.js";

const gridSpeed = formula((_left: unknown, _right: unknown, ratio: number): number => 1 / ratio);

const laxFriedrichsFlux: NumericalFlux = centralFlux({ scalar: () => gridSpeed, system: () => gridSpeed });

export const laxFriedrichs = twoPointScheme({
  id: "lax-friedrichs",
  summary: "The central flux, damped at the speed dx/dt.",
  handles: ["bed", "tracers", "varying-flux"],
  cfl: 0.9,
  claims: firstOrderClaims,
  ...laxFriedrichsFlux,
});
