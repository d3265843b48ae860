import { brief, type End, endsOf } from "../classical/ends.js";
import { BLUR } from "../math/sign-changes.js";
import { modelAt, type State } from "../model.js";
import { isLinear } from "../models/linear.js";
import type { Candidate } from "./candidate.js";

/** What lasts for less than this share of the time has only just touched an end. */
const INSTANT = 1e-9;

function entersAt({ problem }: Candidate, { x, outward }: End, w: State): boolean {
  const model = modelAt(problem.model, x);
  return model.speeds(model.toConserved(w)).some((speed) => outward * speed < 0);
}

/** The state that the boundary condition holds at an end. */
function heldAt(candidate: Candidate, end: End, t: number): State {
  const { model, domain } = candidate.problem;
  const { side, x, outward } = end;
  const w = candidate.value(x, t);
  switch (side.kind) {
    case "exact":
      return w;
    case "periodic":
      return candidate.value(outward < 0 ? domain[1] : domain[0], t);
    case "wall":
      return model.reflect ? model.toPrimitive(model.reflect(model.toConserved(w))) : w;
    case "dirichlet":
      return side.state;
    case "outflow":
      // Where a characteristic enters, zero-gradient ghost cells hold only a solution that is flat.
      return entersAt(candidate, end, w) ? candidate.value(x - outward * 1e-3 * (domain[1] - domain[0]), t) : w;
  }
}

/** When a jump of a nonlinear system leaves with a characteristic entering behind it, which would reflect a part. */
function reflectionAt(candidate: Candidate, end: End): number | undefined {
  const { problem, value, switchesAlong, differ } = candidate;
  if (end.side.kind !== "outflow" || problem.model.variables.length === 1 || isLinear(problem.model)) return undefined;
  const step = 4 * BLUR * problem.time;
  return switchesAlong((t) => [end.x, t], [2 * step, problem.time - 2 * step]).find((t) => {
    const [before, after] = [value(end.x, t - step), value(end.x, t + step)];
    return differ(before, after) && entersAt(candidate, end, after);
  });
}

/** The usual times, the last, and one between any two at which a jump or a kink passes the end. */
function timesAt({ problem: { time }, times, switchesAlong }: Candidate, { x }: End): number[] {
  const instant = INSTANT * time;
  const passages = [0, ...switchesAlong((t) => [x, t], [0, time]), time];
  const between = passages.slice(1).flatMap((t, i) => (t - passages[i] > instant ? (t + passages[i]) / 2 : []));
  return [...times, ...between, time - instant];
}

/** Why a candidate does not satisfy the boundary conditions, if it does not. */
export function boundaryFlaw(candidate: Candidate): string | undefined {
  const { problem, value, differ } = candidate;
  for (const end of endsOf(problem)) {
    const t =
      timesAt(candidate, end).find((time) => differ(value(end.x, time), heldAt(candidate, end, time))) ??
      reflectionAt(candidate, end);
    if (t !== undefined)
      return `at t = ${brief(t)} it does not satisfy the ${end.name} boundary condition (${end.side.kind})`;
  }
  return undefined;
}
