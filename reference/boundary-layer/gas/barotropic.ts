/** Shallow water and isothermal gas at a left boundary. */
import type { Gas } from "../../classical/gases.js";
import type { State } from "../../model.js";
import { type HalfLineProblem, noLayer } from "../half-line.js";
import { forwardLayer, laplacianEquation } from "../orbit.js";
import { type Candidate, geometricGrid, shoot } from "./shooting.js";
import { positiveRoot, type WaveCurve, waveCurve } from "./wave-curve.js";

/** Traces are looked for from this factor below the densities of the data to this factor above. */
const SEARCH = 32;

/** The traces that are not supersonic: on the wave curve, or sonic with a slow fan between them and the curve. */
function subsonicTrace(gas: Gas, curve: WaveCurve, rho: number): State {
  return [rho, Math.min(curve.behind(rho)[1], gas.soundSpeed([rho, 0]))];
}

/** Viscosity in the momentum alone: the mass flux m is constant, and rho u' = [m u + p]. */
export function physicalCandidates({ model, boundary, inner }: HalfLineProblem, gas: Gas): Candidate[] {
  const curve = waveCurve(gas, inner);
  const layerTo = (end: State): Candidate => {
    const state = ([u]: State): State => [(end[0] * end[1]) / u, u];
    const momentumFlux = (w: State): number => model.flux(model.toConserved(w))[1];
    const slope = (z: State): State => [(momentumFlux(state(z)) - momentumFlux(end)) / state(z)[0]];
    return { end, layer: forwardLayer({ model, end: [end[1]], slope, state }, [boundary[1]]) };
  };
  if (boundary[1] > 0) {
    const excess = (rho: number): number =>
      rho * Math.max(0, subsonicTrace(gas, curve, rho)[1]) - boundary[0] * boundary[1];
    return [layerTo(subsonicTrace(gas, curve, positiveRoot(excess, inner[0])))];
  }
  // A subsonic outflow repels, so it has no layer.
  const rho = curve.withVelocity(boundary[1]);
  if (rho !== undefined) return [{ end: [rho, boundary[1]], layer: noLayer([rho, boundary[1]]) }];
  return curve.exit ? [layerTo(curve.exit)] : [];
}

/** B = I. A subsonic trace is a saddle, and a supersonic outflow a sink. */
export function laplacianCandidates({ model, boundary, inner }: HalfLineProblem, gas: Gas): Candidate[] {
  const curve = waveCurve(gas, inner);
  const data = model.toConserved(boundary);
  const densities = [boundary[0], inner[0], curve.withVelocity(boundary[1]) ?? inner[0]];
  const saddles = shoot({
    equation: (rho) => laplacianEquation(model, subsonicTrace(gas, curve, rho)),
    tangent: ({ end }) => [1, model.speeds(end)[0]],
    data,
    grid: geometricGrid(Math.max(curve.lowest, Math.min(...densities) / SEARCH), SEARCH * Math.max(...densities), 1.5),
  });
  const { exit } = curve;
  return exit ? [...saddles, { end: exit, layer: forwardLayer(laplacianEquation(model, exit), data) }] : saddles;
}
