/** The properties of single values: positivity, and for scalar laws bounds and total variation. */

import { oncePer } from "../../../reference/once-per.js";
import { WorstCase } from "../../simulation/monitors/monitor.js";
import { allowedRange, nonclassicalVariation, variationWithEnds } from "../../simulation/monitors/scalar.js";
import { discretise } from "../../trace/frame.js";
import { magnitudeOf, rangeOf } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { forEachState } from "../../trace/states.js";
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
const startsOf = oncePer(({ problem, snapshots: [{ mesh }] }: Recording) =>
  (mesh.kind === "points" ? (["points"] as const) : (["averages", "points"] as const)).map((values) => {
    const [row] = discretise(problem.model, problem.initial, mesh, values);
    return { range: rangeOf(row), variation: variationWithEnds(problem, row) };
  }),
);

export function observeBounds(recording: Recording): Observed {
  const { problem, snapshots, roundOff } = recording;
  if (!problem.model.law || problem.source) return ONLY_SCALAR;
  const [name] = problem.model.variables;
  const [floor, ceiling] = rangeOf([...allowedRange(problem), ...startsOf(recording).flatMap(({ range }) => range)]);
  const arithmetic = roundOff.total * magnitudeOf([floor, ceiling]);
  const worst = new WorstCase({ check: "bounds", quantity: "the distance outside the range of the data" });
  for (const snapshot of snapshots.map((line) => line.whole ?? line))
    forEachState([snapshot.fields[name], snapshot.precision[name]], (reading, cell) =>
      worst.record(Math.max(reading[0] - ceiling, floor - reading[0]), reading[1] + arithmetic, () =>
        witnessIn(recording, snapshot, cell),
      ),
    );
  return worst.observations();
}

/** The cells at which a row turns, and its ends. Rounding keeps order, so it changes the variation only there. */
function turningCells(row: Row): number[] {
  const turns: number[] = [];
  let rising: boolean | undefined;
  for (let i = 1; i < row.length; i++) {
    if (row[i] === row[i - 1]) continue;
    if (rising === row[i] < row[i - 1]) turns.push(i - 1);
    rising = row[i] > row[i - 1];
  }
  return [0, ...turns, row.length - 1];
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
    variation: Math.max(...startsOf(recording).map(({ variation }) => variation)),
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
