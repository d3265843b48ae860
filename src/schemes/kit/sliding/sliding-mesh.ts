/**
 * Finite volumes on a mesh that slides to and fro faster than every wave, after Aguillon. No Riemann problem is solved
 * at a face, and a cell may be rebuilt as one jump, which then moves without smearing.
 */

import type { State } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import { fluxLoop, violationLoop } from "../../../simulation/cell-loops.js";
import { ghostState } from "../../../simulation/line.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { fastestSpeed } from "../../../simulation/time-step.js";
import { makeRows, setState, stateIn } from "../../../trace/frame.js";
import { type LineMesh, shiftedMesh, uniformMesh } from "../../../trace/mesh.js";
import { type CellJump, jumpFlux, type Motion, movingFlux } from "./moving-face.js";
import { unfoldedLine } from "./unfold.js";

/** What sets one such scheme apart. States are conserved. */
export interface SlidingRule {
  /** dt = cfl dx / (largest wave speed). */
  readonly cfl: number;
  /**
   * How far the first step moves the mesh, in cells and signed; the next moves it back. The faces outrun the waves and
   * stay within a cell if cfl <= |shift| <= 1 - cfl.
   */
  readonly shift: number;
  /** The jump in a cell, if it is to hold one. Not asked where its neighbours are equal. */
  jumpIn?(left: State, mean: State, right: State): CellJump | undefined;
  /** The flux out of a cell that holds none and whose neighbours differ, if not that of a constant cell. */
  smoothFlux?(left: State, mean: State, right: State, motion: Motion): State;
}

/** A ghost cell may feed the end face, and looks at one more. */
const GHOSTS = 2;

/** Why a sliding mesh cannot take a problem, if it cannot. */
export function cannotSlide({ source, boundary }: Problem): string | undefined {
  if (source) return "it takes no source term";
  const kinds = [boundary.left.kind, boundary.right.kind];
  return kinds.includes("wall") && kinds.includes("exact") ? "it cannot mirror an exact boundary in a wall" : undefined;
}

export function slidingSimulation(problem: Problem, visible: number, rule: SlidingRule): Simulation {
  const { model } = problem;
  const { line, first } = unfoldedLine(problem, visible, GHOSTS);
  const { padded, rows, cells, dx } = line;
  const [fluxes, before] = [makeRows(rows.length, cells + 1), makeRows(rows.length, cells + 2 * GHOSTS)];
  const jumps: (CellJump | undefined)[] = new Array(cells + 1);
  const home = uniformMesh(problem.domain, visible);
  const away = shiftedMesh(home, rule.shift * dx);
  let mesh: LineMesh = home;
  let outward = true;

  function varies(i: number): boolean {
    for (let k = 0; k < padded.length; k++) if (padded[k][i - 1] !== padded[k][i + 1]) return true;
    return false;
  }

  /** Rebuilds the cell that feeds each face, and gives the speed that the faces must exceed. */
  function rebuild(feeder: number): number {
    let fastest = fastestSpeed(model, padded);
    for (let j = 0, i = feeder; rule.jumpIn && j <= cells; j++, i++) {
      const jump = varies(i)
        ? rule.jumpIn(stateIn(padded, i - 1), stateIn(padded, i), stateIn(padded, i + 1))
        : undefined;
      if (jump) fastest = Math.max(fastest, jump.fastest ?? Math.abs(jump.speed));
      jumps[j] = jump;
    }
    return fastest;
  }

  function findFluxes(feeder: number, motion: Motion): void {
    const feeders = padded.map((row) => row.subarray(feeder));
    fluxLoop(model)(feeders, fluxes);
    for (const [k, flux] of fluxes.entries()) for (let j = 0; j <= cells; j++) flux[j] -= motion.speed * feeders[k][j];
    for (let j = 0, i = feeder; j <= cells; j++, i++) {
      const jump = jumps[j];
      if (jump) setState(fluxes, j, jumpFlux(model, stateIn(padded, i), jump, motion));
      else if (rule.smoothFlux && varies(i))
        setState(
          fluxes,
          j,
          rule.smoothFlux(stateIn(padded, i - 1), stateIn(padded, i), stateIn(padded, i + 1), motion),
        );
    }
  }

  function update(ratio: number): void {
    for (const [k, row] of rows.entries()) {
      const [old, flux] = [before[k], fluxes[k]];
      for (let i = 0; i < cells; i++) row[i] = old[i + GHOSTS] - ratio * (flux[i + 1] - flux[i]);
    }
  }

  /** A cell that has become unphysical takes the fluxes of constant cells, under which it is a mean of physical states. */
  function keepPhysical(feeder: number, { speed, dt }: Motion): void {
    const plain = new Set<number>();
    const periodic = line.problem.boundary.left.kind === "periodic";
    for (let count = -1; plain.size > count && violationLoop(model)(rows) > 0; update(dt / dx)) {
      count = plain.size;
      for (let i = 0; i < cells; i++) if (model.violation(stateIn(rows, i))) plain.add(i).add(i + 1);
      if (periodic && (plain.has(0) || plain.has(cells))) plain.add(0).add(cells);
      for (const j of plain) setState(fluxes, j, movingFlux(model, stateIn(before, feeder + j), speed));
    }
  }

  function fillGhosts(time: number): void {
    // Only an exact boundary looks at the mesh, and a line that has one is not unfolded.
    for (let depth = 0; depth < GHOSTS; depth++) {
      setState(padded, GHOSTS - 1 - depth, ghostState({ ...line, mesh }, padded, "left", depth, time));
      setState(padded, GHOSTS + cells + depth, ghostState({ ...line, mesh }, padded, "right", depth, time));
    }
  }

  return {
    values: "averages",
    get mesh() {
      return mesh;
    },
    rows: rows.map((row) => row.subarray(first, first + visible)),
    advance(time, remaining) {
      const shift = (outward ? rule.shift : -rule.shift) * dx;
      const feeder = shift < 0 ? GHOSTS - 1 : GHOSTS;
      const whole = (rule.cfl * dx) / rebuild(feeder);
      // A shortened step keeps the speed of the mesh, which then stops between its two places.
      const motion = { speed: shift / whole, dt: Math.min(whole, remaining), dx };
      const { dt } = motion;
      findFluxes(feeder, motion);
      for (const [k, row] of padded.entries()) before[k].set(row);
      update(dt / dx);
      keepPhysical(feeder, motion);
      mesh = dt < whole ? shiftedMesh(mesh, motion.speed * dt) : outward ? away : home;
      outward = !outward;
      fillGhosts(time + dt);
      return { dt, inflow: fluxes.map((flux) => dt * (flux[first] - flux[first + visible])) };
    },
  };
}
