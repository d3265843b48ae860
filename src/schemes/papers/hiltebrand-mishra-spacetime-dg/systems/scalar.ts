/** A scalar law with the entropy u^2/2, so that V = u. Its stable flux is Godunov's, as Theorem 4.5 asks. */
import { signChanges } from "../../../../../reference/math/sign-changes.js";
import type { Normal } from "../../../../../reference/plane/polygon.js";
import type { ScalarLaw } from "../../../../../reference/scalar-law.js";
import type { System } from "./system.js";

type Godunov = (a: number, b: number, normal: Normal) => number;

/** The speed along a normal is sampled on so many cells, and every dip between the samples is followed. */
const SONIC_SAMPLES = 96;

const godunovOnLine =
  ({ flux, godunovState }: ScalarLaw): Godunov =>
  (a, b, [sign]) =>
    sign * flux(sign > 0 ? godunovState(a, b) : godunovState(b, a));

/** Compiling a law for each edge would cost more than the run, so each normal keeps only its sonic points. */
function godunovInPlane(f: ScalarLaw, g: ScalarLaw, size: number): Godunov {
  const known = new WeakMap<Normal, { reach: number; sonic: readonly number[] }>();
  return (a, b, normal) => {
    const [nx, ny] = normal;
    const needed = Math.max(Math.abs(a), Math.abs(b));
    let found = known.get(normal);
    if (!found || needed > found.reach || found.reach > 4 * Math.max(needed, size)) {
      const reach = 2 * Math.max(needed, size);
      found = { reach, sonic: signChanges((u) => nx * f.speed(u) + ny * g.speed(u), -reach, reach, SONIC_SAMPLES) };
      known.set(normal, found);
    }
    const sign = a < b ? 1 : -1;
    let least = Math.min(sign * (nx * f.flux(a) + ny * g.flux(a)), sign * (nx * f.flux(b) + ny * g.flux(b)));
    for (const u of found.sonic)
      if ((u - a) * (u - b) < 0) least = Math.min(least, sign * (nx * f.flux(u) + ny * g.flux(u)));
    return sign * least;
  };
}

/** `laws` are those along x and y, and `size` is that of the data. */
export function scalarSystem(laws: readonly ScalarLaw[], size: number): System {
  const [f, g] = laws;
  const fluxes = new Float64Array(laws.length + 1);
  const jacobians = new Float64Array(laws.length + 1).fill(1);
  const godunov = g ? godunovInPlane(f, g, size) : godunovOnLine(f);
  const along = (normal: Normal, value: (law: ScalarLaw) => number): number =>
    laws.reduce((sum, law, axis) => sum + normal[axis] * value(law), 0);
  return {
    fluxes,
    jacobians,
    moveTo(v, at) {
      fluxes[0] = v[at];
      fluxes[1] = f.flux(v[at]);
      if (g) fluxes[2] = g.flux(v[at]);
    },
    differentiate() {
      jacobians[1] = f.speed(fluxes[0]);
      if (g) jacobians[2] = g.speed(fluxes[0]);
    },
    divide(r, quotient) {
      quotient[0] = r[0];
    },
    potential: (normal) => along(normal, (law) => fluxes[0] * law.flux(fluxes[0]) - law.entropyFlux(fluxes[0])),
    scale: () => size,
    centralFlux(a, b, normal, flux) {
      flux[0] = along(normal, (law) => (law.flux(a[0]) + law.flux(b[0])) / 2);
    },
    stableFlux(a, b, normal, flux) {
      flux[0] = Number.isFinite(a[0] + b[0]) ? godunov(a[0], b[0], normal) : NaN;
    },
    fastest(states) {
      const least = states.reduce((low, [u]) => Math.min(low, u), Infinity);
      const most = states.reduce((high, [u]) => Math.max(high, u), -Infinity);
      return Math.hypot(...laws.map((law) => law.maxSpeedBetween(least, most)));
    },
  };
}
