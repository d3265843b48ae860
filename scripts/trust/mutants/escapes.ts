/** How many of the wrong mutants of the correct schemes the standard problems catch, with default settings. */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, join } from "node:path";
import fc from "fast-check";
import { messageOf } from "../../../reference/errors.js";
import { Pool } from "../../../src/execution/pool.js";
import type { Result } from "../../../src/result/result.js";
import { stoppedResult } from "../../../src/study/judge.js";
import type { Job } from "../../../src/suite/job.js";
import { plan } from "../../../src/suite/plan.js";
import { modulesIn, PATIENCE, reasonsOf } from "../defaults.js";
import { described, mutated, mutationsIn } from "./mutate.js";
import { widerStudy } from "./wider-study.js";

/** The share of the wrong mutants that must be caught. */
const REQUIRED = 0.97;

interface Mutant {
  readonly parent: string;
  readonly path: string;
  readonly label: string;
}

/** A parent, a kind of change and a place for it, each by chance, so that no long scheme or common kind crowds out the rest. */
function mutantsOf(count: number, seed: number, folder: string): Mutant[] {
  const parents = modulesIn("correct").map((path) => {
    const source = readFileSync(path, "utf8").replace('"../../../src/index.js"', '"shockproof"');
    return { path, source, mutations: mutationsIn(source) };
  });
  const mutants = new Map<string, Mutant>();
  for (const [p, k, m] of fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), { seed, numRuns: 2 * count })) {
    const { path: parent, source, mutations } = parents[p % parents.length];
    const kinds = [...new Set(mutations.map(({ kind }) => kind))];
    const alike = mutations.filter(({ kind }) => kind === kinds[k % kinds.length]);
    const mutation = alike[m % alike.length];
    const label = `${basename(parent, ".js")}, ${mutation.kind}: ${described(source, mutation)}`;
    if (mutants.has(label) || mutants.size === count) continue;
    const path = join(folder, `${mutants.size}.mjs`);
    writeFileSync(path, mutated(source, mutation));
    mutants.set(label, { parent, path, label });
  }
  return [...mutants.values()];
}

type Fate = "caught" | "ESCAPED" | "equivalent";

function judgeOf(pool: Pool): (mutant: Mutant) => Promise<[Fate, string]> {
  const trials = widerStudy();
  const parentResults = new Map<string, Promise<Result>>();
  const run = (job: Job): Promise<Result> => pool.run(job).catch((error) => stoppedResult(job, messageOf(error)));
  const isBroken = ({ error, checks }: Result): boolean =>
    !!error || checks.some(({ verdict, expected }) => verdict === "fail" && expected === "pass");

  /** The first of a parent's jobs that it passes and its mutant does not. */
  async function firstFailure(
    jobs: readonly Job[],
    path: string,
    fails: (result: Result) => boolean,
  ): Promise<Result | undefined> {
    for (const job of jobs) {
      const result = await run({ ...job, subject: { kind: "module", path, parameters: {} } });
      if (!fails(result)) continue;
      const key = JSON.stringify(job);
      parentResults.set(key, parentResults.get(key) ?? run(job));
      if ((await parentResults.get(key))?.status === "pass") return result;
    }
    return undefined;
  }

  async function widerJobs(model: Job): Promise<Job[]> {
    const { subject } = model;
    const jobs: Job[] = [];
    for (const { name, spec, finer } of trials) {
      if (subject.kind === "command") break;
      const fit = await pool
        .fit({ subject, problems: [{ name, spec }], place: name }, model.timeout)
        .catch(() => undefined);
      for (const { cells, refining } of fit?.problems ?? [])
        jobs.push({
          ...model,
          problem: name,
          definition: spec,
          cells: cells.map((count) => finer * count),
          refining: finer > 1 ? undefined : refining,
        });
    }
    return jobs;
  }

  return async ({ parent, path }) => {
    const { jobs } = await plan({ suites: [], scheme: [parent], timeout: PATIENCE }, process.cwd(), pool);
    const caught = await firstFailure(jobs, path, ({ status }) => status === "fail");
    if (caught)
      return ["caught", `${caught.problem}${isBroken(caught) ? "" : `, as undecided: ${reasonsOf(caught)[0]}`}`];
    const wrong = await firstFailure(await widerJobs(jobs[0]), path, isBroken);
    return wrong ? ["ESCAPED", `${wrong.problem}: ${reasonsOf(wrong)[0]}`] : ["equivalent", ""];
  };
}

/** The number of wrong mutants that escape, if that is too many. */
export async function countEscapes(count: number, seed: number): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "mutants-"));
  const pool = new Pool(() => {}, new AbortController().signal);
  const fates: Fate[] = [];
  try {
    const [queue, judge] = [mutantsOf(count, seed, folder).values(), judgeOf(pool)];
    const lane = async (): Promise<void> => {
      for (const mutant of queue) {
        const [fate, detail] = await judge(mutant);
        fates.push(fate);
        console.log(`${fate.padEnd(10)}  ${mutant.label}${detail && `\n            ${detail}`}`);
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, lane));
  } finally {
    await pool.close();
    rmSync(folder, { recursive: true });
  }
  const [caught, escaped, equivalent] = ["caught", "ESCAPED", "equivalent"].map(
    (fate) => fates.filter((other) => other === fate).length,
  );
  console.log(`${caught} of ${caught + escaped} wrong mutants caught; ${equivalent} more are equivalent`);
  return caught >= REQUIRED * (caught + escaped) ? 0 : escaped;
}
