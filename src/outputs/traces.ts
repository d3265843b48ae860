/** A solver's files as traces, which the checks judge as they do those of any scheme. */

import type { Problem } from "../../reference/problem.js";
import type { Frame } from "../trace/frame.js";
import { magnitudeOf } from "../trace/measures.js";
import type { Trace } from "../trace/trace.js";
import type { Found } from "./find-files.js";
import type { Layout } from "./layout.js";
import { type Account, notebook } from "./notes.js";
import { observeConservation, observeEntropy } from "./observations/balances.js";
import { observeBounds, observePositivity, observeVariation } from "./observations/extremes.js";
import { observeFirstField } from "./observations/fields/first-frame.js";
import { observePlanarity } from "./observations/fields/planarity.js";
import { observeFirstFrame } from "./observations/first-frame.js";
import { isOnLine, type Observed, type Recording, recordingOf } from "./observations/recording.js";
import { remarksOn } from "./observations/signs-of-misreading.js";
import { readRuns } from "./read-runs.js";
import type { Snapshot } from "./states/snapshot.js";
import { endingAt } from "./times/final-frame.js";

const OBSERVERS: Readonly<Record<string, (recording: Recording) => Observed>> = {
  convergence: (recording) => (isOnLine(recording) ? observeFirstFrame(recording) : observeFirstField(recording)),
  conservation: observeConservation,
  tvd: observeVariation,
  bounds: observeBounds,
  positivity: observePositivity,
  entropy: observeEntropy,
  planarity: observePlanarity,
};

function frameOf({ time, mesh, values, fields, precision, single, whole }: Snapshot, recording: Recording): Frame {
  const { roundOff } = recording;
  // Checks allow for the round-off of 64 bits themselves.
  const floorOf = (name: string): number =>
    magnitudeOf(precision[name]) + (single ? roundOff.value * magnitudeOf(fields[name]) : 0);
  return {
    time: time.value,
    mesh,
    values,
    fields,
    precision: Object.fromEntries(Object.keys(fields).map((name) => [name, floorOf(name)])),
    ...(whole && { whole: frameOf(whole, recording) }),
  };
}

function traceOf(recording: Recording): Trace {
  const observed = Object.entries(OBSERVERS).map(([check, observe]) => [check, observe(recording)] as const);
  const parts = observed.flatMap(([, found]) => (typeof found === "string" ? [] : found));
  return {
    cells: recording.cells,
    frames: recording.snapshots.filter(({ undated }) => !undated).map((snapshot) => frameOf(snapshot, recording)),
    observations: parts.filter((part) => "value" in part),
    omitted: parts.filter((part) => "subject" in part),
    unobserved: Object.fromEntries(
      observed.flatMap(([check, found]) => (typeof found === "string" ? [[check, found]] : [])),
    ),
    measures: {},
  };
}

/** One trace a mesh, coarsest first, and what was assumed or left out on the way. `loadFormats` comes first. */
export function tracesOf(
  problem: Problem,
  files: readonly Found[],
  layout: Layout = {},
): { traces: Trace[] } & Account {
  const { notes, account } = notebook();
  const { values, columns, nodes, times, axis, datasets, layout: indices, binary } = layout;
  const runs = readRuns(files, {
    problem,
    values,
    columns,
    nodes,
    times,
    axis,
    datasets,
    layout: indices,
    binary,
    ...notes,
  });
  const traces = runs.map((run) => traceOf(recordingOf(endingAt(problem, run[run.length - 1].time.value), run)));
  for (const remark of remarksOn(problem, runs[runs.length - 1])) notes.warn(remark);
  return { traces, ...account() };
}
