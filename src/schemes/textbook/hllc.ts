/**
 * HLL with the contact restored, for the Euler equations with any equation of state.
 *
 *     slow \  left*  |  right*  / fast
 *     left  \     contact      /  right
 */
import { formulas } from "../../../reference/math/formulas.js";
import type { NumericalFlux } from "../kit/builders/numerical-flux.js";
import { twoPointScheme } from "../kit/builders/two-point.js";
import { approximateClaims } from "./claims.js";
import { waveBounds } from "./hll.js";

export const GASES = ["euler", "euler-stiffened", "euler-real"];

export const hllcFlux: NumericalFlux = {
  systemFlux: (model) =>
    formulas({ model, waveBounds }, ({ model, waveBounds }) => (left, right) => {
      const { slow, fast } = waveBounds(model, left, right);
      if (slow >= 0) return model.flux(left);
      if (fast <= 0) return model.flux(right);
      const { 0: rhoL, 1: uL, 2: pL } = model.toPrimitive(left);
      const { 0: rhoR, 1: uR, 2: pR } = model.toPrimitive(right);
      // The mass that crosses each outer wave in unit time.
      const massL = rhoL * (slow - uL);
      const massR = rhoR * (fast - uR);
      const contact = (pR - pL + massL * uL - massR * uR) / (massL - massR);
      const q = contact >= 0 ? left : right;
      const speed = contact >= 0 ? slow : fast;
      const flux = model.flux(q);
      if (speed === contact) return flux;
      const push = speed * (pL + massL * (contact - uL));
      const star = (k: number, work: number): number => (contact * (speed * q[k] - flux[k]) + work) / (speed - contact);
      const gas = [star(0, 0), star(1, push), star(2, push * contact)];
      // Tracers go as the density does.
      return left.map((_, k) => gas[k] ?? star(k, 0));
    }),
};

export const hllc = twoPointScheme({
  id: "hllc",
  summary: "HLL with the contact wave restored.",
  models: GASES,
  handles: ["geometry", "tracers", "cold-gas"],
  cfl: 0.9,
  claims: approximateClaims,
  ...hllcFlux,
});
