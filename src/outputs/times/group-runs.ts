/** Sorts frames into meshes and times by what they contain. */

import { dirname } from "node:path";
import { InputError } from "../../../reference/errors.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { productOf } from "../formats/geometry.js";
import { type Column, placeOf, type Reading } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { MeshedFrame } from "../meshes/mesh-from-positions.js";
import { grouped } from "../notes.js";
import { agree, figure, groupBy, readingAt, xOf } from "../variables/variables.js";
import { isNearEnd } from "./final-frame.js";
import { describe, ranked } from "./rank-runs.js";

/** What this stage hands on, in one list per run. */
export interface TimedFrame extends MeshedFrame {
  readonly time: Reading;
  /** Only its place in the sequence is known, so its time is any within the run. */
  readonly undated?: boolean;
}

/** The problem's time counts as reached within this fraction of it: the accuracy of six printed digits. */
const SAME_TIME = 5e-6;

/** For messages. */
const cellsOf = ({ mesh, resolution }: MeshedFrame): string =>
  resolution ? describe(resolution) : String(mesh.volumes.length);

/** The same for all frames of a run, however its finer levels come and go. */
const rootOf = ({ mesh, resolution }: MeshedFrame): readonly number[] => resolution?.root ?? [mesh.volumes.length];

const isSameMesh = (a: MeshedFrame, b: MeshedFrame): boolean =>
  a.mesh.volumes.length === b.mesh.volumes.length && cellsOf(a) === cellsOf(b);

const mayAdapt = ({ slack, resolution }: MeshedFrame): boolean =>
  !!slack || !!resolution?.finest.some((count, axis) => count > resolution.root[axis]);

/** Runs that differ only in how deep they refine are told apart by their folders. */
function byDepth(frames: readonly MeshedFrame[]): MeshedFrame[][] {
  const differ = groupBy(frames, ({ time }) => time?.value ?? "").some((same) =>
    same.some((frame) => !isSameMesh(frame, same[0])),
  );
  return differ ? groupBy(frames, ({ path }) => dirname(path.replace(/[\\/]Header$/, ""))) : [[...frames]];
}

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
  const row = a.values.findIndex(
    (_, i) => !Object.is(a.values[i], b.values[i]) && !agree(readingAt(a, i), readingAt(b, i)),
  );
  if (row < 0) return;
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
  const across = [first, second].map((frame) => frame.across).find((own) => own?.length);
  return { ...(xOf(first) ? first : second), across, data: { ...first.data, ...Object.fromEntries(sharper) } };
}

function inOrderOfTime(frames: readonly TimedFrame[]): TimedFrame[] {
  const ordered: TimedFrame[] = [];
  for (const frame of frames.toSorted((a, b) => a.time.value - b.time.value)) {
    const last = ordered.at(-1);
    const together =
      last &&
      (last.time.value === frame.time.value || (!last.undated && !frame.undated && agree(last.time, frame.time)));
    if (together && isSameMesh(last, frame)) ordered[ordered.length - 1] = merged(last, frame);
    else if (together && frame.resolution)
      throw new InputError(
        `${last.path} and ${frame.path} hold two meshes at one time; keep each run in a folder of its own`,
      );
    else ordered.push(frame);
  }
  return ordered;
}

const nearestTo = (end: number, run: readonly TimedFrame[]): TimedFrame =>
  run.reduce((best, frame) => (Math.abs(frame.time.value - end) < Math.abs(best.time.value - end) ? frame : best));

/** Copies of one run in several folders look like a study, and are one mesh. */
function noteCopies(frames: readonly TimedFrame[], final: TimedFrame, { warn }: Audit): void {
  const atEnd = frames.filter((frame) => !frame.undated && agree(frame.time, final.time) && isSameMesh(frame, final));
  for (const copies of groupBy(atEnd, ({ data }) => Object.keys(data).join())) {
    const paths = [...new Set(copies.map(({ path }) => path))];
    if (paths.length > 1)
      warn(
        `${paths.slice(0, 3).join(", ")}${paths.length > 3 ? " and more" : ""} hold the same mesh of ${cellsOf(final)} cells with identical values, so they count as one mesh`,
      );
  }
}

/** A run up to its final frame. */
function upTo(final: TimedFrame, run: readonly TimedFrame[], { problem, warn }: Audit): TimedFrame[] {
  const { value } = final.time;
  if (value !== problem.time)
    warn(
      `${final.path} is judged at its own time, t = ${figure(value)}, which is within a step or so of the end at ${figure(problem.time)}` +
        (exactSolutionOf(problem) ? "" : "; the differences between meshes include those of their times"),
    );
  return run.filter(({ time }) => time.value <= value);
}

/** The runs, coarsest first, each as its frames up to the problem's time, or to its own end near that. */
export function groupRuns(frames: readonly MeshedFrame[], audit: Audit): TimedFrame[][] {
  const { problem } = audit;
  const end = problem.time;
  const timed = groupBy(frames, (frame) => rootOf(frame).join())
    .flatMap(byDepth)
    .map((group) => dated(group, audit));
  const meshes = timed.map(inOrderOfTime);
  const folderOf = (run: readonly TimedFrame[]): string => dirname(nearestTo(end, run).path);
  const missOf = (run: readonly TimedFrame[]): number => Math.abs(nearestTo(end, run).time.value - end);
  // An adaptive mesh changes from frame to frame, and its run is the only one that ends in the folder.
  const mayContinue = (run: readonly TimedFrame[], other: readonly TimedFrame[]): boolean =>
    folderOf(other) === folderOf(run) && [...other, ...run].some(mayAdapt);
  const ends = (run: readonly TimedFrame[]): boolean => {
    const { mesh, time } = nearestTo(end, run);
    const isEarlierFrame = meshes.some(
      (other) =>
        missOf(other) < missOf(run) &&
        mayContinue(run, other) &&
        !(run[0].time.value === 0 && other[0].time.value === 0),
    );
    return time.value === end || (!isEarlierFrame && isNearEnd(problem, mesh, time.value));
  };
  const runs = meshes.filter(ends);
  for (const run of meshes.filter((mesh) => !runs.includes(mesh))) {
    const [owner, rival] = runs.filter((other) => folderOf(other) === folderOf(run));
    if (owner && !rival && mayContinue(run, owner)) {
      owner.splice(0, owner.length, ...inOrderOfTime([...owner, ...run]));
      continue;
    }
    const { path, time } = nearestTo(end, run);
    throw new InputError(
      `${path} is at t = ${figure(time.value)}, but the problem ends at t = ${figure(end)}, and no frame of ${cellsOf(run[0])} cells is nearer. ` +
        `Run the solver to that time, or judge it at its own with --time ${figure(time.value)}.`,
    );
  }
  for (const run of runs) noteCopies(timed.flat(), nearestTo(end, run), audit);
  const kept = runs.map((run) => upTo(nearestTo(end, run), run, audit));
  const later = runs.flatMap((run, i) => run.slice(kept[i].length));
  if (later.length > 0) audit.warn(`frames later than t = ${figure(end)} are left out`);
  const reason = `it is later than t = ${figure(end)}`;
  for (const { subject } of grouped(later.map(({ path }) => ({ subject: `a frame of ${path}`, reason }))))
    audit.unused(subject, reason);
  const sizesOf = (run: readonly TimedFrame[]): number[] => [
    productOf(rootOf(run[run.length - 1])),
    run[run.length - 1].mesh.volumes.length,
  ];
  return ranked(
    kept.sort((a, b) => sizesOf(a)[0] - sizesOf(b)[0] || sizesOf(a)[1] - sizesOf(b)[1]),
    audit,
  );
}
