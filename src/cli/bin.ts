#!/usr/bin/env node
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { INTERRUPTED, onInterruption } from "../execution/interruption.js";
import type { Context } from "./command.js";

/** These compute without a pause in which a signal could be heard, so they run in a thread that can be stopped. */
const UNINTERRUPTIBLE = ["audit", "order", "merge"];

const STUCK_MS = 3000;

type Streams = Pick<Context, "out" | "err">;

async function runHere(
  args: string[],
  world: Streams & Pick<Context, "interactive" | "signal" | "drained">,
): Promise<number> {
  const { main } = await import("./main.js");
  return main(args, { cwd: process.cwd(), env: process.env, ...world });
}

function runInThread(args: string[], streams: Streams, interactive: boolean, signal: AbortSignal): Promise<number> {
  const worker = new Worker(new URL(import.meta.url), { workerData: { args, interactive } });
  worker.on("message", ([stream, text]: [keyof Streams, string]) => streams[stream](text));
  worker.on("error", (error: Error) => streams.err(`error: ${error.message}\n`));
  signal.addEventListener("abort", () => {
    void worker.terminate();
    // A thread that waits for a pipe cannot be stopped, and keeps the process from exiting.
    setTimeout(() => process.removeAllListeners("SIGINT").kill(process.pid, "SIGINT"), STUCK_MS).unref();
  });
  return new Promise((resolve) =>
    worker.on("exit", (status) => {
      if (signal.aborted) streams.err(INTERRUPTED.message);
      resolve(signal.aborted ? INTERRUPTED.status : status);
    }),
  );
}

// Until a command has finished it has not succeeded, however the process comes to end.
process.exitCode = 1;

if (isMainThread) {
  // A reader that closes the pipe, such as `head`, has all that it wants. A terminal that has hung up has no reader.
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
    });
  const [args, signal, interactive] = [process.argv.slice(2), onInterruption(), process.stderr.isTTY === true];
  const streams: Streams = {
    out: (text) => void process.stdout.write(text),
    err: (text) => void process.stderr.write(text),
  };
  const drained = (): Promise<boolean> =>
    new Promise((resolve) => process.stdout.write("", (error) => setImmediate(resolve, !error)));
  process.exitCode = await (UNINTERRUPTIBLE.includes(args[0])
    ? runInThread(args, streams, interactive, signal)
    : runHere(args, { ...streams, drained, interactive, signal }));
} else {
  process.exitCode = await runHere(workerData.args, {
    out: (text) => parentPort?.postMessage(["out", text]),
    err: (text) => parentPort?.postMessage(["err", text]),
    interactive: workerData.interactive,
    signal: new AbortController().signal,
  });
}
