/**
 * The Riemann problem along x of an isotropic system. Its waves are those of one dimension; the velocity across
 * jumps only at a shear wave, which moves with the fluid, or stands still in the wave system.
 */
import type { State } from "../model.js";
import type { IsotropicModel } from "../models/isotropic.js";
import { edgesOf, type RiemannSolver, type Wave } from "../waves.js";

/** A wave with each of its states changed. */
export function mapWave<W extends Wave>(wave: W, change: (w: State) => State): W {
  const changed = { ...wave, left: change(wave.left), right: change(wave.right) };
  return wave.kind === "rarefaction" ? { ...changed, at: (xi: number) => change(wave.at(xi)) } : changed;
}

export function shearSolver({ line, normal }: IsotropicModel, solver: RiemannSolver): RiemannSolver {
  const across = (w: State): State => w.slice(2, 1 + normal.length);
  const withoutAcross = (w: State): State => w.toSpliced(2, normal.length - 1);
  const isFluid = line.isVacuum !== undefined;
  const isEmpty = (w: State): boolean => isFluid && w[0] === 0;
  const shearSpeed = (w: State): number => (isFluid ? w[1] : 0);
  const isMaterial = (wave: Wave): boolean => isFluid && wave.kind === "contact";
  const runsLeft = (wave: Wave): boolean =>
    !isMaterial(wave) && !isEmpty(wave.left) && edgesOf(wave)[0] < shearSpeed(wave.left);
  return {
    solve(left, right) {
      const { waves } = solver.solve(withoutAcross(left), withoutAcross(right));
      const [onLeft, onRight] = [left, right].map(
        (side) => (w: State) => w.toSpliced(2, 0, ...across(side).map((v) => (isEmpty(w) ? 0 : v))),
      );
      const before = waves.filter(runsLeft).map((wave) => mapWave(wave, onLeft));
      const after = waves.filter((wave) => !runsLeft(wave) && !isMaterial(wave)).map((wave) => mapWave(wave, onRight));
      const inner = { left: before.at(-1)?.right ?? left, right: after[0]?.left ?? right };
      const jumps = waves.some(isMaterial) || across(inner.left).some((v, k) => v !== across(inner.right)[k]);
      const middle: Wave[] = jumps ? [{ kind: "contact", speed: shearSpeed(inner.left), ...inner }] : [];
      return { left, right, waves: [...before, ...middle, ...after] };
    },
    inadmissible: (jump, tolerance) => solver.inadmissible(mapWave(jump, withoutAcross), tolerance),
  };
}
