/** The step that the variants share: transport the profile, update the averages (1.2), and project to find the slopes. */

import { lawOf } from "../../../../reference/model.js";
import type { Interval } from "../../../../reference/problem.js";
import { createLine, type Line } from "../../../simulation/line.js";
import type { Simulation } from "../../../simulation/simulation.js";
import type { Row } from "../../../trace/mesh.js";
import { dataRange, fillMargins } from "../../kit/cauchy.js";
import { gradedMesh, MESH_PARAMETERS, paddedWidths } from "../../kit/graded-mesh.js";
import type { Setting } from "../../scheme.js";
import { slopesFromNodes } from "./closed-forms.js";
import { profileInequalities } from "./inequalities.js";
import { type Evolution, MASS, type Profile, profileOf, setFaceValues } from "./profile.js";

export const PROFILE_PARAMETERS = {
  ...MESH_PARAMETERS,
  start: {
    type: "choice",
    choices: ["nodes", "flat"],
    default: "nodes",
    description: "The first slopes: limited by the data at the faces, or zero. Neither makes a sawtooth.",
  },
} as const;

/** The two cells at a face are limited by one and the same value, so they make no sawtooth whatever the data. */
function startingProfile(line: Line, start: "nodes" | "flat"): Profile {
  const { problem, mesh, cells, ghosts } = line;
  const s = new Float64Array(cells + 2 * ghosts);
  if (start === "nodes") {
    const nodes = mesh.faces.map((x) => problem.initial.value([x])[0]);
    if (problem.boundary.left.kind === "periodic") nodes[cells] = nodes[0];
    slopesFromNodes(mesh.volumes, nodes, line.rows[0], s.subarray(ghosts));
    fillMargins(line, s);
  }
  return profileOf(paddedWidths(line), line.padded[0], s);
}

/** Makes the evolution of the profile `old`, whose values lie in a range. */
export type Evolve = (old: Profile, range: Interval) => Evolution;

/** `now` holds the line's own averages. */
export function evolveProfile(line: Line, now: Profile, cfl: number, evolve: Evolve): Simulation {
  const { problem, mesh, rows, cells, ghosts, dx } = line;
  const old = profileOf(now.dx, now.u.slice(), now.s.slice());
  const range = dataRange(problem, now.m, now.p);
  const speed = lawOf(problem.model).maxSpeedBetween(...range);
  const evolution = evolve(old, range);
  const step = { line, old, now, evolution, speed, dt: 0 };
  const [U] = rows;
  const A: Row = new Float64Array(cells + 1);
  const slopes = now.s.subarray(ghosts, ghosts + cells);
  return {
    values: line.values,
    mesh,
    rows,
    advance(time, remaining) {
      const dt = Math.min((cfl * dx) / speed, remaining);
      step.dt = dt;
      old.u.set(now.u);
      old.s.set(now.s);
      setFaceValues(old);
      evolution.transport(dt);
      evolution.fluxes(MASS, A);
      for (let i = 0; i < cells; i++) U[i] -= (dt / mesh.volumes[i]) * (A[i + 1] - A[i]);
      evolution.project(A, U, slopes);
      line.fillGhosts(time + dt);
      fillMargins(line, now.s);
      setFaceValues(now);
      return { dt, inflow: [dt * (A[0] - A[cells])] };
    },
    inequalities: profileInequalities(step),
  };
}

export function startProfile(
  { problem, parameters, cfl }: Setting<typeof PROFILE_PARAMETERS>,
  cells: number,
  ghosts: number,
  evolve: Evolve,
): Simulation {
  const line = createLine(problem, gradedMesh(problem.domain, cells, parameters), ghosts);
  return evolveProfile(line, startingProfile(line, parameters.start), cfl, evolve);
}
