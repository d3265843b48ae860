import { realpathSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { Option } from "commander";
import { createProblem } from "../../reference/create-problem.js";
import { InputError } from "../../reference/errors.js";
import type { Claims } from "../checks/claims.js";
import { loadProblem, untilTime } from "../input/problems.js";
import { type Found, findFiles } from "../outputs/find-files.js";
import { loadFormats } from "../outputs/formats/catalogue.js";
import type { Layout } from "../outputs/layout.js";
import { relocated } from "../outputs/notes.js";
import { claimsOnFiles } from "../outputs/program/command.js";
import { tracesOf } from "../outputs/traces.js";
import { printable } from "../result/text.js";
import { auditResult } from "../study/audit.js";
import { validateClaims, validateDemands } from "../study/expectations.js";
import { yardstickOfFiles } from "../suite/reference-files.js";
import { addArrayOptions } from "./array-options.js";
import type { Definition } from "./command.js";
import { timeIn } from "./numbers.js";
import { claimList, commaList } from "./options.js";
import { addPublishOptions, type PublishOptions, publisher, reportOf } from "./publish.js";

interface Options extends Layout, PublishOptions {
  readonly claim?: Claims;
  readonly check?: readonly string[];
  readonly time?: number;
  readonly reference?: string;
  readonly referenceColumns?: readonly string[];
  readonly name: string;
}

/** The options that bear on the verdicts, as arguments. */
function argumentsOf({ values, columns, nodes, times, time, claim, ...rest }: Options): string[] {
  const { axis, layout, binary, reference, referenceColumns } = rest;
  const datasets = rest.datasets && Object.entries(rest.datasets).map((entry) => entry.join("="));
  const claims = claim && Object.entries(claim).map(([name, value]) => (value === true ? name : `${name}=${value}`));
  const given = Object.entries({
    values,
    columns,
    times,
    time,
    claim: claims,
    axis,
    datasets,
    layout,
    binary,
    reference,
    "reference-columns": referenceColumns,
  }).filter(([, value]) => value !== undefined);
  return [...given.flatMap(([flag, value]) => [`--${flag}`, String(value)]), ...(nodes ? ["--nodes"] : [])];
}

/** A reference may lie among the output. Judged against itself it would look like a mesh without any error. */
function withoutReference(files: readonly Found[], reference?: string): readonly Found[] {
  if (reference === undefined) return files;
  const own = new Set(findFiles([reference]).map(({ path }) => realpathSync(path)));
  const rest = files.filter(({ path }) => !own.has(realpathSync(path)));
  if (rest.length === 0)
    throw new InputError("the files to audit are those of --reference; give the output of another run");
  return rest;
}

export const define: Definition = (command, context) => {
  command
    .argument("<problem>", "the problem that was solved: a built-in name, or a YAML or JSON file")
    .argument("<path...>", "output files, or folders to search")
    .addOption(
      new Option("--values <kind>", "what the numbers stand for (default: averages; points on nodes)").choices([
        "averages",
        "points",
      ]),
    )
    .option("--columns <names>", "the meaning of each column, as in x,rho,u,p; _ skips one", commaList)
    .option("--claim <claims>", "further claims, as in order=2,tvd", claimList)
    .option("--check <ids>", "only these checks, as in tvd,entropy", commaList)
    .option("--nodes", "values without positions lie on nodes, both ends included")
    .option("--time <t>", "the final time, instead of the problem's", (text) => timeIn(text, "--time"))
    .option("--times <list>", "the times of frames that state none", (text) =>
      text.split(",").map((time) => timeIn(time, "--times")),
    )
    .option("--reference <path>", "measure errors against a much finer run or published values")
    .option("--reference-columns <names>", "the columns of that, if they are not those of --columns", commaList)
    .option("--name <name>", "the solver's name in the report", "solver");
  addArrayOptions(command);
  addPublishOptions(command).action(async (nameOrPath: string, paths: string[], options: Options) => {
    const { cwd } = context;
    const publish = publisher(options, context);
    const demands = { claims: claimsOnFiles(options.claim ?? {}), checks: options.check };
    validateClaims(demands.claims, [], "--claim");
    validateDemands(demands, [], "--check");
    const { name, spec } = untilTime(loadProblem(nameOrPath, cwd), options.time);
    const problem = createProblem(spec);
    const { reference, referenceColumns: columns = options.columns, values } = options;
    if (reference === undefined && options.referenceColumns)
      throw new InputError("--reference-columns names the columns of --reference, which is not given");
    const referencePath = reference === undefined ? undefined : resolve(cwd, reference);
    const yardstick = referencePath ? await yardstickOfFiles(problem, referencePath, { columns, values }) : undefined;
    const files = withoutReference(findFiles(paths.map((path) => resolve(cwd, path))), referencePath);
    await loadFormats(files);
    const { traces, ...account } = tracesOf(problem, files, options);
    // A report reads the same wherever the repository is checked out.
    const { warnings, sources } = relocated(account, join(cwd, sep), `.${sep}`);
    if (options.json) for (const warning of warnings) context.err(`warning: ${printable(warning)}\n`);
    const replay = ["audit", nameOrPath, ...paths, ...argumentsOf(options)];
    const result = auditResult(
      { scheme: options.name, problem: name, replay, yardstick, ...demands },
      problem,
      traces,
      warnings,
    );
    await publish(reportOf([{ ...result, sources }], cwd));
  });
};
