import { InputError } from "../../reference/errors.js";
import { fingerprint } from "../input/fingerprint.js";
import { byName } from "../result/names.js";
import type { Report } from "../result/result.js";
import type { Job, Subject } from "../suite/job.js";
import { contentHash, productHash } from "./content-hash.js";
import { costOf, longestFirst } from "./cost.js";

/** Slurm's default limit on the size of an array, and above that of any CI matrix. */
export const MAX_SHARDS = 1000;

export type Shard = Omit<NonNullable<Report["shard"]>, "plan">;

export function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count && count <= MAX_SHARDS))
    throw new InputError(`--shard ${text}: give I/N with 1 <= I <= N <= ${MAX_SHARDS}, such as 2/4`);
  return { index, count };
}

/**
 * Each job, longest first, goes to the lightest shard. The heaviest then exceeds the lightest by at most one job.
 * Jobs with the same `bond` follow the first of them instead.
 */
export function split(jobs: readonly Job[], count: number, bond?: (job: Job) => string | undefined): Job[][] {
  const shards = Array.from({ length: count }, (): Job[] => []);
  const loads = new Array<number>(count).fill(0);
  const homes = new Map<string | Job, number>();
  for (const job of longestFirst(jobs)) {
    const group = bond?.(job) ?? job;
    const home = homes.get(group) ?? loads.indexOf(Math.min(...loads));
    homes.set(group, home);
    shards[home].push(job);
    loads[home] += costOf(job);
  }
  return shards;
}

/** What a subject is, apart from where this machine keeps it. A program may be built anew for each shard. */
function portable(subject: Subject): unknown {
  if (subject.kind === "built-in") return subject;
  if (subject.kind === "module") return [contentHash(subject.path), subject.parameters];
  return { ...subject.command, directory: undefined, sources: undefined };
}

/** Equal for shards of the same jobs, run by the same build of this package, wherever they were checked out. */
export const planOf = (jobs: readonly Job[]): string =>
  fingerprint([
    productHash(),
    jobs
      .toSorted(byName)
      .map(({ subject, replay: _paths, timeout: _machine, reference, ...job }) => [
        job,
        portable(subject),
        reference?.kind === "files" ? contentHash(reference.path) : reference,
      ]),
  ]).slice(0, 16);
