import { messageOf } from "../../reference/errors.js";
import type { Result } from "../result/result.js";
import { stoppedResult } from "../study/judge.js";
import type { Job } from "../suite/job.js";
import type { Executor } from "./executor.js";
import type { Pool } from "./pool.js";

/** Runs jobs on this machine, so many at a time. Whatever goes wrong in one is that job's result. */
export function localExecutor(pool: Pool, lanes: number): Executor {
  return async (jobs, { signal, onResult }) => {
    const resultOf = async (job: Job): Promise<Result> => {
      try {
        return await pool.run(job);
      } catch (error) {
        signal.throwIfAborted();
        return stoppedResult(job, messageOf(error));
      }
    };
    // A generator closes when a loop over it throws, so a fault in one lane stops the others from starting more.
    const queue = (function* () {
      yield* jobs;
    })();
    const lane = async (): Promise<void> => {
      for (const job of queue) onResult(job, await resultOf(job));
    };
    const running = Array.from({ length: Math.min(lanes, jobs.length) }, lane);
    await Promise.allSettled(running);
    await Promise.all(running);
  };
}
