/** What sets one problem apart from others of its model, in words that follow "only where". */
import { maxNorm } from "../../reference/math/linear-algebra.js";
import type { State } from "../../reference/model.js";
import type { Problem } from "../../reference/problem.js";
import { extentsOf } from "../../reference/problem.js";
import { exactSolutionOf } from "../simulation/reference.js";

const SAMPLES = 64;
/** Data are very small or very large if their first variable is this far from size 1. */
const FAR_FROM_ONE = 300;
/** A speed counts as having a sign if it is this share of the fastest. */
const MOVING = 0.02;

function statesOf(problem: Problem): State[] {
  const sides = extentsOf(problem);
  const fields = [problem.initial, exactSolutionOf(problem)?.at(problem.time) ?? problem.initial];
  const points = Array.from({ length: SAMPLES }, (_, i) =>
    sides.map(([from, to]) => from + ((to - from) * (i + Math.SQRT1_2)) / SAMPLES),
  );
  return fields.flatMap((field) => points.map((point) => field.value(point)));
}

function flowTraits(problem: Problem): Record<string, boolean> {
  const { model } = problem;
  const states = statesOf(problem);
  const speeds = states.map((w) => model.speeds(model.toConserved(w)));
  const least = MOVING * maxNorm(speeds.flat());
  // The middle of the speeds is that of the fluid.
  const drifts = speeds.map((all) => (all[0] + all[all.length - 1]) / 2);
  const varies = (k: number): boolean => states.some((w) => w[k] !== states[0][k]);
  return {
    "the flow is to the left": drifts.some((drift) => drift < -least),
    "the flow is to the right": drifts.some((drift) => drift > least),
    "the flow is supersonic to the left": !model.law && speeds.some((all) => all.every((speed) => speed < 0)),
    "the flow is supersonic to the right": !model.law && speeds.some((all) => all.every((speed) => speed > 0)),
    "the flow is supersonic": !model.law && speeds.some((all) => all[0] * all[all.length - 1] > 0),
    "the flow is subsonic": !model.law && speeds.some((all) => all[0] * all[all.length - 1] < 0),
    "a wave speed passes through zero": speeds[0].some(
      (_, j) => speeds.some((all) => all[j] < -least) && speeds.some((all) => all[j] > least),
    ),
    "the equation is not linear": speeds.some((all) => all.some((speed, j) => speed !== speeds[0][j])) && !!model.law,
    "the velocity is not constant": model.variables[1] === "u" && varies(1),
    "some values are negative": !!model.law && states.some(([u]) => u < 0),
  };
}

/** `others` are the problems that it is compared with, whose parameters tell which of its own are unusual. */
export function traitsOf(problem: Problem, others: readonly Problem[]): string[] {
  const { model, domain, boundary, ranges, spec } = problem;
  const [size, law] = [maxNorm(ranges[0]), model.law];
  const ends = [boundary.left.kind, boundary.right.kind];
  const parameters = others.flatMap((other) =>
    Object.entries(other.spec.model)
      .filter(([name, value]) => typeof value === "number" && spec.model[name] !== value)
      .filter(([name, value]) => 2 * others.filter((each) => each.spec.model[name] === value).length >= others.length)
      .map(([name, value]) => `${name} is not ${value}`),
  );
  const traits = {
    ...flowTraits(problem),
    "the length of the domain is not 1": domain[1] - domain[0] !== 1,
    "there is a wall": ends.includes("wall"),
    "the inflow depends on time": ends.includes("exact"),
    "the ends are not periodic": !ends.includes("periodic"),
    "the data are very small": size < 1 / FAR_FROM_ONE,
    "the data are very large": size > FAR_FROM_ONE,
    "the flux has an inflection point": !!law && law.breakpoints(...ranges[0]).length > 0,
    "the flux is not convex":
      !!law && [0, 1 / 2, 1].some((share) => law.curvature(ranges[0][0] + share * (ranges[0][1] - ranges[0][0])) < 0),
  };
  return [...new Set(parameters), ...Object.entries(traits).flatMap(([trait, has]) => (has ? trait : []))];
}
