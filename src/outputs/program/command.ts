import { resolve } from "node:path";
import type { Claims } from "../../checks/claims.js";
import { mapping, type Schema } from "../../input/validate.js";
import type { Layout } from "../layout.js";

/** A program and its arguments. No shell sees them. */
export type Arguments = readonly string[];

/** Another program, run as a scheme. */
export interface SolverCommand extends Layout {
  readonly id: string;
  /** With placeholders, as `stdin`, `inputs` and `output` may have too. */
  readonly command: Arguments;
  /** The working folder, absolute. */
  readonly directory: string;
  /** Run in turn, once, before the first run. */
  readonly build?: readonly Arguments[];
  readonly stdin?: string;
  /** The text of files to write in the working folder before each run, by name. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Where the solver writes if it cannot be told where to: a file, a folder, or a pattern with * in its last part. */
  readonly output?: string;
  /** Seconds for each run, in place of the study's. */
  readonly timeout?: number;
  readonly claims?: Claims;
  /** The files that it depends on, absolute, where the suite declares them. */
  readonly sources?: readonly string[];
}

/** YAML reads {cells} without quotes as a mapping with one empty key. */
type Word = string | number | Readonly<Record<string, null>>;

/** A solver as a suite gives it. */
export interface SolverEntry extends Omit<SolverCommand, "command" | "directory" | "build"> {
  readonly command: readonly Word[];
  readonly directory?: string;
  readonly build?: readonly Word[] | readonly (readonly Word[])[];
}

const text = (description: string): Schema => ({ type: "string", minLength: 1, description });
const listOf = (items: Schema, description: string): Schema => ({ type: "array", minItems: 1, items, description });
const word: Schema = {
  type: ["string", "number", "object"],
  minProperties: 1,
  maxProperties: 1,
  additionalProperties: { type: "null" },
};

const textOf = (given: Word): string => (typeof given === "object" ? `{${Object.keys(given)[0]}}` : String(given));

export const solverSchema: Schema = mapping(
  {
    id: text("Its name in reports."),
    command: listOf(word, "The program and its arguments, with placeholders such as {cells}."),
    directory: text("The working folder; by default that of the suite."),
    build: {
      ...listOf({}, "A command to run once before the first run, or a list of commands."),
      anyOf: [{ items: word }, { items: listOf(word, "A program and its arguments.") }],
    },
    stdin: text("Its standard input, with placeholders."),
    inputs: {
      type: "object",
      additionalProperties: { type: "string" },
      description: "Files to write before each run: name and text, with placeholders.",
    },
    output: text("The file, folder or pattern that it writes, if the command has neither {output} nor {folder}."),
    columns: listOf({ type: "string" }, "The names of the columns, where the files have none."),
    values: { enum: ["averages", "points"], description: "What its numbers stand for." },
    nodes: { type: "boolean", description: "Values without positions lie on nodes, both ends included." },
    times: listOf({ type: "number", minimum: 0 }, "The times of frames that state none."),
    timeout: { type: "number", exclusiveMinimum: 0, description: "Seconds for each run." },
    claims: {
      type: "object",
      additionalProperties: { type: ["boolean", "number", "string"] },
      description: "What it claims, as a scheme does.",
    },
    sources: listOf({ type: "string" }, "The files and folders that it depends on. With them its results are cached."),
  },
  ["id", "command"],
);

/** Files show no cell entropy inequality, so what they can bear out is that no entropy is produced in the limit. */
export const claimsOnFiles = (claims: Claims): Claims =>
  claims.entropy === true ? { ...claims, entropy: "limit" } : claims;

export function toSolverCommand(entry: SolverEntry, suiteFolder: string): SolverCommand {
  const { command, directory = ".", build, claims, sources, ...rest } = entry;
  const steps = build && ((Array.isArray(build[0]) ? build : [build]) as readonly (readonly Word[])[]);
  return {
    ...rest,
    command: command.map(textOf),
    directory: resolve(suiteFolder, directory),
    build: steps?.map((step) => step.map(textOf)),
    claims: claims && claimsOnFiles(claims),
    sources: sources?.map((source) => resolve(suiteFolder, source)),
  };
}
