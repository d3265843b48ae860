/** Problems as users give them: by name, in a file, or inline. */
import { existsSync, readdirSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { createProblem } from "../../reference/create-problem.js";
import { InputError, isRefusal } from "../../reference/errors.js";
import type { ProblemSpec } from "../../reference/problem.js";
import { didYouMean } from "../../reference/suggest.js";
import { packagePath } from "../package.js";
import { parseText, readDocument } from "./document.js";
import { problemSchema } from "./problem-schema.js";
import { readText } from "./text.js";
import { validator } from "./validate.js";

export { problemSchema };

export interface NamedProblem {
  readonly name: string;
  readonly spec: ProblemSpec;
}

const FOLDER = packagePath("suites", "problems");

type Problems = Readonly<Record<string, ProblemSpec>>;

/** The tests validate these files, so that users need not wait for it. */
const builtInFiles = (): string[] =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".yaml"))
    .sort()
    .map((file) => join(FOLDER, file));

let everyProblem: Problems | undefined;

/** Every built-in problem, by name. */
export function namedProblems(): Problems {
  if (everyProblem) return everyProblem;
  const entries = builtInFiles().flatMap((path) => Object.entries(readDocument(path) as Problems));
  const twice = entries.find(([name], i) => entries.findIndex(([other]) => other === name) < i);
  if (twice) throw new Error(`two files in ${FOLDER} define the problem "${twice[0]}"`);
  everyProblem = Object.fromEntries(entries);
  return everyProblem;
}

/** Parses only the lines of one problem, or their file if they use an alias: all the files take longer than a solution. */
function builtIn(wanted: string): NamedProblem | undefined {
  const blocks = builtInFiles().flatMap((path) =>
    readText(path)
      .split(/^(?=[^\s#])/m)
      .map((block) => ({ path, block })),
  );
  const found = blocks.find(({ block }) => block.toLowerCase().startsWith(`${wanted}:`));
  if (found === undefined) return undefined;
  const { path, block } = found;
  const problems = (/[\s[]\*\w/.test(block) ? readDocument(path) : parseText(block, FOLDER)) as Problems;
  const name = block.slice(0, wanted.length);
  return Object.hasOwn(problems, name) ? { name, spec: problems[name] } : undefined;
}

const validate = validator<ProblemSpec & { $schema?: string }>(problemSchema);

/** In YAML a key with nothing after it is null. It counts as absent, so one that is needed is reported as missing. */
function withoutEmptyKeys(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const given = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries(given.map(([key, entry]) => [key, withoutEmptyKeys(entry)]));
}

/** Checks the shape of a problem and then its meaning, so that either kind of fault is reported with its place. */
export function checkProblem(value: unknown, place: string): ProblemSpec {
  const { $schema: _, ...spec } = validate(withoutEmptyKeys(value), place);
  try {
    return createProblem(spec).spec;
  } catch (error) {
    const isOurs = isRefusal(error);
    throw isOurs ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** A built-in name comes before a file or folder of the same name, which ./NAME reaches. */
export function loadProblem(nameOrPath: string, cwd: string): NamedProblem {
  const wanted = nameOrPath.toLowerCase();
  const named = builtIn(wanted);
  if (named) return named;
  const path = resolve(cwd, nameOrPath);
  if (!existsSync(path) && !/[\\/]|\.(ya?ml|json)$/.test(wanted)) {
    const hint = didYouMean(nameOrPath, Object.keys(namedProblems()));
    throw new InputError(
      `"${nameOrPath}" is neither a built-in problem nor a file.${hint || ' "shockproof list" names the problems.'}`,
    );
  }
  const spec = checkProblem(readDocument(path), path);
  return { name: spec.name ?? parse(path).name, spec };
}

/** The same problem with another final time. */
export const untilTime = ({ name, spec }: NamedProblem, time: number | undefined): NamedProblem => ({
  name,
  spec: time === undefined ? spec : { ...spec, time },
});
