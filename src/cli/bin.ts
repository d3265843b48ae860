#!/usr/bin/env node
import { main } from "./main.js";

const interrupt = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interrupt.abort());

// A reader that closes the pipe, such as `head`, has all that it wants.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// Until a command has finished it has not succeeded, however the process comes to end.
process.exitCode = 1;
process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  out: (text) => void process.stdout.write(text),
  drained: () => new Promise((resolve) => process.stdout.write("", (error) => setImmediate(resolve, !error))),
  err: (text) => void process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
  signal: interrupt.signal,
});
