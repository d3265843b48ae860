/** What the page draws of a study, taken from its evidence while the full frames are still at hand. */

import type { Interval } from "../../../reference/problem.js";
import type { Evidence } from "../../checks/check.js";
import { errorProfile } from "../../checks/limit/error-profile.js";
import { exactCurves } from "../../result/exact-curves.js";
import type { Curve, Layer, Plots, Snapshot, Totals } from "../../result/plots.js";
import { type CheckResult, isAsExpected } from "../../result/result.js";
import { finiteRange, rounding, thin } from "../../result/thin.js";
import type { Frame } from "../../trace/frame.js";
import type { Trace, Witness } from "../../trace/trace.js";
import { rasterOf } from "./raster.js";
import { scatterOf } from "./scatter.js";
import { sharpnessOf } from "./sharpness.js";

/** The most points that are kept of a curve. A default run has hundreds of results, and all are in one page. */
const POINTS = { profile: 240, exact: 100, history: 130, layer: 16, kinetic: 17 };

function snapshotOf({ problem, reference }: Evidence, cells: number, frame: Frame): Snapshot | undefined {
  const { mesh, fields, time } = frame;
  if (mesh.kind !== "line") return undefined;
  const { variables } = problem.model;
  const extent: Interval = [mesh.faces[0], mesh.faces[mesh.faces.length - 1]];
  const exact = reference.kind === "exact" ? exactCurves(reference.solution.at(time), extent, POINTS.exact) : [];
  const primitive = variables.filter((name) => Object.hasOwn(fields, name));
  const profiles = (primitive.length > 0 ? primitive : Object.keys(fields)).map((variable) => ({
    variable,
    computed: thin(mesh.centres, fields[variable], POINTS.profile),
    exact: exact[variables.indexOf(variable)],
  }));
  return { cells, time, profiles };
}

function runningMaximum(values: readonly number[]): number[] {
  let largest = -Infinity;
  return values.map((value) => {
    if (value > largest) largest = value;
    return largest;
  });
}

function totalsOf({ cells, history }: Trace): Totals | undefined {
  if (!history || history.time.length < 2) return undefined;
  const curve = (series: readonly number[] | undefined): Curve | undefined =>
    series && thin(history.time, series, POINTS.history);
  return {
    cells,
    totalVariation: curve(history.totalVariation),
    entropy: curve(history.entropy),
    // Nearly always round-off, of which only the size is worth keeping: the largest so far.
    conservation: curve(history.conservation && runningMaximum(history.conservation)),
  };
}

function layersOf({ problem, reference, runs }: Evidence): Layer[] | undefined {
  if (reference.kind !== "exact" || !reference.solution.layers?.length) return undefined;
  const ends = runs.filter((_, k) => k === 0 || k === runs.length - 1);
  return reference.solution.layers.flatMap(({ side, trace }) =>
    problem.model.variables.flatMap((variable, k) => {
      const meshes = ends
        .filter(({ last }) => last.mesh.kind === "line" && Object.hasOwn(last.fields, variable))
        .map(({ trace: { cells }, last }) => {
          const row = side === "left" ? last.fields[variable] : last.fields[variable].toReversed();
          const y = Array.from(row.subarray(0, POINTS.layer)).filter(Number.isFinite);
          return { cells, computed: { x: y.map((_, i) => i + 0.5), y: y.map(rounding(finiteRange(y))) } };
        });
      return meshes.length > 0 ? [{ side, variable, trace: trace[k], meshes }] : [];
    }),
  );
}

/** The kinetic function through the finest measured jump, for states up to a quarter smaller and larger. */
function kineticOf({ problem }: Evidence, checks: readonly CheckResult[]): Plots["kinetic"] {
  const jump = checks.flatMap((check) => check.kinetic ?? []).at(-1)?.exact;
  const { riemann, model } = problem;
  if (!jump || !riemann?.kinetic) return undefined;
  // The variable that changes sign across the jump is the one that the kinetic function is about.
  const crossing = jump.left.findIndex((value, k) => value * jump.right[k] < 0);
  const component = Math.max(0, model.variables.includes("w") ? model.variables.indexOf("w") : crossing);
  const pairs = Array.from({ length: POINTS.kinetic }, (_, i) => 0.75 + (0.5 * i) / (POINTS.kinetic - 1))
    .flatMap((factor) => {
      const [left, right] = [jump.left, jump.right].map((state) => state.with(component, state[component] * factor));
      try {
        return riemann.kinetic?.(left, right) ?? [];
      } catch {
        // Beyond the states for which the relation is defined, the curve ends.
        return [];
      }
    })
    .filter(({ left }) => Number.isFinite(left[component]))
    .sort((a, b) => a.left[component] - b.left[component]);
  const [x, y] = [pairs.map(({ left }) => left[component]), pairs.map(({ right }) => right[component])];
  return { variable: model.variables[component], component, exact: thin(x, y, POINTS.kinetic) };
}

/** The witness that a reader looks for first: that of a false claim, or else of an expected failure. */
function leadingWitness(checks: readonly CheckResult[]): Witness | undefined {
  const failed = checks.filter(
    ({ verdict, expected, witness }) => verdict !== "pass" && expected !== "none" && witness,
  );
  return (failed.find((check) => !isAsExpected(check)) ?? failed[0])?.witness;
}

function errorOf({ runs }: Evidence, checks: readonly CheckResult[]): Plots["error"] {
  const failed = checks.find(
    ({ refinement, verdict, expected }) => refinement && verdict !== "pass" && expected !== "none",
  );
  const variable =
    failed &&
    (failed.witness?.variable ??
      Object.keys(runs.at(-1)?.errors ?? {}).find((name) => failed.refinement?.quantity.endsWith(` ${name}`)));
  if (!variable) return undefined;
  const meshes = runs.slice(-2).flatMap((run) => {
    const profile = errorProfile(run, variable);
    const errors = profile?.row.map((value, i) => value - profile.exact[i]);
    return profile && errors ? { cells: profile.cells, curve: thin(profile.mesh.centres, errors, POINTS.profile) } : [];
  });
  return meshes.length > 0 ? { variable, meshes } : undefined;
}

const nearestFrame = ({ frames }: Trace, time = Infinity): Frame | undefined =>
  frames.find((frame) => frame.time >= time) ?? frames.at(-1);

/** Of the study's own meshes, so that studies compare; one that was added shows only as the scene of a failure. */
export function plotData(whole: Evidence, checks: readonly CheckResult[]): Plots {
  const evidence = { ...whole, runs: whole.runs.filter(({ trace }) => trace.added === undefined) };
  const { traces, runs } = evidence;
  const finest = runs.at(-1)?.trace ?? traces.findLast(({ frames }) => frames.length > 0);
  const last = finest?.frames.at(-1);
  if (!finest || !last) return {};
  const witness = leadingWitness(checks);
  const guilty = traces.find(({ cells }) => cells === witness?.cells) ?? finest;
  const scene = nearestFrame(guilty, witness?.time);
  return {
    solution: snapshotOf(evidence, finest.cells, last),
    witnessed: scene && scene !== last ? snapshotOf(evidence, guilty.cells, scene) : undefined,
    error: errorOf(whole, checks),
    field: rasterOf(evidence, finest.cells, last),
    scatter: scatterOf(evidence, finest.cells, last),
    history: totalsOf(guilty),
    layers: layersOf(evidence),
    kinetic: kineticOf(evidence, checks),
    sharpness: sharpnessOf(evidence),
  };
}
