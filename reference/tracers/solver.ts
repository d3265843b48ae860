/** The Riemann problem of a fluid with tracers. They keep their values through every wave that the fluid crosses. */
import type { Model, State } from "../model.js";
import { mapWave } from "../plane/shear-solver.js";
import { edgesOf, type RiemannSolver, type Wave } from "../waves.js";
import { driftOf } from "./model.js";

/** A contact this close to the fluid's speed, relative to the fastest wave, moves with it. An Alfven wave does not. */
const WITH_THE_FLUID = 1e-8;

export function tracerSolver(carrier: Model, solver: RiemannSolver): RiemannSolver {
  const size = carrier.variables.length;
  const own = (w: State): State => w.slice(0, size);
  const isEmpty = (w: State): boolean => w[0] === 0;
  const drift = (w: State): number => driftOf(carrier, carrier.toConserved(own(w)));
  const isMaterial = (wave: Wave): boolean =>
    wave.kind === "contact" &&
    Math.abs(wave.speed - drift(wave.left)) <= WITH_THE_FLUID * carrier.maxSpeed(carrier.toConserved(wave.left));
  const runsLeft = (wave: Wave): boolean =>
    !isMaterial(wave) && !isEmpty(wave.left) && edgesOf(wave)[0] < drift(wave.left);
  const laden = (data: State) => (w: State) => [...w, ...data.slice(size).map((c) => (isEmpty(w) ? 0 : c))];
  return {
    accuracy: solver.accuracy,
    searches: solver.searches,
    ambiguity: ({ left, right }) => solver.ambiguity?.(solver.solve(own(left), own(right))),
    solve(left, right) {
      const { waves } = solver.solve(own(left), own(right));
      const before = waves.filter(runsLeft).map((wave) => mapWave(wave, laden(left)));
      const after = waves
        .filter((wave) => !runsLeft(wave) && !isMaterial(wave))
        .map((wave) => mapWave(wave, laden(right)));
      const inner = { left: before.at(-1)?.right ?? left, right: after[0]?.left ?? right };
      const jumps = waves.some(isMaterial) || inner.left.some((c, k) => k >= size && c !== inner.right[k]);
      const middle: Wave[] = jumps ? [{ kind: "contact", speed: drift(inner.left), ...inner }] : [];
      return { left, right, waves: [...before, ...middle, ...after] };
    },
    inadmissible: (jump, tolerance) => solver.inadmissible(mapWave(jump, own), tolerance),
    warnings: ({ left, right }) => solver.warnings?.(solver.solve(own(left), own(right))) ?? [],
  };
}
