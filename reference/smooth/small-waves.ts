/**
 * A small periodic disturbance of a constant state q0, in any system. With A = F'(q0), each part a_k r_k of q - q0 moves
 * at its own speed. That drops F''(q - q0, q_x) from the equations, which is the square of the amplitude.
 */

import { dot, maxNorm, transpose } from "../math/linear-algebra.js";
import type { Model, State } from "../model.js";
import type { Profile } from "../problem/profile.js";
import { readProfile, SCAN_CELLS, samplesOf } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Problem } from "../problem.js";
import type { ExactSolution } from "../solution.js";
import { accuracyOf, type Linearisation, linearisationAt, scalesAt, spreadOf } from "./linearisation.js";
import { carriedField, families } from "./transport.js";
import { regularityWith } from "./whole-line.js";

/**
 * The largest error of the linearised waves, as a share of the disturbance, at which they serve. A higher floor would
 * hide the errors of ordinary meshes, which self-convergence still sees.
 */
const MAX_SHARE = 1 / 200;
/** The relative step of a second difference, whose truncation and round-off are then both near 1e-8. */
const STEP = 1e-4;

/** F''(a, b) at q, for directions that are small against it. */
function curvature({ flux }: Model, q: State, a: State, b: State): State {
  const at = (i: number, j: number): State => flux(q.map((value, k) => value + i * a[k] + j * b[k]));
  const [pp, pm, mp, mm] = [at(1, 1), at(1, -1), at(-1, 1), at(-1, -1)];
  return pp.map((value, k) => (value - pm[k] - (mp[k] - mm[k])) / 4);
}

/** The most that the dropped term adds to each wave k in unit time: the sum of |l_k F''(r_i, r_j) a_i a_j'|. */
function forcingOf(model: Model, q: State, waves: Linearisation, heights: State, slopes: State): number[] {
  const scales = scalesAt(model, model.toPrimitive(q));
  const steps = waves.shapes.map((shape) => STEP / maxNorm(shape.map((value, k) => value / scales[k])));
  const nudges = waves.right.map((r, i) => r.map((value) => steps[i] * value));
  const terms = nudges.flatMap((a, i) =>
    nudges.map((b, j) =>
      curvature(model, q, a, b).map((value) => (value * heights[i] * slopes[j]) / steps[i] / steps[j]),
    ),
  );
  return waves.left.map((row) => terms.reduce((sum, term) => sum + Math.abs(dot(row, term)), 0));
}

/** `given` takes the place of the data as the problem writes them. */
export function smallWavesMethod(problem: Problem, given?: Profile): ExactSolution | undefined {
  const { model, domain, time, initial } = problem;
  if (
    model.variables.length === 1 ||
    problem.boundary.left.kind !== "periodic" ||
    problem.admissibility.kind !== "classical"
  )
    return undefined;
  const profile = given ?? readProfile(problem);
  const seams = seamsOf(profile);
  // A jump moves at a speed that is off by the amplitude, so beside it the error is as large as the jump itself.
  if (seams.some(({ order }) => order === 0)) return undefined;
  const mean = initial.average({ kind: "interval", from: domain[0], to: domain[1] });
  const base = model.toPrimitive(mean);
  const waves = linearisationAt(model, base);
  if (!waves) return undefined;
  const points = samplesOf(domain, SCAN_CELLS);
  const largest = (change: (x: number) => State): State =>
    transpose(points.map((x) => waves.strengths(change(x)))).map(maxNorm);
  const heights = largest((x) => profile.value(x).map((value, k) => value - base[k]));
  const errors = spreadOf(waves, forcingOf(model, mean, waves, heights, largest(profile.derivative(1)))).map(
    (rate) => rate * time,
  );
  const scales = scalesAt(model, base);
  const relative = (changes: State): number => maxNorm(changes.map((value, k) => value / scales[k]));
  const amplitude = relative(spreadOf(waves, heights));
  // Each further term of the expansion is smaller than the last by the amplitude, or by the steepening that it causes.
  const share = amplitude + relative(errors) / amplitude;
  if (!(share <= MAX_SHARE)) return undefined;
  return {
    method: "linearised waves",
    regularity: regularityWith(seams),
    waves: [],
    accuracy: accuracyOf(
      model,
      errors.map((error) => error / (1 - share)),
    ),
    at: carriedField(problem, profile, families(waves, mean)),
  };
}
