/** The CPU time and peak memory of audits of large text files, beside numpy.loadtxt on the same files. It needs python3, or `PYTHON`, with NumPy. */
import { spawnSync } from "node:child_process";
import { closeSync, openSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { createProblem } from "../../reference/create-problem.js";
import { loadProblem } from "../../src/input/problems.js";
import { MAX_BYTES } from "../../src/input/text.js";
import { packagePath } from "../../src/package.js";
import { exactSolutionOf } from "../../src/simulation/reference.js";
import { discretise, fieldsOf } from "../../src/trace/frame.js";
import { uniformMesh } from "../../src/trace/mesh.js";

const ROUNDS = 3;

const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))';

/** Only the call is timed, not the start of Python. */
const LOADTXT =
  "import numpy, sys, time; t = time.process_time(); numpy.loadtxt(sys.argv[1]); print(time.process_time() - t)";

/** The exact cell averages, as C's %.6e or NumPy's %.18e prints them. */
function writeSolution(path: string, name: string, cells: number, decimals: number): void {
  const problem = createProblem(loadProblem(name, ".").spec);
  const { model, domain, time } = problem;
  const field = exactSolutionOf(problem)?.at(time);
  if (!field) throw new Error(`${name} has no exact solution`);
  const mesh = uniformMesh(domain, cells);
  const fields = fieldsOf(model, discretise(model, field, mesh, "averages"));
  const columns = [mesh.centres, ...model.variables.map((variable) => fields[variable])];
  const print = (value: number): string => value.toExponential(decimals).replace(/(?<=[-+])(?=\d$)/, "0");
  const file = openSync(path, "w");
  writeSync(file, `# x ${model.variables.join(" ")}\n`);
  for (let first = 0; first < cells; first += 4096) {
    const rows = Array.from({ length: Math.min(4096, cells - first) }, (_, i) => first + i);
    writeSync(file, rows.map((row) => `${columns.map((column) => print(column[row])).join(" ")}\n`).join(""));
  }
  closeSync(file);
}

/** The whole process, with its start, the checks and the report. */
function usageOf(folder: string, args: readonly string[]): { seconds: number; MB: number } {
  const command = ["--import", REPORT_USAGE, packagePath("dist", "src", "cli", "bin.js"), ...args];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    timeout: 600_000,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(/^usage (.*)/m.exec(stderr)?.[1] ?? "");
  return { seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, MB: Math.round(usage.maxRSS / 1024) };
}

function loadtxtSeconds(path: string): number {
  const { status, stdout, stderr } = spawnSync(process.env.PYTHON ?? "python3", ["-c", LOADTXT, path], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`numpy.loadtxt could not be timed: ${stderr}`);
  return Number(stdout);
}

/** Four columns of 13 characters. */
const ROWS_AT_LIMIT = Math.floor((MAX_BYTES - 64) / 52);

const CASES = [
  { problem: "sod", rows: 100, decimals: 6 },
  { problem: "sod", rows: 1_000_000, decimals: 6 },
  { problem: "sod", rows: 1_000_000, decimals: 18 },
  { problem: "density-wave", rows: 1_000_000, decimals: 6 },
  { problem: "sod", rows: ROWS_AT_LIMIT, decimals: 6 },
];

const shown = (value: number): number => Number(value.toPrecision(3));

export function timeAudits(folder: string, roundCount = ROUNDS): object[] {
  const path = join(folder, "solution.dat");
  // A child starts with the peak memory of its parent, so this comes before any large file is written.
  const exact = usageOf(folder, ["exact", "sod", "--cells", "1000000"]);
  const audits = CASES.map(({ problem, rows, decimals }) => {
    writeSolution(path, problem, rows, decimals);
    const rounds = Array.from({ length: roundCount }, () => ({
      numpy: loadtxtSeconds(path),
      ...usageOf(folder, ["audit", problem, path]),
    }));
    const [numpy, seconds] = [
      Math.min(...rounds.map((round) => round.numpy)),
      Math.min(...rounds.map((round) => round.seconds)),
    ];
    return {
      what: `audit ${problem}, ${rows} rows of %.${decimals}e, ${Math.round(statSync(path).size / 1e6)} MB`,
      "CPU seconds": shown(seconds),
      MB: Math.max(...rounds.map(({ MB }) => MB)),
      ...(rows >= 1_000_000 && { "numpy.loadtxt": shown(numpy), ratio: shown(seconds / numpy) }),
    };
  });
  return [...audits, { what: "exact sod, 1000000 cells", "CPU seconds": shown(exact.seconds), MB: exact.MB }];
}
