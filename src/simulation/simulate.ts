import { messageOf } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import { type Frame, fieldsOf } from "../trace/frame.js";
import { firstViolation, magnitudeOf } from "../trace/measures.js";
import { ROUND_OFF } from "../trace/round-off.js";
import type { Trace } from "../trace/trace.js";
import { historyRecorder } from "./monitors/history.js";
import { type Monitor, type Watched, witnessOf } from "./monitors/monitor.js";
import { monitorsFor } from "./monitors/monitors.js";
import type { Simulation } from "./simulation.js";
import { type Summary, summaryOf } from "./summary.js";

/** Far above any real run. One that would need more has a collapsing time step. */
export const MAX_STEPS = 1e8;
/** A solution that has grown by this factor has blown up, even if a shrinking time step keeps it finite. */
const RUNAWAY = 1e12;

type Failure = NonNullable<Trace["failure"]>;
type Progress = { -readonly [Key in keyof Watched]: Watched[Key] };

/** Runs a simulation to the problem's final time, watching the given checks at every step. It never throws. */
export function simulate(problem: Problem, cells: number, start: () => Simulation, checks: readonly string[]): Trace {
  const elapsed = stopwatch();
  try {
    const simulation = start();
    const watched: Progress = { problem, simulation, cells, step: 0, time: 0, summaries: summariesOf(simulation) };
    const monitors = monitorsFor(watched, checks);
    const { record, history } = historyRecorder(monitors, problem.time);
    const first = frameOf(watched);
    const failure = march(watched, monitors, record);
    return {
      cells,
      frames: failure?.kind === "error" ? [first] : [first, frameOf(watched)],
      steps: watched.step,
      observations: monitors.flatMap((monitor) => monitor.observations()),
      history,
      measures: failure ? {} : (watched.simulation.measures?.() ?? {}),
      failure,
      seconds: elapsed(),
    };
  } catch (error) {
    const failure: Failure = { kind: "error", reason: messageOf(error), witness: { cells } };
    return { cells, frames: [], observations: [], measures: {}, failure };
  }
}

/** Node gives no thread's CPU time. Elapsed time and the process's CPU time both bound it, so the lesser is taken. */
function stopwatch(): () => number {
  const [began, used] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(used);
    return Math.min((performance.now() - began) / 1e3, (user + system) / 1e6);
  };
}

const summariesOf = ({ rows, mesh }: Simulation): Summary[] => rows.map((row) => summaryOf(row, mesh.volumes));

function frameOf({ problem, simulation: { mesh, values, rows }, time }: Watched): Frame {
  if (rows.length !== problem.model.conserved.length || rows.some((row) => row.length !== mesh.volumes.length))
    throw new Error("the scheme's rows do not fit its mesh: one row a conserved variable, one entry a cell");
  return { time, mesh, values, fields: fieldsOf(problem.model, rows) };
}

function march(watched: Progress, monitors: readonly Monitor[], record: (time: number) => void): Failure | undefined {
  const { problem, simulation } = watched;
  const size = Math.max(...simulation.rows.map(magnitudeOf), ...problem.ranges.map(magnitudeOf)) || Infinity;
  // Time is summed with compensation, so that n steps of T/n end on T and no sliver of a step is left.
  let lost = 0;
  record(0);
  try {
    while (watched.time < problem.time) {
      const remaining = problem.time - watched.time;
      const step = simulation.advance(watched.time, remaining, watched.summaries[0].range);
      if (!(step.dt > 0 && step.dt <= remaining * (1 + ROUND_OFF)))
        return stopped(watched, `the time step is ${step.dt}, with ${remaining} to go`);
      const time = watched.time + (step.dt - lost);
      lost = time - watched.time - (step.dt - lost);
      watched.time = problem.time - time <= ROUND_OFF * problem.time ? problem.time : time;
      watched.step++;
      watched.summaries = summariesOf(simulation);
      const blowUp = blowUpOf(watched, RUNAWAY * size);
      if (blowUp) return blowUp;
      for (const monitor of monitors) monitor.afterStep(step);
      record(watched.time);
      if (watched.step >= MAX_STEPS) return stopped(watched, `it took ${MAX_STEPS} steps without reaching the end`);
    }
    return undefined;
  } catch (error) {
    return stopped(watched, messageOf(error));
  }
}

function blowUpOf(watched: Watched, ceiling: number): Failure | undefined {
  const { rows, mesh } = watched.simulation;
  const isBounded = ({ total, range }: Summary): boolean =>
    Number.isFinite(total) && Math.max(-range[0], range[1]) <= ceiling;
  if (watched.summaries.every(isBounded)) return undefined;
  const { cell, reason } = firstViolation(watched.problem.model, rows) ?? {
    cell: undefined,
    reason: `the solution has grown to ${Math.max(...rows.map(magnitudeOf)).toExponential(1)}`,
  };
  return { kind: "blow-up", reason, witness: witnessOf(watched, mesh, cell) };
}

/** A scheme that stops on an unphysical state has blown up; one that stops for another reason has crashed. */
function stopped(watched: Watched, reason: string): Failure {
  const { rows, mesh } = watched.simulation;
  const violation = firstViolation(watched.problem.model, rows);
  if (!violation) return { kind: "error", reason, witness: witnessOf(watched) };
  return { kind: "blow-up", reason: violation.reason, witness: witnessOf(watched, mesh, violation.cell) };
}
