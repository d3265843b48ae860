/** Runs a program within a time limit, and leaves none of its processes behind. */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { messageOf } from "../../../reference/errors.js";
import { MAX_BYTES } from "../../input/text.js";
import type { Arguments } from "./command.js";
import { Excerpt, lastWordsOf } from "./last-words.js";

interface Launch {
  readonly directory: string;
  /** Seconds. */
  readonly timeout: number;
  readonly signal?: AbortSignal;
  readonly stdin?: string;
  /** Whether all of standard output is wanted, and not only its end. */
  readonly keepOutput?: boolean;
}

interface Exit {
  /** What went wrong, if anything did, as a predicate: "exited with status 3". */
  readonly fault?: string;
  readonly stdout: Buffer;
  /** Its own account of what went wrong, ready to follow a sentence. */
  readonly lastWords: string;
}

/** How long the pipes of a program that has ended may stay open, held by a process that got away. */
const GRACE_MS = 1000;

/** Timers overflow beyond this. */
const LONGEST_MS = 2 ** 31 - 1;

/** Every process with its parent. Small containers have /proc and no ps; macOS has ps and no /proc. */
function parentage(): number[][] {
  if (!existsSync("/proc/self/stat")) {
    const listing = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" }).stdout ?? "";
    return listing.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  }
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
        return [[Number(pid), Number(stat.slice(stat.lastIndexOf(")")).split(" ")[2])]];
      } catch {
        return []; // It has just ended.
      }
    });
}

/** The process group is not enough while the program lives: mpirun gives each rank a group of its own. */
function endTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  const alive = child.exitCode === null && child.signalCode === null;
  if (process.platform === "win32") {
    if (alive) spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    return;
  }
  const [tree, table] = [[child.pid], alive ? parentage() : []];
  for (const member of tree) tree.push(...table.filter(([, parent]) => parent === member).map(([pid]) => pid));
  for (const target of [-child.pid, ...tree.slice(1)]) {
    try {
      process.kill(target, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }
}

const startFault = (program: string, error: unknown): string =>
  `could not be started: ${(error as NodeJS.ErrnoException).code === "ENOENT" ? `there is no program "${program}"` : messageOf(error)}`;

/** Rejects only if it is aborted. */
export async function execute([program, ...args]: Arguments, launch: Launch): Promise<Exit> {
  const { directory, timeout, signal, stdin, keepOutput } = launch;
  signal?.throwIfAborted();
  let child: ChildProcess;
  try {
    child = spawn(program, args, { cwd: directory, detached: process.platform !== "win32", windowsHide: true });
  } catch (error) {
    return { fault: startFault(program, error), stdout: Buffer.alloc(0), lastWords: "" };
  }
  let fault: string | undefined;
  let size = 0;
  const output: Buffer[] = [];
  const said = { stdout: new Excerpt(), stderr: new Excerpt() };
  const end = (): void => endTree(child);
  const stop = (why: string): void => {
    fault ??= why;
    end();
  };
  child.stdout?.on("data", (chunk: Buffer) => {
    size += chunk.length;
    said.stdout.add(chunk);
    if (!keepOutput) return;
    if (size <= MAX_BYTES) output.push(chunk);
    else stop(`printed more than ${MAX_BYTES / 2 ** 20} MB`);
  });
  child.stderr?.on("data", (chunk: Buffer) => said.stderr.add(chunk));
  // A program need not read its input.
  child.stdin?.on("error", () => {}).end(stdin);
  let timer = setTimeout(() => stop(`timed out after ${timeout} s`), Math.min(1000 * timeout, LONGEST_MS));
  signal?.addEventListener("abort", end);
  process.once("exit", end);
  await new Promise<void>((resolve) => {
    child.on("error", (error) => {
      fault ??= startFault(program, error);
      resolve();
    });
    child.on("exit", (status, killer) => {
      if (status !== 0) fault ??= status === null ? `was ended by ${killer}` : `exited with status ${status}`;
      end();
      clearTimeout(timer);
      // One more turn of the event loop reads what is in the pipes, however long the loop was kept busy.
      timer = setTimeout(() => setImmediate(resolve), GRACE_MS);
    });
    child.on("close", () => resolve());
  });
  clearTimeout(timer);
  signal?.removeEventListener("abort", end);
  process.off("exit", end);
  for (const stream of child.stdio) stream?.destroy();
  signal?.throwIfAborted();
  return { fault, stdout: Buffer.concat(output), lastWords: lastWordsOf(said.stderr, said.stdout) };
}
