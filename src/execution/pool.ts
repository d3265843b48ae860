import { withAdviceInKeys } from "../outputs/program/advice.js";
import { packagePath } from "../package.js";
import type { Result } from "../result/result.js";
import type { Fit, FitRequest } from "../suite/fit.js";
import type { Job } from "../suite/job.js";
import { Threads } from "./threads.js";

export type Task = { readonly kind: "fit"; readonly request: FitRequest } | { readonly kind: "job"; readonly job: Job };

/** The threads in which schemes are fitted and run. Another program runs from the main thread. */
export class Pool {
  private readonly threads: Threads<Task, Fit | Result>;

  constructor(
    log: (text: string) => void,
    private readonly signal: AbortSignal,
  ) {
    this.threads = new Threads(packagePath("dist", "src", "execution", "worker.js"), log, signal);
  }

  fit(request: FitRequest, seconds: number): Promise<Fit> {
    return this.threads.perform({ kind: "fit", request }, seconds) as Promise<Fit>;
  }

  async run(job: Job): Promise<Result> {
    const { subject } = job;
    if (subject.kind === "command") {
      const { runCommand } = await import("../suite/command-job.js");
      return withAdviceInKeys(await runCommand(job, subject.command, this.signal));
    }
    return this.threads.perform({ kind: "job", job }, job.timeout) as Promise<Result>;
  }

  close(): Promise<void> {
    return this.threads.close();
  }
}
