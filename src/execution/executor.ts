import type { Result } from "../result/result.js";
import type { Job } from "../suite/job.js";

export interface Execution {
  readonly signal: AbortSignal;
  /** Called once for each job, as soon as its result is known. */
  onResult(job: Job, result: Result): void;
}

/** Runs jobs, starting them in the order given. It rejects if it is aborted, and leaves nothing running behind it. */
export type Executor = (jobs: readonly Job[], execution: Execution) => Promise<void>;
