/**
 * A second construction of the two-phase solution, which knows none of the solver's cases and shares no formula with it.
 *
 * Up to its last wave a solution keeps w = (q - Q)/rho. The states that it may take then form the graph of a flow over a
 * set of densities with a gap, and cars are conserved: a scalar law. Its entropy solution is the convex or concave hull
 * of that graph, so at x/t = xi it takes the state at which flow - xi rho is least, or largest if the density falls.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import { stateAt } from "../../waves.js";
import { solverOf } from "./testing/riemann.js";

const SAMPLES = 2000;
const between = (a, b) => Array.from({ length: SAMPLES + 1 }, (_, k) => a + ((b - a) * k) / SAMPLES);

function roadOf({ R, V, Vf, Vc, Q, qMinus }) {
  const free = (rho) => [rho, V * (1 - rho / R)];
  const onCurve = (w, rho) => [rho, ((1 - rho / R) * (Q + w * rho)) / rho];
  /** The density at which a speed that falls with it has a given value. */
  function densityWhere(speed, v) {
    let [low, high] = [0, R];
    for (let k = 0; k < 60; k++)
      [low, high] = speed((low + high) / 2) > v ? [(low + high) / 2, high] : [low, (low + high) / 2];
    return low;
  }
  const congested = (w, v) =>
    onCurve(
      w,
      densityWhere((rho) => onCurve(w, rho)[1], v),
    );
  const wOf = ([rho, v]) => ((rho * v) / (1 - rho / R) - Q) / rho;
  const [wMinus, wPlus] = [(qMinus - Q) / R, wOf(free(R * (1 - Vf / V)))];

  function hull(states, rising) {
    return (xi) => {
      const cost = ([rho, v]) => (rising ? 1 : -1) * rho * (v - xi);
      return states.reduce((best, state) => (cost(state) < cost(best) ? state : best));
    };
  }
  const freeHull = (a, b) => hull(between(a[0], b[0]).map(free), a[0] < b[0]);
  const curve = (w, a, b) => between(a[0], b[0]).map((rho) => onCurve(w, rho));

  function solution(left, right) {
    const [leftIsFree, rightIsFree] = [left[1] > Vc, right[1] > Vc];
    if (leftIsFree && rightIsFree) return freeHull(left, right);
    const w = Math.max(wOf(left), wMinus);
    const edge = congested(w, Vc);
    if (rightIsFree) {
      // Where the curve meets the free phase, both laws give one speed.
      const thinned = free(densityWhere((rho) => V - wOf(free(rho)), V - w));
      const [slow, fast] = [hull([...curve(w, left, edge), thinned], false), freeHull(thinned, right)];
      return (xi) => (slow(xi) === thinned ? fast(xi) : slow(xi));
    }
    const middle = congested(w, right[1]);
    const slow = hull([left, ...curve(w, leftIsFree ? edge : left, middle)], left[0] < middle[0]);
    return (xi) => (xi < right[1] ? slow(xi) : right);
  }
  const stateOf = ([isFree, a, b]) =>
    isFree ? free(a * R * (1 - Vf / V)) : congested(wMinus + a * (wPlus - wMinus), b * Vc);
  const parameters = {
    maxDensity: R,
    maxSpeed: V,
    freeSpeedThreshold: Vf,
    congestedSpeedThreshold: Vc,
    qRef: Q,
    qMinus,
  };
  return { solution, stateOf, model: { id: "phase-transition-traffic", ...parameters, qPlus: Q + R * wPlus } };
}

const share = fc.noBias(fc.integer({ min: 1, max: 9999 })).map((n) => n / 1e4);
const datum = fc.tuple(fc.boolean(), share, share);

test.each([
  ["the paper's road", { R: 1, V: 2, Vf: 1, Vc: 0.85, Q: 0.5, qMinus: 0.25 }],
  ["a motorway in cars per km and km/h", { R: 160, V: 120, Vf: 80, Vc: 45, Q: 4000, qMinus: 1500 }],
])("on %s the solver gives the hull of the flow, in every pattern of waves", (_, constants) => {
  const { solution, stateOf, model } = roadOf(constants);
  const { R, V } = constants;
  const solver = solverOf({ model }, stateOf([true, 0.5]));
  const patterns = new Set();
  for (const [left, right] of fc
    .sample(fc.tuple(datum, datum), { seed: 1, numRuns: 150 })
    .map((pair) => pair.map(stateOf))) {
    const [found, expected] = [solver.certified(left, right), solution(left, right)];
    patterns.add(found.waves.map(({ kind }) => kind).join(" "));
    // On both sides of every edge and inside every fan, where a wrong speed or state would show.
    const edges = found.waves.flatMap(({ speed, speeds = [speed] }) => [...speeds, (speeds[0] + speeds.at(-1)) / 2]);
    for (const xi of [-V, ...edges.flatMap((edge) => [edge - 1e-5 * V, edge + 1e-5 * V]), V])
      expect(Math.abs(stateAt(found, xi)[0] - expected(xi)[0]), `${left} to ${right} at ${xi}`).toBeLessThan(
        R / SAMPLES,
      );
  }
  expect([...patterns].sort()).toEqual([
    "phase-boundary contact",
    "phase-boundary rarefaction",
    "phase-boundary rarefaction contact",
    "phase-boundary shock",
    "rarefaction",
    "rarefaction contact",
    "rarefaction phase-boundary rarefaction",
    "rarefaction phase-boundary shock",
    "shock",
    "shock contact",
  ]);
});
