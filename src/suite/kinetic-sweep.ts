/** A scheme's own kinetic function: its nonclassical shocks, measured over a range of Riemann data. */
import { InputError, withinTheory } from "../../reference/errors.js";
import type { State } from "../../reference/model.js";
import type { Problem } from "../../reference/problem.js";
import { didYouMean } from "../../reference/suggest.js";
import { edgesOf } from "../../reference/waves.js";
import type { Finding, Result } from "../result/result.js";
import { problemOf } from "../study/problem-of.js";
import type { Job } from "./job.js";

export interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly side?: "left" | "right";
  readonly variable?: string;
}

export interface SweepPlan {
  /** What is varied: "left u". */
  readonly varied: string;
  readonly points: readonly { readonly value: number; readonly job: Job }[];
}

export interface SweepPoint {
  readonly value: number;
  readonly shocks: NonNullable<Finding["kinetic"]>;
  /** Why there are no shocks, where there are none. */
  readonly note?: string;
  readonly failed?: true;
}

function fastestWave({ model, riemann }: Problem, states: readonly State[]): number {
  const edges = withinTheory(() => riemann?.solve(states[0], states[1]).waves.flatMap(edgesOf)) ?? [];
  return Math.max(0, ...edges.map(Math.abs)) || Math.max(...states.map((w) => model.maxSpeed(model.toConserved(w))));
}

/** One job for each datum. The final time is scaled so that the fastest wave goes as far as in the given problem. */
export function planSweep(job: Job, { from, to, count, ...choice }: Sweep): SweepPlan {
  const problem = problemOf(job.definition, job.problem);
  const { model, riemann, steps, spec } = problem;
  const { initial } = spec;
  if (!riemann?.kinetic)
    throw new InputError(
      `${job.problem} has no kinetic relation: give it the admissibility kinetic or diffusive-dispersive`,
    );
  if (initial.kind !== "riemann" || steps?.states.length !== 2)
    throw new InputError(`${job.problem} does not have Riemann data, with one jump inside the domain, to vary`);
  const { variable = model.variables[0] } = choice;
  if (!model.variables.includes(variable))
    throw new InputError(
      `--variable: ${model.id} has no variable "${variable}".${didYouMean(variable, model.variables) || ` It has ${model.variables.join(", ")}.`}`,
    );
  const [left, right] = steps.states;
  const kept = withinTheory(() => riemann.kinetic?.(left, right));
  const side = choice.side ?? (kept?.left.some((value, k) => value !== left[k]) ? "right" : "left");
  const reach = problem.time * fastestWave(problem, steps.states);
  const points = Array.from({ length: count }, (_, i) => {
    const value = count === 1 ? from : (from * (count - 1 - i) + to * i) / (count - 1);
    const data = { left, right };
    data[side] = data[side].with(model.variables.indexOf(variable), value);
    const name = `${job.problem} with ${side} ${variable} = ${value}`;
    const varied = { ...spec, initial: { ...initial, ...data } };
    const time = reach / fastestWave(problemOf(varied, name), [data.left, data.right]);
    const definition = { ...varied, time: time > 0 && time < Infinity ? time : problem.time };
    return { value, job: { ...job, problem: name, definition } };
  });
  return { varied: `${side} ${variable}`, points };
}

export function sweepPoint(value: number, { error, runs, checks }: Result): SweepPoint {
  const failure = error ?? runs.find((run) => run.failure)?.failure;
  if (failure !== undefined) return { value, shocks: [], note: failure, failed: true };
  const { kinetic: shocks = [], reason } = checks.find(({ check }) => check === "kinetic-relation") ?? {};
  return { value, shocks, ...(shocks.length === 0 && { note: reason }) };
}
