/** A study of another program. It runs from the main thread, which alone can be sure to end the processes it starts. */

import { InputError } from "../../reference/errors.js";
import { joined } from "../outputs/notes.js";
import { callOf } from "../outputs/program/call.js";
import { claimsOnFiles, type SolverCommand } from "../outputs/program/command.js";
import { runSolver, type SolverRun } from "../outputs/program/run.js";
import type { Result } from "../result/result.js";
import { defaultCells } from "../study/default-cells.js";
import { claimsInForce, validateClaims, validateDemands } from "../study/expectations.js";
import { judge } from "../study/judge.js";
import { MIN_CELLS } from "../study/limits.js";
import { problemOf } from "../study/problem-of.js";
import { nextMesh, refiningOf, withoutMesh } from "../study/refine.js";
import type { Fit, FitRequest } from "./fit.js";
import type { Job } from "./job.js";
import { loadYardstick } from "./reference-source.js";

export function fitCommand(command: SolverCommand, request: Omit<FitRequest, "subject">): Fit {
  const { place } = request;
  validateClaims(command.claims ?? {}, [], `${place}: ${command.id}`);
  validateDemands(request, [], place);
  const claims = claimsInForce(command.claims ?? {}, request);
  const problems = request.problems.map((entry) => {
    if (entry === "standard") throw new InputError(`${place}: name the problems that ${command.id} can solve`);
    const problem = problemOf(entry.spec, `${place}: ${entry.name}`);
    // This throws for a placeholder that the study has no value for.
    callOf(command, problem, { cells: MIN_CELLS, cfl: request.cfl, scratch: "" });
    return {
      ...entry,
      cells: request.cells ?? defaultCells(problem, claims),
      refining: refiningOf(request.refine, request.cells && "user"),
    };
  });
  return { label: command.id, problems };
}

export async function runCommand(job: Job, command: SolverCommand, signal: AbortSignal): Promise<Result> {
  const problem = problemOf(job.definition, job.problem);
  const traces: SolverRun[] = [];
  const run = (cells: number): Promise<SolverRun> =>
    runSolver(command, problem, cells, { timeout: job.timeout, signal, cfl: job.cfl });
  const yardstick = job.reference && (await loadYardstick(job.reference, problem));
  const study = { ...job, yardstick, claims: job.claims && claimsOnFiles(job.claims) };
  const judged = (): Result => {
    const result = judge(study, problem, { claims: command.claims ?? {} }, traces);
    const accounts = traces.flatMap(({ account }) => account ?? []);
    if (accounts.length === 0) return result;
    const { warnings, sources } = joined(accounts);
    const all = [...warnings, ...(result.warnings ?? [])];
    return { ...result, sources, ...(all.length > 0 && { warnings: all }) };
  };
  for (const cells of job.cells) {
    traces.push(await run(cells));
    if (traces[traces.length - 1].failure) break;
  }
  for (let result = judged(); ; result = judged()) {
    const next = nextMesh(problem, traces, result, job.refining);
    if (!next) return result;
    const trace = await run(next.cells);
    // A program may have arrays of a fixed size. Values that are not finite are its own fault, on any mesh.
    if (trace.failure?.kind === "error") return withoutMesh(result, next.cells, trace.failure.reason);
    traces.push({ ...trace, added: next.why });
  }
}
