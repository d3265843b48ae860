/** The law in integral form, with its source and its geometry, on boxes of space and time. */
import { brief } from "../classical/ends.js";
import { maxNorm, transpose } from "../math/linear-algebra.js";
import { meanOfVector } from "../math/quadrature.js";
import { distinct } from "../math/sign-changes.js";
import { modelAt, type State } from "../model.js";
import { geometryOf } from "../problem/geometry.js";
import { samplesOf } from "../problem/profile.js";
import type { Interval } from "../problem.js";
import { type Candidate, TOLERANCE } from "./candidate.js";

/** In x and in t. Uneven, so that no periodic error cancels in all the boxes. */
const BOX_EDGES = [0, 0.137, 0.358, 0.511, 0.794, 1];

export interface Imbalance {
  /** The conserved variable. */
  readonly name: string;
  /** The mean over the box of what the equation leaves. */
  readonly residual: number;
}

/** The first equation that fails on a box, if any does. */
export function imbalanceOn(candidate: Candidate, xs: Interval, ts: Interval): Imbalance | undefined {
  const { problem, value, switchesAlong } = candidate;
  const { model, source } = problem;
  const { area, meanArea } = geometryOf(problem);
  const weigh = (state: State, x: number): State => state.map((entry) => (entry * area(x)) / meanArea(...xs));
  const q = (x: number, t: number): State => model.toConserved(value(x, t));
  const flux = (x: number, t: number): State => modelAt(model, x).flux(q(x, t));
  const [dx, dt] = [xs[1] - xs[0], ts[1] - ts[0]];
  const terms = [...samplesOf(problem.domain, 16), ...samplesOf(xs, 4)].flatMap((x) =>
    ts.map((t) => flux(x, t).map((flow, k) => Math.abs(q(x, t)[k]) / dt + Math.abs(flow) / dx)),
  );
  const sizes = transpose(terms).map(maxNorm);
  // An integrand that is all round-off, like the pressure of a cold gas, would be bisected for ever in search of its
  // own digits. So each is lifted by the size of its term, against which it is judged.
  const mean = (f: (s: number) => State, over: Interval, breaks: readonly number[], unit: number): State =>
    meanOfVector((s) => f(s).map((entry, k) => entry + unit * sizes[k]), ...over, breaks).map(
      (entry, k) => entry - unit * sizes[k],
    );
  const overX = (f: (x: number) => State, t: number, unit: number): State =>
    mean(
      (x) => weigh(f(x), x),
      xs,
      switchesAlong((x) => [x, t], xs),
      unit,
    );
  const crossings = distinct(xs.flatMap((x) => switchesAlong((t) => [x, t], ts)));
  const [before, after] = ts.map((t) => overX((x) => q(x, t), t, dt));
  const [inflow, outflow] = xs.map((x) => mean((t) => weigh(flux(x, t), x), ts, crossings, dx));
  const gain = source && mean((t) => overX((x) => source(q(x, t), [x], t), t, 1), ts, crossings, 1);
  for (const [k, name] of model.conserved.entries()) {
    const residual = (after[k] - before[k]) / dt + (outflow[k] - inflow[k]) / dx - (gain?.[k] ?? 0);
    if (!(Math.abs(residual) <= TOLERANCE * sizes[k])) return { name, residual };
  }
  return undefined;
}

/** Why a candidate is no weak solution from the time `start` on, if it is none. */
export function equationFlaw(candidate: Candidate, start = 0): string | undefined {
  const { domain, time } = candidate.problem;
  const boxes = ([a, b]: Interval): Interval[] =>
    BOX_EDGES.slice(1).map((to, i) => [a + (b - a) * BOX_EDGES[i], a + (b - a) * to]);
  const shown = (interval: Interval): string => `[${interval.map(brief).join(", ")}]`;
  for (const ts of boxes([start, time]))
    for (const xs of boxes(domain)) {
      const missed = imbalanceOn(candidate, xs, ts);
      if (missed)
        return `it does not solve the equation for ${missed.name}: on x in ${shown(xs)}, t in ${shown(ts)} the mean residual is ${brief(missed.residual)}`;
    }
  return undefined;
}
