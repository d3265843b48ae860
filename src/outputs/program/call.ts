import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Problem } from "../../../reference/problem.js";
import { literally } from "../../input/glob.js";
import type { Layout } from "../layout.js";
import type { Arguments, Frames, SolverCommand } from "./command.js";
import { problemPlaceholders } from "./placeholders.js";
import { fill, fillBuildWord, mentions, type Placeholders } from "./template.js";

/** One run of a solver, with its placeholders filled in. */
export interface Call {
  readonly command: Arguments;
  readonly build: readonly Arguments[];
  /** The working folder, absolute. */
  readonly directory: string;
  readonly stdin?: string;
  /** The name and the text of each input file. */
  readonly inputs: readonly (readonly string[])[];
  /** The solver's own place for output, read as a path and as a glob. */
  readonly output?: { readonly path: string; readonly glob: string };
  /** The solution is what it prints. */
  readonly keepOutput: boolean;
  readonly timeout?: number;
  readonly layout: Layout;
  readonly frames?: Frames;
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

function withParameters({ id, parameters = {} }: SolverCommand, given: Placeholders): Placeholders {
  const taken = Object.keys(parameters).find((name) => Object.hasOwn(given, name));
  if (taken) throw new InputError(`solver ${id}: parameters: {${taken}} comes from the study; choose another name`);
  return { ...given, ...parameters };
}

/** Throws an InputError for a fault of the suite. It touches no file, so a suite can be checked before it runs. */
export function callOf(solver: SolverCommand, problem: Problem, { cells, cfl, scratch }: Occasion): Call {
  const { id, workIn = ".", stdin = "", inputs = {}, output } = solver;
  if (!existsSync(solver.directory))
    throw new InputError(`solver ${id}: its directory ${solver.directory} does not exist`);
  const [folder, problemFile] = [join(scratch, "output"), join(scratch, "problem.json")];
  const values = withParameters(solver, {
    ...problemPlaceholders(problem),
    folder,
    output: join(folder, "solution.dat"),
    problem: problemFile,
    suite: resolve(solver.directory, solver.suite ?? "."),
    cells,
    ...(cfl !== undefined && { cfl }),
  });
  const place = (key: string): string => `solver ${id}: ${key}`;
  const textOf = (key: string) => (text: string) => fill(text, values, place(key));
  const numberOf = (key: string) => (given: number | string) => {
    const value = Number(textOf(key)(String(given)));
    if (value >= 0) return value;
    throw new InputError(
      `${place(key)}: "${given}" must be a number that is not negative, or give one as {time/2} does`,
    );
  };
  const directory = resolve(solver.directory, textOf("directory")(workIn));
  const templates = [...solver.command, stdin, workIn, ...Object.values(inputs)];
  return {
    command: solver.command.map(textOf("command")),
    build: (solver.build ?? []).map((step) => step.map((word) => fillBuildWord(word, values, place("build")))),
    directory,
    stdin: stdin ? `${textOf("stdin")(stdin).trimEnd()}\n` : undefined,
    inputs: Object.entries(inputs).map((input) => input.map(textOf("inputs"))),
    output: output
      ? { path: resolve(directory, textOf("output")(output)), glob: fill(output, values, place("output"), literally) }
      : undefined,
    keepOutput: !output && !mentions(templates, "output") && !mentions(templates, "folder"),
    timeout: solver.timeout === undefined ? undefined : numberOf("timeout")(solver.timeout),
    layout: {
      ...solver,
      datasets:
        solver.datasets &&
        Object.fromEntries(Object.entries(solver.datasets).map((pair) => pair.map(textOf("datasets")))),
      columns: solver.columns?.map(textOf("columns")),
      times: solver.times?.map(numberOf("times")),
    },
    frames: solver.frames,
    folder,
    problemFile,
  };
}
