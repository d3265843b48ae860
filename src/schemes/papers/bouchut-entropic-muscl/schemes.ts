/**
 * Bouchut, Bourdarias and Perthame: a MUSCL scheme of second order that keeps the cell inequality of every convex
 * entropy. Each step evolves the linear profile, and projects the result on linear profiles without raising any entropy.
 */

import { lawOf } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { Claims } from "../../../checks/claims.js";
import { magnitudeOf } from "../../../trace/measures.js";
import { ROUND_OFF } from "../../../trace/round-off.js";
import { leavesItsRange } from "../../kit/cauchy.js";
import { fluxShape } from "../../kit/shape.js";
import { simulationScheme } from "../../scheme.js";
import { burgersEvolution, linearEvolution } from "./closed-forms.js";
import { PROFILE_CHECKS } from "./inequalities.js";
import { PROFILE_PARAMETERS, startProfile } from "./simulation.js";
import { polygonOf, transportCollapse } from "./transport-collapse.js";

const COMMON = {
  checks: PROFILE_CHECKS,
};

const claimsOf = (proved: boolean, order: number): Claims => ({
  order,
  conservation: true,
  tvd: proved,
  bounds: proved,
  entropy: proved,
  "no-sawtooth": proved,
});

const SAMPLES = 32;

function notBurgers(problem: Problem): string | undefined {
  const [least, most] = problem.ranges[0];
  const { speed, curvature } = lawOf(problem.model);
  const noise = ROUND_OFF * magnitudeOf([least, most]);
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => least + ((most - least) * i) / SAMPLES);
  const burgers = samples.every((u) => Math.abs(speed(u) - u) <= noise && Math.abs(curvature(u) - 1) <= ROUND_OFF);
  return burgers ? leavesItsRange(problem) : "it is for the flux u^2/2; bbp-transport-collapse takes any";
}

export const bbpLinear = simulationScheme({
  ...COMMON,
  id: "bbp-linear",
  summary: "Evolved slopes for linear advection, with every entropy inequality.",
  parameters: PROFILE_PARAMETERS,
  cfl: 0.9,
  claims: ({ cfl }) => claimsOf(cfl < 1, 2),
  declines: ({ problem }) =>
    fluxShape(problem)?.linear ? leavesItsRange(problem) : "it is for a linear flux; bbp-transport-collapse takes any",
  start(setting, cells) {
    const { speedRange } = lawOf(setting.problem.model);
    return startProfile(setting, cells, 1, (old) => linearEvolution(old, speedRange(...setting.problem.ranges[0])[0]));
  },
});

export const bbpBurgersNonsonic = simulationScheme({
  ...COMMON,
  id: "bbp-burgers-nonsonic",
  summary: "Evolved slopes for Burgers' equation with u >= 0, with every entropy inequality.",
  parameters: PROFILE_PARAMETERS,
  cfl: 0.9,
  claims: ({ cfl }) => claimsOf(cfl < 1, 2),
  declines: ({ problem }) =>
    notBurgers(problem) ?? (problem.ranges[0][0] < 0 ? "it is for u >= 0; bbp-burgers takes either sign" : undefined),
  start: (setting, cells) => startProfile(setting, cells, 1, (old) => burgersEvolution(old, false)),
});

export const bbpBurgers = simulationScheme({
  ...COMMON,
  id: "bbp-burgers",
  summary: "Evolved slopes for Burgers' equation with u of either sign, with every entropy inequality.",
  parameters: {
    ...PROFILE_PARAMETERS,
    halves: {
      type: "boolean",
      default: true,
      description: "Whether the half cells limit the slope (2.17). Without them it produces entropy at sonic points.",
    },
  },
  cfl: 0.45,
  claims: ({ cfl, parameters }) => ({ ...claimsOf(cfl < 1 / 2, 2), entropy: cfl < 1 / 2 && parameters.halves }),
  declines: ({ problem }) => notBurgers(problem),
  start: (setting, cells) => startProfile(setting, cells, 1, (old) => burgersEvolution(old, setting.parameters.halves)),
});

export const bbpTransportCollapse = simulationScheme({
  ...COMMON,
  id: "bbp-transport-collapse",
  summary: "Evolved slopes for any flux at any Courant number, with every entropy inequality of a polygonal flux.",
  parameters: {
    ...PROFILE_PARAMETERS,
    levels: {
      type: "number",
      integer: true,
      atLeast: 1,
      atMost: 1e6,
      optional: true,
      description:
        "The sides of the polygon that stands for the flux. By default one a cell, so that it converges with the mesh.",
    },
  },
  cfl: 0.9,
  claims({ problem, parameters: { levels } }) {
    // The projection avoids a sawtooth only where Tu does not jump right on a face (Proposition 3.4).
    const claims = { ...claimsOf(true, 2), "no-sawtooth": false };
    if (fluxShape(problem)?.linear) return claims;
    // The polygon's speeds are wrong by O(1/levels): that is first order by default, and a floor for a fixed number.
    return levels === undefined ? { ...claims, order: 1 } : { ...claims, order: undefined, convergence: false };
  },
  declines: ({ problem }) => leavesItsRange(problem),
  cells: () => [50, 100, 200, 400],
  start(setting, cells) {
    const { problem, parameters, cfl } = setting;
    const reach = Math.ceil(cfl);
    const bands = parameters.levels ?? (fluxShape(problem)?.linear ? 1 : cells);
    return startProfile(setting, cells, reach + 1, (old, range) =>
      transportCollapse(old, polygonOf(lawOf(problem.model), range, bands), reach),
    );
  },
});
