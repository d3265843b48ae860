import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { InputError } from "../../reference/errors.js";

export const UNVERSIONED = "unversioned";
export const DIRTY = "-dirty";

export interface Commit {
  readonly hash: string;
  readonly date: string;
  readonly subject: string;
}

function ask(cwd: string, args: readonly string[]): SpawnSyncReturns<string> {
  // Without the option, `status` takes the index's lock, and can break a commit that the user makes meanwhile.
  return spawnSync("git", ["--no-optional-locks", ...args], {
    cwd,
    env: { ...process.env, LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

/** What git prints, or nothing where it is not installed or has no answer. */
function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = ask(cwd, args);
  return status === 0 ? stdout.trim() : undefined;
}

/** Git's own words, where there is a checkout and git will not read it: as in a container, when another user owns it. */
export function refusalOf(cwd: string): string | undefined {
  const { status, stderr } = ask(cwd, ["rev-parse", "--git-dir"]);
  if (!status || stderr.includes("not a git repository (or any")) return undefined;
  return stderr
    .replace(/^fatal: /, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The path to a folder from the root of its repository, with a slash at its end. Empty at the root and outside git. */
export const prefixOf = (cwd: string): string => git(cwd, "rev-parse", "--show-prefix") ?? "";

export const isIgnored = (cwd: string, path: string): boolean => git(cwd, "check-ignore", "--", path) !== undefined;

/** The URL and commit from which others can get the checkout that has this root, if it is unchanged and pushed. */
export function publishedUrl(root: string): string | undefined {
  const commit = currentCommit(root);
  if (prefixOf(root) !== "" || commit === UNVERSIONED || commit.endsWith(DIRTY)) return undefined;
  const isPushed = git(root, "for-each-ref", "--contains", commit, "refs/remotes/origin");
  return isPushed ? `${git(root, "remote", "get-url", "origin")}#${commit}` : undefined;
}

/** The commit that a branch, a tag or an abbreviation stands for, if any. */
export const hashOf = (cwd: string, revision: string): string | undefined =>
  git(cwd, "rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);

/** The hash of HEAD, marked dirty unless git confirms that no tracked file differs from it, but for the one given. */
export function currentCommit(cwd: string, except?: string): string {
  const head = hashOf(cwd, "HEAD");
  if (head === undefined) return UNVERSIONED;
  const paths = except === undefined ? [] : ["--", ":/", `:(exclude,literal)${except}`];
  return git(cwd, "status", "--porcelain", "--untracked-files=no", ...paths) === "" ? head : head + DIRTY;
}

/**
 * The line of first parents that ends at a revision, oldest first; empty where there is no history. On that line each
 * commit differs from the one before by its own change alone, which does not hold where branches are interleaved.
 */
export function lineage(cwd: string, revision = "HEAD"): Commit[] {
  const tip = hashOf(cwd, revision);
  if (tip === undefined) {
    if (revision === "HEAD") return [];
    throw new InputError(`git knows no commit "${revision}" here: give a branch, a tag or a hash`);
  }
  const log = git(cwd, "log", "--first-parent", "--reverse", "--no-show-signature", "--format=%H %cs %s", tip, "--");
  return (log?.split("\n") ?? []).map((line) => {
    const [hash, date, ...words] = line.split(" ");
    return { hash, date, subject: words.join(" ") };
  });
}
