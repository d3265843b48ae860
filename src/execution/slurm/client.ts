/** Slurm's three commands. An array is known by a name of its own, which works before its number is known and after. */
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { InputError, messageOf } from "../../../reference/errors.js";

/** The states from which a task does not return. Any other, known or not, is waited for. */
const ENDED = /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)$/;

export const hasEnded = (state: string): boolean => ENDED.test(state);

export interface Client {
  /** Takes the arguments of sbatch, and returns the number of the array. */
  submit(args: readonly string[]): Promise<string>;
  /** The state of each task that the controller still remembers, by "ARRAY_INDEX". */
  states(): Promise<Map<string, string>>;
  cancel(): Promise<void>;
}

/** These filter what squeue shows and scancel reaches, so a running task would look lost; or keep sbatch from answering. */
const MISLEADING = /^S(QUEUE|CANCEL)_|^SBATCH_WAIT$/;

export function slurmClient(
  name: string,
  environment: Readonly<Record<string, string | undefined>>,
  clusters = environment.SBATCH_CLUSTERS,
): Client {
  const env = Object.fromEntries(Object.entries(environment).filter(([key]) => !MISLEADING.test(key)));
  // An array that is submitted again may go to another of the clusters.
  const used = new Set(clusters?.split(","));
  const cluster = (): string[] => (used.size > 0 ? [`--clusters=${[...used].join(",")}`] : []);

  async function call(program: string, args: readonly string[]): Promise<string> {
    try {
      return (await promisify(execFile)(program, args, { env })).stdout;
    } catch (error) {
      const { code, stderr } = error as { code?: unknown; stderr?: string };
      if (code === "ENOENT") throw new InputError(`${program} is not on the PATH: run this on a login node of Slurm`);
      throw new InputError(`${program} failed: ${stderr?.trim() || messageOf(error)}`);
    }
  }

  return {
    async submit(args) {
      const answer = await call("sbatch", ["--parsable", `--job-name=${name}`, ...args]);
      const [, array, elsewhere] = /^(\d+)(?:;(\S+))?$/m.exec(answer) ?? [];
      if (array === undefined) throw new InputError(`sbatch gave no job number, but "${answer.trim()}"`);
      if (elsewhere !== undefined) used.add(elsewhere);
      return array;
    },
    async states() {
      const options = ["--noheader", "--all", "--array", "--states=all", "--format=%F_%K %T"];
      const listing = await call("squeue", [...cluster(), `--name=${name}`, ...options]);
      return new Map([...listing.matchAll(/^(\d+_\d+) (\w+)/gm)].map(([, task, state]) => [task, state]));
    },
    async cancel() {
      await call("scancel", [...cluster(), `--name=${name}`]);
    },
  };
}
