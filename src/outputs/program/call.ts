import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Problem } from "../../../reference/problem.js";
import type { Arguments, SolverCommand } from "./command.js";
import { fill, mentions, type Placeholders, problemPlaceholders } from "./placeholders.js";

/** One run of a solver, with its placeholders filled in. */
interface Call {
  readonly command: Arguments;
  readonly stdin?: string;
  /** The name and the text of each input file. */
  readonly inputs: readonly (readonly string[])[];
  /** The solver's own place for output, absolute. */
  readonly output?: string;
  /** The solution is what it prints. */
  readonly keepOutput: boolean;
  /** What {folder} and {problem} stand for. */
  readonly folder: string;
  readonly problemFile: string;
}

interface Occasion {
  readonly cells: number;
  readonly cfl?: number;
  /** An empty folder for this run alone. */
  readonly scratch: string;
}

/** Throws an InputError for a fault of the suite. It touches no file, so a suite can be checked before it runs. */
export function callOf(solver: SolverCommand, problem: Problem, { cells, cfl, scratch }: Occasion): Call {
  const { id, directory } = solver;
  if (!existsSync(directory)) throw new InputError(`solver ${id}: its directory ${directory} does not exist`);
  const [folder, problemFile] = [join(scratch, "output"), join(scratch, "problem.json")];
  const paths = { folder, output: join(folder, "solution.dat"), problem: problemFile };
  const values: Placeholders = { ...problemPlaceholders(problem), ...paths, cells, ...(cfl !== undefined && { cfl }) };
  const filled = (text: string): string => fill(text, values, id);
  const templates = [...solver.command, solver.stdin ?? "", ...Object.values(solver.inputs ?? {})];
  return {
    command: solver.command.map(filled),
    stdin: solver.stdin && `${filled(solver.stdin).trimEnd()}\n`,
    inputs: Object.entries(solver.inputs ?? {}).map((input) => input.map(filled)),
    output: solver.output && resolve(directory, filled(solver.output)),
    keepOutput: !solver.output && !mentions(templates, "output") && !mentions(templates, "folder"),
    folder,
    problemFile,
  };
}
