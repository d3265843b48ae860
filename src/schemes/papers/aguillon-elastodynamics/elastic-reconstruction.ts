/**
 * Shock reconstruction for cubic elastodynamics. A cell is rebuilt as a shock of the Riemann problem between its two
 * neighbours, if that shock can be placed so as to keep the means of both v and w; the sliding mesh then carries it.
 */
import type { State } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { type CellJump, conservingPositions, isInside } from "../../kit/sliding/moving-face.js";
import { cannotSlide, slidingSimulation } from "../../kit/sliding/sliding-mesh.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";

/** The paper leaves the speed of the mesh open. Half a cell a step allows the largest Courant number, 1/2. */
const SHIFT = -1 / 2;
const FINE_MESHES = [400, 800, 1600, 3200];
const RIPPLE = 1e-12;

type Rebuilds = "sign changes" | "all shocks";

/** Definition 2.2 without its third inequality, which as printed rejects the paper's own Test 1. */
function jumpIn(
  { model, riemann }: Problem,
  rebuilds: Rebuilds,
  left: State,
  mean: State,
  right: State,
): CellJump | undefined {
  // Across a shock [v] = -s [w], so this is the sign of its speed.
  const side = -Math.sign((left[0] - right[0]) * (left[1] - right[1]));
  const outer = side < 0 ? left[1] : right[1];
  const inner = side < 0 ? right[1] : left[1];
  const changesSign = outer * inner < 0;
  if (side === 0 || !(changesSign || (rebuilds === "all shocks" && Math.abs(inner) > Math.abs(outer))))
    return undefined;
  // Round-off ripples every plateau, and each ripple would cost a Riemann problem.
  if (Math.abs(inner - outer) <= RIPPLE * Math.abs(outer)) return undefined;

  for (const wave of riemann?.solve(left, right).waves ?? []) {
    if (wave.kind === "rarefaction" || Math.sign(wave.speed) !== side) continue;
    // The classical shock that runs ahead of a nonclassical one keeps the sign of w, and is no candidate.
    const crosses = wave.left[1] * wave.right[1] < 0;
    if (crosses !== changesSign) {
      if (crosses) return undefined;
      continue;
    }
    const positions = conservingPositions(mean, wave.left, wave.right);
    const fastest = Math.max(model.maxSpeed(wave.left), model.maxSpeed(wave.right));
    return positions.every(isInside) ? { ...wave, positions, fastest } : undefined;
  }
  return undefined;
}

/** Theorem 3.1 for a nonclassical shock; Proposition 2.8 for a classical one across which w keeps its sign. */
function claimsOf({ problem, cfl }: Pick<Setting, "problem" | "cfl">, rebuilds: Rebuilds): Claims {
  const waves = exactSolutionOf(problem)?.waves ?? [];
  const rebuilt = waves.every(
    ({ kind, left, right }) => kind === "nonclassical" || (rebuilds === "all shocks" && left[1] * right[1] >= 0),
  );
  return { order: 1, conservation: true, "kinetic-relation": true, "sharp-shock": rebuilt && cfl <= 1 / 2 };
}

const reconstruction = (id: string, summary: string, rebuilds: Rebuilds): Scheme =>
  simulationScheme({
    id,
    summary,
    models: "cubic-elasticity",
    problems: ["elastic-nonclassical-shock", "elastic-four-waves", "elastic-classical-shock"],
    claims: (setting) => claimsOf(setting, rebuilds),
    // A nonclassical shock is followed closely by a classical one, and the state between them must show on three meshes.
    cells: ({ problem }) => ((exactSolutionOf(problem)?.waves.length ?? 0) > 1 ? FINE_MESHES : undefined),
    declines: ({ problem }) => cannotSlide(problem),
    start: ({ problem, cfl }, cells) =>
      slidingSimulation(problem, cells, {
        cfl,
        shift: SHIFT,
        jumpIn: (left, mean, right) => jumpIn(problem, rebuilds, left, mean, right),
      }),
  });

export const recNc = reconstruction(
  "rec-nc",
  "Lax-Friedrichs on a sliding mesh, with the shocks across which the strain changes sign rebuilt inside their cells.",
  "sign changes",
);

export const recNcC = reconstruction(
  "rec-nc-c",
  "Lax-Friedrichs on a sliding mesh, with nonclassical and classical shocks rebuilt inside their cells.",
  "all shocks",
);

export const movingLaxFriedrichs = simulationScheme({
  id: "moving-lax-friedrichs",
  summary: "Lax-Friedrichs on a mesh that slides half a cell to and fro: the reconstruction schemes with none.",
  models: "all",
  claims({ cfl }) {
    const monotone = cfl <= 1 / 2;
    return { order: 1, conservation: true, tvd: monotone, bounds: monotone };
  },
  declines: ({ problem }) => cannotSlide(problem),
  start: ({ problem, cfl }, cells) => slidingSimulation(problem, cells, { cfl, shift: SHIFT }),
});
