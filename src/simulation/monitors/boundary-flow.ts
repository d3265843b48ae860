import type { Model, State } from "../../../reference/model.js";
import { isDriven, isPeriodic } from "../../../reference/problem.js";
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

/** Some cells at one end, reduced to what the flow through it needs. Each list has one entry per density. */
interface Strip extends Pick<Lane, "inward" | "area" | "width"> {
  /** Outside the end. */
  readonly density: State;
  readonly flux: State;
  /** The mean of the fluxes on its two sides. */
  readonly meanFlux: State;
  /** The variation of each density and of each flux, in each third of the strip. */
  readonly densityThirds: readonly State[];
  readonly fluxThirds: readonly State[];
}

function thirdsOf(states: readonly State[]): State[] {
  return states[0].map((_, k) => {
    const thirds = [0, 0, 0];
    for (let i = 1; i < states.length; i++)
      thirds[Math.floor((3 * (i - 1)) / REACH)] += Math.abs(states[i][k] - states[i - 1][k]);
    return thirds;
  });
}

function stripOf({ inward, area, width, states, model }: Lane, balance: Balance): Strip {
  const densities = states.map((q) => balance.density(q));
  const fluxes = states.map((q) => balance.flux(q, model));
  return {
    inward,
    area,
    width,
    density: densities[0],
    flux: fluxes[0],
    meanFlux: fluxes[0].map((outside, k) => (outside + fluxes[1][k]) / 2),
    densityThirds: thirdsOf(densities),
    fluxThirds: thirdsOf(fluxes),
  };
}

/** Whether the ends of a line are as they were when last asked. They are until a wave arrives, which saves most of the work. */
function stillEnds({ problem, simulation }: Watched): () => boolean {
  const { mesh } = simulation;
  if (mesh.kind !== "line" || isDriven(problem)) return () => false;
  const depth = Math.min(REACH, mesh.volumes.length);
  const seen = new Float64Array(2 * depth * simulation.rows.length).fill(NaN);
  const faces = [0, 1, mesh.volumes.length - 1, mesh.volumes.length];
  const places = faces.map((face) => mesh.faces[face]);
  return () => {
    const now = simulation.mesh;
    let still = now === mesh && faces.every((face, i) => now.faces[face] === places[i]);
    let at = 0;
    for (const row of simulation.rows)
      for (let i = 0; i < 2 * depth; i++, at++) {
        const value = row[i < depth ? i : row.length - 2 * depth + i];
        still &&= value === seen[at];
        seen[at] = value;
      }
    return still;
  };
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
    lanesOf(watched, simulation.mesh as LineMesh | GridMesh, REACH).map((lane) => stripOf(lane, balance));
  const isStill = stillEnds(watched);
  const endsNow = ({ mesh } = simulation): number[] =>
    mesh.kind === "line" ? [mesh.faces[0], mesh.faces[mesh.volumes.length]] : [0, 0];
  let latest = look();
  let ends = endsNow();
  return (dt) => {
    // A mesh that slides gains what its ends sweep over.
    const [left, right] = endsNow().map((x, end) => x - ends[end]);
    ends = endsNow();
    const before = latest;
    const after = isStill() ? before : look();
    latest = after;
    const inflow = before[0].flux.map(() => 0);
    const uncertainty = inflow.slice();
    for (const [i, strip] of before.entries())
      for (let k = 0; k < inflow.length; k++) {
        const swept = (strip.inward > 0 ? -left : right) * strip.density[k];
        inflow[k] += strip.area * (dt * strip.inward * strip.meanFlux[k] + swept);
        // A source changes even a constant state in the course of the step.
        const drift = problem.source ? dt * Math.abs(after[i].flux[k] - strip.flux[k]) : 0;
        uncertainty[k] += strip.area * (variation(strip, k, dt) + drift) + after[i].area * tail(after[i], k, dt);
      }
    return { inflow, uncertainty };
  };
}

/** No stable scheme has more viscosity than dx^2/dt, which bounds what a jump in the density adds to the flux. */
const inThird = ({ width, densityThirds, fluxThirds }: Strip, k: number, dt: number, third: number): number =>
  width * densityThirds[k][third] + dt * fluxThirds[k][third];

const variation = (strip: Strip, k: number, dt: number): number =>
  inThird(strip, k, dt, 0) + inThird(strip, k, dt, 1) + inThird(strip, k, dt, 2);

/**
 * An implicit step reaches the boundary at once, and leaves a tail across the whole strip. Only what each third of the
 * strip shows is counted, or a leak in one cell would excuse itself.
 */
const tail = (strip: Strip, k: number, dt: number): number =>
  REACH * Math.min(inThird(strip, k, dt, 0), inThird(strip, k, dt, 1), inThird(strip, k, dt, 2));
