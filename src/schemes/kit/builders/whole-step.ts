import type { Model, State } from "../../../../reference/model.js";
import type { Parameters, Values } from "../../../../reference/parameters.js";
import { addedSource, inherentSource } from "../../../../reference/problem/sources.js";
import { hasPointMass, type Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { bedHeights } from "../../../simulation/bed.js";
import { createCanvas, splitStep, totalsOf } from "../../../simulation/canvas.js";
import { modelsAlongAxes } from "../../../simulation/grid.js";
import type { Simulation, Step } from "../../../simulation/simulation.js";
import { sourceTerm } from "../../../simulation/source-term.js";
import type { ValueKind } from "../../../trace/frame.js";
import { rangeOf } from "../../../trace/measures.js";
import { type LineMesh, type Row, widthOf } from "../../../trace/mesh.js";
import type { Setting } from "../../scheme.js";
import { claimedOrder, type Declaration, type Scheme, simulationScheme } from "../../scheme.js";

export interface StepContext<Declared extends Parameters = Parameters> {
  readonly dt: number;
  readonly dx: number;
  readonly ghosts: number;
  /** The time at the start of the step, and how many steps came before it. */
  readonly time: number;
  readonly step: number;
  /** The flux of a scalar law. A system has only `model`. */
  readonly law: ScalarLaw;
  readonly model: Model;
  readonly parameters: Values<Declared>;
  /** The cells along x, without ghosts. In the plane there are as many along y, and cell (i, j) is at i + j * stride. */
  readonly cells: number;
  readonly stride: number;
  /** In the plane: the height of a cell, and the law along x and along y. */
  readonly dy: number;
  readonly along: readonly Model[];
  /** Applies the boundary conditions to the rows of a stage, which is at the given time. */
  fillGhosts(rows: readonly Row[], time: number): void;
  readonly problem: Problem;
  /** The cells along x, without ghosts. In a radial problem it has the `areas` of the faces, and weighted `volumes`. */
  readonly mesh: LineMesh;
  /** The height of the bed, if there is one, in the shape of a row. The terms of a bed and a geometry are the step's own. */
  readonly bed: Row | undefined;
  /** Fills `out` with the problem's source for some rows with their ghost cells, to the order that the scheme claims. */
  source(rows: readonly Row[], out: readonly Row[], time: number): void;
}

export interface WholeStepDefinition<Declared extends Parameters = Parameters> extends Declaration<Declared> {
  /** How many cells beyond each end the step reads. By default 1. */
  readonly ghosts?: number;
  /** By default cell averages. */
  readonly values?: ValueKind;
  /** "own" if the step adds `context.source` itself. By default Strang's splitting does, which is of second order. */
  readonly sources?: "split" | "own";
  /** A factor on the time step, for a mesh of so many cells. */
  stepFactor?(setting: Setting<Declared>, cells: number): number;
  /** Writes the new values of the cells into `next`, which starts as a copy of `rows`: one row a conserved variable. */
  step(rows: readonly Row[], next: readonly Row[], context: StepContext<Declared>): void;
}

/** Only types the object: a module may as well export a plain one. */
export const defineScheme = <const Declared extends Parameters>(
  definition: WholeStepDefinition<Declared>,
): WholeStepDefinition<Declared> => definition;

const noLaw = (model: Model): ScalarLaw =>
  new Proxy({} as ScalarLaw, {
    get(): never {
      throw new Error(`${model.id} is a system and has no scalar \`law\`: use \`model\``);
    },
  });

/** A step that adds the source itself adds a mean of the rates that it asked for, with weights that it does not tell. */
function meanGain(rates: readonly State[], dt: number, size: number): Step["sourced"] {
  const ranges = Array.from({ length: size }, (_, k) =>
    rates.length > 0 ? rangeOf(rates.map((rate) => rate[k])) : [0, 0],
  );
  return {
    amount: ranges.map(([least, most]) => (dt * (least + most)) / 2),
    uncertainty: ranges.map(([least, most]) => dt * (most - least)),
  };
}

const MOMENTUM = 1;

/** A step that handles a bed or a geometry must balance its term against the flux, so the harness leaves that out. */
const sourceLeftOf = (problem: Problem): Problem["source"] =>
  inherentSource(problem) ? addedSource(problem) : problem.source;

function startSteps<Declared extends Parameters>(
  definition: WholeStepDefinition<Declared>,
  setting: Setting<Declared>,
  cells: number,
): Simulation {
  const { ghosts = 1, values, sources, stepFactor } = definition;
  const { problem, parameters, cfl } = setting;
  const { model } = problem;
  const canvas = createCanvas(problem, cells, ghosts, cfl * (stepFactor?.(setting, cells) ?? 1), values);
  const { padded, axes } = canvas;
  const next = padded.map((row) => row.slice());
  const source = sourceLeftOf(problem);
  const term = sourceTerm({ ...canvas, problem: { ...problem, source } }, claimedOrder(definition, setting));
  const rates: State[] = [];
  const fixed = {
    ...{ ghosts, cells, stride: cells + 2 * ghosts, dx: widthOf(axes[0], 0), dy: axes[1]?.volumes[0] ?? NaN },
    ...{
      model,
      law: model.law ?? noLaw(model),
      along: modelsAlongAxes(problem),
      parameters,
      problem,
      mesh: axes[0],
      bed: problem.bed && bedHeights({ ...canvas, mesh: axes[0], cells }),
    },
    fillGhosts: (rows: readonly Row[], time: number): void => canvas.fillGhosts(time, rows),
    source(rows: readonly Row[], out: readonly Row[], time: number): void {
      term(rows, out, time);
      if (problem.source) rates.push(totalsOf(canvas, out));
    },
  };
  let [step, rows] = [0, canvas.inner(padded)];
  const takeStep = (time: number, dt: number): void => {
    for (const [k, row] of padded.entries()) next[k].set(row);
    definition.step(padded, next, { ...fixed, dt, time, step: step++ });
    for (const [k, row] of padded.entries()) row.set(next[k]);
  };
  return {
    values: canvas.values,
    mesh: canvas.mesh,
    get rows() {
      return rows;
    },
    advance(time, remaining, range) {
      const dt = Math.min(canvas.timeStep(range), remaining);
      let sourced: Step["sourced"];
      if (source && sources !== "own") {
        sourced = splitStep(canvas, term, time, dt, takeStep);
      } else {
        takeStep(time, dt);
        sourced = problem.source && meanGain(rates.splice(0), dt, padded.length);
      }
      canvas.fillGhosts(time + dt, padded);
      rows = canvas.inner(padded);
      return { dt, sourced, unaccounted: source === problem.source ? undefined : MOMENTUM };
    },
  };
}

/** A scheme that is given as its whole step. The harness fills the ghost cells and chooses dt. */
export function wholeStepScheme<const Declared extends Parameters>(definition: WholeStepDefinition<Declared>): Scheme {
  const { ghosts, values, sources, stepFactor, step, ...declaration } = definition;
  const isCapped = (setting: Setting<Declared>): boolean =>
    sourceLeftOf(setting.problem) !== undefined && sources !== "own" && claimedOrder(definition, setting) > 2;
  return simulationScheme<Declared>({
    ...declaration,
    declines: (setting) =>
      isCapped(setting)
        ? 'splitting off the source would cap its order at 2; add `context.source` in its step, and say sources: "own"'
        : values === "points" && hasPointMass(setting.problem)
          ? "values at points cannot hold the energy of a blast at t = 0; give the blast an `age`"
          : definition.declines?.(setting),
    start: (setting, cells) => startSteps(definition, setting, cells),
  });
}
