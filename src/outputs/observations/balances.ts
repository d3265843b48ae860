/** Conservation and the entropy budget: each frame's total against that of the data and that of the first frame. */

import type { EntropyPair, Model } from "../../../reference/model.js";
import { entropySize, hiddenEntropy } from "../../simulation/monitors/entropy.js";
import { WorstCase } from "../../simulation/monitors/monitor.js";
import { stateIn } from "../../trace/frame.js";
import { range } from "../formats/table.js";
import { inflowOf, type Quantity } from "./inflow.js";
import type { LineSnapshot } from "./recording.js";
import { conservedRows, type Observed, type Recording, witnessIn } from "./recording.js";
import { frameTotal, initialTotal } from "./totals.js";

/** The gain of a total beyond what came in, and how much of a gain or a loss proves nothing. */
interface Balance {
  readonly snapshot: LineSnapshot;
  readonly gain: number;
  readonly limit: number;
}

/** Where the boundary flux leaves more than this share of a total in doubt, a balance would pass almost any scheme. */
const MOST_DOUBT = 0.01;

const SOURCES = "files do not show what the sources added; a problem without sources would make it measurable";
const BOUNDARIES =
  "the solution changes at a boundary, and files do not show the flux there; " +
  "an earlier time, a wider domain or periodic ends would make it measurable";

/** Nothing if the boundary flux is too uncertain. `scale` is what round-off counts against, beside the totals. */
function balancesOf(recording: Recording, quantity: Quantity, scale: number): Balance[] | undefined {
  const { problem, snapshots, roundOff } = recording;
  const { rate, doubt } = inflowOf(recording, quantity);
  const [first] = snapshots;
  const data = { ...initialTotal(problem, first, quantity), time: { value: 0, precision: 0 } };
  const totals = snapshots.map((snapshot) => ({ ...frameTotal(problem, snapshot, quantity), time: snapshot.time }));
  const size = totals.reduce((most, total) => Math.max(most, total.size), data.size) + scale;
  if (!(doubt * problem.time <= MOST_DOUBT * size)) return undefined;
  // The first frame is the sharper witness where a jump of the data lies inside a cell.
  return snapshots.flatMap((snapshot, i) =>
    (i === 0 ? [data] : [data, totals[0]]).map((start) => {
      const end = totals[i];
      const timing = (start.time.precision + end.time.precision) * (Math.abs(rate) + doubt);
      const limit = start.doubt + end.doubt + doubt * end.time.value + timing + roundOff.total * size;
      return { snapshot, gain: end.value - start.value - rate * (end.time.value - start.time.value), limit };
    }),
  );
}

const conservedVariable = (model: Model, k: number): Quantity => ({
  density: (q) => q[k],
  flux: (q) => model.flux(q)[k],
  valueIn: ({ fields }, cell) => fields[model.conserved[k]][cell],
  precisionIn: ({ precision }, cell) => precision[model.conserved[k]][cell],
});

/** About the total of the size of a function of the initial data. */
function typicalTotal(
  { problem: { model, initial, domain }, snapshots }: Recording,
  of: (q: readonly number[]) => number,
): number {
  const { centres } = snapshots[0].mesh;
  const sum = centres.reduce((all, x) => all + Math.abs(of(model.toConserved(initial.value([x])))), 0);
  return (sum / centres.length) * (domain[1] - domain[0]);
}

export function observeConservation(recording: Recording): Observed {
  const { problem, snapshots, speed } = recording;
  const { model } = problem;
  if (problem.source) return SOURCES;
  const held = range(model.conserved.length).filter((k) =>
    snapshots.every(({ fields }) => Object.hasOwn(fields, model.conserved[k])),
  );
  if (held.length === 0)
    return `the files hold none of ${model.conserved.join(", ")}; any of them would make it measurable`;
  const measured = held.flatMap((k) => {
    const quantity = conservedVariable(model, k);
    // A variable that is zero throughout, as momentum is across a contact at rest, gets round-off from its flux.
    const balances = balancesOf(recording, quantity, speed > 0 ? typicalTotal(recording, quantity.flux) / speed : 0);
    return balances ? [{ variable: model.conserved[k], balances }] : [];
  });
  if (measured.length === 0) return BOUNDARIES;
  const some =
    measured.length < model.conserved.length
      ? ` (of ${measured.map(({ variable }) => variable).join(" and ")} only)`
      : "";
  const sampled = snapshots[0].values === "points" ? " of the point values" : "";
  const worst = new WorstCase({ check: "conservation", quantity: `the conservation defect${sampled}` });
  for (const { variable, balances } of measured)
    for (const { snapshot, gain, limit } of balances)
      worst.record(Math.abs(gain), limit, () => ({ ...witnessIn(recording, snapshot), variable }));
  // A pass says how far it reaches; a failure names its variable anyway.
  return worst
    .observations()
    .map((found) => (found.value <= found.limit ? { ...found, quantity: found.quantity + some } : found));
}

function entropyQuantity(model: Model, entropy: EntropyPair): Quantity {
  const stateOf = (snapshot: LineSnapshot, cell: number): number[] =>
    stateIn(conservedRows(model, snapshot) ?? [], cell);
  return {
    density: entropy.density,
    flux: entropy.flux,
    valueIn: (snapshot, cell) => entropy.density(stateOf(snapshot, cell)),
    precisionIn(snapshot, cell) {
      const slopes = entropy.variables(stateOf(snapshot, cell));
      const change = slopes.reduce(
        (sum, slope, k) => sum + Math.abs(slope) * snapshot.precision[model.conserved[k]][cell],
        0,
      );
      // In vacuum the slopes are infinite, and the entropy is none.
      return Number.isFinite(change) ? change : 0;
    },
  };
}

export function observeEntropy(recording: Recording): Observed {
  const { problem, snapshots } = recording;
  const { model } = problem;
  const { entropy } = model;
  if (!entropy) return `the model ${model.id} has no convex entropy`;
  if (problem.source) return SOURCES;
  if (!snapshots.every((snapshot) => conservedRows(model, snapshot)))
    return `the files hold only some variables; all of ${model.variables.join(", ")} would make it measurable`;
  const quantity = entropyQuantity(model, entropy);
  const isDefined = (snapshot: LineSnapshot): boolean =>
    snapshot.mesh.volumes.every((_, cell) => Number.isFinite(quantity.valueIn(snapshot, cell)));
  if (!snapshots.every(isDefined))
    return "a state as printed has no entropy; more digits, or physical states, would make it measurable";
  const balances = balancesOf(
    recording,
    quantity,
    typicalTotal(recording, (q) => entropySize(entropy, q)),
  );
  if (!balances) return BOUNDARIES;
  const hidden = hiddenEntropy(problem, entropy, snapshots[0].mesh);
  const worst = new WorstCase({ check: "entropy", quantity: "the total entropy above its budget" });
  for (const { snapshot, gain, limit } of balances)
    worst.record(gain, limit + hidden, () => witnessIn(recording, snapshot));
  return worst.observations();
}
