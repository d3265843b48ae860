/** Schemes as a user first meets them: `run --scheme` with no options, on every core. */

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { longestFirst } from "../../src/execution/cost.js";
import { localExecutor } from "../../src/execution/execute.js";
import { Pool } from "../../src/execution/pool.js";
import { packagePath } from "../../src/package.js";
import type { Result } from "../../src/result/result.js";
import { isAsExpected, resultName } from "../../src/result/result.js";
import { plan } from "../../src/suite/plan.js";

export const modulesIn = (folder: string): string[] =>
  readdirSync(packagePath("dist", "scripts", "trust", folder))
    .filter((name) => name.endsWith(".js"))
    .map((name) => packagePath("dist", "scripts", "trust", folder, name));

/** Seconds for a run. A verdict must not depend on how busy the machine is. */
export const PATIENCE = 900;

export const reasonsOf = ({ error, checks }: Result): string[] => [
  ...(error ? [error] : []),
  ...checks.filter((check) => !isAsExpected(check)).map(({ check, reason }) => `${check}: ${reason}`),
];

/** How many of the schemes raise an alarm. */
export async function countAlarmed(scheme: readonly string[]): Promise<number> {
  const { signal } = new AbortController();
  const pool = new Pool(console.error, signal);
  const results: Result[] = [];
  try {
    const { jobs } = await plan({ suites: [], scheme, timeout: PATIENCE }, process.cwd(), pool);
    await localExecutor(pool, availableParallelism())(longestFirst(jobs), {
      signal,
      onResult(_, { plots, ...result }) {
        results.push(result);
        if (result.status === "fail") console.log(`ALARM   ${resultName(result)}\n  ${reasonsOf(result).join("\n  ")}`);
      },
    });
  } finally {
    await pool.close();
  }
  const alarmed = new Set(results.filter(({ status }) => status === "fail").map((result) => result.scheme)).size;
  const refined = results.filter(({ runs }) => runs.some(({ added }) => added)).length;
  const seconds = new Map<string, number>();
  for (const { scheme, runs } of results)
    for (const run of runs) seconds.set(scheme, (seconds.get(scheme) ?? 0) + (run.seconds ?? 0));
  const dearest = [...seconds].sort(([, a], [, b]) => b - a).slice(0, 12);
  console.log(`Dearest: ${dearest.map(([id, time]) => `${id} ${time.toFixed(0)} s`).join(", ")}`);
  console.log(
    `${alarmed} of ${scheme.length} schemes raise an alarm, in ${results.length} studies, of which ${refined} were refined`,
  );
  return alarmed;
}
