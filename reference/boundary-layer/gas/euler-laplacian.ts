/**
 * An ideal gas at a left boundary with B = I, so that the layer is an orbit of q' = F(q) - F(trace) in three dimensions.
 *
 *     trace                 free in the trace         layers that end there
 *     inflow, up to sonic   pressure and density      a curve, along the slowest wave
 *     subsonic outflow      pressure                  a surface
 *     faster outflow        nothing                   a region
 */
import { idealGas } from "../../classical/gases.js";
import { maxNorm, solve, transpose } from "../../math/linear-algebra.js";
import { findRoot } from "../../math/roots.js";
import type { State } from "../../model.js";
import type { EulerModel } from "../../models/euler.js";
import { enteringFrom, type HalfLineProblem, scalesOf } from "../half-line.js";
import { backwardShot, forwardLayer, laplacianEquation, type Shot } from "../orbit.js";
import { saddleOf } from "../saddle.js";
import { type Candidate, geometricGrid } from "./shooting.js";
import { type WaveCurve, waveCurve } from "./wave-curve.js";

/** Outflows are looked for down to this Mach number. The layer of the contact is thicker by its inverse. */
const SLOWEST = 0.005;
/** A shot meets the data when it is this near them, which is a hundredth of what the certificate asks. */
const MET = 1e-10;
/** The step of a difference of two shots, whose own error is 1e-12. */
const DIFFERENCE = 1e-6;
const MOST_ITERATIONS = 12;
/** The path from the Riemann problem's trace to the data has met a fold if its stride falls below this. */
const LEAST_STRIDE = 1 / 256;

/** Newton's method in two unknowns. `f` has no value where a shot fails. */
function newton(f: (x: State) => State | undefined, guess: State): State | undefined {
  let x = guess;
  for (let count = 0; count < MOST_ITERATIONS; count++) {
    const [from, value] = [x, f(x)];
    if (!value) return undefined;
    if (maxNorm(value) <= MET) return x;
    const columns = x.map((entry, j) =>
      f(from.with(j, entry + DIFFERENCE))?.map((v, i) => (v - value[i]) / DIFFERENCE),
    );
    if (!columns.every((column) => column !== undefined)) return undefined;
    const step = solve(transpose(columns), value);
    if (!(maxNorm(step) < 1)) return undefined;
    x = x.map((entry, j) => entry - step[j]);
  }
  return undefined;
}

/**
 * The data are moved to their place from the state behind the slowest wave of the Riemann problem, which needs no layer.
 * On the way the trace may be an outflow, where the curve goes on as the fastest of the stable directions.
 */
function inflows(problem: HalfLineProblem, model: EulerModel, curve: WaveCurve): Candidate[] {
  const { boundary, inner, riemann } = problem;
  const { sizes } = scalesOf(model, [boundary, inner]);
  const traceOf = (logs: State): State => {
    const [rho, p] = logs.map(Math.exp);
    return [rho, Math.min(curve.behind(p)[1], Math.sqrt((model.gamma * p) / rho)), p];
  };
  const shot = (logs: State, data: State): Shot | undefined => {
    const equation = laplacianEquation(model, traceOf(logs));
    const tangent = model.characteristics?.(equation.end).right[0];
    return tangent && backwardShot(equation, tangent, data, false);
  };
  const [first] = riemann.solve(boundary, inner).waves;
  const { trace } = enteringFrom(problem, boundary);
  const start = trace[1] > 0 || !first || first.kind === "contact" ? trace : first.right;
  const [from, to] = [start, boundary].map((w) => model.toConserved(w));
  let logs: State = [start[0], start[2]].map(Math.log);
  for (let reached = 0, stride = 1; reached < 1; ) {
    if (!(stride >= LEAST_STRIDE)) return [];
    const share = Math.min(1, reached + stride);
    const data = from.map((value, k) => value + share * (to[k] - value));
    const found = newton((x) => {
      const { hit, layer } = shot(x, data) ?? {};
      return hit && layer && [1, 2].map((k) => (hit[k] - data[k]) / sizes[k]);
    }, logs);
    stride = (share - reached) * (found ? 2 : 1 / 2);
    if (found) [logs, reached] = [found, share];
  }
  const end = traceOf(logs);
  return end[1] >= 0 ? [{ end, layer: shot(logs, to)?.layer }] : [];
}

function subsonicOutflows({ boundary, inner }: HalfLineProblem, model: EulerModel, curve: WaveCurve): Candidate[] {
  const data = model.toConserved(boundary);
  const miss = (speed: number, rough = false): number =>
    saddleOf(laplacianEquation(model, curve.outflow(speed))).miss(data, rough);
  const fastest = -curve.behind(curve.lowest)[1];
  // At the very end the fastest wave stands, and the saddle has no unstable direction.
  const grid = geometricGrid(SLOWEST * idealGas(model.gamma).soundSpeed(inner), (1 - SLOWEST) * fastest, 1.5);
  const signs = grid.map((speed) => Math.sign(miss(speed, true)));
  return grid.slice(1).flatMap((high, i) => {
    if (!(signs[i] * signs[i + 1] <= 0 && Math.sign(miss(grid[i])) * miss(high) <= 0)) return [];
    const end = curve.outflow(findRoot(miss, grid[i], high, 1e-13 * fastest));
    return [{ end, layer: saddleOf(laplacianEquation(model, end)).layerFrom(data) }];
  });
}

export function eulerLaplacianCandidates(problem: HalfLineProblem, model: EulerModel): Candidate[] {
  const curve = waveCurve(idealGas(model.gamma), problem.inner);
  const { exit } = curve;
  const data = model.toConserved(problem.boundary);
  return [
    ...inflows(problem, model, curve),
    ...subsonicOutflows(problem, model, curve),
    ...(exit ? [{ end: exit, layer: forwardLayer(laplacianEquation(model, exit), data) }] : []),
  ];
}
