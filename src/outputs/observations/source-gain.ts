/** What a source added to the total of one conserved variable, and by how much a solver's own sum of it may differ. */

import type { State } from "../../../reference/model.js";
import type { Problem } from "../../../reference/problem.js";
import type { Field } from "../../../reference/solution.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { stateIn } from "../../trace/frame.js";
import { magnitudeOf, total, totalVariation } from "../../trace/measures.js";
import { centreOf, widthsOf } from "../../trace/mesh.js";
import { range } from "../formats/table.js";
import type { LineRecording, Recording } from "./recording.js";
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
function couplingDoubt({ problem, snapshots, speed }: LineRecording, source: Source, k: number, exact: Field): number {
  const { model } = problem;
  const last = snapshots[snapshots.length - 1];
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
    const error = Math.abs(at(model.toConserved(exact.value([x]))) - at(q));
    return sum + volumes[cell] * (2 * error + shifted.reduce((a, b) => a + b));
  }, 0);
}

/** Nothing where the source depends on a solution that is not known, or acts in more dimensions. */
export function sourceGainOf(recording: Recording, k: number): SourceGain | undefined {
  const { problem, speed } = recording;
  const { source, model, time } = problem;
  const nature = source ? natureOf(recording, source, k) : "none";
  if (!source || nature === "none") return { value: () => 0, doubt: 0 };
  const exact = exactSolutionOf(problem);
  if ((nature === "coupled" && !exact) || !isOnLine(recording)) return undefined;
  // Radial momentum is no conserved quantity, and solvers differ in what they give it beside r = 0.
  if (problem.geometry && k === 1) return undefined;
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
  const coupling = nature === "coupled" && exact ? time * couplingDoubt(recording, source, k, exact.at(time)) : 0;
  return { value: (end) => (end === 0 ? 0 : integral(end).value), doubt: integral(time).doubt + coupling };
}
