/** From suite files to the studies that they ask for. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { readDocument } from "../input/document.js";
import { pathsOrItself } from "../input/glob.js";
import { validator } from "../input/validate.js";
import { packagePath } from "../package.js";
import { type Request, requestOf } from "./request.js";
import { type SuiteFile, suiteSchema } from "./suite-schema.js";

const validate = validator<SuiteFile>(suiteSchema);
const BUNDLED = packagePath("suites");
const SUITE_FILE = /\.(ya?ml|json)$/i;

const filesOf = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((file) => SUITE_FILE.test(file))
        .sort()
        .map((file) => join(path, file))
    : [path];

/** The suites that ship with the package, by the names that `run` takes. */
export function bundledSuites(): Readonly<Record<string, string>> {
  const papers = join(BUNDLED, "papers");
  const files = [...filesOf(BUNDLED), ...(existsSync(papers) ? [papers, ...filesOf(papers)] : [])];
  return Object.fromEntries(files.map((file) => [parse(file).name, file]));
}

function locate(argument: string, cwd: string): string {
  const bundled = bundledSuites();
  const path = resolve(cwd, argument);
  // A file of the user's comes first; a folder that happens to share a bundled suite's name does not.
  if (existsSync(path) && !(Object.hasOwn(bundled, argument) && statSync(path).isDirectory())) return path;
  const name = argument.replace(/^papers\//, "");
  if (Object.hasOwn(bundled, name)) return bundled[name];
  throw new InputError(`"${argument}" is neither a file nor a bundled suite.${didYouMean(name, Object.keys(bundled))}`);
}

/** In YAML a key with nothing after it is null. Only a label may be left so: an empty claim would drop a demand in silence. */
function withoutEmptyLabels(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const isEmptyLabel = ([key, entry]: [string, unknown]): boolean =>
    entry === null && ["name", "description"].includes(key);
  return Object.fromEntries(Object.entries(value).filter((entry) => !isEmptyLabel(entry)));
}

function readFile(path: string, argument: string, parents: readonly string[], outer?: string): Request[] {
  if (parents.includes(realpathSync(path))) throw new InputError(`${path} includes itself`);
  const file = validate(withoutEmptyLabels(readDocument(path)), path);
  const name = file.name ?? parse(path).name;
  const suite = outer ?? name;
  const targets = (file.include ?? []).flatMap((entry) => {
    const found = pathsOrItself(entry, dirname(path));
    // A glob such as *.yaml matches the file that it stands in.
    return found.length > 1 ? found.filter((target) => target !== path) : found;
  });
  const included = targets.flatMap((target) => {
    if (!existsSync(target)) throw new InputError(`${path}: include: there is no ${target}`);
    return filesOf(target).flatMap((inner) => readFile(inner, argument, [...parents, realpathSync(path)], suite));
  });
  const around = { folder: dirname(path), problems: file.problems ?? {}, solvers: file.solvers ?? {} };
  const own = (file.studies ?? []).map((study, i) => ({
    ...requestOf(study, { ...around, place: `${path}: studies[${i}]` }),
    suite: study.tier === "slow" ? `${suite} (slow)` : suite,
    study: study.name === undefined ? name : `${name}: ${study.name}`,
    argument,
  }));
  if (included.length + own.length === 0) throw new InputError(`${path} has no studies`);
  return [...included, ...own];
}

/** The argument is a file, a folder of files, or the name of a bundled suite. */
export function readSuite(argument: string, cwd: string): Request[] {
  const path = locate(argument, cwd);
  const files = filesOf(path);
  if (files.length === 0) throw new InputError(`${argument} holds no .yaml or .json file`);
  // A folder is one suite, so that the gate notices when one of its files is gone.
  const folder = files[0] === path ? undefined : basename(path);
  return files.flatMap((file) => readFile(file, argument, [], folder));
}
