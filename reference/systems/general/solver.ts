/**
 * Lax's solution of the Riemann problem for any strictly hyperbolic system: one shock, fan or contact of each family.
 * The slow families are crossed from the left datum and the rest from the right one, until the two states meet.
 */
import { OutsideTheoryError } from "../../errors.js";
import type { State } from "../../model.js";
import type { SystemModel } from "../../models/system.js";
import type { RiemannSolution, RiemannSolver } from "../../waves.js";
import { laxFlaw } from "../lax.js";
import { FINE, type Mismatch, shootByContinuation } from "../shooting.js";
import { type Crossing, type Side, solutionOf } from "../waves.js";
import { cross } from "./curves.js";
import { along, eigenvector, type ScaledSystem, scaledSystem } from "./fields.js";

/** The eigensystems that one way of shooting may evaluate for each family. Counted, so that every machine decides alike. */
const WORK = 40_000;
const GUIDE_STEPS = 4;

/** Scaled data, and the number of families that are crossed from the left. */
interface Plan {
  readonly system: ScaledSystem;
  readonly left: State;
  readonly fromLeft: number;
}

/**
 * The eigenvector of the left datum, carried along the chord to a state. A contact takes its sign from it: were that to
 * flip between two trials, the mismatch would jump.
 */
function guideAt({ system, left }: Plan, family: number, state: State): State | undefined {
  const chord = along(state, left, -1);
  let guide: State | undefined;
  for (let step = 0; step < GUIDE_STEPS; step++)
    guide = eigenvector(system, along(left, chord, step / GUIDE_STEPS), family, guide) ?? guide;
  return guide;
}

/** The waves in order, and how far the two halves miss each other. */
function meet(
  plan: Plan,
  right: State,
  strengths: State,
  tolerance: number,
): { crossings: Crossing[]; gap: State } | undefined {
  const { system, left, fromLeft } = plan;
  const crossings: Crossing[] = [];
  const walk = (side: Side, datum: State, families: readonly number[]): State | undefined =>
    families.reduce<State | undefined>((from, family) => {
      const crossing =
        from && cross(system, { family, side, guide: guideAt(plan, family, from) }, from, strengths[family], tolerance);
      if (crossing) crossings[family] = crossing;
      return crossing?.state;
    }, datum);
  const families = [...left.keys()];
  const before = walk(-1, left, families.slice(0, fromLeft));
  const after = before && walk(1, right, families.slice(fromLeft).reverse());
  return before && after && { crossings, gap: along(before, after, -1) };
}

function solve(model: SystemModel, left: State, right: State): RiemannSolution {
  const system = scaledSystem(model, [left, right]);
  const [from, to] = [left, right].map(system.scaled);
  if (!system.speeds(from) || !system.speeds(to))
    throw new OutsideTheoryError("two wave speeds coincide in the data, so the system is not strictly hyperbolic");
  const size = left.length;
  for (const fromLeft of new Set([Math.ceil(size / 2), size, 0])) {
    const plan = { system, left: from, fromLeft };
    system.allow(WORK * size);
    const mismatchAt =
      (share: number): Mismatch =>
      (trial, tolerance) =>
        meet(plan, along(to, along(from, to, -1), 1 - share), trial, tolerance)?.gap;
    const strengths = shootByContinuation(
      mismatchAt,
      from.map(() => 0),
    );
    system.allow(Infinity);
    const waves = strengths && meet(plan, to, strengths, FINE)?.crossings.map(({ wave }) => wave());
    const scales = system.unscaled(from.map(() => 1));
    if (waves) return solutionOf(left, right, waves, (q) => q.map((value, k) => Math.max(Math.abs(value), scales[k])));
  }
  throw new OutsideTheoryError(
    "no shock, fan or contact of each family was found to join the two states; they may need a vacuum or a composite wave",
  );
}

export const generalSolver = (model: SystemModel): RiemannSolver => ({
  searches: true,
  solve: (left, right) => solve(model, left, right),
  inadmissible: (jump, tolerance) => laxFlaw(model, jump, tolerance),
  warnings: ({ waves }) =>
    waves.some(({ kind }) => kind === "shock")
      ? [
          "The shocks of this system are admitted by Lax's conditions, since a flux supplies no entropy. For large data another solution may meet them too.",
        ]
      : [],
});
