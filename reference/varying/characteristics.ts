/**
 * Smooth solutions of u_t + f(u, x)_x = 0, along the characteristics x' = f_u, u' = -f_x. Those from the Chebyshev points
 * of some panels of the data are integrated once; any other is interpolated between them.
 */
import { equationFlaw } from "../candidate/boxes.js";
import { candidateOf, fieldOf } from "../candidate/candidate.js";
import { brief, endsOf } from "../classical/ends.js";
import { OutsideTheoryError } from "../errors.js";
import { wrap } from "../field.js";
import { CHEBYSHEV_POINTS, interpolate, tailOf } from "../math/chebyshev.js";
import { maxNorm } from "../math/linear-algebra.js";
import { solveOde, type Trajectory } from "../math/ode.js";
import { findRoot } from "../math/roots.js";
import { firstAbove } from "../math/sign-changes.js";
import { readProfile, samplesOf } from "../problem/profile.js";
import { seamsOf } from "../problem/seams.js";
import type { Interval, Problem } from "../problem.js";
import type { Reference } from "../solution.js";
import { isVarying, type VaryingModel } from "./model.js";

/** The relative error of a step along a characteristic. */
const STEP_ERROR = 1e-14;
/** The relative error of the interpolation: what the steps and their dense output leave as noise. */
const PANEL_ERROR = 1e-12;
/** Enough for a hundred wavelengths, or a front ten thousand times steeper than the data. */
const MAX_PANELS = 256;
/** How far beyond an exact end the solution is found, for ghost cells, in lengths of the domain. */
const OVERHANG = 0.25;

/** The characteristics from one stretch of the data. Their states are (x, u, dx/dy, du/dy), where y is the foot. */
type Panel = readonly Trajectory[];

interface Pencil {
  readonly panels: readonly Panel[];
  /** The steepest slope of the solution, and its largest value. */
  readonly steepest: number;
  readonly size: number;
}

function pencilOf(problem: Problem, { formula }: VaryingModel, feet: Interval): Pencil {
  const { domain, time, ranges } = problem;
  const profile = readProfile(problem);
  const slope = profile.derivative(1);
  const [fu, fx] = ["u", "x"].map((name) => formula.derivative(name));
  const terms = [fu, fx, fu.derivative("u"), fu.derivative("x"), fx.derivative("x")].map(({ evaluate }) => evaluate);
  const [length, size] = [domain[1] - domain[0], maxNorm(ranges[0]) || 1];
  const place = (x: number): number => (profile.periodic ? wrap(x, domain[0], length) : x);
  const rates = (_: number, [x, u, dx, du]: readonly number[]): number[] => {
    const [speed, force, uu, ux, xx] = terms.map((term) => term(u, place(x)));
    return [speed, -force, ux * dx + uu * du, -xx * dx - ux * du];
  };
  const follow = (y: number): Trajectory => {
    // Only x and u need every digit. The other two are there to see characteristics cross.
    const scale = [length, size, 1e6, (1e6 * size) / length];
    const options = { tolerance: STEP_ERROR, scale, events: [(_: number, state: readonly number[]) => state[2]] };
    const path = solveOde(rates, [y, profile.value(y)[0], 1, slope(y)[0]], [0, time], options);
    if (path.stop === "end") return path;
    const fate = path.stop === "event" ? "breaks into a shock" : "leaves every bound";
    throw new OutsideTheoryError(`the solution ${fate} by t = ${brief(path.time)}`);
  };
  const isResolved = (panel: Panel): boolean =>
    [0, time / 3, (2 * time) / 3, time].every((t) =>
      [length, size].every((scale, k) => {
        const values = panel.map((path) => path.at(t)[k]);
        return tailOf(values) <= PANEL_ERROR * Math.max(scale, maxNorm(values));
      }),
    );
  const [panels, waiting]: [Panel[], Interval[]] = [[], [feet]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [from, to] = next;
    const panel = CHEBYSHEV_POINTS.map((s) => follow((from * (1 - s) + to * (1 + s)) / 2));
    // A narrow pulse could lie between all the points of a wide panel.
    if (to - from <= length / 4 && isResolved(panel)) panels.push(panel);
    else waiting.push([(from + to) / 2, to], [from, (from + to) / 2]);
    if (panels.length + waiting.length > MAX_PANELS)
      throw new OutsideTheoryError("the solution is too steep to follow");
  }
  const states = panels.flat().flatMap((path) => [path.states[0], path.at(time / 2), path.state]);
  return { panels, steepest: maxNorm(states.map(([, , dx, du]) => du / dx)), size: maxNorm(states.map(([, u]) => u)) };
}

/** The value at x of the solution at one time. Beyond the last characteristic it goes on as a constant. */
function profileAt(panels: readonly Panel[], t: number, period?: number): (x: number) => number {
  const starts = panels.map(([first]) => first.at(t)[0]);
  const columns: (readonly number[])[][] = [];
  return (given) => {
    const x = period ? wrap(given, starts[0], period) : given;
    const i = Math.max(0, firstAbove(starts, x) - 1);
    columns[i] ??= [0, 1].map((k) => panels[i].map((path) => path.at(t)[k]));
    const [xs, us] = columns[i];
    if (x <= xs[0] || x >= xs[xs.length - 1]) return us[x <= xs[0] ? 0 : xs.length - 1];
    return interpolate(
      us,
      findRoot((s) => interpolate(xs, s) - x, -1, 1, Number.EPSILON),
    );
  };
}

function solve(problem: Problem, model: VaryingModel): Reference {
  const { domain, time, boundary } = problem;
  const profile = readProfile(problem);
  const length = domain[1] - domain[0];
  const margin = OVERHANG * length;
  const feet: Interval = [
    Math.max(profile.span[0], profile.influence[0] - margin),
    Math.min(profile.span[1], profile.influence[1] + margin),
  ];
  const isOpen = [boundary.left, boundary.right].every(({ kind }) => kind !== "dirichlet");
  if (!isOpen || seamsOf(profile).some(({ x }) => profile.periodic || (x > feet[0] && x < feet[1])))
    throw new OutsideTheoryError(
      "with a flux that depends on x only smooth solutions are known, from smooth data and no Dirichlet end",
    );
  const { panels, steepest, size } = pencilOf(problem, model, feet);
  const outermost = [panels[0][0], panels[panels.length - 1][CHEBYSHEV_POINTS.length - 1]];
  for (const [i, { name, side, x, outward }] of endsOf(problem).entries())
    if (side.kind !== "periodic" && samplesOf([0, time], 64).some((t) => outward * (outermost[i].at(t)[0] - x) < 0))
      throw new OutsideTheoryError(`characteristics enter at the ${name} end (${side.kind}), where no data are known`);
  let latest = { t: NaN, value: (_: number): number => NaN };
  const valueAt = (t: number): ((x: number) => number) => {
    if (t !== latest.t) latest = { t, value: profileAt(panels, t, profile.periodic ? length : undefined) };
    return latest.value;
  };
  const flaw = equationFlaw(candidateOf(problem, (x, t) => [valueAt(t)(x)], []));
  if (flaw) throw new OutsideTheoryError(`the solution by characteristics fails its certificate: ${flaw}`);
  return {
    kind: "exact",
    solution: {
      method: "characteristics",
      regularity: "smooth",
      waves: [],
      accuracy: { u: PANEL_ERROR * (size + steepest * length) },
      at(t) {
        const value = valueAt(t);
        return fieldOf(problem, (x) => [value(x)], []);
      },
    },
  };
}

export function varyingCharacteristics(problem: Problem): Reference | undefined {
  const { model, spec, source } = problem;
  return isVarying(model) && !source && spec.solution === undefined ? solve(problem, model) : undefined;
}
