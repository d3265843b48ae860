/** Tells a damaged solution, which stops an audit, from the other files of a run, which never do. */

import { parse } from "node:path";
import type { Found } from "./find-files.js";
import { isPlainTable, openFile } from "./formats/catalogue.js";
import { isFamiliar } from "./formats/column-names.js";
import { linesOf } from "./formats/fields.js";
import { headerOf } from "./formats/header.js";
import { valueOfWord } from "./formats/numbers.js";
import type { Audit } from "./layout.js";
import { UnnamedError, variableInFileName } from "./variables/name-columns.js";
import { candidates, namingOf, variablesOf } from "./variables/spellings.js";

const OTHER_WORDS =
  /^(?:gauges?|probes?|monitors?|hist|history|logs?|stdout|stderr|slurm|timings?|timers?|times|dt|notes?|errors?|errs?|residuals?|diagnostics?|totals)$/;
/** These mark a solution of the problem that is not the solver's, and would pass every check. */
const EXACT_WORDS = /^(?:exact|analytical|analytic|reference)$/;

const wordIn = (names: readonly string[], words: RegExp): string | undefined =>
  names.flatMap((name) => name.toLowerCase().split(/[^a-z]+/)).find((word) => words.test(word));

/** The word in the name of a file, or of a folder above it, that says it holds an exact solution, if there is one. */
export const exactWordOf = ({ path, folders = [] }: Found): string | undefined =>
  wordIn([parse(path).base, ...folders], EXACT_WORDS);

/** The word that says a file is not the solver's solution, if there is one. */
export const otherWordOf = (file: Found): string | undefined =>
  exactWordOf(file) ?? wordIn([parse(file.path).base], OTHER_WORDS);

/** The start of a file shows what it is. */
const HEAD = 2 ** 16;

/** Fewer rows are no mesh, unless a header says so. */
const FEWEST_ROWS = 4;

/** A mesh starts no further from its end of the domain than the most ghost cells and one. */
const MOST_SPACINGS = 9;

/** The last step of a run may end a little beyond the final time. */
const OVERRUN = 1.1;

/** Whether a column starts as the positions of a mesh do, at either end, and is not the times of the run. */
function startsMesh(at: readonly number[], last: number, { problem: { domain, time } }: Audit): boolean {
  const spacing = Math.abs(at[1] - at[0]);
  const isNear = (a: number, b: number, spacings: number): boolean => Math.abs(a - b) <= spacings * spacing;
  const isMonotone = (at[1] - at[0]) * (at[2] - at[1]) > 0 && (at[2] - at[1]) * (at[3] - at[2]) > 0;
  const isCount = at.every(Number.isInteger) && at[3] - at[0] > domain[1] - domain[0];
  // Centres start half a step from 0, and times a whole step or none. What reaches the far end is a mesh all the same.
  const startsClock = isNear(at[0], 0, 0.01) || isNear(at[0], spacing, 0.25);
  const isClock = startsClock && last <= OVERRUN * time && !isNear(last, domain[1], 1.25);
  return isMonotone && !isCount && !isClock && isNear(at[0], domain[at[1] > at[0] ? 0 : 1], MOST_SPACINGS);
}

/** Whether a file that could not be read has the marks of a solution: its format, its header, or its first rows. */
export function looksLikeSolution(path: string, fault: Error, audit: Audit): boolean {
  const { model } = audit.problem;
  const file = openFile(path);
  const text = isPlainTable(file) ? file.text : undefined;
  if (text === undefined) return !(fault instanceof UnnamedError);
  const lines = linesOf(text.slice(0, HEAD)).filter(({ kind }) => kind !== "empty");
  const rows = lines.filter(({ kind }) => kind === "data");
  if (rows.length === 0) return false;
  const width = rows[Math.floor((rows.length - 1) / 2)].fields.length;
  const header = headerOf(lines.slice(0, lines.indexOf(rows[0])), width, isFamiliar) ?? [];
  const columns = header.map((name) => ({ name, values: new Float64Array(), precision: new Float64Array() }));
  const has = (name: string): boolean => candidates(columns, name, namingOf(columns, model)).length > 0;
  const hasPositions = ["x", "y", "z"].some(has);
  if (variablesOf(model).some(has)) return hasPositions || !has("time");
  if (rows.length < FEWEST_ROWS || (has("time") && !hasPositions)) return false;
  const own = variableInFileName(path, model);
  if (width === 1)
    return model.variables.length === 1 || !!audit.columns || ["x", ...variablesOf(model)].includes(own ?? "");
  const isVariable = model.variables.length === 1 || variablesOf(model).includes(own ?? "");
  if (width === 2 && !isVariable && !audit.columns) return false;
  const firstColumns = [0, 1, audit.columns?.indexOf("x") ?? 0].filter((k) => k >= 0 && (k === 0 || width > 2));
  const column = (k: number): number[] => rows.map(({ fields }) => valueOfWord(fields[k] ?? ""));
  const withoutPositions = audit.columns?.length === width && !audit.columns.includes("x");
  // A history ends with a whole row, and a file that was cut off seldom does.
  const end = linesOf(text.slice(-HEAD)).findLast(({ kind }) => kind === "data")?.fields ?? [];
  const lastOf = (k: number): number => (end.length === width && text.endsWith("\n") ? valueOfWord(end[k]) : Infinity);
  return withoutPositions || firstColumns.some((k) => startsMesh(column(k), lastOf(k), audit));
}
