/** The tables of a report, as plain data that every format can set. */

import { type Norms, type Refinement, type Report, type Result, resultName } from "../result/result.js";
import { ABSENT, errorText, numberText, orderText } from "../result/text.js";
import { figureName, originWord } from "./failures.js";
import { outcomeOf } from "./outcome.js";

export type Cell = string | number | undefined;

export interface Column {
  readonly heading: string;
  /** The heading in LaTeX, where it holds mathematics. It is never made of a user's words. */
  readonly latex?: string;
  /** How its numbers are rounded. A column without it holds text. */
  readonly format?: (value: number | undefined) => string;
}

export interface Table {
  readonly caption: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export const cellText = (cell: Cell, { format = numberText }: Column): string =>
  typeof cell === "string" ? cell : format(cell);

export const countColumn = (heading: string): Column => ({ heading, format: (value) => `${value ?? ABSENT}` });

const ORDER: Column = { heading: "order", format: orderText };

const NORMS: Readonly<Record<keyof Norms, Column>> = {
  l1: { heading: "L1 error", latex: "$L^1$ error", format: errorText },
  l2: { heading: "L2 error", latex: "$L^2$ error", format: errorText },
  linf: { heading: "max error", latex: "$L^\\infty$ error", format: errorText },
};

/** The fit that the order was judged by, or else the one that convergence was. */
export const refinementOf = ({ checks }: Pick<Result, "checks">): Refinement | undefined =>
  checks.find(({ check, refinement }) => check === "order" && refinement)?.refinement ??
  checks.find(({ refinement }) => refinement)?.refinement;

export const variablesOf = ({ runs }: Result): string[] => [
  ...new Set(runs.flatMap(({ errors }) => Object.keys(errors ?? {}))),
];

/** The variable whose errors stand for a result: the one that was fitted, or else the first. */
function leadingVariable(result: Result): string | undefined {
  const variables = variablesOf(result);
  return variables.find((name) => refinementOf(result)?.quantity.endsWith(` of ${name}`)) ?? variables[0];
}

/** "order 0.84 ± 0.02, expected 0.5", or how the error behaves where it has no order. */
export function fitText({ order, uncertainty, expected, behaviour }: Refinement): string {
  const parts = [
    order !== undefined &&
      `order ${orderText(order)}${uncertainty === undefined ? "" : ` ± ${orderText(uncertainty)}`}`,
    expected !== undefined && `expected ${numberText(expected, 3)}`,
    behaviour !== "converging" && behaviour.replace("-", " "),
  ];
  return parts.filter(Boolean).join(", ");
}

/** The errors that were fitted, mesh by mesh. */
function refinementTable(name: string, refinement: Refinement): Table {
  return {
    caption: `${name}: ${refinement.quantity}`,
    columns: [
      countColumn("cells"),
      { heading: "h", format: errorText },
      { heading: "error", format: errorText },
      ORDER,
    ],
    rows: refinement.meshes.map(({ cells, h, error, order }) => [cells, h, error, order]),
  };
}

/** The errors of one variable in three norms, with the order from each mesh to the next. */
export function orderTable(result: Result, variable: string | undefined = leadingVariable(result)): Table | undefined {
  const refinement = refinementOf(result);
  if (variable === undefined)
    return refinement?.meshes.length ? refinementTable(resultName(result), refinement) : undefined;
  const norms = Object.keys(NORMS) as (keyof Norms)[];
  // The mesh size is not 1/cells on triangles, nor where files cover different extents.
  const sizeOf = (cells: number): number | undefined => refinement?.meshes.find((mesh) => mesh.cells === cells)?.h;
  const rows = result.runs.map((run, k) => {
    const coarser = result.runs[k - 1] ?? run;
    const ratio = (sizeOf(coarser.cells) ?? NaN) / (sizeOf(run.cells) ?? NaN) || run.cells / coarser.cells;
    const floor = run.floors?.[variable] ?? 0;
    const pairs = norms.flatMap((norm) => {
      const [before, error] = [coarser, run].map(({ errors }) => errors?.[variable]?.[norm]);
      const order = Math.log((before ?? NaN) / (error ?? NaN)) / Math.log(ratio);
      const aboveNoise = (run.errors?.[variable]?.linf ?? 0) > floor;
      return [error, Number.isFinite(order) && aboveNoise ? order : undefined];
    });
    return [run.cells, ...pairs];
  });
  return {
    caption: `${resultName(result)}: errors of ${variable}`,
    columns: [countColumn("cells"), ...norms.flatMap((norm) => [NORMS[norm], ORDER])],
    rows,
  };
}

/** The L1 error that stands for a result, on the finest mesh that has one. */
export function finestError(result: Result): { cells: number; variable: string; error: number } | undefined {
  const variable = leadingVariable(result);
  if (variable === undefined) return undefined;
  const run = result.runs.findLast(({ errors }) => errors?.[variable]);
  return run?.errors && { cells: run.cells, variable, error: run.errors[variable].l1 };
}

export const problemName = ({ problem, study }: Pick<Result, "problem" | "study">): string =>
  study === undefined ? problem : `${problem} (${study})`;

export const checksThat = (results: readonly Result[], outcome: string): string[] =>
  results.flatMap(({ checks }) => checks.filter((check) => outcomeOf(check) === outcome).map(({ check }) => check));

/** One row per result. */
export function resultsTable({ results }: Pick<Report, "results">): Table {
  return {
    caption: "Errors on the finest mesh, and fitted orders",
    columns: [
      ...["status", "scheme", "problem"].map((heading) => ({ heading })),
      countColumn("cells"),
      NORMS.l1,
      ORDER,
      ...["claims that hold", "expected failures"].map((heading) => ({ heading })),
    ],
    rows: results.map((result) => [
      result.status === "pass" ? "pass" : "FAIL",
      result.scheme,
      problemName(result),
      finestError(result)?.cells ?? result.runs.at(-1)?.cells,
      finestError(result)?.error,
      refinementOf(result)?.order,
      checksThat([result], "holds").join(" "),
      checksThat([result], "expected-failure").join(" "),
    ]),
  };
}

export function figuresTable(result: Result): Table | undefined {
  if (!result.figures?.length) return undefined;
  const figure = (heading: string): Column => ({ heading, format: (value) => numberText(value, 6) });
  return {
    caption: `${resultName(result)}: figures beside the measured values`,
    columns: [
      { heading: "quantity" },
      { heading: "origin" },
      ...["value", "measured", "tolerance"].map(figure),
      { heading: "agrees" },
      { heading: "source" },
    ],
    rows: result.figures.map((entry) => [
      figureName(entry),
      originWord(entry),
      entry.published,
      entry.measured,
      entry.tolerance,
      entry.agrees ? "yes" : entry.unreachable === undefined ? "NO" : `no, and cannot: ${entry.unreachable}`,
      entry.source,
    ]),
  };
}
