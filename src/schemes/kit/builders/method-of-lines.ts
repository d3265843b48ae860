/** The method of lines: dq/dt = rhs(q), with the ghost cells filled anew at each stage of a Runge-Kutta method. */

import { InputError } from "../../../../reference/errors.js";
import { oncePer } from "../../../../reference/once-per.js";
import type { Parameters } from "../../../../reference/parameters.js";
import type { Tableau } from "../../../simulation/tableau.js";
import { hasSmoothInflow, stageLag, TABLEAUX } from "../../../simulation/tableau.js";
import { makeRows } from "../../../trace/frame.js";
import { magnitudeOf } from "../../../trace/measures.js";
import type { Row } from "../../../trace/mesh.js";
import type { Scheme } from "../../scheme.js";
import type { StepContext, WholeStepDefinition } from "./whole-step.js";
import { wholeStepScheme } from "./whole-step.js";

export interface LinesDefinition<Declared extends Parameters = Parameters>
  extends Omit<WholeStepDefinition<Declared>, "step" | "sources"> {
  readonly integrator: keyof typeof TABLEAUX | Tableau;
  /** Writes dq/dt of the cells into `out`, which has the shape of `rows` and starts at zero. The harness adds any source. */
  rhs(rows: readonly Row[], out: readonly Row[], context: StepContext<Declared>): void;
}

/** The stages of an implicit method are swept until they stand still, which takes a Courant number of about 1 or less. */
const MOST_SWEEPS = 200;

function tableauOf({ id, integrator }: Pick<LinesDefinition, "id" | "integrator">): Required<Tableau> {
  const tableau: Tableau | undefined =
    typeof integrator === "string" ? Object.entries(TABLEAUX).find(([name]) => name === integrator)?.[1] : integrator;
  const { a, b, c } = tableau ?? {};
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length <= (b?.length ?? 0) && row.every(Number.isFinite);
  if (
    !Array.isArray(a) ||
    !b ||
    a.length !== b.length ||
    ![...a, b].every(isRow) ||
    (c && !(isRow(c) && c.length === b.length))
  )
    throw new InputError(
      `${id}: "integrator" must be ${Object.keys(TABLEAUX).join(", ")}, or a tableau { a, b } with one row of a for each weight in b.`,
    );
  return { a, b, c: c ?? a.map((row: readonly number[]) => row.reduce((sum, entry) => sum + entry, 0)) };
}

/** out = base + dt sum of weight times slope */
function combine(
  out: readonly Row[],
  base: readonly Row[],
  dt: number,
  weights: readonly number[],
  slopes: readonly (readonly Row[])[],
): void {
  for (const [k, row] of out.entries()) {
    row.set(base[k]);
    for (const [j, weight] of weights.entries()) {
      const [slope, factor] = [slopes[j][k], dt * weight];
      if (weight !== 0) for (let i = 0; i < row.length; i++) row[i] += factor * slope[i];
    }
  }
}

export function methodOfLines<const Declared extends Parameters>(definition: LinesDefinition<Declared>): Scheme {
  const { integrator, rhs, ...declaration } = definition;
  const { a, b, c } = tableauOf(definition);
  const isExplicit = a.every((row, i) => row.slice(i).every((entry) => entry === 0));
  const workOf = oncePer((rows: readonly Row[]) => {
    const [stage, gain, before, ...slopes] = Array.from({ length: b.length + 3 }, () =>
      makeRows(rows.length, rows[0].length),
    );
    return { stage, gain, before, slopes };
  });
  return wholeStepScheme<Declared>({
    ...declaration,
    sources: "own",
    step(rows, next, context) {
      const { dt, time, problem } = context;
      const { stage, gain, before, slopes } = workOf(rows);
      const lag = hasSmoothInflow(problem)
        ? stageLag({ a, b, c }, rows, (at, of) => context.fillGhosts(of, at), time, dt)
        : undefined;
      const sweep = (): void => {
        for (const [i, slope] of slopes.entries()) {
          const now = time + c[i] * dt;
          combine(stage, rows, dt, a[i], slopes);
          context.fillGhosts(stage, now);
          lag?.(i, stage);
          for (const row of slope) row.fill(0);
          rhs(stage, slope, { ...context, time: now });
          if (!problem.source) continue;
          context.source(stage, gain, now);
          combine(slope, slope, 1, [1], [gain]);
        }
        combine(next, rows, dt, b, slopes);
      };
      sweep();
      for (let sweeps = 1; !isExplicit; sweeps++) {
        for (const [k, row] of next.entries()) before[k].set(row);
        sweep();
        const size = Math.max(...next.map(magnitudeOf));
        if (
          next.every((row, k) => row.every((value, i) => Math.abs(value - before[k][i]) <= 4 * Number.EPSILON * size))
        )
          break;
        if (sweeps === MOST_SWEEPS)
          throw new Error("the stages of its implicit method do not converge; lower its Courant number");
      }
    },
  });
}
