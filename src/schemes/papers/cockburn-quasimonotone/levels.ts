/** The time levels of a scheme of the second type: one from the last, or all of them together. */
import type { Values } from "../../../../reference/parameters.js";
import type { Line } from "../../../simulation/line.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import { capAt, clamp } from "../../kit/flux-limited/hypotheses.js";
import { SOLVE_TOLERANCE } from "../../kit/implicit/equation.js";
import { ImplicitSolver } from "../../kit/implicit/solve.js";
import { minmod } from "../../kit/limiters.js";
import { valueConstant } from "../../kit/scales.js";
import type { Setting } from "../../scheme.js";
import { capOf, isQuasimonotone, PARAMETERS } from "./declaration.js";
import { QuasimonotoneFlux } from "./flux.js";

export const SECOND_PARAMETERS = {
  ...PARAMETERS,
  c0: {
    type: "number",
    above: 0,
    below: 1,
    optional: true,
    description:
      "b is at most 1 - c0 times a change of u. By default 1/2 for the marching form, and else 1/4; more costs the second order.",
  },
  form: {
    type: "choice",
    choices: ["marching", "lagged", "coupled"],
    default: "marching",
    description:
      "(3.8b), which is not TVD; (3.8a), which is not conservative; or (3.3), with all levels solved together.",
  },
} as const;

export const c0Of = ({ c0, form }: Values<typeof SECOND_PARAMETERS>): number =>
  c0 ?? (form === "marching" ? 1 / 2 : 1 / 4);

/** A smaller b makes the next change smaller too, so a share is cut by more than it seems to need, and soon to 0. */
const CUT = 3 / 4;
const LEAST_SHARE = 1 / 8;

export interface Level {
  readonly u: Row;
  /** The b that this level was solved with. */
  readonly b: Row;
  /** dt times the net flux into the domain, and times the largest flux. */
  readonly inflow: number;
  readonly flow: number;
}

export class Levels {
  readonly start: Level;
  readonly dt: number;
  /** b~ over the change of u, below the cap. */
  readonly slope: number;
  private readonly flux: QuasimonotoneFlux;
  private readonly solver: ImplicitSolver;
  private readonly cap: number;
  private retaken = 0;

  constructor(
    private readonly line: Line,
    private readonly setting: Setting<typeof SECOND_PARAMETERS>,
    readonly steps: number,
  ) {
    const { problem, parameters } = setting;
    const { c, alpha, limiter } = parameters;
    this.start = { u: line.rows[0].slice(), b: new Float64Array(line.cells), inflow: 0, flow: 0 };
    this.dt = problem.time / steps;
    this.slope = Math.min(1 / 2, (1 - c0Of(parameters)) / (limiter === "halved" ? 2 : 1));
    this.flux = new QuasimonotoneFlux(line, parameters, true);
    this.solver = new ImplicitSolver(line, this.flux.base);
    this.cap = capAt({ ...capOf(setting), c: c ?? valueConstant(problem, alpha) }, this.dt);
  }

  /** b~: (3.6) or (3.7) without the terms that look ahead. */
  private ahead(change: number): number {
    return clamp(this.slope * change, this.cap);
  }

  /** The terms that do: as much of b as the following change of u allows. */
  private allowed(b: number, following: number): number {
    const { limiter } = this.setting.parameters;
    const most = (1 - c0Of(this.setting.parameters)) * following;
    return limiter === "signed" ? minmod(b, most) : clamp(b, Math.abs(most) / (limiter === "halved" ? 2 : 1));
  }

  /** Level n, whose b is b~ times the `shares` of its cells. */
  next(last: Level, n: number, shares?: Row): Level {
    const { line, dt, flux } = this;
    const { parameters } = this.setting;
    const { u: old } = last;
    const lagged = parameters.form === "lagged";
    const bOf = (i: number, v: number): number => (shares?.[i] ?? 1) * this.ahead(v - old[i]);
    const at = (i: number, v: number): number => bOf(i, v) - (lagged ? this.allowed(last.b[i], v - old[i]) : last.b[i]);
    line.rows[0].set(old);
    const F = this.solver.solve({
      time: n * dt,
      known: old,
      ratios: line.mesh.volumes.map((dx) => dt / dx),
      fluxes: (u, out) => flux.laxWendroff(u, 0, out),
      lead: n === 1 ? undefined : { slope: this.slope, at },
      bounded: lagged && isQuasimonotone(parameters),
    });
    const u = line.rows[0].slice();
    return { u, b: u.map((v, i) => bOf(i, v)), inflow: dt * (F[0] - F[line.cells]), flow: dt * magnitudeOf(F) };
  }

  /**
   * All levels, with b meeting the conditions (3.5) on which Theorem 3.2 rests. Where a new level shows that the b before
   * it was too large, that cell's share is cut and the march goes back a step. Shares only fall, so this ends. To iterate
   * on (3.6) itself does not: where the next change sets b, an error is passed back with the factor (1 - c0)/c0, which
   * is at least 1 for a scheme of second order.
   */
  coupled(): Level[] {
    const noise = SOLVE_TOLERANCE * magnitudeOf(this.start.u);
    const levels = [this.start];
    const shares = Array.from({ length: this.steps + 1 }, () => this.start.u.map(() => 1));
    for (let n = 1; n <= this.steps; ) {
      const last = levels[n - 1];
      levels[n] = this.next(last, n, shares[n]);
      let cut = false;
      for (const [i, b] of last.b.entries()) {
        const allowed = this.allowed(b, levels[n].u[i] - last.u[i]);
        if (Math.abs(b - allowed) <= noise) continue;
        const share = CUT * shares[n - 1][i] * (allowed / b);
        shares[n - 1][i] = share < LEAST_SHARE ? 0 : share;
        cut = true;
      }
      if (cut) this.retaken++;
      n += cut ? -1 : 1;
    }
    return levels;
  }

  measures(): Record<string, number> {
    return { ...this.solver.measures(), ...(this.retaken > 0 && { stepsBack: this.retaken }) };
  }
}
