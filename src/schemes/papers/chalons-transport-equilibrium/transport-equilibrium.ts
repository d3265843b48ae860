/**
 * Chalons, "Transport-Equilibrium Schemes for Computing Nonclassical Shocks. Scalar Conservation Laws". A jump across
 * the inflection point is first moved by sampling, and then held still by fluxes that differ on its two sides, so no
 * cell ever lies inside it. Everywhere else the scheme is that of the base flux g.
 *
 *     |   L   |   U   |   R   |        old values; the transport step turns U into H
 *            gR      gL
 */
import { givenFirst, type Kinetics, lastClassicalState } from "../../../../reference/kinetic/scalar/kinetic-solver.js";
import { findIncreasingRoot } from "../../../../reference/math/roots.js";
import { lawOf } from "../../../../reference/model.js";
import { chordSpeed } from "../../../../reference/models/scalar.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { createLine } from "../../../simulation/line.js";
import type { Simulation } from "../../../simulation/simulation.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";
import type { Row } from "../../../trace/mesh.js";
import { fluxRows, type ScalarFlux } from "../../kit/builders/numerical-flux.js";
import { kineticsOf, lacksKinetics } from "../../kit/kinetics.js";
import { massLedger, SAMPLED, sampledSide } from "../../kit/sampling.js";
import { vanDerCorput } from "../../kit/van-der-corput.js";
import { type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import { fluxes } from "../../textbook/fluxes.js";

const parameters = {
  flux: {
    type: "choice",
    choices: ["rusanov", "godunov", "engquist-osher"],
    default: "rusanov",
    description: "The monotone base flux g. The paper's relaxation flux is rusanov.",
  },
  widerStep: {
    type: "boolean",
    default: false,
    description: "Whether the time step allows for the partner states too, and not only for the cells as in the paper.",
  },
} as const;

/** A face whose jump is sampled. For a pair in C, the two states are the cells' own. */
interface Held {
  /** The state that the left cell is joined to: phi(left) for a pair in N. */
  readonly ofLeft: number;
  /** The state that the right cell is joined to: the inverse of phi, at right, for a pair in N. */
  readonly ofRight: number;
}

/** The sets C (15), (31) and N (16): which of them a pair is in, if either. */
function setsOf(
  law: ScalarLaw,
  kinetics: Kinetics | undefined,
  sharp: boolean,
): (left: number, right: number) => "C" | "N" | undefined {
  return (left, right) => {
    if (left === right) return undefined;
    if (kinetics) {
      const u = kinetics.given === "left" ? left : right;
      const v = kinetics.given === "left" ? right : left;
      // No companion is further from c, on the side of u, than half way to u.
      if ((v - kinetics.at) / (u - kinetics.at) < 1 / 2 && u !== kinetics.at) {
        const partner = kinetics.partner(u);
        if ((v - lastClassicalState(law, kinetics, u, partner)) * (u - partner) < 0) return "N";
        if ((u - kinetics.at) * (v - kinetics.at) < 0) return "C";
      }
    }
    return sharp && law.speed(left) > law.speed(right) ? "C" : undefined;
  };
}

function partnersOf(kinetics: Kinetics, left: number, right: number): Held {
  const [u, v] = givenFirst(kinetics, left, right);
  const inverse = findIncreasingRoot((w) => v - kinetics.partner(w), u, Math.abs(u - v) / 16);
  const [ofLeft, ofRight] = givenFirst(kinetics, kinetics.partner(u), inverse);
  return { ofLeft, ofRight };
}

/** Table 1: the ratio of the two cells, measured from c, at each change of side from left to right. */
function kineticRatios(u: Row, c: number): Record<string, number> {
  const ratios = Array.from(u.subarray(1), (right, i) => (right - c) / (u[i] - c)).filter((ratio) => ratio < 0);
  return Object.fromEntries(ratios.map((ratio, k) => [`kineticRatio${k + 1}`, ratio]));
}

function start(
  { problem, cfl, parameters: chosen }: Setting<typeof parameters>,
  cells: number,
  sharp: boolean,
): Simulation {
  const [law, kinetics] = [lawOf(problem.model), kineticsOf(problem)];
  const line = createLine(problem, cells, 1, "points");
  const [u] = line.padded;
  const base = fluxes[chosen.flux];
  const [baseFluxes, g] = [fluxRows(base, problem.model, { problem }), base.flux?.(law, { problem }) as ScalarFlux];
  const setOf = setsOf(law, kinetics, sharp);
  const [timeStep, ledger] = [courantStep(line, cfl), massLedger(line, "initial")];
  const [old, flux] = [u.slice(), new Float64Array(cells + 1)];
  let step = 0;

  function held(left: number, right: number): Held | undefined {
    const set = setOf(left, right);
    if (!set) return undefined;
    return set === "N" && kinetics ? partnersOf(kinetics, left, right) : { ofLeft: right, ofRight: left };
  }

  /** The new value of a cell beside a held face: transport (22), then equilibrium (23) to (26). */
  function beside(i: number, before: Held | undefined, after: Held | undefined, a: number, lam: number): number {
    const [L, U, R] = [old[i - 1], old[i], old[i + 1]];
    const [eL, eR] = [before?.ofRight ?? U, after?.ofLeft ?? U];
    const side = sampledSide(a, before ? lam * chordSpeed(law, eL, U) : 0, after ? lam * chordSpeed(law, U, eR) : 0);
    const H = [eL, U, eR][side + 1];
    const [toLeft, toRight] = side === 0 ? [before, after] : [held(L, H), held(H, R)];
    // In C both are g(H, H). The paper prints g(H, R) in (25), which does not hold a classical shock still.
    return H - lam * (g(H, toRight?.ofRight ?? R, lam) - g(toLeft?.ofLeft ?? L, H, lam));
  }

  return {
    values: "points",
    mesh: line.mesh,
    rows: line.rows,
    advance(time, remaining) {
      old.set(u);
      const faces = new Map<number, Held>();
      for (let j = 0; j <= cells; j++) {
        const face = held(old[j], old[j + 1]);
        if (face) faces.set(j, face);
      }
      const partners = chosen.widerStep
        ? [...faces.values()].map((face) => law.maxSpeedBetween(face.ofLeft, face.ofRight))
        : [];
      const dt = Math.min(remaining, timeStep(Math.max(fastestSpeed(problem.model, line.padded), ...partners)));
      const [lam, a] = [dt / line.dx, vanDerCorput(++step)];
      baseFluxes([old], [old.subarray(1)], [flux], lam);
      for (let i = 1; i <= cells; i++) u[i] -= lam * (flux[i] - flux[i - 1]);
      for (const j of faces.keys())
        for (const i of [j, j + 1]) if (i >= 1 && i <= cells) u[i] = beside(i, faces.get(i - 1), faces.get(i), a, lam);
      line.fillGhosts(time + dt);
      const inflow = dt * (flux[0] - flux[cells]);
      ledger.record(dt, inflow);
      return { dt, inflow: [inflow] };
    },
    measures: () => ({ meanMassError: ledger.meanError(), ...(kinetics && kineticRatios(line.rows[0], kinetics.at)) }),
  };
}

const variant = (id: string, summary: string, sharp: boolean): Scheme =>
  simulationScheme({
    id,
    summary,
    cfl: 0.5,
    parameters,
    problems: ["kinetic-fan", "kinetic-classical-shock", "kinetic-two-shocks", "kinetic-shock-fan", "kinetic-mirrored"],
    claims({ problem, cfl }) {
      const [low, high] = problem.ranges[0];
      const c = kineticsOf(problem)?.at;
      const crosses = c !== undefined && low < c && c < high;
      // Theorem 1: it is the base scheme away from c, and samples an isolated jump across c as Glimm's scheme does.
      if (c !== undefined || sharp) return { ...SAMPLED, "sharp-shock": (sharp || crosses) && cfl <= 1 / 2 };
      return { order: 1, conservation: true, tvd: cfl <= 1, bounds: cfl <= 1 };
    },
    declines: ({ problem }) => lacksKinetics(problem),
    start: (setting, cells) => start(setting, cells, sharp),
  });

export const transportEquilibrium = variant(
  "transport-equilibrium",
  "Samples the jumps that cross the inflection point, and imposes the kinetic function on them.",
  false,
);

export const transportEquilibriumSharp = variant(
  "transport-equilibrium-sharp",
  "The transport-equilibrium scheme with every shock sampled.",
  true,
);
