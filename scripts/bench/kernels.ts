/** The kernels beside plain C and beside a peer. The rounds are interleaved, so the ratios hold on a machine whose speed drifts. */

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { ProblemSpec } from "../../reference/problem.js";
import { packagePath } from "../../src/package.js";
import type { Report } from "../../src/result/result.js";

const CELLS = 3200;
const ROUNDS = 5;

const ONE_CHECK = ["--check", "conservation"];
const ALL_CHECKS = ["--check", "conservation,tvd,bounds,positivity,entropy", "--claim", "entropy=false"];

const periodic = (model: ProblemSpec["model"], values: readonly string[], time: number): ProblemSpec => ({
  model,
  initial: { kind: "expression", values },
  boundary: "periodic",
  domain: [0, 1],
  time,
});
const burgers = (time: number): ProblemSpec => periodic({ id: "scalar", flux: "u^2/2" }, ["1/4 + sin(2*pi*x)/2"], time);
const gas = (time: number): ProblemSpec =>
  periodic({ id: "euler" }, ["1 + sin(2*pi*x)/5", "0", "1 + sin(2*pi*x)/2"], time);

interface Case {
  /** What the other programs call it, if they have it. */
  readonly kernel?: string;
  readonly scheme: string;
  readonly problem: ProblemSpec;
}

const usersOwn = (name: string): string => packagePath("dist", "scripts", "trust", `${name}.js`);

/** No cell of these is ever constant, so nothing is skipped. */
const CASES: readonly Case[] = [
  { kernel: "burgers", scheme: "wave-propagation", problem: burgers(12) },
  { kernel: "euler", scheme: "wave-propagation", problem: gas(1) },
  { kernel: "weno", scheme: "weno5", problem: burgers(2) },
  { scheme: "hllc", problem: gas(1) },
  { scheme: usersOwn("blind/muscl-hllc"), problem: gas(0.25) },
  { scheme: usersOwn("correct/muscl-hancock-scalar"), problem: burgers(6) },
];

/** As the program itself measures it. */
interface Timing {
  readonly steps: number;
  readonly seconds: number;
}

const output = (folder: string, [program, ...args]: readonly string[]): string =>
  execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });

function inProgram(folder: string, command: readonly string[], kernel: string, time: ProblemSpec["time"]): Timing {
  const printed = output(folder, [...command, kernel, `${CELLS}`, `${time}`]);
  const [steps, seconds] = printed.trim().split(/\s+/).map(Number);
  if (!(steps > 0 && seconds > 0))
    throw new Error(`${command[0]} must print its steps and its seconds, not: ${printed}`);
  return { steps, seconds };
}

function throughRun(
  folder: string,
  { scheme, problem }: Case,
  options: readonly string[],
  node: readonly string[] = [],
): Timing {
  writeFileSync(join(folder, "problem.json"), JSON.stringify(problem));
  const args = `run --scheme ${scheme} --problem problem.json --cells ${CELLS} --no-cache --json`.split(" ");
  const bin = packagePath("dist", "src", "cli", "bin.js");
  const report: Report = JSON.parse(output(folder, [process.execPath, ...node, bin, ...args, ...options]));
  const { steps = NaN, seconds = NaN } = report.results[0].runs[0];
  return { steps, seconds };
}

const shown = (value: number): number => Number(value.toPrecision(3));

export function timeKernels(folder: string, peer?: readonly string[]): object[] {
  const source = packagePath("scripts", "bench", "kernels.c");
  output(folder, ["gcc", "-O2", "-fno-tree-vectorize", source, "-o", "kernels", "-lm"]);
  return CASES.map((timed) => {
    const { kernel, scheme, problem } = timed;
    const programs = { C: [join(folder, "kernels")], ...(peer && { peer }) };
    const runners: Readonly<Record<string, () => Timing>> = {
      ours: () => throughRun(folder, timed, ONE_CHECK),
      checked: () => throughRun(folder, timed, ALL_CHECKS),
      plain: () => throughRun(folder, timed, ONE_CHECK, ["--no-expose-wasm"]),
      ...Object.fromEntries(
        Object.entries(programs).flatMap(([name, command]) =>
          kernel ? [[name, (): Timing => inProgram(folder, command, kernel, problem.time)]] : [],
        ),
      ),
    };
    const oneStep = { ...timed, problem: { ...problem, time: 0.1 / CELLS } };
    const rounds = Array.from({ length: ROUNDS }, () => ({
      start: throughRun(folder, oneStep, ONE_CHECK).seconds,
      runs: new Map(Object.entries(runners).map(([name, run]) => [name, run()])),
    }));
    const [steps, ...others] = [...rounds[0].runs.values()].map((run) => run.steps);
    if (others.some((other) => Math.abs(other / steps - 1) > 0.01))
      throw new Error(`${scheme}: the runs differ, with ${[steps, ...others].join(", ")} steps`);
    // The other programs start their clocks after their set-up, so ours is taken off too.
    const start = Math.min(...rounds.map((round) => round.start));
    const cost = (name: string, less = 0): number =>
      Math.min(
        ...rounds
          .flatMap(({ runs }) => runs.get(name) ?? [])
          .map((run) => (1e9 * (run.seconds - less)) / run.steps / CELLS),
      );
    return {
      case: `${basename(scheme, ".js")}, ${problem.model.id}`,
      "set-up, ms": shown(1e3 * start),
      "ns, ours": shown(cost("ours", start)),
      "all checks": shown(cost("checked", start)),
      "plain loops": shown(cost("plain", start)),
      ...(kernel && { C: shown(cost("C")) }),
      ...(kernel &&
        peer && {
          peer: shown(cost("peer")),
          "speed over it": shown(cost("peer") / cost("ours", start)),
          "with set-up": shown(cost("peer") / cost("ours")),
        }),
    };
  });
}
