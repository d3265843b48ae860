/**
 * What came in through the sides of a mesh of more dimensions. As on a line, it is known where a side stays as it began.
 * It is also known where nothing varies along an axis, so that what enters at one side leaves at the other.
 */

import { maxNorm } from "../../../../reference/math/linear-algebra.js";
import { alongAxes, type State } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import { type Box, latticeOf, widthsOf } from "../../../../reference/plane/box.js";
import { volumeOf } from "../../../../reference/plane/solid.js";
import { extentsOf, isPeriodic, SIDE_NAMES, type Side, sidesAlong } from "../../../../reference/problem.js";
import type { Point } from "../../../../reference/solution.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { stateIn } from "../../../trace/frame.js";
import { boundsOf, locatorOf } from "../../../trace/locate.js";
import { blocksOf } from "../../../trace/mesh.js";
import { ROUND_OFF, STATED_DIGITS } from "../../../trace/round-off.js";
import { range } from "../../formats/table.js";
import { END_CELLS, INSIDE, type Inflow, type Quantity } from "../inflow.js";
import { conservedRows, type Recording } from "../recording.js";

const TIME_SAMPLES = 24;
/** A side is looked at in one lane for each of its finest cells, up to so many in all. */
const MOST_LANES = 4096;
/** The data are sampled at so many intervals a side, to see whether they vary. */
const DATA_INTERVALS = 40;

/** One side, in lanes of equal area. */
interface Border {
  readonly side: Side;
  /** The conserved data just inside it. */
  readonly rest: readonly State[];
  /** The exact states there in the course of time, if they are known. */
  readonly later?: readonly (readonly State[])[];
  /** The data that are near enough to reach it. */
  readonly reaching: readonly State[];
  /** By frame and lane, the cells from the side inward; -1 where the mesh does not reach. */
  readonly cells: readonly (readonly (readonly number[])[])[];
}

function lanesOf(box: Box, axis: number, counts: readonly number[]): Point[] {
  const most = Math.floor(MOST_LANES ** (1 / (box.length - 1)));
  return box.reduce<Point[]>(
    (points, [from, to], k) => {
      const count = k === axis ? 1 : Math.min(most, Math.ceil(counts[k]));
      return range(count).flatMap((i) => points.map((point) => [...point, from + ((to - from) * (i + 0.5)) / count]));
    },
    [[]],
  );
}

/** Off the round numbers, where jumps lie. */
const dataPoints = (box: Box): Point[] =>
  latticeOf(
    box.map(([from, to]) => [from + (to - from) / 997, to - (to - from) / 1009]),
    DATA_INTERVALS / (box.length - 1),
  );

/** By axis, its two sides; none if it is periodic. */
const bordersOf = oncePer(({ problem, snapshots, speed }: Recording): Border[][] => {
  const { model, initial, time } = problem;
  const box = extentsOf(problem);
  const exact = exactSolutionOf(problem);
  const fields = exact && range(TIME_SAMPLES, 1).map((i) => exact.at((time * i) / TIME_SAMPLES));
  const locators = snapshots.map(({ mesh }) => locatorOf(mesh));
  const last = snapshots[snapshots.length - 1];
  const counts = last.resolution?.finest ?? [];
  // Without the whole state, the speed of the data is all that is known, and a shock may outrun that.
  const reach = speed * time * (conservedRows(model, last) ? 1 : 2);
  return box.map((ends, axis) =>
    (isPeriodic(problem, axis) ? [] : Object.values(sidesAlong(problem, axis))).map((side, end): Border => {
      const inside = (point: Point, share: number): Point =>
        point.with(axis, ends[end] + share * (ends[1 - end] - ends[end]));
      const lanes = lanesOf(box, axis, counts);
      const statesIn = (field: typeof initial): State[] =>
        lanes.map((lane) => model.toConserved(field.value(inside(lane, INSIDE))));
      const depths = range(END_CELLS).map((i) => Math.min(0.5, (i + 0.5) / counts[axis]));
      const near = fields ? [] : dataPoints(box).filter((point) => Math.abs(point[axis] - ends[end]) <= reach);
      return {
        side,
        rest: statesIn(initial),
        later: fields?.map(statesIn),
        reaching: near.map((point) => model.toConserved(initial.value(point))),
        cells: locators.map((cellAt) => lanes.map((lane) => depths.map((depth) => cellAt(inside(lane, depth))))),
      };
    }),
  );
});

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** Per unit of the side's area. */
function throughSide(
  recording: Recording,
  quantity: Quantity,
  axis: number,
  { side, rest, later, reaching, cells }: Border,
): Inflow {
  const { problem, snapshots, speed } = recording;
  const model = alongAxes(problem.model)[axis];
  const reflect = side.kind === "wall" ? model.reflect : undefined;
  // What is the same in the mirror has no flux through it. A state in motion tells those from the momentum.
  const moving = model.toConserved(model.variables.map(() => 1));
  if (reflect && quantity.density(reflect(moving)) === quantity.density(moving)) return { rate: 0, doubt: 0 };
  const fluxes = rest.map((q) => quantity.flux(q, model));
  const frames = snapshots.map((snapshot) => conservedRows(model, snapshot));
  const doubts = rest.map((own, lane) => {
    const fluxChange = (q: State): number => Math.abs(quantity.flux(q, model) - fluxes[lane]);
    // A numerical flux adds to the physical one about the wave speed times the jump.
    const viscous = (value: number): number => 2 * speed * Math.abs(value - quantity.density(own));
    const outside = side.kind === "dirichlet" ? [model.toConserved(side.state)] : reflect ? [reflect(own)] : [];
    const seen = snapshots.flatMap((snapshot, k) =>
      cells[k][lane].map((cell) => {
        if (cell < 0) return Infinity;
        const rows = frames[k];
        return (
          viscous(quantity.valueIn(snapshot, cell)) +
          (rows ? fluxChange(stateIn(rows, cell)) : 0) +
          speed * quantity.precisionIn(snapshot, cell)
        );
      }),
    );
    // The step to the next lane bounds the error of summing over lanes.
    const step = Math.abs(fluxes[lane] - (fluxes[lane - 1] ?? fluxes[lane]));
    return (
      step +
      largest([
        ...seen,
        ...outside.map((q) => fluxChange(q) + viscous(quantity.density(q))),
        ...(later ?? []).map((states) => fluxChange(states[lane])),
      ])
    );
  });
  // On its way to the side, a disturbance of one variable becomes one of all.
  const unrest =
    largest(reaching.map((q) => maxNorm(q.map((value, k) => value - rest[0][k])))) / (maxNorm(rest[0]) || 1);
  const coming = 3 * unrest * (speed * (maxNorm(rest[0]) || 1) + Math.abs(fluxes[0]));
  const mean = (values: readonly number[]): number =>
    values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
  return {
    rate: mean(fluxes),
    doubt: doubts.includes(Infinity) || (problem.source && !later) ? Infinity : mean(doubts) + coming,
  };
}

/** Whether the problem is the same all along an axis, as a tube is across itself. */
function isUniformAlong({ problem }: Recording, axis: number): boolean {
  const { initial, source, model, ranges } = problem;
  const { left, right } = sidesAlong(problem, axis);
  const box = extentsOf(problem);
  const isStill = model.reflect && ranges[1 + axis].every((speed) => speed === 0);
  if (source || ![left, right].every(({ kind }) => kind === "outflow" || (kind === "wall" && isStill))) return false;
  if (
    box.some((_, k) => k !== axis && Object.values(sidesAlong(problem, k)).some(({ kind }) => kind === "exact")) &&
    !exactSolutionOf(problem)?.coordinate
  )
    return false;
  return dataPoints(box).every((point) => {
    const other = initial.value(point.with(axis, box[axis][0]));
    return initial.value(point).every((w, k) => Math.abs(w - other[k]) <= ROUND_OFF * Math.abs(w));
  });
}

/** How far the frames are from being the same at the two sides, as a doubt in the flux. */
function betweenSides(
  { problem, snapshots, speed }: Recording,
  quantity: Quantity,
  axis: number,
  borders: readonly Border[],
): number {
  const model = alongAxes(problem.model)[axis];
  const doubts = snapshots.map((snapshot, k) => {
    const rows = conservedRows(model, snapshot);
    const lanes = borders[0].cells[k].map((lower, lane) => {
      const cells = [...lower, ...borders[1].cells[k][lane]];
      if (cells.includes(-1)) return Infinity;
      const spread = (of: (cell: number) => number): number => Math.max(...cells.map(of)) - Math.min(...cells.map(of));
      const flux = rows ? spread((cell) => quantity.flux(stateIn(rows, cell), model)) : 0;
      return (
        flux +
        4 * speed * (spread((cell) => quantity.valueIn(snapshot, cell)) + quantity.precisionIn(snapshot, cells[0]))
      );
    });
    return lanes.reduce((a, b) => a + b) / lanes.length;
  });
  return largest(doubts);
}

export function fieldInflowOf(recording: Recording, quantity: Quantity): Inflow {
  const box = extentsOf(recording.problem);
  if (isPeriodic(recording.problem)) return { rate: 0, doubt: 0 };
  const flows = bordersOf(recording).flatMap((borders, axis): Inflow[] => {
    const area = volumeOf(box) / widthsOf(box)[axis];
    const sides = borders.map((border, end) => {
      const { rate, doubt } = throughSide(recording, quantity, axis, border);
      return { rate: (1 - 2 * end) * area * rate, doubt: area * doubt, end: SIDE_NAMES[axis][end] };
    });
    const apart = sides.reduce((sum, { doubt }) => sum + doubt, 0);
    const together =
      apart > 0 && isUniformAlong(recording, axis) ? area * betweenSides(recording, quantity, axis, borders) : Infinity;
    return together < apart ? [{ rate: 0, doubt: together, end: SIDE_NAMES[axis][0] }] : sides;
  });
  const worst = flows.reduce((most, flow) => (flow.doubt > most.doubt ? flow : most));
  return {
    rate: flows.reduce((sum, { rate }) => sum + rate, 0),
    doubt: flows.reduce((sum, { doubt }) => sum + doubt, 0),
    end: worst.end,
  };
}

/** Why the frames of a run cannot show any balance, if so. */
export function whyNoBalance({ problem, snapshots }: Recording): string | undefined {
  const { mesh, values } = snapshots[snapshots.length - 1];
  if (mesh.kind === "points")
    return "values on the vertices of a mesh do not show what its cells hold; cell averages would make it measurable";
  if (values === "points" && blocksOf(mesh).length === 0 && !exactSolutionOf(problem))
    return "point values on such cells do not show what they hold; cell averages would make it measurable";
  if (mesh.kind === "line" || !mesh.along) return undefined;
  const period = problem.domain[1] - problem.domain[0];
  const laps = widthsOf(boundsOf(mesh)).map((width, axis) => (width * (mesh.along?.[axis] ?? 0)) / period);
  if (isPeriodic(problem) && laps.every((count) => Math.abs(count - Math.round(count)) <= STATED_DIGITS))
    return undefined;
  return "files do not show the flux through sides that a tube meets in this way; posing it in the dimensions of the mesh may make it measurable";
}
