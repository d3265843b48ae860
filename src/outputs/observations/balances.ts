/** Conservation and the entropy budget: each frame's total against that of the data and that of the first frame. */

import type { EntropyPair, Model, State } from "../../../reference/model.js";
import { oncePer } from "../../../reference/once-per.js";
import { volumeOf } from "../../../reference/plane/solid.js";
import { extentsOf } from "../../../reference/problem.js";
import { PLAIN_LEAK } from "../../checks/conservation.js";
import { entropySize, hiddenEntropy } from "../../simulation/monitors/entropy.js";
import { WorstCase } from "../../simulation/monitors/monitor.js";
import { stateIn } from "../../trace/frame.js";
import { MANY_CELLS, mergedOver } from "../../trace/long-line.js";
import { absoluteTotal, total } from "../../trace/measures.js";
import { rowOfStates } from "../../trace/states.js";
import type { Snapshot } from "../states/snapshot.js";
import { fieldInflowOf, whyNoBalance } from "./fields/inflow.js";
import { fieldFrameTotal, hiddenFieldEntropy, initialFieldTotal } from "./fields/totals.js";
import { inflowOf, type Quantity } from "./inflow.js";
import { conservedRows, isOnLine, type Observed, type Recording, sampledData, witnessIn } from "./recording.js";
import type { SourceGain } from "./source-gain.js";
import { sourceGainOf } from "./source-gain.js";
import { frameTotal, initialTotal } from "./totals.js";

/** The gain of a total beyond what came in, and how much of a gain or a loss proves nothing. */
interface Balance {
  readonly snapshot: Snapshot;
  readonly gain: number;
  readonly limit: number;
  readonly size: number;
  /** What comes in through the ends in unit time. */
  readonly rate: number;
}

/** Where the boundary flux leaves more than this share of a total in doubt, a balance would pass almost any scheme. */
const MOST_DOUBT = 0.01;

const SOURCES = "files do not show what the source added, which depends on the solution";
const MORE_FRAMES = `${SOURCES}; nine or more frames from t = 0 on would make it measurable`;
const SOURCES_IN_FIELDS = "what a source added is summed in one dimension only";
const atEnd = (end: string): string =>
  `the solution changes at the ${end} boundary, and files do not show the flux there; ` +
  "an earlier time, a wider domain or periodic ends would make it measurable";

const NO_SOURCE: SourceGain = { value: () => 0, doubt: 0 };

/** The balances, or why they would show nothing. `scale` is what round-off counts against, beside the totals. */
function balancesOf(recording: Recording, quantity: Quantity, scale: number, added = NO_SOURCE): Balance[] | string {
  const { problem, snapshots, roundOff } = recording;
  const line = isOnLine(recording) ? recording : undefined;
  const { rate, doubt, end = "" } = line ? inflowOf(line, quantity) : fieldInflowOf(recording, quantity);
  const totals = snapshots.map((snapshot, i) => ({
    ...(line ? frameTotal(problem, line.snapshots[i], quantity) : fieldFrameTotal(recording, snapshot, quantity)),
    time: snapshot.time,
    added: added.value(snapshot.time.value),
  }));
  const isHopeless = (size: number): boolean => !(doubt * problem.time + added.doubt <= MOST_DOUBT * size);
  const why = added.doubt > doubt * problem.time ? SOURCES : atEnd(end);
  const seen = totals.reduce((most, total) => Math.max(most, total.size), 0);
  // In more dimensions the total of the data is dear, so it is found only if it can be of use.
  if (!line && isHopeless(seen + scale)) return why;
  const hasStart = snapshots[0].time.value === 0;
  const given = line
    ? initialTotal(problem, line.snapshots[0], quantity)
    : hasStart
      ? totals[0]
      : initialFieldTotal(recording, quantity);
  const data = { ...given, time: { value: 0, precision: 0 }, added: 0 };
  const size = Math.max(seen, data.size) + scale;
  if (isHopeless(size)) return why;
  // A frame at t = 0 is what the solver itself started from. Whether that fits the data is another question.
  const starts = hasStart ? [totals[0]] : [data, totals[0]];
  return snapshots.flatMap((snapshot, i) =>
    starts.map((start) => {
      const now = totals[i];
      const timing = (start.time.precision + now.time.precision) * (Math.abs(rate) + doubt);
      const limit = start.doubt + now.doubt + doubt * now.time.value + added.doubt + timing + roundOff.total * size;
      const gain = now.value - start.value - rate * (now.time.value - start.time.value) - (now.added - start.added);
      return { snapshot, gain, limit, size, rate };
    }),
  );
}

const conservedVariable = (model: Model, k: number): Quantity => ({
  index: k,
  density: (q) => q[k],
  flux: (q, along = model) => along.flux(q)[k],
  valueIn: ({ fields }, cell) => fields[model.conserved[k]][cell],
  precisionIn: ({ precision }, cell) => precision[model.conserved[k]][cell],
  rowIn: ({ fields, precision, mesh }) => ({
    row: fields[model.conserved[k]],
    printing: total(precision[model.conserved[k]], mesh.volumes),
  }),
});

/** About the total of the size of a function of the initial data. */
function typicalTotal({ problem, snapshots }: Recording, of: (q: State) => number): number {
  const values = rowOfStates(sampledData(problem)(snapshots[0].mesh), of);
  return (values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length) * volumeOf(extentsOf(problem));
}

function variableBalances(recording: Recording, k: number): Balance[] | string {
  const { problem, snapshots, speed } = recording;
  if (!snapshots.every(({ fields }) => Object.hasOwn(fields, problem.model.conserved[k])))
    return "it does not follow from the variables that the files hold";
  const added = sourceGainOf(recording, k);
  if (!added) return isOnLine(recording) ? (problem.geometry && k === 1 ? SOURCES : MORE_FRAMES) : SOURCES_IN_FIELDS;
  const quantity = conservedVariable(problem.model, k);
  // A variable that is zero throughout, as momentum is across a contact at rest, gets round-off from its flux.
  return balancesOf(recording, quantity, speed > 0 ? typicalTotal(recording, quantity.flux) / speed : 0, added);
}

/** A solver whose last step overshoots takes in a little more through the ends, of every variable alike. */
function otherTimeHint({ snapshots, cells }: Recording, all: readonly Balance[]): string | undefined {
  const last = snapshots[snapshots.length - 1];
  const balances = all.filter(({ snapshot }) => snapshot === last);
  const telling = balances.find(({ gain, limit }) => Math.abs(gain) > limit);
  if (!telling || telling.rate === 0) return undefined;
  const delay = telling.gain / telling.rate;
  const slack = Math.abs(telling.limit / telling.rate);
  const fits = balances.every(
    ({ gain, limit, rate }) => gain === 0 || Math.abs(gain - rate * delay) <= limit + Math.abs(rate) * slack,
  );
  if (!fits || last.time.value + delay <= 0) return undefined;
  const time = Number((last.time.value + delay).toPrecision(5));
  return `The totals on ${cells} cells fit t = ${time}. If the run ended then, state that time in its file, or shorten the last step.`;
}

/** A balance that would let a plain leak through has not quite been measured. */
function looseness(balances: readonly Balance[]): string | undefined {
  const last = balances.filter(({ snapshot }) => snapshot === balances[balances.length - 1].snapshot);
  const [{ limit, size }] = last;
  if (!(limit > PLAIN_LEAK * size)) return undefined;
  // Rounded up to a power of ten, so that the meshes of a study mostly share one sentence.
  const percent = 10 ** Math.ceil(Math.log10((100 * limit) / size));
  const defect = percent < 100 ? `a defect below ${percent}%` : "any defect";
  return `${defect} might go unseen, for what the ends, the sampling and the printed digits leave in doubt`;
}

export function observeConservation(recording: Recording): Observed {
  const { problem, snapshots } = recording;
  const obstacle = whyNoBalance(recording);
  if (obstacle) return obstacle;
  const found = problem.model.conserved.map((variable, k) => ({ variable, balances: variableBalances(recording, k) }));
  const reasons = found.flatMap(({ balances }) => (typeof balances === "string" ? balances : []));
  if (reasons.length === found.length) return [...new Set(reasons)].join("; and ");
  const omitted = found.flatMap(({ variable, balances }) => {
    const reason = typeof balances === "string" ? balances : looseness(balances);
    return reason ? { check: "conservation", subject: `the conservation of ${variable}`, reason } : [];
  });
  const measured = found.flatMap(({ variable, balances }) =>
    typeof balances === "string" ? [] : balances.map((balance) => ({ ...balance, variable })),
  );
  const sampled = snapshots[0].values === "points" ? " of the point values" : "";
  const worst = new WorstCase({ check: "conservation", quantity: `the conservation defect${sampled}` });
  for (const { variable, snapshot, gain, limit } of measured)
    worst.record(Math.abs(gain), limit, () => ({ ...witnessIn(recording, snapshot), variable }));
  const relative = measured.reduce((most, { gain, limit, size }) => Math.max(most, (Math.abs(gain) - limit) / size), 0);
  const hint = otherTimeHint(recording, measured);
  return [...worst.observations().map((observation) => ({ ...observation, relative, hint })), ...omitted];
}

function entropyQuantity(model: Model, entropy: EntropyPair): Quantity {
  const rowsOf = oncePer((snapshot: Snapshot) => conservedRows(model, snapshot) ?? []);
  const blurredOf = oncePer((snapshot: Snapshot) => [
    ...rowsOf(snapshot),
    ...model.conserved.map((name) => snapshot.precision[name]),
  ]);
  const size = model.conserved.length;
  const q = model.conserved.map(() => Number.NaN);
  /** Of a state that is followed by the precision of each of its variables. */
  const precisionOf = (blurred: State): number => {
    for (let k = 0; k < size; k++) q[k] = blurred[k];
    const slopes = entropy.variables(q);
    let change = 0;
    for (let k = 0; k < size; k++) change += Math.abs(slopes[k]) * blurred[size + k];
    // In vacuum the slopes are infinite, and the entropy is none.
    return Number.isFinite(change) ? change : 0;
  };
  const rowIn: Quantity["rowIn"] = (snapshot) => {
    const precision = rowOfStates(blurredOf(snapshot), precisionOf);
    const printing = total(precision, snapshot.mesh.volumes);
    return { row: rowOfStates(rowsOf(snapshot), entropy.density, precision), printing };
  };
  return {
    index: size,
    density: entropy.density,
    flux: (q, along = model) => (along.entropy ?? entropy).flux(q),
    valueIn: (snapshot, cell) => entropy.density(stateIn(rowsOf(snapshot), cell)),
    precisionIn: (snapshot, cell) => precisionOf(stateIn(blurredOf(snapshot), cell)),
    rowIn: oncePer(rowIn),
  };
}

export function observeEntropy(recording: Recording): Observed {
  const { problem, snapshots } = recording;
  const { model } = problem;
  const { entropy } = model;
  if (!entropy) return `the model ${model.id} has no convex entropy`;
  const obstacle = problem.source ? SOURCES : whyNoBalance(recording);
  if (obstacle) return obstacle;
  if (!snapshots.every((snapshot) => conservedRows(model, snapshot)))
    return `the files hold only some variables; all of ${model.variables.join(", ")} would make it measurable`;
  const quantity = entropyQuantity(model, entropy);
  const isDefined = (snapshot: Snapshot): boolean =>
    snapshot.mesh.kind === "line"
      ? Number.isFinite(absoluteTotal(quantity.rowIn(snapshot).row, snapshot.mesh.volumes))
      : snapshot.mesh.volumes.every((_, cell) => Number.isFinite(quantity.valueIn(snapshot, cell)));
  if (!snapshots.every(isDefined))
    return "a state as printed has no entropy; more digits, or physical states, would make it measurable";
  const balances = balancesOf(
    recording,
    quantity,
    typicalTotal(recording, (q) => entropySize(entropy, q)),
  );
  if (typeof balances === "string") return balances;
  const { mesh } = snapshots[0];
  // In more dimensions and on a very long line it is dear, and a budget that holds without it is the stronger statement.
  const isNeeded = balances.some(({ gain, limit }) => gain > limit);
  const hidden =
    mesh.kind === "line" && (isNeeded || mesh.volumes.length < MANY_CELLS)
      ? hiddenEntropy(problem, entropy, mergedOver(problem.initial, mesh))
      : isNeeded
        ? hiddenFieldEntropy(problem, entropy, mesh)
        : 0;
  const worst = new WorstCase({ check: "entropy", quantity: "the total entropy above its budget" });
  for (const { snapshot, gain, limit } of balances)
    worst.record(gain, limit + hidden, () => witnessIn(recording, snapshot));
  return worst.observations();
}
