import { delimiter, join, resolve } from "node:path";
import { fingerprint } from "../input/fingerprint.js";
import { fixedWord, type SolverCommand } from "../outputs/program/command.js";
import type { Job, Subject } from "../suite/job.js";
import { buildFiles } from "./build-inputs.js";
import { contentHash, productHash } from "./content-hash.js";
import { importsOf, isFile } from "./imports.js";

type Environment = Readonly<Record<string, string | undefined>>;

/**
 * The program, and any argument that names a file. Sources alone would not do: a result of a binary that had not been
 * rebuilt yet would be stored under the new sources, and be found again after the build.
 */
function namedFiles(solver: SolverCommand, env: Environment): string[] {
  const { directory, inputs = {}, output } = solver;
  const command = solver.command.map((word) => fixedWord(solver, word) ?? word);
  // What each run writes anew is no part of what it depends on.
  const [program, ...args] = command.filter((word, i) => i === 0 || !(word === output || Object.hasOwn(inputs, word)));
  const folders = [directory, ...(env.PATH ?? env.Path ?? "").split(delimiter)];
  const programs = folders.flatMap((folder) => ["", ".exe"].map((end) => resolve(directory, folder, program + end)));
  return [...new Set([...programs, ...args.map((arg) => resolve(directory, arg))])].filter(isFile);
}

/** Every file and folder that a subject depends on. Nothing where that has not been declared. */
function dependencies(subject: Subject, env: Environment): readonly string[] | undefined {
  if (subject.kind === "built-in") return [];
  if (subject.kind === "module") {
    // Its sources must still be declared: it may read files that it does not import.
    const imported = subject.sources && importsOf(subject.path);
    return imported && [...imported, ...(subject.sources ?? [])];
  }
  // Which program runs is then not known before the run.
  if (subject.command.workIn || !fixedWord(subject.command, subject.command.command[0])) return undefined;
  return (
    subject.command.sources && [
      ...namedFiles(subject.command, env),
      ...buildFiles(subject.command),
      ...subject.command.sources,
    ]
  );
}

/**
 * Gives a job the hash of all that its result depends on; or nothing, where that is not known. Call it before any module
 * is loaded: a worker keeps the version that it loaded, so a file that has been written since has no known content.
 */
export function cacheKeys(env: Environment): (job: Job) => string | undefined {
  const machine = [productHash(), process.version, process.platform, process.arch];
  const writtenBy = Date.now();
  return (job) => {
    const contents = dependencies(job.subject, env)
      ?.concat(job.reference?.kind === "files" ? job.reference.path : [])
      .map((path) => contentHash(path, { writtenBy }));
    if (contents === undefined || contents.includes(undefined)) return undefined;
    return fingerprint([machine, job, contents]);
  };
}

/** Outside the working tree, so that it is neither committed nor uploaded with the reports. */
export function cacheFolder(env: Environment): string | undefined {
  const base = env.XDG_CACHE_HOME || env.LOCALAPPDATA || (env.HOME && join(env.HOME, ".cache"));
  return env.SHOCKPROOF_CACHE || (base ? join(base, "shockproof") : undefined);
}
