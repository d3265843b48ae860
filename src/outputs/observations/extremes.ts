/** The properties of single values: positivity, and for scalar laws bounds and total variation. */

import { WorstCase } from "../../simulation/monitors/monitor.js";
import { allowedRange, nonclassicalVariation, variationWithEnds } from "../../simulation/monitors/scalar.js";
import { discretise } from "../../trace/frame.js";
import { magnitudeOf, rangeOf } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { range } from "../formats/table.js";
import { isOnLine, type Observed, type Recording, witnessIn } from "./recording.js";

const ONLY_SCALAR = "it is a property of scalar laws without sources";

export function observePositivity(recording: Recording): Observed {
  const { snapshots, cells } = recording;
  const snapshot = snapshots.find(({ unphysical }) => unphysical);
  const kind = { check: "positivity", limit: 0 };
  if (snapshot?.unphysical)
    return [
      {
        ...kind,
        quantity: snapshot.unphysical.reason,
        value: 1,
        witness: witnessIn(recording, snapshot.whole ?? snapshot, snapshot.unphysical.cell),
      },
    ];
  return [{ ...kind, quantity: "the number of unphysical states", value: 0, witness: { cells } }];
}

/** The initial data as a solver may have discretised them. */
const startingRows = ({ problem, snapshots }: Recording): Row[] =>
  (snapshots[0].mesh.kind === "points" ? (["points"] as const) : (["averages", "points"] as const)).map(
    (values) => discretise(problem.model, problem.initial, snapshots[0].mesh, values)[0],
  );

export function observeBounds(recording: Recording): Observed {
  const { problem, snapshots, roundOff } = recording;
  if (!problem.model.law || problem.source) return ONLY_SCALAR;
  const [name] = problem.model.variables;
  const [floor, ceiling] = rangeOf([...allowedRange(problem), ...startingRows(recording).flatMap(rangeOf)]);
  const arithmetic = roundOff.total * magnitudeOf([floor, ceiling]);
  const worst = new WorstCase({ check: "bounds", quantity: "the distance outside the range of the data" });
  for (const snapshot of snapshots.map((line) => line.whole ?? line))
    for (const [cell, u] of snapshot.fields[name].entries())
      worst.record(Math.max(u - ceiling, floor - u), snapshot.precision[name][cell] + arithmetic, () =>
        witnessIn(recording, snapshot, cell),
      );
  return worst.observations();
}

/** The cells at which a row turns, and its ends. Rounding keeps order, so it changes the variation only there. */
function turningCells(row: Row): number[] {
  const moves = range(row.length - 1, 1).filter((i) => row[i] !== row[i - 1]);
  const turns = moves.filter((i, j) => j > 0 && row[i] > row[i - 1] !== row[moves[j - 1]] > row[moves[j - 1] - 1]);
  return [0, ...turns.map((i) => i - 1), row.length - 1];
}

export function observeVariation(recording: Recording): Observed {
  const { problem, snapshots, roundOff } = recording;
  if (!problem.model.law || problem.source) return ONLY_SCALAR;
  if (!isOnLine(recording)) return "it is a property of a line of cells";
  if (Object.values(problem.boundary).some(({ kind }) => kind === "exact"))
    return "variation may come in through an exact boundary; outflow or periodic ends would make it measurable";
  const [name] = problem.model.variables;
  const arithmetic = roundOff.value * magnitudeOf(allowedRange(problem));
  const exact = nonclassicalVariation(problem);
  const worst = new WorstCase({ check: "tvd", quantity: "the growth of total variation from one frame to the next" });
  let before = {
    variation: Math.max(...startingRows(recording).map((row) => variationWithEnds(problem, row))),
    doubt: 0,
  };
  for (const snapshot of snapshots) {
    const row = snapshot.fields[name];
    const doubt = turningCells(row).reduce((sum, cell) => sum + 2 * (snapshot.precision[name][cell] + arithmetic), 0);
    const variation = variationWithEnds(problem, row);
    if (snapshot.time.value > 0)
      worst.record(variation - Math.max(before.variation, exact), before.doubt + doubt, () =>
        witnessIn(recording, snapshot),
      );
    before = { variation, doubt };
  }
  // One frame can show that variation has grown since the data, but not that it never did.
  const observations = worst.observations();
  const telling = snapshots.length > 1 || observations.some(({ value, limit }) => value > limit);
  return telling ? observations : "a mesh has one frame only; frames at several times would make it measurable";
}
