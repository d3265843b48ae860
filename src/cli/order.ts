import { resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { judgeTable } from "../checks/refinement/table.js";
import { readErrorTable } from "../outputs/error-tables/error-table.js";
import type { CheckResult } from "../result/result.js";
import { printable } from "../result/text.js";
import type { Definition } from "./command.js";
import { positiveNumber } from "./options.js";

interface Options {
  readonly expect?: number;
  readonly column?: string;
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

export const define: Definition = (command, context) => {
  command
    .argument("<table>", "a file with a column of cells (or h) and a column of errors")
    .option("--expect <order>", "the order that the errors should reach", positiveNumber)
    .option("--column <name>", "the column of errors to judge; by default the first")
    .option("--floor <error>", "errors up to this are noise, as in single precision", positiveNumber)
    .option("--json", "print the check, and nothing else")
    .action((path: string, options: Options) => {
      const columns = readErrorTable(resolve(context.cwd, path));
      const names = columns.map(({ name }) => name);
      const wanted = options.column?.toLowerCase();
      const column = columns.find(({ name }) => wanted === undefined || name.toLowerCase() === wanted);
      if (!column)
        throw new InputError(
          `${path} has no column "${options.column}".${didYouMean(options.column ?? "", names) || ` It has ${names.join(", ")}.`}`,
        );
      if (column.rows.length < 2) throw new InputError(`${path} has one mesh, and an order takes two or more`);
      if (wanted === undefined && names.length > 1)
        context.err(`judging ${printable(column.name)}; --column chooses among ${printable(names.join(", "))}\n`);
      const check: CheckResult = { check: "order", expected: "pass", ...judgeTable(column.name, column.rows, options) };
      context.out(options.json ? `${JSON.stringify(check)}\n` : shown(check));
      if (check.verdict !== "pass") context.fail();
    });
};
