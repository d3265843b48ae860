/** Which report an argument names, or which is meant when none is named. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { currentCommit, DIRTY, hashOf } from "../gate/git.js";
import type { Context } from "./command.js";

const missing = (folder: string): InputError =>
  new InputError(`there is no report ${folder}: make it with \`shockproof run\`, or give the path of another`);

/** A file, a folder, or a commit with a stored report. */
export function namedReport(argument: string, out: string, cwd: string): string {
  if (existsSync(resolve(cwd, argument))) return resolve(cwd, argument);
  const commit = hashOf(cwd, argument);
  if (commit === undefined) throw new InputError(`${argument} is neither a report, a report's folder nor a commit`);
  if (existsSync(resolve(cwd, out, commit))) return resolve(cwd, out, commit);
  throw missing(join(out, commit));
}

function newest(folder: string, names: readonly string[]): string | undefined {
  const writtenAt = (name: string): number => statSync(join(folder, name, "report.json")).mtimeMs;
  const stored = names.filter((name) => existsSync(join(folder, name, "report.json")));
  const [name] = stored.sort((a, b) => writtenAt(b) - writtenAt(a));
  return name && join(folder, name);
}

/** `accept` makes a clean tree dirty by writing the baseline, but leaves the code as it was when the report was made. */
function reportOfTree(out: string, cwd: string, baseline: string): string | undefined {
  const commit = currentCommit(cwd);
  const names = commit.endsWith(DIRTY) ? [commit, currentCommit(cwd, baseline)] : [commit];
  return newest(resolve(cwd, out), names);
}

/** The report of the code as it is now. */
export function currentReport(out: string, cwd: string, baseline: string): string {
  const found = reportOfTree(out, cwd, baseline);
  if (found) return found;
  throw missing(join(out, currentCommit(cwd)));
}

/**
 * That report or, where there is none, as after the baseline is committed, the last run's. It is never the `rival` that it
 * will be compared with: "no differences" would then be said of code that has not run.
 */
export function lastReport(out: string, { cwd, err }: Context, rival?: string): string {
  const current = reportOfTree(out, cwd, join(out, "baseline.json"));
  if (current) return current;
  const folder = resolve(cwd, out);
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  const last = newest(
    folder,
    names.filter((name) => /^(?:[\da-f]{40,}(?:-dirty)?|unversioned)$/.test(name)),
  );
  if (!last || rival === last || rival === join(last, "report.json")) throw missing(join(out, currentCommit(cwd)));
  err(`the code as it is now has no report: taking the last run's, ${relative(cwd, last)}\n`);
  return last;
}
