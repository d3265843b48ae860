/** The command as a process of its own, for tests of signals and limits. */
import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";
import { packagePath } from "../../package.js";

/** `through` is a program that starts the command, with its arguments. */
export function launch(args, cwd, through = []) {
  const [program, ...rest] = [...through, process.execPath, packagePath("dist/src/cli/bin.js"), ...args];
  const child = spawn(program, rest, { cwd, env: { ...process.env, SHOCKPROOF_CACHE: "cache" } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { out: "", err: "" };
  for (const [name, stream] of Object.entries({ out: child.stdout, err: child.stderr }))
    stream.on("data", (text) => {
      printed[name] += text;
    });
  const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...printed })));
  return { child, ended };
}

/** The limit guards against a hang only. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 240_000, interval: 100 });

/** Code for the step of a module: while the file `hold` exists it writes `held` and hangs. */
export const HANG = `
const fs = process.getBuiltinModule("node:fs");
if (fs.existsSync("hold")) {
  fs.writeFileSync("held.tmp", JSON.stringify({ pid: process.pid }));
  fs.renameSync("held.tmp", "held");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}`;
