/** A forward Euler step of V dq/dt = -(A F(j+1/2) - A F(j-1/2)) + V source, on a mesh of rings or shells. */
import { geometryOf, pressureOf } from "../../reference/problem/geometry.js";
import { stateIn } from "../trace/frame.js";
import { type LineMesh, type Row, widthOf } from "../trace/mesh.js";
import type { Line } from "./line.js";
import type { Stepper } from "./runge-kutta.js";

/** The factor on the Courant step. The first cell of a sphere holds a third of its outer face times its width. */
export function radialStepFactor(mesh: LineMesh): number {
  const { areas, volumes } = mesh;
  if (!areas) return 1;
  return volumes.reduce((least, volume, i) => Math.min(least, volume / areas[i + 1] / widthOf(mesh, i)), 1);
}

/** `fluxesAt` fills the ghost cells, and returns the numerical fluxes at the faces. The step is of second order in space. */
export function radialStep(line: Line, areas: Row, fluxesAt: (time: number, dt: number) => readonly Row[]): Stepper {
  const { problem, rows, cells } = line;
  const { volumes } = line.mesh;
  // At these radii the source (j - 1) p / r is p (A(j+1/2) - A(j-1/2)) / V, so a gas at rest stays so.
  const radii = volumes.map((volume, i) => ((geometryOf(problem).dimensions - 1) * volume) / (areas[i + 1] - areas[i]));
  return (time, dt) => {
    const fluxes = fluxesAt(time, dt);
    const inflow = fluxes.map((flux) => dt * (areas[0] * flux[0] - areas[cells] * flux[cells]));
    // The face at r = 0 has no area, so gas that runs into it would pile up for ever and never be stopped. What its
    // flux has of pressure beyond that of the first cell must act on the cell as it would in the plane.
    const rebound = areas[0] === 0 ? (fluxes[1][0] - pressureOf(problem.model, stateIn(rows, 0))) / line.dx : 0;
    for (let i = 0; i < cells; i++) {
      const source = problem.source?.(stateIn(rows, i), [radii[i]], time);
      for (let k = 0; k < rows.length; k++) {
        const gain = dt * ((source?.[k] ?? 0) + (i === 0 && k === 1 ? rebound : 0));
        rows[k][i] += gain - (dt / volumes[i]) * (areas[i + 1] * fluxes[k][i + 1] - areas[i] * fluxes[k][i]);
        inflow[k] += gain * volumes[i];
      }
    }
    return inflow;
  };
}
