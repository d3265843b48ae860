import type { Model } from "../../../../reference/model.js";
import type { Parameters, Values } from "../../../../reference/parameters.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { createLine } from "../../../simulation/line.js";
import { courantStep } from "../../../simulation/time-step.js";
import type { ValueKind } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import { type Declaration, type Scheme, simulationScheme } from "../../scheme.js";
import { hasSource } from "../hypotheses.js";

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
}

export interface WholeStepDefinition<Declared extends Parameters = Parameters> extends Declaration<Declared> {
  /** How many cells beyond each end the step reads. By default 1. */
  readonly ghosts?: number;
  /** By default cell averages. */
  readonly values?: ValueKind;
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

/** A scheme that is given as its whole step. The harness fills the ghost cells and chooses dt. */
export function wholeStepScheme<const Declared extends Parameters>(definition: WholeStepDefinition<Declared>): Scheme {
  const { ghosts = 1, values, step: _, ...declaration } = definition;
  return simulationScheme<Declared>({
    ...declaration,
    declines: (setting) => hasSource(setting.problem) ?? definition.declines?.(setting),
    start({ problem, parameters, cfl }, cells) {
      const line = createLine(problem, cells, ghosts, values);
      const { model } = problem;
      const law = model.law ?? noLaw(model);
      const next = line.padded.map((row) => row.slice());
      const timeStep = courantStep(line, cfl);
      let step = 0;
      return {
        values: line.values,
        mesh: line.mesh,
        rows: line.rows,
        advance(time, remaining) {
          const dt = Math.min(timeStep(), remaining);
          for (const [k, row] of line.padded.entries()) next[k].set(row);
          definition.step(line.padded, next, { dt, dx: line.dx, ghosts, time, step: step++, law, model, parameters });
          for (const [k, row] of line.padded.entries()) row.set(next[k]);
          line.fillGhosts(time + dt);
          return { dt };
        },
      };
    },
  });
}
