/** The errors of a run, and the floors below which they say nothing. */

import { referenceOf } from "../../reference/exact.js";
import { oncePer } from "../../reference/once-per.js";
import type { Interval, Problem } from "../../reference/problem.js";
import type { ExactSolution, Reference } from "../../reference/solution.js";
import type { Norms } from "../result/result.js";
import { discretise, type Frame, rowsOf, stateIn, withPrimitives } from "../trace/frame.js";
import { magnitudeOf, rangeOf } from "../trace/measures.js";
import type { Mesh, Row } from "../trace/mesh.js";
import { restrict } from "../trace/restrict.js";
import { accumulatedRoundOff } from "../trace/round-off.js";
import { largestOf } from "../trace/states.js";
import type { Trace } from "../trace/trace.js";
import type { Run, Yardstick } from "./check.js";

/** A velocity of a model that has a vacuum, where it means nothing. */
export const isVelocity = ({ model }: Problem, name: string): boolean =>
  !!model.isVacuum && (name === "u" || name === "v" || name === "w");

/** A concentration, which in a vacuum means nothing either. */
const isTracer = ({ model }: Problem, name: string): boolean => model.carrier?.variables.includes(name) === false;

const vacua = new WeakMap<Frame, boolean>();

export function hasVacuum({ model }: Problem, frame: Frame): boolean {
  const rows = rowsOf(frame, model.conserved);
  if (!rows || !model.isVacuum) return false;
  const found = vacua.get(frame) ?? largestOf(rows, (q) => (model.isVacuum?.(q) ? 1 : 0)) > 0;
  vacua.set(frame, found);
  return found;
}

/** The cells in which a frame holds vacuum, if there are any. */
function vacuumIn(problem: Problem, frame: Frame): ((cell: number) => boolean) | undefined {
  const { model } = problem;
  const rows = rowsOf(frame, model.conserved) ?? [];
  return hasVacuum(problem, frame) ? (cell) => !!model.isVacuum?.(stateIn(rows, cell)) : undefined;
}

export function normsOf(row: Row, exact: Row, volumes: Row, skip?: (cell: number) => boolean): Norms {
  let l1 = 0;
  let squares = 0;
  let linf = 0;
  for (let cell = 0; cell < row.length; cell++) {
    const error = skip?.(cell) ? 0 : Math.abs(row[cell] - exact[cell]);
    l1 += volumes[cell] * error;
    squares += volumes[cell] * error * error;
    linf = Math.max(linf, error);
  }
  return { l1, l2: Math.sqrt(squares), linf };
}

export const knownVariables = ({ model }: Problem, frame: Frame): string[] =>
  model.variables.filter((name) => Object.hasOwn(frame.fields, name));

/** The range of a row of a frame. Every floor asks for it, and such a row never changes. */
export const rangeIn = oncePer<Row, Interval>(rangeOf);

/** The size against which a variable's round-off counts. One that is zero throughout gets its round-off from the rest. */
export function scaleOf(problem: Problem, frame: Pick<Frame, "fields">, name: string): number {
  const { model, ranges } = problem;
  const own = Math.max(
    magnitudeOf(rangeIn(frame.fields[name])),
    magnitudeOf(ranges[model.variables.indexOf(name)] ?? [0]),
  );
  const terms = model.termSizes?.(model.toConserved(ranges.map(([, most]) => most)))[model.variables.indexOf(name)];
  if (terms) return Math.max(own, terms);
  if (isVelocity(problem, name))
    return Math.max(own, model.maxSpeed(model.toConserved(ranges.map(([, most]) => most))));
  return Math.max(
    own,
    magnitudeOf(ranges[model.variables.indexOf(name)] ?? [0]) === 0 ? Math.max(...ranges.map(magnitudeOf)) : 0,
  );
}

/** By primitive variable, the error at a point that round-off, the reference's accuracy and printing can explain. */
export function floorsOf(problem: Problem, trace: Trace, frame: Frame): Record<string, number> {
  const relative = accumulatedRoundOff((trace.steps ?? 0) + trace.cells) + (problem.riemann?.accuracy ?? 0);
  const reference = referenceOf(problem);
  const accuracy = reference.kind === "exact" ? reference.solution.accuracy : undefined;
  const floorOf = (name: string): number =>
    relative * scaleOf(problem, frame, name) + (accuracy?.[name] ?? 0) + (frame.precision?.[name] ?? 0);
  return Object.fromEntries(knownVariables(problem, frame).map((name) => [name, floorOf(name)]));
}

/** The latest on each mesh. An audit asks for it when it reads the files, and again when it judges them. */
const exactFrames = new WeakMap<Mesh, { readonly solution: ExactSolution; readonly frame: Frame }>();

export function exactOn(
  { model }: Problem,
  solution: ExactSolution,
  { time, mesh, values }: Omit<Frame, "fields">,
): Frame {
  const known = exactFrames.get(mesh);
  if (known?.solution === solution && known.frame.time === time && known.frame.values === values) return known.frame;
  const frame = {
    time,
    mesh,
    values,
    fields: withPrimitives(model, discretise(model, solution.at(time), mesh, values)),
  };
  exactFrames.set(mesh, { solution, frame });
  return frame;
}

function measuredOn({ frame }: Yardstick, { time, mesh, values }: Frame): Frame {
  const fields = Object.keys(frame.fields).map((name) => [name, restrict(frame, name, mesh)]);
  return { time, mesh, values, fields: Object.fromEntries(fields) };
}

/** A finished trace beside the exact solution. */
export function runOf(problem: Problem, reference: Reference, trace: Trace, yardstick?: Yardstick): Run {
  const last = trace.frames[trace.frames.length - 1];
  const wanted = yardstick
    ? (frame: Frame): Frame => measuredOn(yardstick, frame)
    : reference.kind === "exact" && ((frame: Frame): Frame => exactOn(problem, reference.solution, frame));
  if (!wanted) return { trace, last };
  // A yardstick for a planar problem is a line, as the last frame is.
  const whole = yardstick ? undefined : last.whole && wanted(last.whole);
  const exact = { ...wanted(last), ...(whole && { whole }) };
  const [computed, known] = whole && last.whole ? [last.whole, whole] : [last, exact];
  const errorOf = (name: string): Norms =>
    normsOf(
      computed.fields[name],
      known.fields[name],
      known.mesh.volumes,
      isVelocity(problem, name) || isTracer(problem, name) ? vacuumIn(problem, known) : undefined,
    );
  return {
    trace,
    last,
    exact,
    errors: Object.fromEntries(
      knownVariables(problem, last)
        .filter((name) => Object.hasOwn(exact.fields, name))
        .map((name) => [name, errorOf(name)]),
    ),
  };
}
