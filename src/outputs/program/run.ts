/** One run of another program, as a trace. Whatever goes wrong with the program is the trace's failure. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve, sep } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Problem } from "../../../reference/problem.js";
import { writeAtomically } from "../../input/write.js";
import type { Trace } from "../../trace/trace.js";
import { type Found, findFiles } from "../find-files.js";
import { BlowUpError } from "../formats/table.js";
import { type Account, relocated } from "../notes.js";
import { tracesOf } from "../traces.js";
import { callOf } from "./call.js";
import type { SolverCommand } from "./command.js";
import { watchOutput } from "./output.js";
import { execute } from "./process.js";

interface SolverOptions {
  /** Seconds, unless the solver has a limit of its own. */
  readonly timeout: number;
  /** All runs under one signal share one build. */
  readonly signal: AbortSignal;
  /** For the placeholder {cfl}. */
  readonly cfl?: number;
}

const BUILD_SECONDS = 1800;

const builds = new WeakMap<AbortSignal, Map<string, Promise<string | undefined>>>();

/** By working folder, the last of the tasks that write there. */
const queues = new Map<string, Promise<unknown>>();

function inTurn<T>(directory: string, task: () => Promise<T>): Promise<T> {
  const result = (queues.get(directory) ?? Promise.resolve()).then(task, task);
  queues.set(directory, result);
  return result;
}

/** Builds a solver unless that has been done under this signal. Resolves to why it failed, if it did. */
function buildSolver({ build = [], directory }: SolverCommand, signal: AbortSignal): Promise<string | undefined> {
  const started = builds.get(signal) ?? new Map<string, Promise<string | undefined>>();
  const key = JSON.stringify([directory, build]);
  const steps = async (): Promise<string | undefined> => {
    for (const step of build) {
      const { fault, lastWords } = await execute(step, { directory, timeout: BUILD_SECONDS, signal });
      if (fault) return `the build step "${step.join(" ")}" ${fault}${lastWords}`;
    }
    return undefined;
  };
  const result = started.get(key) ?? inTurn(directory, steps);
  builds.set(signal, started.set(key, result));
  return result;
}

const failed = (cells: number, reason: string, kind: "error" | "blow-up" = "error"): Trace => ({
  cells,
  frames: [],
  observations: [],
  measures: {},
  failure: { kind, reason, witness: { cells } },
});

/** A trace, with how the files of a run that finished were read. */
export type SolverRun = Trace & { readonly account?: Account };

function traceOf(solver: SolverCommand, problem: Problem, cells: number, files: readonly Found[]): SolverRun {
  const { traces, ...account } = tracesOf(problem, files, solver);
  const [trace] = traces;
  const { mesh } = trace.frames[trace.frames.length - 1];
  const hasNodes = mesh.kind === "line" && mesh.centres[0] === mesh.faces[0];
  const mayBeAdaptive = mesh.volumes.some((volume) => volume !== mesh.volumes[0]);
  const most = hasNodes ? cells + 1 : mayBeAdaptive ? Infinity : cells;
  if (traces.length === 1 && cells <= trace.cells && trace.cells <= most) return { ...trace, cells, account };
  const found = traces.map((other) => other.cells).join(" and ");
  throw new InputError(
    `it has ${found} cells where ${cells} were asked for; does the solver take {cells}, and is the file whole?`,
  );
}

async function runIn(
  scratch: string,
  solver: SolverCommand,
  problem: Problem,
  cells: number,
  options: SolverOptions,
): Promise<SolverRun> {
  const { directory } = solver;
  const { signal, cfl } = options;
  const { command, stdin, inputs, output, keepOutput, folder, problemFile } = callOf(solver, problem, {
    cells,
    cfl,
    scratch,
  });
  const printed = join(scratch, "stdout");
  const unbuilt = await buildSolver(solver, signal);
  if (unbuilt) return failed(cells, unbuilt);
  const run = async (): Promise<SolverRun> => {
    mkdirSync(folder);
    writeFileSync(problemFile, JSON.stringify(problem.spec));
    for (const [name, text] of inputs) writeAtomically(resolve(directory, name), text);
    const written = output ? watchOutput(output) : () => findFiles([folder]);
    const start = performance.now();
    const { fault, stdout, lastWords } = await execute(command, {
      directory,
      timeout: solver.timeout ?? options.timeout,
      signal,
      stdin,
      keepOutput,
    });
    const seconds = (performance.now() - start) / 1000;
    if (fault) return failed(cells, `the solver ${fault}${lastWords}`);
    if (keepOutput) writeFileSync(printed, stdout);
    try {
      const files: Found[] = keepOutput ? [{ path: printed, named: true }] : written();
      if (files.every(({ beside }) => beside))
        return failed(cells, `the solver wrote no output to ${solver.output ?? "{output} or {folder}"}${lastWords}`);
      return { ...traceOf(solver, problem, cells, files), seconds };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = `the solver's output is refused: ${error.message.replace(/\.$/, "")}${lastWords}`;
      return failed(cells, reason, error instanceof BlowUpError ? "blow-up" : "error");
    }
  };
  // Runs that read or write files of fixed names cannot overlap.
  return output || inputs.length > 0 ? inTurn(directory, run) : run();
}

/** Rejects if it is aborted, and with an InputError for a fault of the suite, such as an unknown placeholder. */
export async function runSolver(
  solver: SolverCommand,
  problem: Problem,
  cells: number,
  options: SolverOptions,
): Promise<SolverRun> {
  const scratch = mkdtempSync(join(tmpdir(), "shockproof-"));
  try {
    const trace = await runIn(scratch, solver, problem, cells, options);
    // The scratch folder has another name each time, and a report must not.
    const portable = (account: Account): Account =>
      relocated(relocated(account, join(scratch, sep), ""), join(solver.directory, sep), `.${sep}`);
    if (!trace.failure) return { ...trace, account: trace.account && portable(trace.account) };
    const reason = trace.failure.reason.replaceAll(join(scratch, "/"), "");
    return { ...trace, failure: { ...trace.failure, reason } };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
