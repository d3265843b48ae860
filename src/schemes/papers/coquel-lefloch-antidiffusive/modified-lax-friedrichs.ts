/** The first-order scheme of Theorem 3.2, on a line and in the plane. */
import { axisStep } from "../../../simulation/grid-form.js";
import { twoPointScheme } from "../../kit/builders/two-point.js";
import { firstOrderClaims } from "../../textbook/claims.js";
import { laxFriedrichsBase } from "../../textbook/e-schemes/e-fluxes.js";
import { extended } from "../../textbook/e-schemes/in-plane.js";

const lineLaxFriedrichs = twoPointScheme({
  id: "modified-lax-friedrichs",
  summary: "The central flux with half the viscosity of Lax-Friedrichs, so that it damps every wave.",
  models: "scalar",
  cfl: 0.45,
  claims: (setting) => firstOrderClaims(setting, 1 / 2),
  ...laxFriedrichsBase(1).numerical,
});

/** In the plane each axis takes half of `cfl`, so that the bound 1/2 is that of (4.37). */
export const modifiedLaxFriedrichs = extended(
  lineLaxFriedrichs,
  laxFriedrichsBase,
  (grid, cfl) => axisStep(grid, cfl / 2),
  ({ cfl }) => cfl <= 1 / 2,
);
