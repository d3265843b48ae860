import { relative, resolve } from "node:path";
import type { Claims } from "../../checks/claims.js";
import { pathsOrItself } from "../../input/glob.js";
import { mapping, type Schema } from "../../input/validate.js";
import type { Layout } from "../layout.js";
import { fill, hasPlaceholder, type Placeholders } from "./template.js";

/** A program and its arguments. No shell sees them. */
export type Arguments = readonly string[];

export const FRAMES = ["all", "last"] as const;
export type Frames = (typeof FRAMES)[number];

/** Another program, run as a scheme. */
export interface SolverCommand extends Omit<Layout, "times"> {
  readonly id: string;
  /** With placeholders, as every key may have that is read anew for each run. */
  readonly command: Arguments;
  /** Absolute. */
  readonly directory: string;
  /** The working folder, from `directory`, where its name holds placeholders. Otherwise `directory` is that folder. */
  readonly workIn?: string;
  /** What {suite} stands for, from `directory`. */
  readonly suite?: string;
  /** Placeholders of its own. */
  readonly parameters?: Placeholders;
  /** Run in turn before the first run, and again when a placeholder changes what is built. */
  readonly build?: readonly Arguments[];
  readonly stdin?: string;
  /** The text of files to write in the working folder before each run, by name. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Where the solver writes if it cannot be told where to: a file, a folder, or a glob. */
  readonly output?: string;
  readonly frames?: Frames;
  readonly times?: readonly (number | string)[];
  /** Seconds for each run, in place of the study's. */
  readonly timeout?: number | string;
  readonly claims?: Claims;
  /** The files that it depends on, absolute, where the suite declares them. */
  readonly sources?: readonly string[];
}

/** YAML reads {cells} without quotes as a mapping with one empty key. */
type Word = string | number | Readonly<Record<string, null>>;

/** A solver as a suite gives it. */
export interface SolverEntry
  extends Omit<SolverCommand, "command" | "directory" | "workIn" | "suite" | "build" | "stdin" | "times" | "timeout"> {
  readonly command: readonly Word[];
  readonly directory?: Word;
  readonly stdin?: Word;
  readonly times?: readonly Word[];
  readonly timeout?: Word;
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

const numberOrText = (given: Word): number | string => (typeof given === "number" ? given : textOf(given));

export const solverSchema: Schema = mapping(
  {
    id: text("Its name in reports."),
    parameters: {
      type: "object",
      propertyNames: { pattern: "^[A-Za-z]\\w*$" },
      additionalProperties: { type: ["string", "number"] },
      description: 'Placeholders of its own, with defaults. A study sets one as in "my-solver:limiter=2".',
    },
    command: listOf(word, "The program and its arguments, with placeholders such as {cells}."),
    directory: { ...word, minLength: 1, description: "The working folder; by default that of the suite." },
    build: {
      ...listOf({}, "A command to run once before the first run, or a list of commands."),
      anyOf: [{ items: word }, { items: listOf(word, "A program and its arguments.") }],
    },
    stdin: { ...word, minLength: 1, description: "Its standard input, with placeholders." },
    inputs: {
      type: "object",
      additionalProperties: { type: "string" },
      description: "Files to write before each run: name and text, with placeholders.",
    },
    output: text("The file, folder or pattern that it writes, if the command has neither {output} nor {folder}."),
    frames: { enum: FRAMES, description: "Whether every frame that it writes is read, or only the last." },
    columns: listOf({ type: "string" }, "The names of the columns, where the files have none."),
    axis: text("The direction of a problem of one dimension in files of more: x, y, z, or a vector as in 1,2."),
    datasets: {
      type: "object",
      additionalProperties: { type: "string" },
      description: "By variable or coordinate, the dataset that holds it.",
    },
    layout: text("What the indices of its arrays stand for, as in variable,y,x."),
    binary: text("The type of the numbers in a bare array, as in f8."),
    values: { enum: ["averages", "points"], description: "What its numbers stand for." },
    nodes: { type: "boolean", description: "Values without positions lie on nodes, both ends included." },
    times: listOf({ ...word, minimum: 0 }, "The times of frames that state none."),
    timeout: { ...word, exclusiveMinimum: 0, description: "Seconds for each run." },
    claims: {
      type: "object",
      additionalProperties: { type: ["boolean", "number", "string"] },
      description: "What it claims, as a scheme does.",
    },
    sources: listOf(
      { type: "string" },
      "The files, folders and globs it depends on. With them its results are cached.",
    ),
  },
  ["id", "command"],
);

/** Files show no cell entropy inequality, so what they can bear out is that no entropy is produced in the limit. */
export const claimsOnFiles = (claims: Claims): Claims =>
  claims.entropy === true ? { ...claims, entropy: "limit" } : claims;

export function toSolverCommand(entry: SolverEntry, suiteFolder: string): SolverCommand {
  const { id, command, directory = ".", build, stdin, times, timeout, claims, sources, parameters = {} } = entry;
  const steps = build && ((Array.isArray(build[0]) ? build : [build]) as readonly (readonly Word[])[]);
  const varies = hasPlaceholder(textOf(directory));
  const base = resolve(suiteFolder, varies ? "." : textOf(directory));
  // These are needed before any mesh is known.
  const fixed = (path: string): string => fill(path, { ...parameters, suite: suiteFolder }, `solver ${id}: sources`);
  return {
    ...entry,
    command: command.map(textOf),
    directory: base,
    workIn: varies ? textOf(directory) : undefined,
    suite: relative(base, suiteFolder) || undefined,
    build: steps?.map((step) => step.map(textOf)),
    stdin: stdin === undefined ? undefined : textOf(stdin),
    times: times?.map(numberOrText),
    timeout: timeout === undefined ? undefined : numberOrText(timeout),
    claims: claims && claimsOnFiles(claims),
    sources: sources?.flatMap((source) => pathsOrItself(fixed(source), suiteFolder)),
  };
}

/** A word with the placeholders filled that are the same in every run; nothing if it has others. */
export function fixedWord(
  { id, directory, suite = ".", parameters }: SolverCommand,
  given: string,
): string | undefined {
  try {
    return fill(given, { ...parameters, suite: resolve(directory, suite) }, id);
  } catch {
    return undefined;
  }
}
