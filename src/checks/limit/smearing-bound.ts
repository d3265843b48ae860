/** One mesh can show that a solution is wrong: no stable scheme smears the right one by so much. */

import type { Problem } from "../../../reference/problem.js";
import type { Finding } from "../../result/result.js";
import type { Frame } from "../../trace/frame.js";
import { rowsOf } from "../../trace/frame.js";
import { magnitudeOf, totalVariation } from "../../trace/measures.js";
import { meshSize, totalVolumeOf } from "../../trace/mesh.js";
import { largestOf } from "../../trace/states.js";
import type { Evidence, Run } from "../check.js";
import { scaleOf } from "../errors.js";
import { judgedVariables, meanFloorOf } from "../refinement/error-series.js";
import { brief } from "../words.js";

/** Files do not say how many steps were taken. Few run below this Courant number, or implicitly above its inverse. */
const EXTREME_CFL = 0.1;
/** Far above: the bound is that of one linear equation, and in a system the waves feed each other. */
const FAR = 2;

function variationOf({ mesh, fields }: Frame, name: string): number | undefined {
  return mesh.kind === "line" ? totalVariation(fields[name]) : undefined;
}

/**
 * A viscosity nu moves each part of a profile by 2 sqrt(nu t / pi) on average, which costs that times its variation.
 * Lax-Friedrichs has the most of any explicit scheme, h^2/(2 dt), and an implicit one adds speed^2 dt/2.
 */
function smearingWidth({ model, ranges, time }: Problem, { trace, last, exact = last }: Run): number {
  const h = meshSize(last.mesh);
  const rows = rowsOf(exact, model.conserved);
  const fastest = rows ? largestOf(rows, (q) => Math.abs(model.maxSpeed(q))) : Infinity;
  const speed = Math.max(fastest, model.law?.maxSpeedBetween(...ranges[0]) ?? 0);
  const usual = (speed * h) / (2 * EXTREME_CFL);
  const dt = time / (trace.steps ?? NaN);
  const viscosity = Math.max(usual, (h * h) / (2 * dt) + (speed * speed * dt) / 2 || 0);
  return 2 * Math.sqrt((viscosity * time) / Math.PI) + h;
}

export function beyondSmearing(evidence: Evidence): Finding | undefined {
  const { problem, runs } = evidence;
  const run = runs.at(-1);
  if (!run?.exact || !run.errors) return undefined;
  const { exact, errors, trace } = run;
  const names = judgedVariables(evidence);
  const scales = names.map((name) => scaleOf(problem, exact, name));
  const variations = names.map((name) => {
    const [least, most] = problem.ranges[problem.model.variables.indexOf(name)];
    return Math.max(variationOf(exact, name) ?? Infinity, 2 * (most - least));
  });
  // A variable that is constant may still be disturbed, in proportion, where another jumps.
  const relative = Math.max(...variations.map((variation, k) => variation / scales[k] || 0));
  const [width, extent] = [smearingWidth(problem, run), totalVolumeOf(exact.mesh)];
  // In a radial problem each part of a profile counts with the area that it has.
  const area = exact.mesh.kind === "line" ? magnitudeOf(exact.mesh.areas ?? [1]) : 1;
  for (const [k, name] of names.entries()) {
    const bound =
      area * width * Math.max(variations[k], Math.min(relative, 1) * scales[k]) +
      extent * meanFloorOf(evidence, run, name);
    if (!(errors[name].l1 > FAR * bound)) continue;
    return {
      verdict: "fail",
      value: errors[name].l1,
      limit: FAR * bound,
      reason: `The L1 error of ${name} on ${trace.cells} cells is ${brief(errors[name].l1)}, where the most diffusive stable scheme would have at most ${brief(bound)}: this is no solution of the problem.`,
      witness: { cells: trace.cells, variable: name },
    };
  }
  return undefined;
}
