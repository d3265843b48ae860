/**
 * Times the kernels beside plain C, the exact solvers, and whole commands. It needs gcc and NumPy. All that is compared runs interleaved in one
 * process, so the ratios mean something on a machine whose speed drifts.
 *
 *     npm run bench
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Bench } from "tinybench";
import type { ProblemSpec } from "../../reference/problem.js";
import { packagePath } from "../../src/package.js";
import type { Report } from "../../src/result/result.js";
import { timeAudits } from "./audits.js";
import { timeCommands } from "./commands.js";
import { timeSolvers } from "./solvers.js";

const CELLS = 3200;
const ROUNDS = 5;

const periodic = (model: ProblemSpec["model"], values: readonly string[], time: number): ProblemSpec => ({
  model,
  initial: { kind: "expression", values },
  boundary: "periodic",
  domain: [0, 1],
  time,
});
const burgers = (time: number): ProblemSpec => periodic({ id: "scalar", flux: "u^2/2" }, ["1/4 + sin(2*pi*x)/2"], time);

/** No cell of these is ever constant, so nothing is skipped. `clawpack` is its Fortran's time over that of such C. */
const CASES = [
  { kernel: "burgers", scheme: "wave-propagation", problem: burgers(12), clawpack: 5.1 },
  {
    kernel: "euler",
    scheme: "wave-propagation",
    problem: periodic({ id: "euler" }, ["1 + sin(2*pi*x)/5", "0", "1 + sin(2*pi*x)/2"], 1),
    clawpack: 1.6,
  },
  { kernel: "weno", scheme: "weno5", problem: burgers(2), clawpack: 1.5 },
];

const folder = mkdtempSync(join(tmpdir(), "shockproof-"));
const output = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });

/** Both return ns per cell-step, as the program itself measures them. */
function inC({ kernel, problem }: (typeof CASES)[number]): { time: number; steps: number } {
  const [steps, seconds] = output(join(folder, "kernels"), kernel, `${CELLS}`, `${problem.time}`)
    .split(" ")
    .map(Number);
  return { time: (1e9 * seconds) / steps / CELLS, steps };
}

function throughRun({ scheme, problem }: (typeof CASES)[number]): { time: number; steps: number } {
  writeFileSync(join(folder, "problem.json"), JSON.stringify(problem));
  const args = [
    "run",
    "--scheme",
    scheme,
    "--problem",
    "problem.json",
    "--cells",
    `${CELLS}`,
    "--check",
    "conservation",
    "--no-cache",
    "--json",
  ];
  const report: Report = JSON.parse(output(process.execPath, packagePath("dist", "src", "cli", "bin.js"), ...args));
  const { steps = NaN, seconds = NaN } = report.results[0].runs[0];
  return { time: (1e9 * seconds) / steps / CELLS, steps };
}

try {
  output("gcc", "-O2", "-fno-tree-vectorize", packagePath("scripts", "bench", "kernels.c"), "-o", "kernels", "-lm");
  const rows = CASES.map((timed) => {
    const best = { ours: Infinity, c: Infinity };
    const round = (): { overriddenDuration: number } => {
      const [c, ours] = [inC(timed), throughRun(timed)];
      if (Math.abs(ours.steps / c.steps - 1) > 0.01)
        throw new Error(`${timed.kernel}: ${ours.steps} steps against ${c.steps} in C`);
      Object.assign(best, { ours: Math.min(best.ours, ours.time), c: Math.min(best.c, c.time) });
      return { overriddenDuration: ours.time / 1e6 };
    };
    new Bench({ iterations: ROUNDS, time: 0, warmup: false, throws: true })
      .add(timed.kernel, round, { async: false })
      .runSync();
    const ratio = best.ours / best.c;
    const shown = (value: number): number => Number(value.toPrecision(3));
    return {
      case: `${timed.scheme}, ${timed.problem.model.id}`,
      "ns, ours": shown(best.ours),
      "ns, C": shown(best.c),
      "ours / C": shown(ratio),
      "speed over Clawpack": shown(timed.clawpack / ratio),
    };
  });
  console.table(rows);
  console.table(timeSolvers());
  console.table(await timeCommands(folder));
  console.table(timeAudits(folder));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
