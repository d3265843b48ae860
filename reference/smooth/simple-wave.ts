/**
 * Smooth data of a system that lie along one of its wave curves, so that F(w)_x = lambda q(w)_x for one characteristic
 * speed. Each state then keeps that speed until two meet: w(x, t) = w0(y), where y + t lambda(w0(y)) = x.
 */

import { brief } from "../classical/ends.js";
import { OutsideTheoryError } from "../errors.js";
import { lineField, periodicField } from "../field.js";
import { maxNorm } from "../math/linear-algebra.js";
import { findRoot } from "../math/roots.js";
import type { State } from "../model.js";
import type { Profile } from "../problem/profile.js";
import { readProfile } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Problem } from "../problem.js";
import type { ExactSolution, Field } from "../solution.js";

/** Twice a prime, so that no round period is aliased. */
const SAMPLES = 502;
/** Differences of fourth order with this relative step are good to 1e-12, and the data must fit to a hundred times that. */
const [STEP, TOLERANCE] = [1e-3, 1e-10];
/** The steepest slope may lie between samples, so the last hundredth of the time to breaking is not vouched for. */
const SAFE = 0.99;

/** The derivative of f(w + s dw) at s = 0. */
function along(f: (w: State) => State, w: State, dw: State, step: number): State {
  const [a, b, c, d] = [-2, -1, 1, 2].map((n) => f(w.map((value, k) => value + n * step * dw[k])));
  return a.map((_, k) => (a[k] - 8 * b[k] + 8 * c[k] - d[k]) / (12 * step));
}

/** The family along whose curve the data lie, if there is one. */
function familyOf({ model, ranges }: Problem, profile: Profile, places: readonly number[]): number | undefined {
  const slope = profile.derivative(1);
  const flux = (w: State): State => model.flux(model.toConserved(w));
  const steepest = Math.max(...places.flatMap((y) => slope(y).map((dw, k) => Math.abs(dw) / maxNorm(ranges[k]) || 0)));
  if (!(steepest > 0 && steepest < Infinity)) return undefined;
  const samples = places.map((y) => {
    const w = profile.value(y);
    const [dq, dF] = [model.toConserved, flux].map((f) => along(f, w, slope(y), STEP / steepest));
    return { dq, dF, speeds: model.speeds(model.toConserved(w)) };
  });
  const fastest = maxNorm(samples.flatMap(({ speeds }) => speeds));
  const sizes = model.conserved.map((_, k) =>
    maxNorm(samples.map(({ dq, dF }) => fastest * Math.abs(dq[k]) + Math.abs(dF[k]))),
  );
  const family = samples[0].speeds.findIndex((_, j) =>
    samples.every(({ dq, dF, speeds }) =>
      sizes.every((size, k) => Math.abs(dF[k] - speeds[j] * dq[k]) <= TOLERANCE * size),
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
