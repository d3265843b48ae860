/** The kernels beside plain C and beside a peer. The rounds are interleaved, so the ratios hold on a machine whose speed drifts. */

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ProblemSpec } from "../../reference/problem.js";
import { packagePath } from "../../src/package.js";
import type { Report } from "../../src/result/result.js";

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
const gas = periodic({ id: "euler" }, ["1 + sin(2*pi*x)/5", "0", "1 + sin(2*pi*x)/2"], 1);

/** No cell of these is ever constant, so nothing is skipped. */
const CASES = [
  { kernel: "burgers", scheme: "wave-propagation", problem: burgers(12) },
  { kernel: "euler", scheme: "wave-propagation", problem: gas },
  { kernel: "weno", scheme: "weno5", problem: burgers(2) },
];
type Case = (typeof CASES)[number];

/** As the program itself measures it. */
interface Timing {
  readonly steps: number;
  readonly seconds: number;
}

const output = (folder: string, [program, ...args]: readonly string[]): string =>
  execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });

function inProgram(folder: string, command: readonly string[], { kernel, problem }: Case): Timing {
  const printed = output(folder, [...command, kernel, `${CELLS}`, `${problem.time}`]);
  const [steps, seconds] = printed.trim().split(/\s+/).map(Number);
  if (!(steps > 0 && seconds > 0))
    throw new Error(`${command[0]} must print its steps and its seconds, not: ${printed}`);
  return { steps, seconds };
}

function throughRun(folder: string, { scheme, problem }: Case, options: readonly string[]): Timing {
  writeFileSync(join(folder, "problem.json"), JSON.stringify(problem));
  const args = `run --scheme ${scheme} --problem problem.json --cells ${CELLS} --no-cache --json`.split(" ");
  const bin = packagePath("dist", "src", "cli", "bin.js");
  const report: Report = JSON.parse(output(folder, [process.execPath, bin, ...args, ...options]));
  const { steps = NaN, seconds = NaN } = report.results[0].runs[0];
  return { steps, seconds };
}

const shown = (value: number): number => Number(value.toPrecision(3));

export function timeKernels(folder: string, peer?: readonly string[]): object[] {
  const source = packagePath("scripts", "bench", "kernels.c");
  output(folder, ["gcc", "-O2", "-fno-tree-vectorize", source, "-o", "kernels", "-lm"]);
  return CASES.map((timed) => {
    const runners = [
      () => throughRun(folder, timed, ["--check", "conservation"]),
      () =>
        throughRun(folder, timed, [
          "--check",
          "conservation,tvd,bounds,positivity,entropy",
          "--claim",
          "entropy=false",
        ]),
      () => inProgram(folder, [join(folder, "kernels")], timed),
      ...(peer ? [() => inProgram(folder, peer, timed)] : []),
    ];
    const rounds = Array.from({ length: ROUNDS }, () => runners.map((run) => run()));
    const [{ steps }, ...others] = rounds[0];
    if (others.some((other) => Math.abs(other.steps / steps - 1) > 0.01))
      throw new Error(`${timed.kernel}: the runs differ, with ${rounds[0].map((run) => run.steps).join(", ")} steps`);
    const [ours, checked, c, theirs] = runners.map((_, i) =>
      Math.min(...rounds.map((round) => (1e9 * round[i].seconds) / round[i].steps / CELLS)),
    );
    return {
      case: `${timed.scheme}, ${timed.problem.model.id}`,
      "ns, ours": shown(ours),
      "with all checks": shown(checked),
      "ns, C": shown(c),
      ...(peer && { "ns, peer": shown(theirs), "speed over the peer": shown(theirs / ours) }),
    };
  });
}
