import { resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { judgeTable } from "../checks/refinement/table.js";
import { type ErrorSeries, readErrorTable } from "../outputs/error-tables/error-table.js";
import type { CheckResult } from "../result/result.js";
import { printable } from "../result/text.js";
import type { Definition } from "./command.js";
import { positiveNumber } from "./options.js";

interface Options {
  readonly expect?: number;
  readonly column?: string;
  readonly method?: string;
  readonly floor?: number;
  readonly json?: boolean;
}

function shown({ verdict, reason, hints = [], refinement }: CheckResult): string {
  const meshes = refinement?.meshes ?? [];
  const rows = meshes.map(({ cells, h, error, order, fitted }) => [
    String(cells ?? Number(h.toPrecision(6))),
    error.toExponential(3),
    order?.toFixed(2) ?? "",
    fitted ? "fitted" : "",
  ]);
  const table = [[meshes[0]?.cells === undefined ? "h" : "cells", "error", "order", ""], ...rows];
  const lines = table.map((row) =>
    row
      .map((cell) => cell.padStart(11))
      .join("")
      .trimEnd(),
  );
  return [...lines, "", printable(`${verdict}: ${reason}`), ...hints.map((hint) => `hint: ${hint}`), ""].join("\n");
}

/** The series of the column that is wanted, or of the preferred one: one for each method. */
function chosen(path: string, all: readonly ErrorSeries[], { column, method }: Options): ErrorSeries[] {
  const matching = (
    what: "column" | "method",
    given: string | undefined,
    from: readonly ErrorSeries[],
  ): readonly ErrorSeries[] => {
    const nameOf = (series: ErrorSeries): string => (what === "column" ? series.name : series.method) ?? "";
    const found = from.filter((series) => given === undefined || nameOf(series).toLowerCase() === given.toLowerCase());
    if (found.length > 0) return found;
    const names = [...new Set(from.map(nameOf))];
    const hint = didYouMean(given ?? "", names) || (names[0] ? ` It has ${names.join(", ")}.` : " It holds one study.");
    throw new InputError(`${path} has no ${what} "${given}".${hint}`);
  };
  const found = matching("method", method, matching("column", column, all));
  const numbers = [...new Set(found.map((series) => series.column))];
  if (column !== undefined && numbers.length > 1)
    throw new InputError(
      `${path}: the columns ${numbers.join(" and ")} are both called "${column}"; choose one by its number`,
    );
  return found.filter((series) => series.column === numbers[0]);
}

/** One column is judged, so a pass says what the others would show. */
function notJudged(others: readonly ErrorSeries[], options: Options): string[] {
  return others.flatMap(({ name, method, rows }) => {
    const { verdict, reason } = judgeTable(name, rows, options);
    const subject = method === undefined ? name : `${name} of ${method}`;
    return verdict === "pass"
      ? []
      : `warning: ${printable(`${subject} is not judged, and would not pass. ${reason}`)}\n`;
  });
}

export const define: Definition = (command, context) => {
  command
    .argument("<table>", "a file with a column of cells (or h) and a column of errors")
    .option("--expect <order>", "the order that the errors should reach", positiveNumber)
    .option("--column <name>", "the column of errors to judge, by name or by number from 1; by default the L1 error")
    .option("--method <name>", "in a table of several methods, the one to judge; by default each")
    .option("--floor <error>", "errors up to this are noise, as in single precision", positiveNumber)
    .option("--json", "print the check, and nothing else; a line for each method")
    .action((path: string, options: Options) => {
      const number = /^\d+$/.test(options.column ?? "") ? Number(options.column) : undefined;
      const all = readErrorTable(resolve(context.cwd, path), number);
      const studies = chosen(path, all, number === undefined ? options : { ...options, column: undefined });
      const columns = new Map(all.map(({ column, name }) => [column, name]));
      if (options.column === undefined && columns.size > 1) {
        const { name, column } = studies[0];
        const names = [...columns.values()].join(", ");
        context.err(`judging ${printable(name)} (column ${column}); --column chooses among ${printable(names)}\n`);
      }
      const printed = studies.map(({ name, method, rows }) => {
        const check: CheckResult = { check: "order", expected: "pass", ...judgeTable(name, rows, options) };
        if (check.verdict !== "pass") context.fail();
        if (options.json) return `${JSON.stringify({ ...check, method })}\n`;
        return method === undefined ? shown(check) : `${printable(method)}\n${shown(check)}`;
      });
      context.out(printed.join(options.json ? "" : "\n"));
      const isOther = ({ column, method }: ErrorSeries): boolean =>
        column !== studies[0].column && studies.some((study) => study.method === method);
      if (options.column === undefined) context.err(notJudged(all.filter(isOther), options).join(""));
    });
};
