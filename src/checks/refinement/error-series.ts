/** From the runs of a study to one series of errors a variable. */

import { firstAbove } from "../../../reference/math/sign-changes.js";
import type { ExactSolution, Field } from "../../../reference/solution.js";
import type { Finding } from "../../result/result.js";
import type { Frame } from "../../trace/frame.js";
import { totalVariation } from "../../trace/measures.js";
import { meshSize, totalVolumeOf } from "../../trace/mesh.js";
import { AMPLIFIED_ROUND_OFF, ROUND_OFF } from "../../trace/round-off.js";
import type { Evidence, Run } from "../check.js";
import { floorsOf, hasVacuum, isVelocity, knownVariables, rangeIn, scaleOf } from "../errors.js";
import { whereErrorLies } from "../limit/where.js";
import { crowdingOf } from "./crowding.js";
import { differenceSeries, looksSmooth, richardson } from "./self-convergence.js";
import type { Series } from "./series.js";
import { finest, jitterCells } from "./series.js";

/** Within this factor of the floor, the floor's noise bends the order. */
export const NEAR_FLOOR = 2;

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
      }) =>
        mesh.kind === "line" &&
        [-1, 0].some((side) => Math.abs(mesh.faces[firstAbove(mesh.faces, x) + side] - x) < beside),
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

/** Such a variable may have no truncation error to hide the round-off that nonlinear weights amplify. */
function isConstant({ problem }: Evidence, { exact }: Run, name: string): boolean {
  if (!exact) return false;
  const [least, most] = rangeIn(exact.fields[name]);
  return most - least <= ROUND_OFF * scaleOf(problem, exact, name);
}

/** The mean error that says nothing about the scheme. */
export function meanFloorOf(evidence: Evidence, run: Run, name: string): number {
  const { problem, claims } = evidence;
  const { trace, last, exact = last } = run;
  const [least, most] = rangeIn(exact.fields[name]);
  const amplified = isConstant(evidence, run, name) ? AMPLIFIED_ROUND_OFF * scaleOf(problem, exact, name) : 0;
  return NEAR_FLOOR * floorsOf(problem, trace, last)[name] + (claims.errorFloor ?? 0) * (most - least) + amplified;
}

function floorName({ claims, runs, reference, yardstick }: Evidence, name: string): Series["floor"] {
  if (claims.errorFloor) return "the declared error floor";
  if (yardstick || (reference.kind === "exact" && reference.solution.accuracy)) return "the accuracy of the reference";
  return runs.some(({ last }) => last.precision?.[name]) ? "print precision" : "round-off";
}

function errorSeries(evidence: Evidence, name: string): Series {
  const { claims, runs, reference, yardstick } = evidence;
  const solution = reference.kind === "exact" && !yardstick ? reference.solution : undefined;
  const samples = runs.map((run) => {
    const { trace, last, errors } = run;
    const h = meshSize(last.mesh);
    const extent = totalVolumeOf(last.mesh);
    const floor = extent * meanFloorOf(evidence, run, name) + NEAR_FLOOR * (yardstick?.accuracy[name] ?? 0);
    // A scheme that claims more than first order at a jump claims to know its place in the cell.
    const jumps = solution && (claims.rate ?? 1) <= 1 ? jumpsOf(evidence, solution, run, name) : 0;
    return { cells: trace.cells, h, error: errors?.[name].l1 ?? NaN, floor, jitter: jitterCells(claims) * h * jumps };
  });
  const smooth = solution ? solution.regularity === "smooth" : looksSmooth(evidence);
  const { exact, last } = runs[runs.length - 1];
  const span = ({ fields }: Frame): number => rangeIn(fields[name]).reduce((least, most) => most - least);
  return {
    quantity: `L1 error of ${name}`,
    samples,
    kind: claims.sampling ? "sampled" : smooth ? "smooth" : "rough",
    floor: floorName(evidence, name),
    rate: claims.rate,
    washedOut: exact && span(last) < span(exact) / 2 && !isConstant(evidence, runs[runs.length - 1], name),
    crowding: exact && !smooth && runs.length > 1 ? crowdingOf(exact, name, finest(samples, 2)[0].error) : undefined,
  };
}

/** The variables that every run has. Beside a vacuum, velocity is a ratio of two errors, and is left out. */
export function judgedVariables({ problem, runs, yardstick }: Evidence): string[] {
  return problem.model.variables.filter(
    (name) =>
      runs.every(({ last }) => knownVariables(problem, last).includes(name)) &&
      (!yardstick || Object.hasOwn(yardstick.frame.fields, name)) &&
      !(isVelocity(problem, name) && runs.some(({ last, exact = last }) => hasVacuum(problem, exact))),
  );
}

/**
 * Judges each variable's errors. The finding is that of the first variable that is not exact, unless another does worse:
 * a fault in one equation must not hide behind the others.
 */
export function judgeErrors(evidence: Evidence, judge: (series: Series, leading: boolean) => Finding): Finding {
  const { reference, runs, yardstick } = evidence;
  const isKnown = reference.kind === "exact" || yardstick !== undefined;
  const names = runs.length === 0 ? [] : judgedVariables(evidence);
  if (names.length === 0) return { verdict: "not-applicable", reason: "No primitive variable is known at the end." };
  if (!isKnown && runs.length < 3)
    return {
      verdict: "not-applicable",
      reason: "No exact solution is known, and self-convergence takes three meshes.",
    };

  const all = names.map((name) => (isKnown ? errorSeries(evidence, name) : differenceSeries(evidence, name)));
  const broken = all.find(({ samples }) => !samples.every(({ error }) => Number.isFinite(error)));
  if (broken) return { verdict: "fail", reason: `The ${broken.quantity} is not finite.` };
  const leading = Math.max(
    0,
    all.findIndex(({ samples }) => samples.some(({ error, floor }) => error > floor)),
  );
  const findings = all.map((series, k) => judge(series, k === leading));
  // What a constant variable has of error has leaked in from the others, and has no order of its own to be in doubt of.
  const counts = (k: number): boolean => k === leading || !isConstant(evidence, runs[runs.length - 1], names[k]);
  const gravity = ({ verdict, doubt }: Finding, k: number): number => {
    if (verdict === "fail") return doubt ? 3 : 4;
    return !counts(k) || !doubt ? 0 : verdict === "inconclusive" ? 2 : 1;
  };
  const k = findings.reduce(
    (worst, finding, i) => (gravity(finding, i) > gravity(findings[worst], worst) ? i : worst),
    leading,
  );
  const found =
    findings[k].verdict === "pass" && findings[leading].verdict !== "pass" ? findings[leading] : findings[k];
  const variable = names[findings.indexOf(found)];
  if (isKnown && found.verdict !== "pass") {
    const hints = [whereErrorLies(evidence, variable) ?? [], found.hints ?? []].flat();
    return { ...found, hints, witness: found.witness && { ...found.witness, variable } };
  }
  if (isKnown || !found.refinement) return found;
  const estimate = richardson(evidence, variable, found.refinement);
  return { ...found, refinement: { ...found.refinement, richardson: estimate } };
}
