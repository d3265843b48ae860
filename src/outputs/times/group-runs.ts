/** Sorts frames into meshes and times by what they contain. */

import { dirname } from "node:path";
import { InputError } from "../../../reference/errors.js";
import { type Column, placeOf, type Reading, range } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { MeshedFrame } from "../meshes/mesh-from-positions.js";
import { agree, figure, groupBy, readingAt, xOf } from "../variables/variables.js";

/** What this stage hands on, in one list per run. */
export interface TimedFrame extends MeshedFrame {
  readonly time: Reading;
  /** Only its place in the sequence is known, so its time is any within the run. */
  readonly undated?: boolean;
}

/** The problem's time counts as reached within this fraction of it: the accuracy of six printed digits. */
const SAME_TIME = 5e-6;

const cellsOf = ({ mesh }: MeshedFrame): number => mesh.volumes.length;

/** Times for the frames of one mesh that state none. */
function dated(frames: readonly MeshedFrame[], { problem, times, warn }: Audit): TimedFrame[] {
  const end = problem.time;
  const atEnd = (time: Reading): Reading => {
    const off = Math.abs(time.value - end);
    return off <= time.precision + SAME_TIME * end
      ? { value: end, precision: off + Math.min(time.precision, SAME_TIME * end) }
      : time;
  };
  const stated = frames.flatMap((frame) => (frame.time ? { ...frame, time: atEnd(frame.time) } : []));
  const silent = frames.filter(({ time }) => !time);
  const sequences = groupBy(silent, times ? ({ data }) => Object.keys(data).join() : ({ path }) => path);
  const assumed = sequences.flatMap((sequence) => {
    const { path } = sequence[0];
    if (times && times.length !== sequence.length)
      throw new InputError(
        `--times has ${times.length} values for the ${sequence.length} frames of ${cellsOf(sequence[0])} cells, from ${path} on`,
      );
    if (times) return sequence.map((frame, i) => ({ ...frame, time: atEnd({ value: times[i], precision: 0 }) }));
    if (sequence.length > 1)
      warn(`${path} states no times: its last block is taken to be at t = ${figure(end)}; --times gives them all`);
    // In order, and each with the whole run as its uncertainty.
    const timeOf = (left: number): Reading => ({ value: end / (left + 1), precision: left === 0 ? 0 : end });
    return sequence.map((frame, i) => ({
      ...frame,
      time: timeOf(sequence.length - 1 - i),
      undated: i < sequence.length - 1,
    }));
  });
  return [...stated, ...assumed.filter(({ undated }: TimedFrame) => !undated || stated.length === 0)];
}

function requireSame(first: TimedFrame, second: TimedFrame, name: string, a: Column, b: Column): void {
  const row = range(a.values.length).find((i) => !agree(readingAt(a, i), readingAt(b, i)));
  if (row === undefined) return;
  throw new InputError(
    `the mesh of ${cellsOf(first)} cells is given twice with different values: ${name} is ${a.values[row]} in ` +
      `${placeOf(first.path, a, row)} and ${b.values[row]} in ${placeOf(second.path, b, row)}. ` +
      "Audit one run at a time; if these are frames of one run, give their times with --times.",
  );
}

/** Files of one mesh and time hold different variables, or agree. */
function merged(first: TimedFrame, second: TimedFrame): TimedFrame {
  const [x, otherX] = [xOf(first), xOf(second)];
  if (x && otherX && (first.slack || second.slack || first.nodal !== second.nodal))
    requireSame(first, second, "x", x, otherX);
  for (const [name, column] of Object.entries(first.data))
    if (Object.hasOwn(second.data, name)) requireSame(first, second, name, column, second.data[name]);
  const blur = (column: Column): number => column.precision.reduce((sum, precision) => sum + precision, 0);
  const sharper = Object.entries(second.data).filter(
    ([name, column]) => !first.data[name] || blur(column) < blur(first.data[name]),
  );
  return { ...(xOf(first) ? first : second), data: { ...first.data, ...Object.fromEntries(sharper) } };
}

function inOrderOfTime(frames: readonly TimedFrame[]): TimedFrame[] {
  const ordered: TimedFrame[] = [];
  for (const frame of frames.toSorted((a, b) => a.time.value - b.time.value)) {
    const last = ordered.at(-1);
    const together =
      last &&
      (last.time.value === frame.time.value || (!last.undated && !frame.undated && agree(last.time, frame.time)));
    if (together && cellsOf(last) === cellsOf(frame)) ordered[ordered.length - 1] = merged(last, frame);
    else ordered.push(frame);
  }
  return ordered;
}

/** The runs, coarsest first, each as its frames up to the problem's time. */
export function groupRuns(frames: readonly MeshedFrame[], audit: Audit): TimedFrame[][] {
  const end = audit.problem.time;
  const meshes = groupBy(frames, cellsOf).map((group) => inOrderOfTime(dated(group, audit)));
  const finalOf = (run: readonly TimedFrame[]): TimedFrame | undefined => run.find(({ time }) => time.value === end);
  const runs = meshes.filter(finalOf);
  for (const run of meshes.filter((mesh) => !finalOf(mesh))) {
    // An adaptive mesh changes from frame to frame, and its run is the only one that ends in the folder.
    const [owner, rival] = runs.filter((other) => dirname(finalOf(other)?.path ?? "") === dirname(run[0].path));
    if (owner && !rival && [...owner, ...run].some(({ slack }) => slack)) {
      owner.splice(0, owner.length, ...inOrderOfTime([...owner, ...run]));
      continue;
    }
    const { path, time } = run.reduce((best, frame) =>
      Math.abs(frame.time.value - end) < Math.abs(best.time.value - end) ? frame : best,
    );
    throw new InputError(
      `${path} is at t = ${figure(time.value)}, but the problem ends at t = ${figure(end)}, and no frame of ${cellsOf(run[0])} cells is nearer. ` +
        `Run the solver to that time, or judge it at its own with --time ${figure(time.value)}.`,
    );
  }
  if (runs.some((run) => run.some(({ time }) => time.value > end)))
    audit.warn(`frames later than t = ${figure(end)} are left out`);
  const kept = runs.map((run) => run.filter(({ time }) => time.value <= end));
  return kept.sort((a, b) => cellsOf(a[a.length - 1]) - cellsOf(b[b.length - 1]));
}
