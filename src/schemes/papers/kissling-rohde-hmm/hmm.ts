/**
 * Kissling and Rohde, "The computation of nonclassical shock waves with a heterogeneous multiscale method". A
 * conservative scheme that is told no kinetic function: it takes the state beside each nonclassical shock from a small
 * simulation of the regularised equation. Its error levels off at that of the small simulation.
 */
import type { Kinetics } from "../../../../reference/kinetic/scalar/kinetic-solver.js";
import { lawOf } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import { kineticsOf, lacksKinetics } from "../../kit/kinetics.js";
import { type Setting, simulationScheme } from "../../scheme.js";
import { cached } from "./cache.js";
import { macroSimulation } from "./macro.js";
import { microModels } from "./micro-models.js";
import { middleState } from "./micro-solver.js";

const parameters = {
  micro: {
    type: "choice",
    choices: ["local", "nonlocal", "dynamic-capillarity", "exact"],
    optional: true,
    description:
      "The micro model; by default the regularisation that the problem names. exact takes the problem's kinetic function instead, to test the macro scheme alone.",
  },
  lambda: {
    type: "number",
    optional: true,
    description: "The micro model's lambda; by default that which gives long waves the problem's dispersion.",
  },
  microDx: {
    type: "number",
    optional: true,
    above: 0,
    description: "The micro mesh, over eps; by default a third of the width of the layer.",
  },
  microDt: {
    type: "number",
    optional: true,
    above: 0,
    description: "The micro step, over eps; by default a stable one.",
  },
  microIntegrator: {
    type: "choice",
    choices: ["ssp-rk3", "euler"],
    default: "ssp-rk3",
    description: "The paper's is euler, which needs far more steps and takes away some of the viscosity.",
  },
  microUpwind: {
    type: "boolean",
    default: false,
    description: "One-sided differences in the nonlocal and capillary models, as the paper has them in the first.",
  },
  reuse: {
    type: "number",
    default: 0.005,
    atLeast: 0,
    description: "A micro result serves states this close to its own, relative to the range of the data.",
  },
} as const;

type HmmSetting = Setting<typeof parameters>;

/** What the default micro mesh leaves in the middle state, relative to the range of the solution. */
const MICRO_ERROR = 2e-3;

const OWN_MODEL: Readonly<Record<string, "local" | "dynamic-capillarity" | undefined>> = {
  "diffusive-dispersive": "local",
  "dynamic-capillarity": "dynamic-capillarity",
};

const microOf = ({ problem, parameters: { micro } }: HmmSetting): HmmSetting["parameters"]["micro"] =>
  micro ?? OWN_MODEL[problem.admissibility.kind];

function lambdaOf(setting: HmmSetting): number | undefined {
  const [micro, { delta, lambda }] = [microOf(setting), setting.problem.admissibility];
  if (setting.parameters.lambda !== undefined || !micro || micro === "exact") return setting.parameters.lambda;
  if (micro === "dynamic-capillarity") return typeof lambda === "number" ? lambda : undefined;
  return typeof delta === "number" ? delta / microModels[micro].delta(1, 0) : undefined;
}

/** The meshes of a study start from the same states, so they share the micro simulations of exactly those. */
const simulated = oncePer((_: HmmSetting) => new Map<number, number>());

function coupled(setting: HmmSetting, exact: Kinetics): Kinetics {
  const { problem, parameters: chosen } = setting;
  const [micro, lambda, results] = [microOf(setting), lambdaOf(setting), simulated(setting)];
  const inflection = { at: exact.at, given: exact.given };
  const [low, high] = problem.ranges[0];
  function partner(u: number): number {
    if (!micro || micro === "exact" || lambda === undefined) return exact.partner(u);
    const { microDx: dx, microDt: dt, microIntegrator: integrator, microUpwind: upwind } = chosen;
    const settings = { model: microModels[micro], lambda, dx, dt, integrator, upwind };
    const middle = results.get(u) ?? middleState(lawOf(problem.model), inflection, settings, u);
    results.set(u, middle);
    return middle;
  }
  return { ...inflection, partner: cached(partner, exact.at, chosen.reuse * (high - low)) };
}

function declines(setting: HmmSetting): string | undefined {
  const { problem } = setting;
  const micro = microOf(setting);
  const reason = lacksKinetics(problem);
  if (reason) return reason;
  if (lawOf(problem.model).speedRange(...problem.ranges[0])[0] < 0) return "the flux must increase over the data";
  if (!micro) return "the problem names no regularisation to simulate; micro=exact uses its kinetic function";
  return micro !== "exact" && lambdaOf(setting) === undefined
    ? `the micro model ${micro} needs a lambda here`
    : undefined;
}

export const hmm = simulationScheme({
  id: "hmm",
  summary: "Upwind with tracked fronts, whose nonclassical states come from small simulations of the regularised law.",
  models: "scalar",
  cfl: 0.95,
  parameters,
  problems: ["dispersive-two-shocks", "dispersive-shock-fan", "capillary-overshoot", "capillary-fan"],
  claims(setting) {
    const micro = microOf(setting);
    const faithful = micro === OWN_MODEL[setting.problem.admissibility.kind] && setting.parameters.lambda === undefined;
    // Another regularisation has another limit.
    if (micro !== "exact" && !faithful) return { conservation: true, convergence: false };
    // An error that levels off has no order.
    return { conservation: true, "kinetic-relation": true, ...(faithful ? { errorFloor: MICRO_ERROR } : { order: 1 }) };
  },
  declines,
  start(setting, cells) {
    const exact = kineticsOf(setting.problem);
    return macroSimulation(setting.problem, exact && coupled(setting, exact), setting.cfl, cells);
  },
});
