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
import { readProfile } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Problem } from "../problem.js";
import type { ExactSolution, Field } from "../solution.js";
import { scalesAt } from "./linearisation.js";

/** Twice a prime, so that no round period is aliased. */
const SAMPLES = 502;
/** The derivatives are good to 1e-12, and the data must fit to a hundred times that. */
const TOLERANCE = 1e-10;
/** The steepest slope may lie between samples, so the last hundredth of the time to breaking is not vouched for. */
const SAFE = 0.99;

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

export function simpleWaveMethod(problem: Problem): ExactSolution | undefined {
  const { model, domain, boundary } = problem;
  if (
    model.law ||
    problem.steps ||
    ![boundary.left, boundary.right].every(({ kind }) => kind === "periodic" || kind === "exact")
  )
    return undefined;
  const profile = readProfile(problem);
  if (seamsOf(profile).length > 0) return undefined;
  const [first, last] = profile.span;
  const places = Array.from({ length: SAMPLES + 1 }, (_, i) => first + ((last - first) * i) / SAMPLES);
  const family = familyOf(problem, profile, places.slice(1, -1));
  if (family === undefined) return undefined;
  const speedAt = (y: number): number => model.speeds(model.toConserved(profile.value(y)))[family];
  const speeds = places.map(speedAt);
  const closing = Math.max(...speeds.slice(1).map((speed, i) => (speeds[i] - speed) / (places[1] - first)));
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
