/**
 * Smooth data of a system that lie along one of its wave curves, so that F(w)_x = lambda q(w)_x for one characteristic
 * speed. Each state then keeps that speed until two meet: w(x, t) = w0(y), where y + t lambda(w0(y)) = x.
 */

import { brief } from "../classical/ends.js";
import { OutsideTheoryError } from "../errors.js";
import { lineField, periodicField } from "../field.js";
import { derivativeAlong } from "../math/directional.js";
import { maxNorm } from "../math/linear-algebra.js";
import { findRoot } from "../math/roots.js";
import type { State } from "../model.js";
import type { Profile } from "../problem/profile.js";
import { readProfile, SCAN_CELLS } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Interval, Problem } from "../problem.js";
import type { ExactSolution, Field } from "../solution.js";
import { scalesAt } from "./linearisation.js";

/** Twice a prime, so that no round period is aliased. */
const SAMPLES = 502;
/** The derivatives are good to 1e-12, and the data must fit to a hundred times that. */
const TOLERANCE = 1e-10;
/** The steepest slope may lie between samples, so the last hundredth of the time to breaking is not vouched for. */
const SAFE = 0.99;
/** Each zoom looks ten times closer. */
const ZOOM = { cells: 30, times: 3 };

/** The family along whose curve the data lie, if there is one. */
function familyOf({ model }: Problem, profile: Profile, places: readonly number[]): number | undefined {
  const slope = profile.derivative(1);
  const flux = (w: State): State => model.flux(model.toConserved(w));
  const steepest = maxNorm(places.flatMap(slope));
  if (!(steepest > 0 && steepest < Infinity)) return undefined;
  const scales = scalesAt(model, profile.value(places[0]));
  const samples = places.map((y) => {
    const w = profile.value(y);
    const [dq, dF] = [model.toConserved, flux].map((f) => derivativeAlong(f, w, slope(y), scales));
    return { dq, dF, speeds: model.speeds(model.toConserved(w)) };
  });
  const fastest = maxNorm(samples.flatMap(({ speeds }) => speeds));
  // A flux that is constant along the wave, as that of the momentum in an Alfven wave, still has its round-off.
  const allowed = model.conserved.map((_, k) =>
    maxNorm(
      samples.map(
        ({ dq, dF }) =>
          TOLERANCE * (fastest * Math.abs(dq.rate[k]) + Math.abs(dF.rate[k])) + fastest * dq.error[k] + dF.error[k],
      ),
    ),
  );
  const family = samples[0].speeds.findIndex((_, j) =>
    samples.every(({ dq, dF, speeds }) =>
      allowed.every((most, k) => Math.abs(dF.rate[k] - speeds[j] * dq.rate[k]) <= most),
    ),
  );
  return family < 0 ? undefined : family;
}

/** The fastest rate at which characteristics close in. A front may be narrower than the samples, so the search zooms in. */
function closingRate(speedAt: (y: number) => number, [first, last]: Interval, cells: number, zooms: number): number {
  const width = (last - first) / cells;
  const speeds = Array.from({ length: cells + 1 }, (_, i) => speedAt(first + i * width));
  const rates = speeds.slice(1).map((speed, i) => (speeds[i] - speed) / width);
  const most = Math.max(...rates);
  if (zooms === 0 || !(most > 0)) return most;
  const i = rates.indexOf(most);
  const around: Interval = [first + Math.max(0, i - 1) * width, first + Math.min(cells, i + 2) * width];
  return closingRate(speedAt, around, ZOOM.cells, zooms - 1);
}

/** `given` takes the place of the data as the problem writes them. */
export function simpleWaveMethod(problem: Problem, given?: Profile): ExactSolution | undefined {
  const { model, domain, boundary } = problem;
  if (
    model.law ||
    problem.steps ||
    ![boundary.left, boundary.right].every(({ kind }) => kind === "periodic" || kind === "exact")
  )
    return undefined;
  const profile = given ?? readProfile(problem);
  const [first, last] = profile.span;
  // Far beyond an exact end the data go on as a constant, with a kink that cannot reach the domain.
  const isFar = (x: number): boolean => profile.span.some((end, k) => x === end && end !== profile.influence[k]);
  if (!seamsOf(profile).every(({ x }) => isFar(x))) return undefined;
  const places = Array.from({ length: SAMPLES + 1 }, (_, i) => first + ((last - first) * i) / SAMPLES);
  const family = familyOf(problem, profile, places.slice(1, -1));
  if (family === undefined) return undefined;
  const speedAt = (y: number): number => model.speeds(model.toConserved(profile.value(y)))[family];
  const speeds = places.map(speedAt);
  const closing = closingRate(speedAt, profile.span, SCAN_CELLS, ZOOM.times);
  if (!(problem.time * closing < SAFE))
    throw new OutsideTheoryError(`the simple wave breaks into a shock at t = ${brief(1 / closing)}`);
  const [slow, fast, length] = [Math.min(...speeds), Math.max(...speeds), domain[1] - domain[0]];
  const at = (time: number): Field => {
    const margin = (fast - slow) * time + 1e-6 * length;
    const foot = (x: number): number =>
      findRoot(
        (y) => y - x + time * speedAt(y),
        x - fast * time - margin,
        x - slow * time + margin,
        (Number.EPSILON * length) / 16,
      );
    const field = lineField(model, (x) => profile.value(time === 0 ? x : foot(x)));
    return profile.periodic ? periodicField(field, domain) : field;
  };
  return { method: "simple wave", regularity: "smooth", waves: [], at };
}
