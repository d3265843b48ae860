/**
 * Worker threads that may be lost at any moment. The pool libraries limit the time of a whole task; here the limit is on
 * each run within one, and a scheme that exits or hangs must cost one result and no more.
 */

import { parentPort, Worker } from "node:worker_threads";
import { InputError, messageOf } from "../../reference/errors.js";

type Reply<Answer> =
  | { readonly kind: "run"; readonly cells: number; readonly otherwise?: Answer }
  | { readonly kind: "done"; readonly value: Answer }
  | { readonly kind: "thrown"; readonly message: string; readonly input: boolean };

/** Loading a module is not a run, and a short limit on runs must not cut it off. */
const LEAST_LOADING_SECONDS = 30;
/** The longest delay that a timer takes. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

export class Threads<Task, Answer> {
  private readonly idle: Worker[] = [];
  private readonly all = new Set<Worker>();

  /** `script` is a built file that calls `serve`. Whatever a scheme prints goes to `log`, and never to standard output. */
  constructor(
    private readonly script: string,
    private readonly log: (text: string) => void,
    private readonly signal: AbortSignal,
  ) {}

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private spawn(): Worker {
    const worker = new Worker(this.script, {
      stdout: true,
      stderr: true,
      execArgv: [],
    });
    for (const stream of [worker.stdout, worker.stderr]) stream.on("data", (chunk) => this.log(String(chunk)));
    this.all.add(worker);
    // A scheme may leave a timer behind that throws while its worker is idle. That worker is then simply gone.
    worker.on("error", () => {});
    worker.on("exit", () => this.all.delete(worker));
    return worker;
  }

  perform(task: Task, seconds: number): Promise<Answer> {
    this.signal.throwIfAborted();
    const reused = this.idle.pop();
    const worker = reused && this.all.has(reused) ? reused : this.spawn();
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const release = (): void => {
        clearTimeout(timer);
        worker.off("message", onReply).off("error", lose).off("exit", onExit);
        this.signal.removeEventListener("abort", onAbort);
      };
      const lose = (error: unknown): void => {
        release();
        void worker.terminate();
        reject(error);
      };
      const limit = (allowed: number, doing: string, otherwise?: Answer): void => {
        clearTimeout(timer);
        const late = (): void => {
          // The first to settle a promise wins, so the worker is then lost in silence.
          if (otherwise) resolve(otherwise);
          lose(new Error(`${doing} timed out after ${allowed} s`));
        };
        timer = setTimeout(late, Math.min(1000 * allowed, MAX_MILLISECONDS));
      };
      const onExit = (code: number): void => lose(new Error(`the scheme ended its thread, with the code ${code}`));
      const onAbort = (): void => lose(this.signal.reason);
      const onReply = (reply: Reply<Answer>): void => {
        if (reply.kind === "run") limit(seconds, `the run on ${reply.cells} cells`, reply.otherwise);
        if (reply.kind !== "done" && reply.kind !== "thrown") return;
        release();
        this.idle.push(worker);
        if (reply.kind === "done") resolve(reply.value);
        else reject(reply.input ? new InputError(reply.message) : new Error(reply.message));
      };
      worker.on("message", onReply).on("error", lose).on("exit", onExit);
      this.signal.addEventListener("abort", onAbort);
      limit(Math.max(seconds, LEAST_LOADING_SECONDS), "loading the scheme");
      worker.postMessage(task);
    });
  }
}

/** The worker's side: it does one task at a time, and says when each run starts, so that its time can be limited. */
export function serve<Task, Answer>(
  perform: (task: Task, onRun: (cells: number, otherwise?: Answer) => void) => Promise<Answer>,
): void {
  const reply = (message: Reply<Answer>): void => parentPort?.postMessage(message);
  parentPort?.on("message", async (task: Task) => {
    try {
      reply({
        kind: "done",
        value: await perform(task, (cells, otherwise) => reply({ kind: "run", cells, otherwise })),
      });
    } catch (error) {
      reply({ kind: "thrown", message: messageOf(error), input: error instanceof InputError });
    }
  });
}
