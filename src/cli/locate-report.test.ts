import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commit, report, repository, result, store } from "../gate/testing/reports.js";
import { shockproof } from "./testing/shockproof.js";

/** A run on a clean tree whose baseline is tracked, after an older run on a dirty one, and then `accept`. */
async function accepted() {
  const cwd = repository({ ".gitignore": "/reports/*/", "reports/baseline.json": "", "a.f90": "" });
  const hash = commit(cwd, "first");
  store(cwd, `${hash}-dirty`, report([result({ scheme: "older" })]));
  utimesSync(join(cwd, "reports", `${hash}-dirty`, "report.json"), 1, 1);
  store(cwd, hash, report());
  const run = (...args) => shockproof(args, { cwd });
  expect((await run("accept")).status).toBe(0);
  return { cwd, hash, run };
}

test("the last run's report is found after accept, and after the baseline is committed", async () => {
  const { cwd, run } = await accepted();
  expect((await run("accept")).out).toContain("1 accepted");
  for (const note of [/^$/, /taking the last run's/]) {
    const same = { status: 0, out: "Results compared: 1. No differences.\n", err: expect.stringMatching(note) };
    expect(await run("diff", "reports/baseline.json")).toMatchObject(same);
    await run("export", "--format", "csv");
    expect(readFileSync(join(cwd, "reports/export/results.csv"), "utf8")).toContain("pass,mine");
    commit(cwd, "baseline");
  }
});

test("code that has not run is neither accepted nor said not to differ", async () => {
  const { cwd, hash, run } = await accepted();
  writeFileSync(join(cwd, "a.f90"), "changed");
  commit(cwd, "second");
  for (const args of [["accept"], ["diff", hash]])
    expect(await run(...args)).toMatchObject({ status: 2, err: expect.stringContaining("there is no report") });
});
