/** Results by key, in a folder that any number of runs may share. No fault of it ever reaches a verdict. */
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fingerprint } from "../input/fingerprint.js";
import { writeAtomically } from "../input/write.js";
import type { Result } from "../result/result.js";
import type { Job } from "../suite/job.js";
import type { Executor } from "./executor.js";

const MAX_BYTES = 256 * 2 ** 20;

/** Nothing else in the folder is ever removed: the user may have named one that has other uses. */
const ENTRY_NAME = /^[0-9a-f]{64}\.result$/;

export interface Cache {
  readonly folder: string;
  keyOf(job: Job): string | undefined;
  readonly maxBytes?: number;
}

/** Another run may remove an entry at any moment, and the disk may be full or read-only. Each is only a miss. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const pathOf = (folder: string, key: string): string => join(folder, `${key}.result`);

/** An entry is a checksum of its key and its text, then that text. */
function load(folder: string, key: string): Result | undefined {
  const [checksum, text] = readFileSync(pathOf(folder, key), "utf8").split("\n");
  if (checksum !== fingerprint([key, text])) return undefined;
  attempt(() => utimesSync(pathOf(folder, key), new Date(), new Date()));
  return JSON.parse(text);
}

function save(folder: string, key: string, result: Result): void {
  const text = JSON.stringify(result);
  writeAtomically(pathOf(folder, key), `${fingerprint([key, text])}\n${text}`);
}

/** Removes the entries that were used longest ago. */
function trim({ folder, maxBytes = MAX_BYTES }: Cache): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .flatMap((name) => attempt(() => ({ name, stats: statSync(join(folder, name)) })) ?? []);
  let total = 0;
  for (const { name, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += stats.size;
    if (total > maxBytes) rmSync(join(folder, name), { force: true });
  }
}

/** A time-out or a crash may be the machine's doing, so it is tried again. */
const isRepeatable = ({ error, cutShort }: Result): boolean => error === undefined && !cutShort;

/** An executor that gives another only the jobs without a stored result, and stores each result as it comes. */
export const cached =
  (executor: Executor, cache: Cache, onReuse: (count: number) => void = () => {}): Executor =>
  async (jobs, { signal, onResult }) => {
    const keys = new Map(jobs.map((job) => [job, cache.keyOf(job)]));
    const missing = jobs.filter((job) => {
      const key = keys.get(job);
      const result = key === undefined ? undefined : attempt(() => load(cache.folder, key));
      if (result !== undefined) onResult(job, result);
      return result === undefined;
    });
    onReuse(jobs.length - missing.length);
    if (missing.length === 0) return;
    await executor(missing, {
      signal,
      onResult(job, result) {
        const key = keys.get(job);
        // A source that was edited during the run leaves it open which version gave the result.
        if (key !== undefined && isRepeatable(result) && key === cache.keyOf(job))
          attempt(() => save(cache.folder, key, result));
        onResult(job, result);
      },
    }).finally(() => attempt(() => trim(cache)));
  };
