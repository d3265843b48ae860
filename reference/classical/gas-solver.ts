/**
 * The Riemann solver of the Euler, shallow-water and isothermal equations.
 *
 *     left | shock or fan | star | (contact) | star | shock or fan | right
 */
import { OutsideTheoryError } from "../errors.js";
import type { State } from "../model.js";
import type { Fan, Jump, RiemannSolution, RiemannSolver, Wave } from "../waves.js";
import type { Gas } from "./gases.js";
import { joinWaves, ZERO_STRENGTH } from "./join.js";
import { fanLevel, type Star, starState } from "./star.js";

/** -1 for the wave that runs to the left, 1 for the other. */
type Side = -1 | 1;

/** A level below this has lost its digits to underflow, and is vacuum. For gamma near 1 that comes long before c = 0. */
const UNDERFLOW = 1e-280;

const vacuumLike = (w: State): State => w.map(() => 0);

/** The fan from the state w to the state `inner`, across which the velocity changes by f <= 0. */
function fan(gas: Gas, side: Side, w: State, inner: State, f: number): Fan {
  const c = gas.soundSpeed(w);
  const head = w[1] + side * c;
  const tail = head + side * (1 + gas.kappa) * f;
  return {
    kind: "rarefaction",
    speeds: side < 0 ? [head, tail] : [tail, head],
    left: side < 0 ? w : inner,
    right: side < 0 ? inner : w,
    at(xi) {
      if (side * (xi - tail) <= 0) return inner;
      const change = (side * (xi - head)) / (1 + gas.kappa);
      const z = fanLevel(gas, change, w, c);
      return z < UNDERFLOW ? vacuumLike(w) : gas.behind(z, w[1] + side * change, w);
    },
  };
}

function acousticWave(gas: Gas, side: Side, w: State, inner: State): Wave {
  const z = inner[gas.level];
  if (z <= w[gas.level]) return fan(gas, side, w, inner, Math.min(0, side * (inner[1] - w[1])));
  return {
    kind: "shock",
    speed: w[1] + side * gas.shockSpeed(z, w),
    left: side < 0 ? w : inner,
    right: side < 0 ? inner : w,
  };
}

/** Each side that holds gas expands until it is empty, or until it reaches the velocity u of the other. */
function withVacuum(gas: Gas, left: State, right: State, u?: number): RiemannSolution {
  if (gas.kappa === 0)
    throw new OutsideTheoryError("the density of an isothermal gas falls to 0, or below the range of doubles");
  const vacuum = vacuumLike(left);
  const expand = (side: Side, w: State): Wave[] =>
    w[0] === 0
      ? []
      : [
          fan(
            gas,
            side,
            w,
            vacuum,
            Math.max(-gas.soundSpeed(w) / gas.kappa, u === undefined ? -Infinity : side * (u - w[1])),
          ),
        ];
  return { left, right, waves: [...expand(-1, left), ...expand(1, right)] };
}

function aroundStar(gas: Gas, left: State, right: State, { z, u }: Star): RiemannSolution {
  const speed = Math.min(gas.soundSpeed(left), gas.soundSpeed(right)) + Math.abs(u);
  const isReached = (w: State): boolean =>
    Math.abs(z - w[gas.level]) <= ZERO_STRENGTH * z && Math.abs(u - w[1]) <= ZERO_STRENGTH * speed;
  const before = isReached(left) ? left : gas.behind(z, u, left);
  const after = isReached(right) ? right : gas.behind(z, u, right);
  const waves: Wave[] = [];
  if (before !== left) waves.push(acousticWave(gas, -1, left, before));
  if (gas.level > 0 && Math.abs(after[0] - before[0]) > ZERO_STRENGTH * after[0]) {
    waves.push({ kind: "contact", speed: u, left: before, right: after });
  }
  if (after !== right) waves.push(acousticWave(gas, 1, right, after));
  return joinWaves(left, right, waves);
}

/** Given the jump conditions, a shock raises the entropy exactly if it compresses: if the velocity falls across it. */
function inadmissible(gas: Gas, { kind, speed, left, right }: Jump, tolerance: number): string | undefined {
  const slack =
    tolerance * (Math.abs(speed) + Math.max(...[left, right].map((w) => (w[0] > 0 ? gas.soundSpeed(w) : 0))));
  if (kind === "shock") return right[1] - left[1] <= slack ? undefined : "it expands the fluid";
  if (kind !== "contact") return "the classical solution has only shocks and contacts";
  return Math.max(Math.abs(left[1] - speed), Math.abs(right[1] - speed)) <= slack ? undefined : "fluid crosses it";
}

function checkState(gas: Gas, w: State): void {
  if (Number.isFinite(w[0] + w[1] + w[gas.level]) && (w[0] === 0 || (w[0] > 0 && w[gas.level] > 0))) return;
  throw new OutsideTheoryError(`the state [${w.join(", ")}] is not physical, so its Riemann problem has no solution`);
}

export function gasSolver(gas: Gas): RiemannSolver {
  const isEmpty = (w: State): boolean => w[0] === 0 || w[gas.level] < UNDERFLOW;
  const drained = (w: State): State => (w[0] > 0 && isEmpty(w) ? vacuumLike(w) : w);
  return {
    solve(left, right) {
      checkState(gas, left);
      checkState(gas, right);
      if (isEmpty(left) || isEmpty(right)) return withVacuum(gas, drained(left), drained(right));
      const star = starState(gas, left, right);
      return star.z < UNDERFLOW ? withVacuum(gas, left, right, star.u) : aroundStar(gas, left, right, star);
    },
    inadmissible: (jump, tolerance) => inadmissible(gas, jump, tolerance),
  };
}
