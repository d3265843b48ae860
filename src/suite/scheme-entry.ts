/** From the ways in which a study names a scheme or a solver to the subject of its jobs. */
import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { pathsOrItself } from "../input/glob.js";
import { validator } from "../input/validate.js";
import { type SolverEntry, solverSchema, toSolverCommand } from "../outputs/program/command.js";
import type { Subject } from "./job.js";
import { labelOf, splitParameters, subjectOf } from "./subject.js";
import { moduleEntrySchema, type SchemeEntry, type StudyEntry } from "./suite-schema.js";

export interface Surroundings {
  readonly folder: string;
  readonly problems: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly solvers: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly place: string;
}

/** Puts the place before the message of an error that does not know it. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

const validateSolver = validator<SolverEntry>(solverSchema);
const validateModule = validator<{
  id?: string;
  module?: string;
  parameters?: Record<string, unknown>;
  sources?: string[];
}>(moduleEntrySchema);

/** One of the file's `solvers`, with some of its parameters set. */
function namedSolver(name: string, given: Readonly<Record<string, unknown>>, around: Surroundings): Subject {
  const entry = validateSolver({ id: name, ...around.solvers[name] }, around.place);
  const known = Object.keys(entry.parameters ?? {});
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray !== undefined)
    throw new InputError(
      `${around.place}: ${name} has no parameter "${stray}".${didYouMean(stray, known) || ' Give it a default under "parameters".'}`,
    );
  const amended = { ...entry, id: labelOf(entry.id, given), parameters: { ...entry.parameters, ...given } };
  return { kind: "command", command: toSolverCommand(validateSolver(amended, around.place), around.folder) };
}

function namedSubject(name: string, parameters: Readonly<Record<string, unknown>>, around: Surroundings): Subject {
  if (Object.hasOwn(around.solvers, name)) return namedSolver(name, parameters, around);
  const near = didYouMean(name, Object.keys(around.solvers));
  try {
    return at(around.place, () => subjectOf(name, parameters, around.folder));
  } catch (error) {
    throw near ? new InputError(`${around.place}: "solvers" has no "${name}".${near}`) : error;
  }
}

export function schemeOf(entry: SchemeEntry, around: Surroundings): Subject {
  const { folder, place } = around;
  if (typeof entry === "string") return namedSubject(...at(place, () => splitParameters(entry)), around);
  if (Object.keys(entry).some((key) => key.toLowerCase() === "command"))
    return { kind: "command", command: toSolverCommand(validateSolver(entry, `${place}: scheme`), folder) };
  const { id, module, parameters = {}, sources } = validateModule(entry, `${place}: scheme`);
  const name = id ?? module;
  if (name === undefined || (id !== undefined && module !== undefined))
    throw new InputError(`${place}: give a scheme one of "id", "module" and "command"`);
  const subject = namedSubject(name, parameters, around);
  return subject.kind === "module" && sources
    ? { ...subject, sources: sources.flatMap((pattern) => pathsOrItself(pattern, folder)) }
    : subject;
}

/** A built-in scheme keeps only its last frame anyway. */
export const withFrames = (subject: Subject, { frames }: StudyEntry): Subject =>
  frames && subject.kind === "command" ? { ...subject, command: { ...subject.command, frames } } : subject;
