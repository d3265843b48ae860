import type { State } from "../../reference/model.js";
import type { Problem } from "../../reference/problem.js";
import type { BoundaryLayer, ExactSolution } from "../../reference/solution.js";
import type { Finding } from "../result/result.js";
import type { Check, Evidence, Run } from "./check.js";
import { defectTrend, type Sample, trendHints } from "./shocks/defect-trend.js";
import { held, median, profileOf, showState } from "./shocks/profile.js";

/** The accuracy of a trace that was found by shooting. */
const CERTIFIED = 1e-8;
/** The window reaches this part of its distance from the boundary to either side. */
const HALF_WINDOW = 0.25;

export const boundaryTrace: Check = {
  id: "boundary-trace",
  summary: "The state just outside the numerical layer tends to the exact trace.",
  specialised: true,
  irrelevant: ({ admissibility, boundary }) =>
    admissibility.kind === "boundary-layer" && [boundary.left, boundary.right].some(({ kind }) => kind === "dirichlet")
      ? undefined
      : "the problem has no viscous boundary layer",
  judge(evidence) {
    const { reference } = evidence;
    if (reference.kind !== "exact")
      return { verdict: "inconclusive", reason: `The exact trace is not known: ${reference.reason}.` };
    const findings = (reference.solution.layers ?? []).map((layer) => judgeSide(evidence, reference.solution, layer));
    const worst = ["fail", "inconclusive", "pass"].flatMap((kind) =>
      findings.filter(({ verdict }) => verdict === kind),
    );
    return worst[0] ?? { verdict: "inconclusive", reason: "The exact solution gives no trace." };
  },
};

interface Reading extends Sample {
  readonly measured: State;
  readonly exact: State;
  readonly witness: Finding["witness"];
}

function judgeSide({ problem, claims, runs }: Evidence, solution: ExactSolution, layer: BoundaryLayer): Finding {
  const readings = runs.flatMap((run) => readTrace(problem, solution, layer, run, claims.errorFloor ?? 0) ?? []);
  const finest = readings.at(-1);
  if (!finest)
    return {
      verdict: "inconclusive",
      reason: `No run has primitive variables in cells between the ${layer.side} boundary and the first wave.`,
      hints: ["Add a finer mesh, or a later time."],
    };
  const trend = defectTrend(readings, claims.sampling);
  return {
    verdict: trend.verdict,
    value: finest.defect,
    limit: finest.tolerance,
    reason:
      `On ${finest.cells} cells the state outside the ${layer.side} layer is ${showState(finest.measured)} and the ` +
      `exact trace ${showState(finest.exact)}; the defect, ${finest.defect.toExponential(1)} of the range, ${trend.clause}.`,
    ...(trend.verdict !== "pass" && { witness: finest.witness, hints: trendHints(trend, finest.defect) }),
  };
}

/**
 * Reads at the distance L N^(-1/3), which tends to zero more slowly than any layer thins (as h, or as sqrt h where the
 * boundary is characteristic), or half way to the first wave if that is nearer. Reading the error, not the value,
 * allows for a fan that touches the boundary.
 */
function readTrace(
  problem: Problem,
  solution: ExactSolution,
  layer: BoundaryLayer,
  run: Run,
  floor: number,
): Reading | undefined {
  const { trace, last } = run;
  const profile = profileOf(problem, last, run.exact, trace.steps);
  const reference = run.exact && profileOf(problem, run.exact);
  if (!profile || !reference) return undefined;
  const [from, to] = problem.domain;
  const depthOf = (x: number): number => (layer.side === "left" ? x - from : to - x);
  const waves = solution
    .at(last.time)
    .breaks.map(depthOf)
    .filter((depth) => depth > CERTIFIED * (to - from));
  const depth = Math.min((to - from) / Math.cbrt(profile.cells), ...waves.map((wave) => wave / 2));
  const { centres } = profile.mesh;
  const window = [...centres.keys()].filter((cell) => Math.abs(depthOf(centres[cell]) - depth) <= HALF_WINDOW * depth);
  if (window.length < 2) return undefined;
  const errors = profile.rows.map((row, k) => window.map((i) => row[i] - reference.rows[profile.indices[k]][i]));
  const exact = held(profile, layer.trace);
  const measured = exact.map((value, k) => value + median(errors[k]));
  // Sizes, not signs, so that an oscillation about the trace does not cancel.
  const sizes = errors.map((error, k) => error.map((e) => Math.abs(e) / profile.scales[k]));
  const cell = window[window.length >> 1];
  return {
    cells: trace.cells,
    measured,
    exact,
    defect: Math.max(...sizes.map(median)),
    tolerance: profile.noise + CERTIFIED + floor,
    uncertainty: Math.max(...sizes.map((size) => Math.max(...size) - Math.min(...size))),
    witness: { cells: trace.cells, time: last.time, cell, position: [centres[cell]] },
  };
}
