/** From the runs of a study to one series of errors a variable. */
import type { ExactSolution, Field } from "../../../reference/solution.js";
import type { Finding } from "../../result/result.js";
import { rangeOf, totalVariation } from "../../trace/measures.js";
import { meshSize } from "../../trace/mesh.js";
import type { Evidence, Run } from "../check.js";
import { floorsOf, isVelocity, knownVariables, vacuumIn } from "../errors.js";
import { sentence, where } from "../words.js";
import { jitterCells } from "./jitter.js";
import { differenceSeries, richardson } from "./self-convergence.js";
import type { Series } from "./series.js";

/** Within this factor of the floor, the floor's noise bends the order. */
const NEAR_FLOOR = 2;

/**
 * The sum of the jumps of a variable whose place in a cell matters. That includes a jump of the data that opens into a
 * fan, unless it starts on a face of every mesh. For a sampling scheme every step between cells is one.
 */
function jumpsOf({ problem, claims, runs }: Evidence, solution: ExactSolution, { exact }: Run, name: string): number {
  if (exact?.mesh.kind !== "line") return 0;
  if (claims.sampling) return totalVariation(exact.fields[name]);
  const k = problem.model.variables.indexOf(name);
  const [from, to] = problem.domain;
  const beside = 1e-9 * (to - from);
  const sumOver = (field: Field, places: readonly number[]): number =>
    places
      .filter((x) => x > from && x <= to)
      .reduce((sum, x) => sum + Math.abs(field.value([x + beside])[k] - field.value([x - beside])[k]), 0);
  const isOnFaces = (x: number): boolean =>
    runs.every(
      ({
        trace: {
          frames: [{ mesh }],
        },
      }) => mesh.kind === "line" && mesh.faces.some((face) => Math.abs(face - x) < beside),
    );
  const [initial, final] = [problem.initial, solution.at(exact.time)];
  return Math.max(
    sumOver(final, final.breaks),
    sumOver(
      initial,
      initial.breaks.filter((x) => !isOnFaces(x)),
    ),
  );
}

function exactSeries(evidence: Evidence, solution: ExactSolution, name: string): Series {
  const { problem, claims, runs } = evidence;
  const samples = runs.map((run) => {
    const { trace, last, exact = last, errors } = run;
    const h = meshSize(last.mesh);
    const extent = last.mesh.volumes.reduce((sum, volume) => sum + volume, 0);
    const [least, most] = rangeOf(exact.fields[name]);
    const declared = (claims.errorFloor ?? 0) * (most - least);
    const floor = extent * (NEAR_FLOOR * floorsOf(problem, trace, last)[name] + declared);
    // A scheme that claims more than first order at a jump claims to know its place in the cell.
    const jitter = (claims.rate ?? 1) <= 1 ? jitterCells(claims) * h * jumpsOf(evidence, solution, run, name) : 0;
    return { cells: trace.cells, h, error: errors?.[name].l1 ?? NaN, floor, jitter };
  });
  const printed = runs.some(({ last }) => last.precision?.[name]);
  return {
    quantity: `L1 error of ${name}`,
    samples,
    kind: claims.sampling ? "sampled" : solution.regularity === "smooth" ? "smooth" : "rough",
    floor: claims.errorFloor ? "the declared error floor" : printed ? "print precision" : "round-off",
  };
}

/** The variables that every run has. Beside a vacuum, velocity is a ratio of two errors, and is left out. */
function judgedVariables({ problem, runs }: Evidence): string[] {
  const hasVacuum = ({ last, exact = last }: Run): boolean => {
    const isVacuum = vacuumIn(problem, exact);
    return exact.mesh.volumes.some((_, cell) => isVacuum(cell));
  };
  return problem.model.variables.filter(
    (name) =>
      runs.every(({ last }) => knownVariables(problem, last).includes(name)) &&
      !(isVelocity(problem, name) && runs.some(hasVacuum)),
  );
}

/**
 * Judges each variable's errors. The finding is that of the first variable that is not exact, unless another does worse:
 * a fault in one equation must not hide behind the others.
 */
export function judgeErrors(evidence: Evidence, judge: (series: Series, leading: boolean) => Finding): Finding {
  const { reference, runs, traces } = evidence;
  const blowUp = traces.find(({ failure }) => failure?.kind === "blow-up")?.failure;
  if (blowUp)
    return {
      verdict: "fail",
      witness: blowUp.witness,
      reason: sentence(`the run blew up ${where(blowUp.witness)}: ${blowUp.reason}`),
    };
  const names = runs.length === 0 ? [] : judgedVariables(evidence);
  if (names.length === 0) return { verdict: "not-applicable", reason: "No primitive variable is known at the end." };
  if (reference.kind === "unknown" && runs.length < 3)
    return {
      verdict: "not-applicable",
      reason: "No exact solution is known, and self-convergence takes three meshes.",
    };

  const all = names.map((name) =>
    reference.kind === "exact" ? exactSeries(evidence, reference.solution, name) : differenceSeries(evidence, name),
  );
  const broken = all.find(({ samples }) => !samples.every(({ error }) => Number.isFinite(error)));
  if (broken) return { verdict: "fail", reason: `The ${broken.quantity} is not finite.` };
  const leading = Math.max(
    0,
    all.findIndex(({ samples }) => samples.some(({ error, floor }) => error > floor)),
  );
  const findings = all.map((series, k) => judge(series, k === leading));
  const gravity = ({ verdict, refinement }: Finding): number =>
    verdict === "fail" ? 2 : verdict !== "pass" && refinement?.behaviour === "degrading" ? 1 : 0;
  const k = findings.reduce((worst, finding, i) => (gravity(finding) > gravity(findings[worst]) ? i : worst), leading);
  const { refinement } = findings[k];
  if (reference.kind === "exact" || !refinement) return findings[k];
  return { ...findings[k], refinement: { ...refinement, richardson: richardson(evidence, names[k], refinement) } };
}
