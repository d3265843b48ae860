/** Against a real Slurm: `.ci/slurm npm run test:system -- slurm.system`. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { RUN_MINE, schemeModule, withoutTimings } from "../../gate/testing/scheme.js";
import { HANG, launch, until } from "../testing/process.js";

const RUN = [...RUN_MINE, "--scheme", "godunov", "--scheme", "lax-wendroff", "--json", "--no-cache"];
const SLURM = [...RUN, "--executor", "slurm", "--tasks", "2"];

const queue = (...args) => execFileSync("squeue", ["--noheader", "--array", ...args], { encoding: "utf8" }).trim();

beforeAll(() => {
  // These tests submit jobs and kill processes, which nobody wants on a cluster that happens to be at hand.
  if (process.env.SHOCKPROOF_TEST_SLURM !== "1") throw new Error("start these tests through .ci/slurm");
});

/** A run whose task with the user's module hangs. Gives the process of that task. */
async function hanging(...args) {
  const cwd = scratch({ "mine.mjs": schemeModule({ before: HANG }), hold: "" });
  const run = launch([...SLURM, ...args], cwd);
  await until(() => existsSync(join(cwd, "held")) || run.child.exitCode !== null);
  return { ...run, cwd, task: JSON.parse(readFileSync(join(cwd, "held"), "utf8")).pid };
}

test("Slurm gives the report of a local run, also after one task is killed", async () => {
  const { cwd, ended, task } = await hanging("--partition", "debug", "--account", "maths", "--time", "7");
  expect(queue("--format=%P %a %l").split("\n")).toContain("debug maths 7:00");
  rmSync(join(cwd, "hold"));
  process.kill(task, "SIGKILL");
  const { status, out, err } = await ended;
  expect(err.match(/was lost \(FAILED\); submitting it again/g)).toHaveLength(1);
  expect(status).toBe(0);
  expect(readdirSync(join(cwd, "reports"))).toEqual(["unversioned"]);
  const local = await launch(RUN, cwd).ended;
  expect(withoutTimings(out).results).toHaveLength(3);
  expect(withoutTimings(out)).toEqual(withoutTimings(local.out));
});

test.each(["SIGINT", "SIGHUP"])("%s cancels an array that the user named, and writes no report", async (signal) => {
  const { cwd, child, ended } = await hanging("--sbatch=--job-name=mine");
  expect(queue("--format=%j")).toMatch(/^mine-/);
  child.kill(signal);
  expect(await ended).toMatchObject({ status: 130, out: "" });
  await until(() => queue() === "");
  expect(queue("--states=cancelled")).not.toBe("");
  expect(readdirSync(join(cwd, "reports"))).toEqual([]);
});

test("a partition that does not exist is bad usage, in Slurm's words", async () => {
  const { status, err } = await launch([...SLURM, "--partition", "none"], scratch({ "mine.mjs": schemeModule() }))
    .ended;
  expect([status, err]).toEqual([2, expect.stringContaining("invalid partition")]);
});
