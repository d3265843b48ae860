import { lstatSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { Option } from "commander";
import { messageOf } from "../../reference/errors.js";
import { isIgnored, prefixOf } from "../gate/git.js";
import { CI_SERVICES, commandFor } from "../gate/starter/jobs.js";
import { projectIn } from "../gate/starter/project.js";
import { givenSource, ownSource, ownTarball, type Source } from "../gate/starter/source.js";
import { STARTERS, type Starter, SUITE_FILE, starterFor } from "../gate/starter/suites.js";
import { toolchainOf } from "../gate/starter/toolchain.js";
import { writeAtomically } from "../input/write.js";
import type { SolverCommand } from "../outputs/program/command.js";
import { readSuite } from "../suite/suite-file.js";
import type { Context, Definition } from "./command.js";

interface Options {
  readonly ci?: keyof typeof CI_SERVICES | "none";
  readonly solver?: Starter;
  readonly from?: string;
  readonly json?: boolean;
}

const IGNORED_REPORTS = `# Commit baseline.json. The rest is written anew by each run.
/*/
/index.html
`;

/** A link that leads nowhere is the user's too. */
function isTaken(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

/** Those of the suite as it stands, which may be one that the user wrote. */
function solversOf({ cwd, err }: Context): SolverCommand[] {
  try {
    const subjects = readSuite(SUITE_FILE, cwd).flatMap((request) => request.subjects);
    return subjects.flatMap((subject) => (subject.kind === "command" ? subject.command : []));
  } catch (error) {
    err(`warning: the job installs no compiler, since the suite cannot be read: ${messageOf(error)}\n`);
    return [];
  }
}

const nextSteps = (source: Source, mustEdit: boolean): string => `
Next${mustEdit ? `, make the command and the columns in ${SUITE_FILE} match your program. Then` : ""}:
  ${commandFor(source)} run ${SUITE_FILE}
  ${commandFor(source)} accept
and commit these files with reports/baseline.json.
`;

function init(options: Options, context: Context): void {
  const { cwd } = context;
  const prefix = prefixOf(cwd);
  const root = resolve(cwd, prefix.replace(/[^/]+/g, ".."));
  const project = projectIn(cwd);
  const source = options.from === undefined ? ownSource(project) : givenSource(options.from, cwd, root);
  const [written, kept] = [[] as string[], [] as string[]];
  const offer = (file: string, contentOf: () => string | Uint8Array): boolean => {
    const isFree = !isTaken(resolve(cwd, file));
    if (isFree) writeAtomically(resolve(cwd, file), contentOf());
    (isFree ? written : kept).push(file);
    if (!options.json) context.out(isFree ? `wrote ${file}\n` : `kept ${file}, which exists\n`);
    return isFree;
  };
  const starter = options.solver ?? starterFor(project);
  const isNew = offer(SUITE_FILE, () => STARTERS[starter](project));
  offer("reports/.gitignore", () => IGNORED_REPORTS);
  const service = options.ci ?? (isTaken(join(root, CI_SERVICES.gitlab.file)) ? "gitlab" : "github");
  if (service !== "none") {
    if (source.kind === "tarball" && source.isOwnCopy) offer(source.path, ownTarball);
    const { file, textOf } = CI_SERVICES[service];
    const submodules = isTaken(join(root, ".gitmodules"));
    const job = textOf({ ...toolchainOf(solversOf(context), project), source, prefix, submodules });
    if (!offer(relative(cwd, join(root, file)), () => job) && !options.json)
      context.out(`\nTo gate in ${file}, it needs:\n\n${job}`);
    const needed = new Set([SUITE_FILE, "reports/baseline.json", ...(source.kind === "tarball" ? [source.path] : [])]);
    for (const path of [...needed].filter((file) => isIgnored(cwd, file)))
      context.err(`warning: git ignores ${path}, which the job needs: add it with git add --force\n`);
  }
  context.out(
    options.json ? `${JSON.stringify({ written, kept })}\n` : nextSteps(source, isNew && starter === "program"),
  );
}

export const define: Definition = (command, context) => {
  const solver = new Option("--solver <kind>", "what the suite runs (default: told from the files here)");
  const service = new Option("--ci <service>", "whose CI file to write (default: gitlab if it is in use, else github)");
  command
    .addOption(solver.choices(Object.keys(STARTERS)))
    .addOption(service.choices([...Object.keys(CI_SERVICES), "none"]))
    .option("--from <source>", "where CI installs shockproof from: a git URL, or a tarball in the repository")
    .option("--json", "print the names of the files as JSON")
    .action((options: Options) => init(options, context));
};
