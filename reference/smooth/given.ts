/** A solution that the problem states, such as a manufactured one. It is trusted only once it is verified. */
import { brief, endsOf } from "../classical/ends.js";
import { InputError } from "../errors.js";
import { lineField, periodicField } from "../field.js";
import type { Expression } from "../math/expression.js";
import { maxNorm, transpose } from "../math/linear-algebra.js";
import { meanOfVector } from "../math/quadrature.js";
import { BLUR, distinct, signChanges } from "../math/sign-changes.js";
import type { State } from "../model.js";
import { samplesOf } from "../problem/profile.js";
import { readExpressions, unphysical } from "../problem/read.js";
import type { Interval, Problem } from "../problem.js";
import type { Field, Reference } from "../solution.js";
import { accuracyOfFormulas } from "./residual.js";

/** Relative to the size of the terms. The integrals are good to round-off, but the formulas may cancel. */
const TOLERANCE = 1e-10;
/** The boxes on which conservation is tested, in x and in t. Uneven, so that no periodic error cancels in all. */
const BOX_EDGES = [0, 0.137, 0.358, 0.511, 0.794, 1];
const TIMES = 32;
const CELLS = 502;

interface Candidate {
  readonly problem: Problem;
  readonly formulas: readonly Expression[];
  /** Primitive. */
  value(x: number, t: number): State;
  /** Where the formulas switch branches along a line in x or in t. */
  switchesAlong(line: (s: number) => readonly [number, number], interval: Interval): readonly number[];
  /** Whether two primitive states differ by more than the tolerance. */
  differ(a: State, b: State): boolean;
}

function refuse(reason: string): never {
  throw new InputError(`solution: ${reason}.`);
}

function candidateOf(problem: Problem): Candidate {
  const { spec, model, domain, time } = problem;
  const formulas = readExpressions(spec.solution, model.variables, ["x", "t"], "solution");
  const switches = formulas.flatMap((formula) => formula.switches());
  const value = (x: number, t: number): State => formulas.map((formula) => formula.evaluate(x, t));
  const states = samplesOf([0, time], TIMES).flatMap((t) =>
    samplesOf(domain, 64).map((x) => {
      const reason = unphysical(model, value(x, t));
      return reason ? refuse(`at x = ${brief(x)}, t = ${brief(t)} it is not physical: ${reason}`) : value(x, t);
    }),
  );
  const sizes = transpose(states).map(maxNorm);
  return {
    problem,
    formulas,
    value,
    switchesAlong: (line, interval) =>
      distinct(switches.flatMap(({ evaluate }) => signChanges((s) => evaluate(...line(s)), ...interval, CELLS))),
    differ: (a, b) => sizes.some((size, k) => !(Math.abs(a[k] - b[k]) <= TOLERANCE * size + BLUR * maxNorm(sizes))),
  };
}

/** The conservation law in integral form, on one box of space and time. */
function checkBox({ problem, value, switchesAlong }: Candidate, xs: Interval, ts: Interval): void {
  const { model, source } = problem;
  const q = (x: number, t: number): State => model.toConserved(value(x, t));
  const overX = (f: (x: number) => State, t: number): State =>
    meanOfVector(
      f,
      ...xs,
      switchesAlong((x) => [x, t], xs),
    );
  const crossings = distinct(xs.flatMap((x) => switchesAlong((t) => [x, t], ts)));
  const [before, after] = ts.map((t) => overX((x) => q(x, t), t));
  const [inflow, outflow] = xs.map((x) => meanOfVector((t) => model.flux(q(x, t)), ...ts, crossings));
  const gain = source && meanOfVector((t) => overX((x) => source(q(x, t), [x], t), t), ...ts, crossings);
  const samples = samplesOf(problem.domain, 16).flatMap((x) => ts.map((t) => q(x, t)));
  const [dx, dt] = [xs[1] - xs[0], ts[1] - ts[0]];
  for (const [k, name] of model.conserved.entries()) {
    const residual = (after[k] - before[k]) / dt + (outflow[k] - inflow[k]) / dx - (gain?.[k] ?? 0);
    const size = maxNorm(samples.map((state) => Math.abs(state[k]) / dt + Math.abs(model.flux(state)[k]) / dx));
    if (Math.abs(residual) <= TOLERANCE * size) continue;
    refuse(
      `it does not solve the equation for ${name}: on x in [${xs.map(brief).join(", ")}], t in [${ts.map(brief).join(", ")}] the mean residual is ${brief(residual)}. Correct it, or the source`,
    );
  }
}

function checkEquation(candidate: Candidate): void {
  const boxes = ([a, b]: Interval): Interval[] =>
    BOX_EDGES.slice(1).map((to, i) => [a + (b - a) * BOX_EDGES[i], a + (b - a) * to]);
  for (const ts of boxes([0, candidate.problem.time]))
    for (const xs of boxes(candidate.problem.domain)) checkBox(candidate, xs, ts);
}

function checkEnds({ problem, value, differ }: Candidate, t: number): void {
  const { model, domain } = problem;
  for (const { name, side, x, outward } of endsOf(problem)) {
    const w = value(x, t);
    const q = model.toConserved(w);
    const held = {
      exact: () => w,
      periodic: () => value(outward < 0 ? domain[1] : domain[0], t),
      wall: () => model.toPrimitive(model.reflect?.(q) ?? q),
      dirichlet: () => (side.kind === "dirichlet" ? side.state : w),
      // Where a characteristic enters, zero-gradient ghost cells hold only a solution that is flat.
      outflow: () =>
        model.speeds(q).some((speed) => outward * speed < 0)
          ? value(x - outward * 1e-3 * (domain[1] - domain[0]), t)
          : w,
    }[side.kind]();
    if (differ(w, held))
      refuse(
        `at t = ${brief(t)} it does not satisfy the ${name} boundary condition (${side.kind}). Use boundary: exact`,
      );
  }
}

/** Whether the solution has a kink at this time. A jump is refused, since nothing here shows it to be admissible. */
function isKinked({ problem, value, switchesAlong, differ }: Candidate, t: number): boolean {
  const [a, b] = problem.domain;
  const step = BLUR * Math.max(-a, b);
  const inner = switchesAlong((x) => [x, t], [a + 2 * step, b - 2 * step]);
  const jump = inner.find((x) => differ(value(x - step, t), value(x + step, t)));
  if (jump !== undefined)
    refuse(
      `it jumps at x = ${brief(jump)}, t = ${brief(t)}. Only a continuous solution can be given; leave it out to have one computed`,
    );
  const offset = 1e-3 * (b - a);
  return (
    inner.length > 0 ||
    (problem.boundary.left.kind === "periodic" && differ(value(a + offset, t), value(b + offset, t)))
  );
}

export function givenSolution(problem: Problem): Reference | undefined {
  const { spec, model, domain, initial, boundary, admissibility } = problem;
  if (spec.solution === undefined) return undefined;
  const candidate = candidateOf(problem);
  const { value, switchesAlong, differ } = candidate;
  const miss = samplesOf(domain, CELLS).find((x) => differ(value(x, 0), initial.value([x])));
  if (miss !== undefined)
    refuse(
      `at x = ${brief(miss)}, t = 0 it is [${value(miss, 0).join(", ")}], but the initial data are [${initial.value([miss]).join(", ")}]`,
    );
  const times = samplesOf([0, problem.time], TIMES);
  const kinked = times.filter((t) => isKinked(candidate, t)).length > 0;
  for (const t of times) checkEnds(candidate, t);
  // Another admissibility may stand for viscous or dispersive terms, which the model does not hold.
  const verified = admissibility.kind === "classical";
  if (verified) checkEquation(candidate);
  const at = (t: number): Field => {
    const field = lineField(model, (x) => value(x, t), kinked ? switchesAlong((x) => [x, t], domain) : []);
    return boundary.left.kind === "periodic" ? periodicField(field, domain) : field;
  };
  const points = samplesOf(domain, 61).map((x) => [x]);
  const caveat = verified
    ? { accuracy: accuracyOfFormulas(problem, candidate.formulas, points, samplesOf([0, problem.time], 8)) }
    : {
        warnings: ["The given solution fits the initial and boundary data, but was not verified against the equation."],
      };
  return {
    kind: "exact",
    solution: { method: "given solution", regularity: kinked ? "kinked" : "smooth", waves: [], at, ...caveat },
  };
}
