/** Where a CI job gets shockproof. Never from the npm registry, where the name is not ours. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../../reference/errors.js";
import { packagePath, packageVersion } from "../../package.js";
import { publishedUrl } from "../git.js";
import type { Project } from "./project.js";

export type Source =
  /** The project's own package.json and lock file install it. */
  | { readonly kind: "dependency" }
  | { readonly kind: "git"; readonly url: string }
  /** The path is from the project's folder. `isOwnCopy`: it is yet to be made, of the running installation. */
  | { readonly kind: "tarball"; readonly path: string; readonly isOwnCopy?: boolean };

const TARBALL = /\.(?:tgz|tar\.gz|tar)$/i;
const GIT_URL = /^(?:git\+\w+:\/\/|git:\/\/|(?:github|gitlab|bitbucket):)/;
/** A password, or a token in the place of a user's name. */
const SECRET = /:\/\/[^/@]*:[^/@]*@|https?:\/\/[^/@]*@/;

/** In the form that npm takes. */
function asGitUrl(text: string): string | undefined {
  if (GIT_URL.test(text)) return text;
  if (/^(?:https?|ssh|file):\/\//.test(text) && !TARBALL.test(text)) return `git+${text}`;
  const [, account, path] = /^([\w.-]+@[\w.-]+):(.+)$/.exec(text) ?? [];
  return account && `git+ssh://${account}/${path}`;
}

/** What `--from` names. `root` is that of the repository. */
export function givenSource(text: string, cwd: string, root: string): Source {
  if (/\p{Cc}|\$\{\{/u.test(text)) throw new InputError("--from: a CI file cannot hold a control character or ${{");
  if (SECRET.test(text))
    throw new InputError("--from: the URL holds a password or token, which would be committed; keep a tarball instead");
  const url = asGitUrl(text);
  if (url) return { kind: "git", url };
  if (!TARBALL.test(text) || text.includes("://"))
    throw new InputError(`--from: "${text}" is neither a git URL nor the path of a tarball that \`npm pack\` made`);
  const path = resolve(cwd, text);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new InputError(`--from: there is no file ${path}`);
  const inside = relative(root, path);
  if (inside.split(sep)[0] === ".." || isAbsolute(inside))
    throw new InputError(`--from: ${path} is outside the repository, where CI cannot read it; copy it in`);
  return { kind: "tarball", path: relative(cwd, path).replaceAll(sep, "/") };
}

/** npm notes the origin of each package of a project in node_modules, but not that of a global one. */
function recordedOrigin(installed: string): string | undefined {
  try {
    const { packages } = JSON.parse(readFileSync(join(installed, "..", ".package-lock.json"), "utf8"));
    return packages["node_modules/shockproof"].resolved;
  } catch {
    return undefined;
  }
}

/** The source of this installation if CI can reach it, and otherwise a copy of the installation. */
export function ownSource(project: Project, installed = packagePath()): Source {
  if (project.read("package-lock.json").includes('"node_modules/shockproof"')) {
    const isLocal = /"shockproof":\s*"(?:git\+file:|file:(?:\.\.|\/))/.test(project.read("package.json"));
    if (!isLocal) return { kind: "dependency" };
  }
  const url = asGitUrl(recordedOrigin(installed) ?? publishedUrl(installed) ?? "");
  if (url && !url.startsWith("git+file:") && !SECRET.test(url)) return { kind: "git", url };
  return { kind: "tarball", path: `.ci/shockproof-${packageVersion()}.tgz`, isOwnCopy: true };
}

/** This installation as a tarball. It is packed without its scripts, since an installed package cannot be rebuilt. */
export function ownTarball(): Buffer {
  const {
    scripts: _,
    devDependencies: __,
    ...manifest
  } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const stage = mkdtempSync(join(tmpdir(), "shockproof-"));
  try {
    for (const part of manifest.files) cpSync(packagePath(part), join(stage, part), { recursive: true });
    writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
    const options = { cwd: stage, encoding: "utf8", shell: process.platform === "win32" } as const;
    const { status, stderr, error } = spawnSync("npm", ["pack", "--loglevel=error"], options);
    if (status !== 0)
      throw new InputError(`npm pack failed (${error?.message ?? stderr.trim()}): name a source with --from`);
    return readFileSync(join(stage, `${manifest.name}-${manifest.version}.tgz`));
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
