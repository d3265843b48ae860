/** Section 2. Each step is a monotone one with its ratio scaled by a factor in [0, 2], so it takes half that scheme's CFL. */
import type { Claims } from "../../../checks/claims.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { courantStep } from "../../../simulation/time-step.js";
import { defectInequality, entropyDefect } from "../../kit/flux-limited/entropy.js";
import { capAt } from "../../kit/flux-limited/hypotheses.js";
import { hasSource } from "../../kit/hypotheses.js";
import { type Setting, simulationScheme } from "../../scheme.js";
import { capOf, claimsOf, equalSteps, lineOf, needsKnownRange, PARAMETERS } from "./declaration.js";
import { QuasimonotoneFlux } from "./flux.js";
import { kruzhkovEntropy, localBounds, localInequality, variationInequality } from "./inequalities.js";

function claimsUpTo(bound: number, setting: Setting<typeof PARAMETERS>, second = true): Claims {
  const claims = claimsOf(setting, setting.cfl <= bound, second ? 2 : undefined);
  return { ...claims, [localBounds.id]: claims.bounds };
}

export const qmLaxWendroff = simulationScheme({
  id: "qm-lax-wendroff",
  summary: "A monotone flux, corrected towards that of Lax and Wendroff.",
  parameters: PARAMETERS,
  cfl: 0.45,
  checks: [localBounds, entropyDefect, kruzhkovEntropy],
  declines: ({ problem }) => hasSource(problem),
  claims(setting) {
    const { parameters, cfl } = setting;
    const measured = capOf(setting).capped && parameters.mesh === "uniform";
    return { ...claimsUpTo(1 / 2, setting), [entropyDefect.id]: measured && cfl <= 1 };
  },
  start(setting, cells) {
    const { parameters, cfl } = setting;
    const line = lineOf(setting, cells);
    const flux = new QuasimonotoneFlux(line, parameters);
    const timeStep = courantStep(line, cfl);
    const simulation = fluxForm(line, {
      fluxes: ([u], [F], ratio) => flux.laxWendroff(u, ratio * line.dx, F),
      timeStep: () => timeStep(flux.base.cover(line.padded[0])),
    });
    const { last } = simulation;
    const inequalities = [localInequality(line, last.before[0])];
    if (parameters.mesh === "uniform") {
      const cap = Math.max(capAt(capOf(setting), line.dx), parameters.M * line.dx ** 2);
      inequalities.push(defectInequality(kruzhkovEntropy.id, line, last, flux.base, 0));
      if (cap < Infinity) inequalities.push(defectInequality(entropyDefect.id, line, last, flux.base, cap));
    }
    return { ...simulation, inequalities };
  },
});

/** (2.11), with the difference of the two fluxes where a sum is printed. The first step is monotone. */
export const qmLeapfrog = simulationScheme({
  id: "qm-leapfrog",
  summary: "A monotone step across two time levels, corrected towards the leap-frog scheme.",
  parameters: PARAMETERS,
  cfl: 0.25,
  checks: [localBounds],
  declines: needsKnownRange,
  claims: (setting) => claimsUpTo(1 / 4, setting),
  start(setting, cells) {
    const line = lineOf(setting, cells);
    const { values, mesh, rows, ghosts } = line;
    const flux = new QuasimonotoneFlux(line, setting.parameters);
    const timeStep = equalSteps(line, setting.cfl);
    const [u] = line.padded;
    const [from, middle, F] = [u.slice(), u.slice(), new Float64Array(line.cells + 1)];
    let inflow = 0;
    return {
      values,
      mesh,
      rows,
      inequalities: [localInequality(line, from), variationInequality(line, from)],
      advance(time, remaining) {
        const dt = timeStep(remaining);
        const span = time === 0 ? dt : 2 * dt;
        from.set(middle);
        middle.set(u);
        if (time === 0) flux.monotone(from, F);
        else flux.leapFrog(from, middle, F);
        for (let i = 0; i < line.cells; i++)
          u[ghosts + i] = from[ghosts + i] - (span / mesh.volumes[i]) * (F[i + 1] - F[i]);
        line.fillGhosts(time + dt);
        // What enters over the two steps, less what the one before brought.
        inflow = span * (F[0] - F[line.cells]) - inflow;
        return { dt, inflow: [inflow] };
      },
    };
  },
});

/** (2.10). The solution w is the mean of two levels p of the leap-frog scheme, which only steer the correction. */
export const qmLeapfrogAveraged = simulationScheme({
  id: "qm-leapfrog-averaged",
  summary: "A monotone flux, corrected towards the mean of two levels of the leap-frog scheme.",
  parameters: {
    ...PARAMETERS,
    centred: {
      type: "boolean",
      default: true,
      description: "Start p half a step ahead of w. The paper starts it level with w, which costs the second order.",
    },
  },
  cfl: 0.45,
  checks: [localBounds],
  declines: (setting) => needsKnownRange(setting),
  // The start p = w puts O(dt) into the leap-frog scheme's parasitic wave, which the limiter turns into an error of w.
  claims: (setting) => claimsUpTo(1 / 2, setting, setting.parameters.centred),
  start(setting, cells) {
    const line = lineOf(setting, cells);
    const flux = new QuasimonotoneFlux(line, setting.parameters);
    const timeStep = equalSteps(line, setting.cfl);
    const [w] = line.padded;
    const p = w.slice();
    const simulation = fluxForm(line, {
      fluxes: (_, [F], _ratio, time) => (time === 0 ? flux.monotone(w, F) : flux.leapFrog(w, p, F)),
      timeStep: () => Infinity,
    });
    return {
      ...simulation,
      inequalities: [localInequality(line, simulation.last.before[0])],
      advance(time, remaining) {
        const step = simulation.advance(time, timeStep(remaining));
        if (time === 0 && setting.parameters.centred) for (let i = 0; i < p.length; i++) p[i] = (p[i] + w[i]) / 2;
        for (let i = 0; i < p.length; i++) p[i] = 2 * w[i] - p[i];
        return step;
      },
    };
  },
});
