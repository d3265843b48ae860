/** Section 3: u(n+1) = u(n) - r (G(i+1/2) - G(i-1/2)), with G of the old values. */
import { fluxForm } from "../../../simulation/flux-form.js";
import { isSmooth } from "../../../simulation/reference.js";
import { courantStep } from "../../../simulation/time-step.js";
import { defectInequality, entropyDefect } from "../../kit/flux-limited/entropy.js";
import { type Scheme, simulationScheme } from "../../scheme.js";
import { claimsOf, declines, discretisation, PARAMETERS } from "./declaration.js";

const explicit = (id: string, eps: 0 | 1, summary: string): Scheme =>
  simulationScheme({
    id,
    summary,
    parameters: PARAMETERS,
    cfl: 0.45,
    checks: [entropyDefect],
    declines,
    claims(setting) {
      const { a, capped } = setting.parameters;
      // (3.5). It serves for eps = 1 too, in place of the smaller (3.15), since both factors in time lie in [0, 1].
      const stable = setting.cfl <= 2 / (2 + a);
      const claims = { ...claimsOf(setting, stable, eps === 1), [entropyDefect.id]: stable && capped };
      // The rates at waves are those of a positive viscosity. Forward Euler's is negative, and roughens a fan.
      return eps === 0 && a > 0 && !isSmooth(setting.problem) ? { ...claims, order: undefined } : claims;
    },
    start(setting, cells) {
      const { line, base, flux, cap } = discretisation(setting, cells, { eps });
      const timeStep = courantStep(line, setting.cfl);
      const simulation = fluxForm(line, {
        fluxes: ([u], [G], r) => flux.evaluate(u, G, r),
        timeStep: () => timeStep(base.cover(line.padded[0])),
      });
      const inequalities = cap < Infinity ? [defectInequality(entropyDefect.id, line, simulation.last, base, cap)] : [];
      return { ...simulation, inequalities };
    },
  });

export const chalabiVilaExplicit = explicit(
  "chalabi-vila-explicit",
  0,
  "Limited slopes of a split flux, with forward Euler steps.",
);

export const chalabiVilaExplicit2 = explicit(
  "chalabi-vila-explicit-2",
  1,
  "Limited slopes of a split flux, carried half a step forward for second order in time.",
);
