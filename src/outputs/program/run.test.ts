import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { scratch } from "../../cli/testing/shockproof.js";
import { validator } from "../../input/validate.js";
import { burgers } from "../testing/runs.js";
import { solverSchema, toSolverCommand } from "./command.js";
import { runSolver } from "./run.js";

const problem = createProblem(burgers("3/2", 0));
const check = validator(solverSchema);

/** A solver that is a script, in which `args` are its arguments. */
function solverOf(script, args = [], entry = {}, files = {}) {
  const prelude = 'const fs = require("fs"), args = process.argv.slice(2);';
  const folder = scratch({ "solver.cjs": prelude + script, ...files });
  return toSolverCommand(
    check({ id: "mine", command: [process.execPath, "solver.cjs", ...args], ...entry }, "suite"),
    folder,
  );
}

const run = (solver, { cells = 2, timeout = 200, signal = new AbortController().signal } = {}) =>
  runSolver(solver, problem, cells, { timeout, signal });

const valuesOf = (trace) => [...trace.frames[0].fields.u];

test("placeholders carry the problem's data, and no shell sees them", async () => {
  const script = 'fs.writeFileSync("args", args.slice(1).join("|")); fs.writeFileSync(args[0], "1\\n2\\n")';
  const solver = solverOf(script, [
    "{output}",
    "-n={cells}",
    "{left.u} {right}",
    "{x0}",
    "{flux}",
    "{time}",
    "{{a}} $HOME;*",
  ]);
  expect(valuesOf(await run(solver))).toEqual([1, 2]);
  expect(readFileSync(join(solver.directory, "args"), "utf8")).toBe("-n=2|1.5 0|0.5|u^2/2|0.2|{a} $HOME;*");
});

test("input may be standard input or a file, and output standard output", async () => {
  const solver = solverOf('console.log(fs.readFileSync(0) + fs.readFileSync("in.nml"))', [], {
    stdin: "{xmax}",
    inputs: { "in.nml": "{cells}" },
  });
  expect(valuesOf(await run(solver))).toEqual([1, 2]);
});

test("runs share one build, and take turns at a fixed output", async () => {
  const build = [process.execPath, "-e", 'require("fs").appendFileSync("built", "x")'];
  const solver = solverOf('fs.appendFileSync("out.dat", "1\\n".repeat(args[0]))', [{ cells: null }], {
    build,
    output: "out.dat",
  });
  const { signal } = new AbortController();
  const traces = await Promise.all([2, 3].map((cells) => run(solver, { cells, signal })));
  expect(traces.map(valuesOf)).toEqual([
    [1, 1],
    [1, 1, 1],
  ]);
  expect(readFileSync(join(solver.directory, "built"), "utf8")).toBe("x");
});

test.each(["out/a.dat", "out", "out/*.dat"])("what an earlier run left in %s is not read", async (output) => {
  const { failure } = await run(solverOf('console.error("no licence")', [], { output }, { "out/a.dat": "1\n2\n" }));
  expect(failure.reason).toBe(`the solver wrote no output to ${output}. Its standard error ends:\nno licence`);
});

test.each([
  [
    'console.log("1\\n2"); console.error("a\\n".repeat(5000) + "bad CFL"); process.exitCode = 3',
    {},
    /^the solver exited with status 3\. .*\n(a\n){11}bad CFL$/,
  ],
  ['console.log("1\\nNaN")', {}, /^the solver's output is refused: stdout, line 2: u is "NaN"/],
  ['console.log("1\\n2\\n3")', {}, /it has 3 cells where 2 were asked for/],
  ["", { command: ["./absent"] }, /there is no program ".\/absent"/],
  ["", { build: [["./absent", 1]] }, /the build step ".\/absent 1" could not be started/],
  ["setInterval(() => {}, 1000)", { timeout: 0.05 }, /timed out after 0.05 s/],
])("a run that goes wrong is a failure with its cause (%#)", async (script, entry, reason) => {
  expect((await run(solverOf(script, [], entry))).failure.reason).toMatch(reason);
});

function isRunning(pid) {
  try {
    // A process that has ended stays listed until it is collected.
    return process.kill(pid, 0) && !(existsSync("/proc") && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}

test("stopping a solver ends its children, also those in a group of their own", async () => {
  const solver = solverOf(`
    const start = (detached) => require("child_process").spawn(process.execPath, ["-e", "setTimeout(() => {}, 3e5)"], { detached }).pid;
    fs.writeFileSync("draft", JSON.stringify([process.pid, start(false), start(true)]));
    fs.renameSync("draft", "pids");`);
  const stop = new AbortController();
  const running = run(solver, { signal: stop.signal });
  const pids = await vi.waitFor(() => JSON.parse(readFileSync(join(solver.directory, "pids"), "utf8")), 100_000);
  expect(pids.map(isRunning)).toEqual([true, true, true]);
  stop.abort();
  await expect(running).rejects.toThrow();
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 100_000);
});

test("a fault of the suite is bad input, and no failed run", async () => {
  await expect(run(solverOf("", ["{cels}"]))).rejects.toThrow('no placeholder {cels}. Did you mean "cells"?');
  await expect(run(solverOf("", [], { directory: "nowhere" }))).rejects.toThrow(/nowhere does not exist/);
  expect(() => check({ id: "a", command: "./a {cells}" }, "suite")).toThrow("suite: command: it must be a list");
});
