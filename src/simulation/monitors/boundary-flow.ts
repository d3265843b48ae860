import type { Model, State } from "../../../reference/model.js";
import { isPeriodic } from "../../../reference/problem.js";
import { stateIn } from "../../trace/frame.js";
import type { GridMesh, LineMesh } from "../../trace/mesh.js";
import { type Lane, lanesOf } from "../grid-lanes.js";
import type { Watched } from "./monitor.js";

/** How far one step can see: three stages of a stencil that reaches four cells. */
const REACH = 12;

/** Some densities with their fluxes, as functions of the conserved state. */
export interface Balance {
  density(q: State): State;
  /** `model` is the law along the axis in question. */
  flux(q: State, model: Model): State;
}

export interface Flow {
  readonly inflow: State;
  readonly uncertainty: State;
}

/** Some cells at one end, from the outside inward: the densities and fluxes in each. */
interface Strip extends Lane {
  readonly densities: readonly State[];
  readonly fluxes: readonly State[];
}

/**
 * What came in through the boundaries in a step, for a scheme that does not say. A consistent flux is the physical one
 * where the cells are constant, and differs from it by no more than their variation where they are not.
 * It leaves out any source, and returns nothing on triangles in a domain that is not periodic.
 */
export function boundaryFlow(watched: Watched, balance: Balance): ((dt: number) => Flow) | undefined {
  const { problem, simulation } = watched;
  if (isPeriodic(problem)) {
    const none = balance.density(stateIn(simulation.rows, 0)).map(() => 0);
    return () => ({ inflow: none, uncertainty: none });
  }
  if (simulation.mesh.kind === "triangles" || problem.model.at) return undefined;
  const look = (): Strip[] =>
    lanesOf(watched, simulation.mesh as LineMesh | GridMesh, REACH).map((lane) => ({
      ...lane,
      densities: lane.states.map(balance.density),
      fluxes: lane.states.map((q) => balance.flux(q, lane.model)),
    }));
  const endsNow = ({ mesh } = simulation): number[] =>
    mesh.kind === "line" ? [mesh.faces[0], mesh.faces[mesh.volumes.length]] : [0, 0];
  let latest = look();
  let ends = endsNow();
  return (dt) => {
    // A mesh that slides gains what its ends sweep over.
    const [left, right] = endsNow().map((x, end) => x - ends[end]);
    ends = endsNow();
    const swept = ({ inward, densities }: Strip, k: number): number => (inward > 0 ? -left : right) * densities[0][k];
    const before = latest;
    const after = look();
    latest = after;
    const sum = (strips: readonly Strip[], term: (strip: Strip) => number): number =>
      strips.reduce((total, strip) => total + strip.area * term(strip), 0);
    // A source changes even a constant state in the course of the step.
    const drift = (k: number): number =>
      before.reduce((all, { area, fluxes }, i) => all + area * dt * Math.abs(after[i].fluxes[0][k] - fluxes[0][k]), 0);
    const components = [...before[0].fluxes[0].keys()];
    return {
      inflow: components.map((k) =>
        sum(before, (strip) => (dt * strip.inward * (strip.fluxes[0][k] + strip.fluxes[1][k])) / 2 + swept(strip, k)),
      ),
      uncertainty: components.map(
        (k) =>
          sum(before, (strip) => variation(strip, k, dt)) +
          sum(after, (strip) => tail(strip, k, dt)) +
          (problem.source ? drift(k) : 0),
      ),
    };
  };
}

/** No stable scheme has more viscosity than dx^2/dt, which bounds what a jump in the density adds to the flux. */
function variation({ width, densities, fluxes }: Strip, k: number, dt: number, from = 0, to = REACH): number {
  let sum = 0;
  for (let i = from + 1; i <= to && i < densities.length; i++)
    sum += width * Math.abs(densities[i][k] - densities[i - 1][k]) + dt * Math.abs(fluxes[i][k] - fluxes[i - 1][k]);
  return sum;
}

/**
 * An implicit step reaches the boundary at once, and leaves a tail across the whole strip. Only what each third of the
 * strip shows is counted, or a leak in one cell would excuse itself.
 */
const tail = (strip: Strip, k: number, dt: number): number =>
  REACH *
  Math.min(...[0, 1, 2].map((third) => variation(strip, k, dt, (third * REACH) / 3, ((third + 1) * REACH) / 3)));
