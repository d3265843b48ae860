/** At a fixed Courant number the lower of the orders in space and in time shows. These runs measure each alone. */

import type { Finding } from "../result/result.js";
import { totalVolumeOf } from "../trace/mesh.js";
import type { Check, Evidence, Run, Trial } from "./check.js";
import { runOf } from "./errors.js";
import { judgeErrors, meanFloorOf } from "./refinement/error-series.js";
import { smoothTarget } from "./refinement/expected.js";
import { distanceBetween } from "./refinement/self-convergence.js";
import { orderOf } from "./refinement/verdicts.js";
import { sentence, where } from "./words.js";

/** Steps shorter than this share would cost more than the rest of the study, many times over. */
const LEAST_SHARE = 1 / 64;
/** Four differences, and so three orders. */
const HALVINGS = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16];

const takesSmooth: Check["irrelevant"] = (_, reference) =>
  reference.kind === "exact" && reference.solution.regularity === "smooth"
    ? undefined
    : "It takes a smooth exact solution.";

function judgeTrials(evidence: Evidence, trials: readonly Trial[], judge: (runs: readonly Run[]) => Finding): Finding {
  const { problem, reference, attempt } = evidence;
  if (!attempt || trials.length === 0)
    return {
      verdict: "not-applicable",
      reason: "It takes runs with other time steps, which only a scheme that the harness runs can give.",
    };
  const traces = trials.map(attempt);
  const failure = traces.find((trace) => trace.failure)?.failure;
  if (failure)
    return {
      verdict: "fail",
      witness: failure.witness,
      reason: sentence(`with shorter steps the run stopped ${where(failure.witness)}: ${failure.reason}`),
    };
  return judge(traces.map((trace) => runOf(problem, reference, trace)));
}

export const spaceOrder: Check = {
  id: "space-order",
  summary:
    "With steps that shrink fast enough to keep the error in time below it, the error has the claimed order in space.",
  specialised: true,
  onRequest: true,
  irrelevant: takesSmooth,
  judge(evidence) {
    const { "space-order": inSpace = 1, "time-order": inTime = evidence.claims.order ?? 1 } = evidence.claims;
    const meshes = evidence.runs.map(({ trace }) => trace.cells);
    // With dt ~ h^(p/q) the error in time is of order p too.
    const trials = meshes.map((cells) => ({
      cells,
      share: Math.max(LEAST_SHARE, Math.min(1, (meshes[0] / cells) ** (inSpace / inTime - 1))),
    }));
    const target = { ...smoothTarget(inSpace), basis: "in space" };
    return judgeTrials(evidence, trials, (runs) =>
      judgeErrors({ ...evidence, runs }, (series) => orderOf(series, target)),
    );
  },
};

export const timeOrder: Check = {
  id: "time-order",
  summary: "On one mesh, the differences between runs with ever shorter steps fall at the claimed order in time.",
  specialised: true,
  onRequest: true,
  irrelevant: takesSmooth,
  judge(evidence) {
    const { problem, claims } = evidence;
    // The coarsest mesh has the longest steps, and so the error in time that is furthest above round-off.
    const trials = evidence.runs
      .slice(0, 1)
      .flatMap(({ trace: { cells } }) => HALVINGS.map((share) => ({ cells, share })));
    const target = { ...smoothTarget(claims["time-order"] ?? 1), basis: "in time" };
    return judgeTrials(evidence, trials, (runs) => {
      const findings = problem.model.variables.map((name) => {
        const samples = runs.slice(0, -1).map((run, i) => {
          const extent = totalVolumeOf(run.last.mesh);
          const error = distanceBetween(run.last, runs[i + 1].last, name);
          return { h: HALVINGS[i], error, floor: extent * meanFloorOf(evidence, runs[i + 1], name), jitter: 0 };
        });
        const quantity = `change of ${name} as the time step is halved`;
        return orderOf({ quantity, samples, kind: "smooth", floor: "round-off", differences: true }, target);
      });
      // Finer meshes would not help, and a table against the cells would mislead.
      const { doubt, refinement, ...finding } = findings.find(({ verdict }) => verdict !== "pass") ?? findings[0];
      return finding;
    });
  },
};
