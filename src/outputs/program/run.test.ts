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

test("a build is repeated when a placeholder changes it, and each run gets its own program", async () => {
  const copy = 'fs.appendFileSync("builds", "x"); fs.copyFileSync("size.h", "program")';
  const solver = solverOf('console.log("1\\n".repeat(fs.readFileSync("program", "utf8")))', [], {
    build: [process.execPath, "-e", copy],
    inputs: { "size.h": "{cells}" },
  });
  const { signal } = new AbortController();
  const traces = await Promise.all([2, 2, 3].map((cells) => run(solver, { cells, signal })));
  expect(traces.map((trace) => valuesOf(trace).length)).toEqual([2, 2, 3]);
  expect(readFileSync(join(solver.directory, "builds"), "utf8")).toBe("xx");
});

test("placeholders work in the directory, the build, the times and the time limit", async () => {
  const solver = solverOf("", [], {
    directory: "run {2*cells}",
    build: [process.execPath, "-e", 'fs.writeFileSync("n", process.argv[1])', "{cells+1}"],
    command: [process.execPath, "-e", 'console.log("0.25 1\\n0.75 2\\n\\n\\n0.25 3\\n0.75 4")'],
    times: ["{time/2}", { time: null }],
    timeout: "{100*cells}",
  });
  expect((await run(solver)).frames.map(({ time }) => time)).toEqual([0.1, 0.2]);
  expect(readFileSync(join(solver.directory, "run 4", "n"), "utf8")).toBe("3");
});

const FRAMES = `fs.mkdirSync("out (2)/deep", { recursive: true });
  for (const k of [9, 10]) fs.writeFileSync("out (2)/deep/u" + k + ".dat", (k + "\\n").repeat(2));`;

test.each(["**/u1?.dat", "*/deep/u[0-1]*.{dat,txt}", "{name}/*/u10.*", "out (2)/deep/u10.dat"])(
  "the glob %s finds the tenth frame alone",
  async (output) => {
    const solver = solverOf(FRAMES, [], { output, parameters: { name: "out (2)" } });
    expect(valuesOf(await run(solver))).toEqual([10, 10]);
  },
);

test("frames that state no time are refused in the words of a suite, unless only the last is asked for", async () => {
  const { failure } = await run(solverOf(FRAMES, [], { output: "**/*.dat" }));
  expect(failure.reason).toContain('"frames: last"');
  expect(failure.reason).not.toMatch(/--[a-z]/);
  expect(valuesOf(await run(solverOf(FRAMES, [], { output: "**/*.dat", frames: "last" })))).toEqual([10, 10]);
});

test("a fault of the suite is bad input, and no failed run", async () => {
  await expect(run(solverOf("", ["{cels}"]))).rejects.toThrow('no placeholder {cels}. Did you mean "cells"?');
  await expect(run(solverOf("", [], { directory: "nowhere" }))).rejects.toThrow(/nowhere does not exist/);
  expect(() => check({ id: "a", command: "./a {cells}" }, "suite")).toThrow("suite: command: it must be a list");
});
