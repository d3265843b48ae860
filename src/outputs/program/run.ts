/** One run of another program, as a trace. Whatever goes wrong with the program is the trace's failure. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Problem } from "../../../reference/problem.js";
import type { Trace } from "../../trace/trace.js";
import type { Found } from "../find-files.js";
import { loadFormats } from "../formats/catalogue.js";
import { BlowUpError } from "../formats/table.js";
import { type Account, grouped, relocated } from "../notes.js";
import { tracesOf } from "../traces.js";
import { inKeys } from "./advice.js";
import { writeInputs } from "./build.js";
import { type Call, callOf } from "./call.js";
import type { SolverCommand } from "./command.js";
import { lastFrameOf, watchOutput } from "./output.js";
import { execute } from "./process.js";
import { inWorkplace } from "./workplace.js";

interface SolverOptions {
  /** Seconds, unless the solver has a limit of its own. */
  readonly timeout: number;
  /** All runs under one signal share one build. */
  readonly signal: AbortSignal;
  /** For the placeholder {cfl}. */
  readonly cfl?: number;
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

function traceOf({ layout, frames }: Call, problem: Problem, cells: number, files: readonly Found[]): SolverRun {
  const chosen = new Set(frames === "last" ? lastFrameOf(files) : files);
  const { traces, warnings, sources } = tracesOf(problem, [...chosen], layout);
  const earlier = files.flatMap((file) =>
    chosen.has(file) ? [] : { subject: file.path, reason: "not the last frame" },
  );
  const account = { warnings, sources: { ...sources, unused: [...sources.unused, ...grouped(earlier)] } };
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
  const { signal, cfl } = options;
  const call = callOf(solver, problem, { cells, cfl, scratch });
  const { command, directory, stdin, keepOutput, timeout = options.timeout } = call;
  const printed = join(scratch, "stdout");
  for (const folder of [call.folder, directory]) mkdirSync(folder, { recursive: true });
  writeFileSync(call.problemFile, JSON.stringify(problem.spec));
  return inWorkplace(call, signal, async (unbuilt) => {
    if (unbuilt) return failed(cells, unbuilt);
    writeInputs(call, call.inputs);
    const written = watchOutput(call);
    const start = performance.now();
    const { fault, stdout, lastWords } = await execute(command, { directory, timeout, signal, stdin, keepOutput });
    const seconds = (performance.now() - start) / 1000;
    if (fault) return failed(cells, `the solver ${fault}${lastWords}`);
    if (keepOutput) writeFileSync(printed, stdout);
    try {
      const files: Found[] = keepOutput ? [{ path: printed, named: true }] : written();
      if (files.every(({ beside }) => beside))
        return failed(cells, `the solver wrote no output to ${solver.output ?? "{output} or {folder}"}${lastWords}`);
      await loadFormats(files);
      return { ...traceOf(call, problem, cells, files), seconds };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const reason = `the solver's output is refused: ${inKeys(error.message).replace(/\.$/, "")}${lastWords}`;
      return failed(cells, reason, error instanceof BlowUpError ? "blow-up" : "error");
    }
  });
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
