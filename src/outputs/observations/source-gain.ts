/** What a source added to the total of one conserved variable, and by how much a solver's own sum of it may differ. */

import type { State } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { stateIn } from "../../trace/frame.js";
import { magnitudeOf, total, totalVariation } from "../../trace/measures.js";
import type { Row } from "../../trace/mesh.js";
import { centreOf, rowOf, widthsOf } from "../../trace/mesh.js";
import { range } from "../formats/table.js";
import type { LineRecording, LineSnapshot, Recording } from "./recording.js";
import { conservedRows, isOnLine } from "./recording.js";

export interface SourceGain {
  /** Up to a time. */
  value(time: number): number;
  /** Over the whole run. */
  readonly doubt: number;
}

/** The source is summed at the ends of so many equal parts of the run, and Simpson's rule joins them. */
const PARTS = 16;
/** At most so many cells are looked at, to see what a source depends on. */
const PROBES = 64;

type Source = NonNullable<Problem["source"]>;

/** Whether a component of the source vanishes, or at least ignores the state, wherever it is tried. */
function natureOf({ problem, snapshots }: Recording, source: Source, k: number): "none" | "given" | "coupled" {
  const { model, initial, time } = problem;
  const { mesh } = snapshots[0];
  const pairs = range(PROBES).map((n) => {
    const [x, t] = [
      centreOf(mesh, Math.floor(mesh.volumes.length * ((n * Math.sqrt(3)) % 1))),
      time * ((n * Math.SQRT2) % 1),
    ];
    const w = initial.value(x);
    const other = w.map((value, m) => value + (1 + Math.abs(value)) / (m + 2));
    return [w, other].map((state) => source(model.toConserved(state), x, t)[k]);
  });
  if (pairs.flat().every((value) => value === 0)) return "none";
  return pairs.every(([a, b]) => a === b) ? "given" : "coupled";
}

/**
 * The rate at which a source that depends on the state may differ from that of the exact solution: by the error of the
 * last frame, and by taking the state a cell away, as a scheme does that feeds its source from the fluxes at faces.
 */
function couplingDoubt(
  { problem, speed }: LineRecording,
  source: Source,
  k: number,
  last: LineSnapshot,
  exact?: Field,
): number {
  const { model } = problem;
  const rows = conservedRows(model, last);
  if (!rows) return Infinity;
  const { centres, volumes } = last.mesh;
  const middle = stateIn(rows, centres.length >> 1);
  const sizes = rows.map((row, m) => magnitudeOf(row) + (Math.abs(model.flux(middle)[m]) / speed || 0));
  return centres.reduce((sum, x, cell) => {
    const at = (q: State): number => source(q, [x], last.time.value)[k];
    const [q, beside] = [stateIn(rows, cell), stateIn(rows, cell === 0 ? 1 : cell - 1)];
    const step = Math.max(...q.map((value, m) => Math.abs(beside[m] - value) / sizes[m] || 0));
    const shifted = q.map((value, m) => Math.abs(at(q.with(m, value + step * sizes[m])) - at(q)));
    const error = exact ? Math.abs(at(model.toConserved(exact.value([x]))) - at(q)) : 0;
    return sum + volumes[cell] * (2 * error + shifted.reduce((a, b) => a + b));
  }, 0);
}

/** Frames further apart than this share of the run may miss a rise and fall of the source altogether. */
const WIDEST_GAP = 1 / 8;

/**
 * The trapezoid rule over the solver's own frames. Where the rate is monotone between two frames, that is off by at most
 * half their distance times its change. As much again is allowed for its turns, and a step for the solver's own rule.
 */
function gainOverFrames(recording: LineRecording, source: Source, k: number): SourceGain | undefined {
  const { problem, snapshots, speed } = recording;
  const times = snapshots.map(({ time }) => time.value);
  const gap = Math.max(...times.slice(1).map((time, i) => time - times[i]));
  const states = snapshots.flatMap((snapshot) =>
    snapshot.undated ? [] : [conservedRows(problem.model, snapshot) ?? []],
  );
  const isWhole = states.length === snapshots.length && states.every((rows) => rows.length > 0);
  if (!isWhole || times[0] !== 0 || !(gap <= 1.01 * WIDEST_GAP * problem.time)) return undefined;
  const rateAt = (i: number, places: Row): number => {
    const { volumes } = snapshots[i].mesh;
    return total(
      rowOf(volumes.length, (cell) => source(stateIn(states[i], cell), [places[cell]], times[i])[k]),
      volumes,
    );
  };
  const rates = snapshots.map(({ mesh }, i) => rateAt(i, mesh.centres));
  const inSpace = snapshots.map((snapshot, i) => {
    const { faces } = snapshot.mesh;
    const trapezoid = (rateAt(i, faces) + rateAt(i, faces.subarray(1))) / 2;
    return Math.abs(trapezoid - rates[i]) + couplingDoubt(recording, source, k, snapshot);
  });
  const step = Math.min(problem.time, magnitudeOf(widthsOf(snapshots[0].mesh)) / speed);
  const parts = times.map((time, i) => (i === 0 ? 0 : ((time - times[i - 1]) * (rates[i] + rates[i - 1])) / 2));
  return {
    value: (end) => parts.reduce((sum, part, i) => (times[i] <= end ? sum + part : sum), 0),
    doubt: (gap + step) * totalVariation(rates) + problem.time * Math.max(...inSpace),
  };
}

/** Nothing where the source depends on a solution that neither a formula nor many frames give, or acts in more dimensions. */
export function sourceGainOf(recording: Recording, k: number): SourceGain | undefined {
  const { problem, speed } = recording;
  const { source, model, time } = problem;
  const nature = source ? natureOf(recording, source, k) : "none";
  if (!source || nature === "none") return { value: () => 0, doubt: 0 };
  const exact = exactSolutionOf(problem);
  if (!isOnLine(recording)) return undefined;
  // Radial momentum is no conserved quantity, and solvers differ in what they give it beside r = 0.
  if (problem.geometry && k === 1) return undefined;
  if (nature === "coupled" && !exact) return gainOverFrames(recording, source, k);
  const { snapshots } = recording;
  const { centres, faces, volumes } = snapshots[snapshots.length - 1].mesh;
  /** The midpoint and the trapezoid rule over the cells. */
  const sumsAt = (t: number): [number, number] => {
    const field = nature === "coupled" && exact ? exact.at(t) : problem.initial;
    const at = (x: number): number => source(model.toConserved(field.value([x])), [x], t)[k];
    const ends = faces.map(at);
    return [
      total(centres.map(at), volumes),
      total(
        volumes.map((_, i) => (ends[i] + ends[i + 1]) / 2),
        volumes,
      ),
    ];
  };
  const integral = (end: number): { value: number; doubt: number } => {
    const sums = range(PARTS + 1).map((n) => sumsAt((end * n) / PARTS));
    const rates = sums.map(([middle, trapezoid]) => (2 * middle + trapezoid) / 3);
    const rule = (weight: (n: number) => number): number =>
      (end / PARTS) * rates.reduce((sum, rate, n) => sum + weight(n) * rate, 0);
    const simpson = rule((n) => (n % PARTS === 0 ? 1 : n % 2 === 1 ? 4 : 2) / 3);
    const inSpace = end * Math.max(...sums.map(([middle, trapezoid]) => Math.abs(middle - trapezoid)));
    // Forward Euler at a Courant number of 1 is off by a step times the change of the rate.
    const inTime =
      Math.min(end, magnitudeOf(widthsOf(snapshots[snapshots.length - 1].mesh)) / speed) * totalVariation(rates);
    return { value: simpson, doubt: inSpace + inTime + Math.abs(simpson - rule((n) => (n % PARTS === 0 ? 1 / 2 : 1))) };
  };
  const coupling =
    nature === "coupled" && exact
      ? time * couplingDoubt(recording, source, k, snapshots[snapshots.length - 1], exact.at(time))
      : 0;
  return { value: (end) => (end === 0 ? 0 : integral(end).value), doubt: integral(time).doubt + coupling };
}
