/**
 * What came in through the boundaries. Files do not say, so it is known only where the ends stay as they began: there
 * any consistent scheme has the physical flux, give or take what has crept into the last cells.
 */

import { withinTheory } from "../../../reference/errors.js";
import { firstAbove } from "../../../reference/math/sign-changes.js";
import { type Model, modelAt, type State } from "../../../reference/model.js";
import { oncePer } from "../../../reference/once-per.js";
import { geometryOf } from "../../../reference/problem/geometry.js";
import type { Problem } from "../../../reference/problem.js";
import { edgesOf } from "../../../reference/waves.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { stateIn } from "../../trace/frame.js";
import type { Row } from "../../trace/mesh.js";
import { STATED_DIGITS } from "../../trace/round-off.js";
import { range } from "../formats/table.js";
import type { Snapshot } from "../states/snapshot.js";
import { conservedRows, type LineRecording } from "./recording.js";

/** A density with its flux: a conserved variable, or the entropy. */
export interface Quantity {
  /** Its place among the conserved variables, after which comes the entropy. */
  readonly index: number;
  density(q: State): number;
  /** Along x, unless the law along another axis is given. */
  flux(q: State, along?: Model): number;
  /** Its value in a cell of a frame, and how far printing may have moved that. */
  valueIn(snapshot: Snapshot, cell: number): number;
  precisionIn(snapshot: Snapshot, cell: number): number;
  /** Its value in each cell, and how far printing may have moved its total. */
  rowIn(snapshot: Snapshot): { readonly row: Row; readonly printing: number };
}

/** In unit time. */
export interface Inflow {
  readonly rate: number;
  readonly doubt: number;
  /** The end that adds most of the doubt. */
  readonly end?: string;
}

export const END_CELLS = 3;
const TIME_SAMPLES = 64;

/** Just inside an end, as a fraction of the domain, where a jump on the boundary cannot mislead. */
export const INSIDE = 1e-9;

function waveLeaves(problem: Problem, end: 0 | 1): boolean {
  const outward = 2 * end - 1;
  const isBeyond = (x: number): boolean => outward * (x - problem.domain[end]) > 0;
  return !!exactSolutionOf(problem)?.waves.some((wave) =>
    edgesOf(wave).some((speed) => isBeyond(wave.origin + speed * problem.time)),
  );
}

const justInside = ({ domain }: Problem, end: 0 | 1): number => domain[end] + INSIDE * (domain[1 - end] - domain[end]);

/** The exact conserved states at each end in the course of time. Some exact solutions are dear, so this is done once. */
const exactEndStates = oncePer((problem: Problem): State[][] | undefined => {
  const exact = exactSolutionOf(problem);
  const fields = exact && range(TIME_SAMPLES, 1).map((i) => exact.at((problem.time * i) / TIME_SAMPLES));
  const statesAt = (x: number): State[] => (fields ?? []).map((field) => problem.model.toConserved(field.value([x])));
  return fields && [statesAt(justInside(problem, 0)), statesAt(justInside(problem, 1))];
});

/**
 * Whether the first wave to head for an end is still on its way at the final time: by its own speed, which may be far
 * below the fastest in the domain, and by the last frame, in which it stands between its start and that end.
 */
function isStillAhead({ problem, snapshots }: LineRecording, end: 0 | 1): boolean {
  const { model, initial, riemann, steps, time, domain } = problem;
  const last = snapshots[snapshots.length - 1];
  if (!steps || !riemann || steps.breaks.length === 0) return false;
  const [jump, outward] = end === 0 ? [0, -1] : [steps.breaks.length - 1, 1];
  const waves = withinTheory(() => riemann.solve(steps.states[jump], steps.states[jump + 1]))?.waves;
  if (!waves) return false;
  const reach = time * Math.max(...waves.flatMap(edgesOf).map((speed) => outward * speed));
  if (!(reach > 0 && reach < Math.abs(domain[end] - steps.breaks[jump]))) return false;
  const k = model.variables.findIndex((name) => Object.hasOwn(last.fields, name));
  const [name, rest] = [model.variables[k], initial.value([justInside(problem, end)])[k]];
  const cell = firstAbove(last.mesh.faces, steps.breaks[jump] + (outward * reach) / 2) - 1;
  return Math.abs(last.fields[name][cell] - rest) > last.precision[name][cell] + STATED_DIGITS * Math.abs(rest);
}

/** The conserved data that are near enough to an end to reach it. */
function dataReaching(recording: LineRecording, end: 0 | 1): State[] {
  if (isStillAhead(recording, end)) return [];
  const { problem, snapshots, speed } = recording;
  const { model, initial, time, domain } = problem;
  const last = snapshots[snapshots.length - 1];
  // Without the whole state, the speed of the data is all that is known, and a shock may outrun that.
  const reach = speed * time * (conservedRows(model, last) ? 1 : 2);
  const states: State[] = [];
  let before: State | undefined;
  for (const x of last.mesh.centres) {
    const w = Math.abs(x - domain[end]) <= reach ? initial.value([x]) : before;
    // A constant piece gives one and the same state.
    if (w && w !== before) states.push(model.toConserved(w));
    before = w;
  }
  return states;
}

function throughEnd(recording: LineRecording, quantity: Quantity, end: 0 | 1): Inflow {
  const { problem, snapshots, speed } = recording;
  const model = modelAt(problem.model, problem.domain[end]);
  const area = geometryOf(problem).area(problem.domain[end]);
  if (area === 0) return { rate: 0, doubt: 0 };
  const side = end === 0 ? problem.boundary.left : problem.boundary.right;
  const rest = model.toConserved(problem.initial.value([justInside(problem, end)]));
  if (side.kind === "wall" && model.reflect) {
    // What is the same in the mirror has no flux through it. A state in motion tells those from the momentum.
    const moving = model.toConserved(model.variables.map(() => 1));
    if (quantity.density(model.reflect(moving)) === quantity.density(moving)) return { rate: 0, doubt: 0 };
  }
  const [density, flux] = [quantity.density(rest), quantity.flux(rest, model)];
  const fluxChange = (q: State): number => Math.abs(quantity.flux(q, model) - flux);
  // A numerical flux adds to the physical one about the wave speed times the jump.
  const viscous = (value: number): number => 2 * speed * Math.abs(value - density);
  const outside =
    side.kind === "dirichlet"
      ? [model.toConserved(side.state)]
      : side.kind === "wall" && model.reflect
        ? [model.reflect(rest)]
        : [];
  // On its way to the end, a disturbance of one variable becomes one of all.
  const disturbance = (q: State): number => {
    const relative = Math.max(...q.map((value, k) => (rest[k] === 0 ? 0 : Math.abs(value / rest[k] - 1))));
    return fluxChange(q) + viscous(quantity.density(q)) + relative * speed * Math.abs(density);
  };
  const doubts = [
    ...(exactEndStates(problem)?.[end].map(fluxChange) ?? dataReaching(recording, end).map(disturbance)),
    ...outside.map((q) => fluxChange(q) + viscous(quantity.density(q))),
    ...snapshots.flatMap((snapshot) => {
      const [rows, count] = [conservedRows(model, snapshot), snapshot.mesh.volumes.length];
      return range(Math.min(END_CELLS, count)).map((i) => {
        const cell = end === 0 ? i : count - 1 - i;
        const seen = viscous(quantity.valueIn(snapshot, cell)) + (rows ? fluxChange(stateIn(rows, cell)) : 0);
        return seen + speed * quantity.precisionIn(snapshot, cell);
      });
    }),
  ];
  // Without an exact solution nothing says what a source has done at the end between two frames.
  // That of a geometry does nothing to a fluid at rest.
  const isInert = problem.spec.source === undefined && !problem.bed && rest[1] === 0;
  const unknown = waveLeaves(problem, end) || (problem.source && !isInert && !exactEndStates(problem));
  const doubt = unknown ? Infinity : doubts.reduce((most, next) => Math.max(most, next), 0);
  return { rate: (1 - 2 * end) * area * flux, doubt: area * doubt };
}

export function inflowOf(recording: LineRecording, quantity: Quantity): Inflow {
  if (recording.problem.boundary.left.kind === "periodic") return { rate: 0, doubt: 0 };
  const [left, right] = [throughEnd(recording, quantity, 0), throughEnd(recording, quantity, 1)];
  return {
    rate: left.rate + right.rate,
    doubt: left.doubt + right.doubt,
    end: left.doubt > right.doubt ? "left" : "right",
  };
}
