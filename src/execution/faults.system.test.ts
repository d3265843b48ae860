/** Whatever befalls a run, it leaves whole files, no process and no pass. */
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { readReport } from "../gate/read.js";
import { report, result } from "../gate/testing/reports.js";
import { RUN_MINE, schemeModule } from "../gate/testing/scheme.js";
import { HANG, launch, until } from "./testing/process.js";

const EARLIER = { "reports/unversioned/report.json": "earlier", "reports/baseline.json": "earlier" };

/** Every file under reports/, with its text. */
const reportsIn = (cwd) =>
  Object.fromEntries(
    readdirSync(join(cwd, "reports"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [path.slice(cwd.length + 1), readFileSync(path, "utf8")]),
  );

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 130],
  ["SIGKILL", null],
])("%s leaves the earlier report, and the next run resumes", async (signal, status) => {
  const cwd = scratch({ ...EARLIER, "mine.mjs": schemeModule({ before: HANG }), hold: "" });
  const args = [...RUN_MINE, "--scheme", "godunov", "--jobs", "1"];
  const { child, ended } = launch(args, cwd);
  await until(() => existsSync(join(cwd, "held")));
  child.kill(signal);
  expect(await ended).toMatchObject({ status, out: "" });
  expect(reportsIn(cwd)).toEqual(EARLIER);
  rmSync(join(cwd, "hold"));
  expect(await launch(args, cwd).ended).toMatchObject({ status: 0, err: expect.stringContaining("1 result from") });
});

test.each(["SIGINT", "SIGHUP", "SIGQUIT"])("%s ends a solver", async (signal) => {
  const scheme = { id: "slow", command: [process.execPath, "solver.mjs", "{cells}", "{output}"] };
  const suite = JSON.stringify({ studies: [{ scheme, problem: "sod" }] });
  const cwd = scratch({ ...EARLIER, "suite.json": suite, "solver.mjs": HANG, hold: "" });
  const { child, ended } = launch(["run", "suite.json"], cwd);
  await until(() => existsSync(join(cwd, "held")));
  const { pid } = JSON.parse(readFileSync(join(cwd, "held"), "utf8"));
  child.kill(signal);
  expect((await ended).status).toBe(130);
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  expect(reportsIn(cwd)).toEqual(EARLIER);
});

test("Ctrl-C stops an audit in the middle of its reading", async () => {
  const cwd = scratch(EARLIER);
  execFileSync("mkfifo", [join(cwd, "pipe")]);
  const { child, ended } = launch(["audit", "sod", "pipe", "--columns", "rho"], cwd);
  // This returns once the audit has opened the other end.
  const pipe = await open(join(cwd, "pipe"), "w");
  child.kill("SIGINT");
  await pipe.write("1\n".repeat(20_000));
  await pipe.close();
  expect(await ended).toMatchObject({ status: 130, out: "", err: "interrupted: no report was written\n" });
  expect(reportsIn(cwd)).toEqual(EARLIER);
});

test("a worker that ends, even with the status of success, is one failed result", async () => {
  const cwd = scratch({ "mine.mjs": schemeModule({ id: "exits", before: "process.exit(0);" }) });
  const { status } = await launch([...RUN_MINE, "--scheme", "godunov", "--jobs", "1"], cwd).ended;
  expect(status).toBe(1);
  expect(readReport(join(cwd, "reports/unversioned")).results).toMatchObject([
    { scheme: "exits", status: "fail" },
    { scheme: "godunov", status: "pass" },
  ]);
});

/** A limit on the size of files fails a write half-way as a full disk does, and needs no root. */
const FULL_DISK = ["sh", "-c", 'ulimit -f 1 && exec "$@"', "sh"];

test("a full disk leaves the earlier report, and is no pass", async () => {
  const cwd = scratch({ ...EARLIER, "mine.mjs": schemeModule() });
  const outcome = await launch([...RUN_MINE, "--scheme", "godunov"], cwd, FULL_DISK).ended;
  expect(outcome).toMatchObject({ status: 2, out: "", err: expect.stringContaining("cannot write") });
  expect(reportsIn(cwd)).toEqual(EARLIER);
  expect(readdirSync(join(cwd, "cache"))).toEqual([]);
});

test("a full disk leaves the earlier baseline", async () => {
  const large = report([..."abcdefgh"].map((scheme) => result({ scheme })));
  const cwd = scratch({ "small.json": JSON.stringify(report()), "large.json": JSON.stringify(large) });
  await launch(["accept", "small.json"], cwd).ended;
  const before = reportsIn(cwd);
  expect(Object.keys(before)).toEqual(["reports/baseline.json"]);
  expect((await launch(["accept", "large.json"], cwd, FULL_DISK).ended).status).toBe(2);
  expect(reportsIn(cwd)).toEqual(before);
});

test("two runs at once each have their own status, and leave the whole report of one", async () => {
  const cwd = scratch();
  const runs = Object.entries({ honest: "1", faulty: "0.5" }).map(([id, weight]) => {
    writeFileSync(join(cwd, `${id}.mjs`), schemeModule({ id, weight }));
    return launch([...RUN_MINE.with(2, `${id}.mjs`), "--scheme", "godunov"], cwd).ended;
  });
  expect((await Promise.all(runs)).map(({ status }) => status)).toEqual([0, 1]);
  const files = reportsIn(cwd);
  const { status } = readReport(join(cwd, "reports/unversioned"));
  for (const name of ["report.json", "index.html", "summary.md", "junit.xml"])
    expect(files[`reports/unversioned/${name}`].includes("faulty")).toBe(status === "fail");
  expect(Object.keys(files).filter((path) => path.includes(".tmp"))).toEqual([]);
});
