/** The user's options for sbatch, some of which would get in the way of following an array. */
import { InputError } from "../../../reference/errors.js";

/** By option, its shortest abbreviation, which sbatch also takes, and why it cannot be passed on. */
const RESERVED: Readonly<Record<string, readonly [shortest: string, why: string]>> = {
  array: ["ar", "--tasks sets the size of the array"],
  wrap: ["wr", "the tasks run shockproof's own script"],
  wait: ["wait", "the run waits for its tasks anyway"],
  quiet: ["qu", "it hides the number of the array"],
  "test-only": ["te", "it submits nothing"],
};

function isOption(argument: string, name: string, shortest: string): boolean {
  const given = argument.slice(2).split("=")[0];
  return given.startsWith(shortest) && name.startsWith(given);
}

interface Submission {
  /** Of no other array: it is listed and cancelled by this name. */
  readonly name: string;
  /** Where it may go, if not to the local cluster. */
  readonly clusters?: string;
  readonly others: readonly string[];
}

/** A name of the user's comes before the unique one, where squeue's narrow column shows it. */
export function submissionOf(given: readonly string[], unique: string): Submission {
  for (const [name, [shortest, why]] of Object.entries(RESERVED))
    if (given.some((argument) => isOption(argument, name, shortest)))
      throw new InputError(`--sbatch=--${name} cannot be used: ${why}`);
  const isName = (argument: string): boolean => isOption(argument, "job-name", "j");
  const setting = (argument?: string): string | undefined => argument?.split(/=(.*)/s)[1];
  // To squeue a comma separates two names.
  const own = setting(given.findLast(isName))?.replaceAll(",", "_");
  return {
    name: own ? `${own}-${unique}` : unique,
    clusters: setting(given.findLast((argument) => /^--clusters?=/.test(argument))),
    others: given.filter((argument) => !isName(argument)),
  };
}
