import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { result } from "../gate/testing/reports.js";
import { cached } from "./cache.js";
import { cacheFolder, cacheKeys } from "./cache-key.js";
import { job, recorder, resultsOf } from "./testing/jobs.js";

const keyOf = cacheKeys({});
const jobs = ["a", "b", "c"].map((scheme) => job(scheme));

/** The schemes that had to be run. */
async function ran(folder, these = jobs, { executor = recorder(), ...more } = {}) {
  await resultsOf(cached(executor, { folder, keyOf, ...more }), these);
  return executor.ran;
}

test("a second run computes nothing, and gives the same results", async () => {
  const [folder, executor, reused] = [scratch(), recorder(), []];
  const run = () =>
    resultsOf(
      cached(executor, { folder, keyOf }, (count) => reused.push(count)),
      jobs,
    );
  expect(await run()).toEqual(await run());
  expect(executor.ran).toEqual(["a", "b", "c"]);
  expect(reused).toEqual([0, 3]);
});

test("an interrupted run resumes", async () => {
  const folder = scratch();
  const executor = recorder(({ scheme }) => {
    if (scheme === "c") throw new Error("interrupted");
    return result({ scheme });
  });
  await expect(ran(folder, jobs, { executor })).rejects.toThrow("interrupted");
  expect(await ran(folder)).toEqual(["c"]);
});

test("a failed check is kept, but a time-out or a crash is tried again", async () => {
  const folder = scratch();
  await ran(folder, jobs, {
    executor: recorder(({ scheme }) => result({ status: "fail", error: { b: "late" }[scheme] })),
  });
  expect(await ran(folder)).toEqual(["b"]);
});

test.each([
  ["cut short", (text) => text.slice(0, -9)],
  ["empty", () => ""],
  ["altered", (text) => text.replace("0.0001", "0.0002")],
  ["another job's", (_, other) => other],
])("an entry that is %s is a miss, and is mended", async (_, damage) => {
  const folder = scratch();
  await ran(folder);
  const [a, b] = jobs.map((job) => join(folder, `${keyOf(job)}.result`));
  writeFileSync(a, damage(readFileSync(a, "utf8"), readFileSync(b, "utf8")));
  expect([await ran(folder), await ran(folder)]).toEqual([["a"], []]);
});

test("a cache that cannot be written only costs time", async () => {
  const folder = join(scratch({ file: "" }), "file");
  expect([await ran(folder), await ran(folder)].flat()).toHaveLength(6);
});

test("a full cache drops what was used longest ago, and no file of the user's", async () => {
  const folder = scratch({ "notes.txt": "x".repeat(9999) });
  await ran(folder, jobs.slice(0, 2));
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1);
  const maxBytes = 2 * statSync(join(folder, `${keyOf(jobs[0])}.result`)).size;
  await ran(folder, [jobs[0], jobs[2]], { maxBytes });
  expect(await ran(folder)).toEqual(["b"]);
  expect(readdirSync(folder)).toContain("notes.txt");
});

describe("the key", () => {
  function project() {
    const folder = scratch({ "mine.ts": "1", "lib/flux.ts": "1", solver: "1", "run.py": "1", "bin/python": "1" });
    const [path, sources] = [join(folder, "mine.ts"), [join(folder, "lib")]];
    const program = (...command) => ({ kind: "command", command: { id: "x", command, directory: folder, sources } });
    const subjects = {
      module: { kind: "module", path, parameters: {}, sources },
      binary: program("./solver"),
      script: program("python", "run.py", "{cells}"),
    };
    return { folder, subjects, key: (subject) => cacheKeys({ PATH: join(folder, "bin") })(job("x", { subject })) };
  }

  test.each([
    { cells: [100, 201] },
    { cfl: 0.5 },
    { claims: { tvd: true } },
    { checks: ["tvd"] },
    { expect: { tvd: "fail" } },
    { definition: { ...jobs[0].definition, time: 2 } },
    { subject: { ...jobs[0].subject, parameters: { limiter: "mc" } } },
  ])("changes with %j", (change) => {
    expect(keyOf(job("a", change))).not.toBe(keyOf(job("a")));
  });

  test.each([
    ["module", "mine.ts"],
    ["module", "lib/flux.ts"],
    ["module", "lib/added.ts"],
    ["binary", "solver"],
    ["binary", "lib/flux.ts"],
    ["script", "run.py"],
    ["script", "bin/python"],
  ])("of a %s changes with the bytes of %s", (kind, file) => {
    const { folder, subjects, key } = project();
    const before = key(subjects[kind]);
    expect(key(subjects[kind])).toBe(before);
    writeFileSync(join(folder, file), "2");
    expect(key(subjects[kind])).not.toBe(before);
  });

  test("changes with the name of a source, and survives a loop of links", () => {
    const { folder, subjects, key } = project();
    mkdirSync(join(folder, "lib/inner"));
    symlinkSync(join(folder, "lib"), join(folder, "lib/inner/loop"), "junction");
    const before = key(subjects.module);
    renameSync(join(folder, "lib/flux.ts"), join(folder, "lib/flow.ts"));
    expect(new Set([before, key(subjects.module), undefined]).size).toBe(3);
  });

  test("does not exist where sources are undeclared or missing", () => {
    const { folder, subjects, key } = project();
    expect(key({ ...subjects.module, sources: undefined })).toBeUndefined();
    expect(key({ ...subjects.module, sources: [join(folder, "gone")] })).toBeUndefined();
    expect(key({ kind: "command", command: { ...subjects.binary.command, sources: undefined } })).toBeUndefined();
  });

  test("is not used for a result whose source was edited while it ran", async () => {
    const { folder, subjects } = project();
    const [cache, mine] = [scratch(), [job("x", { subject: subjects.module })]];
    const executor = recorder(() => {
      writeFileSync(join(folder, "mine.ts"), "2");
      return result();
    });
    await ran(cache, mine, { executor, keyOf: cacheKeys({}) });
    expect(readdirSync(cache)).toEqual([]);
    await ran(cache, mine, { executor: recorder(), keyOf: cacheKeys({}) });
    expect(readdirSync(cache)).toHaveLength(1);
  });

  test("does not exist for a module that was saved after the run may have loaded it", () => {
    const { subjects } = project();
    const keyOf = cacheKeys({});
    const later = new Date(Date.now() + 1000);
    utimesSync(subjects.module.path, later, later);
    expect(keyOf(job("x", { subject: subjects.module }))).toBeUndefined();
  });

  test("ignores an argument that names a file which each run writes", () => {
    const { folder, subjects, key } = project();
    const command = {
      ...subjects.binary.command,
      command: ["./solver", "in", "out"],
      inputs: { in: "" },
      output: "out",
    };
    const before = key({ kind: "command", command });
    for (const name of ["in", "out"]) writeFileSync(join(folder, name), "1");
    expect(key({ kind: "command", command })).toBe(before);
  });
});

test("the cache is in the user's cache folder, unless another is named", () => {
  expect(cacheFolder({ HOME: "h" })).toBe(join("h", ".cache", "shockproof"));
  expect(cacheFolder({ HOME: "h", XDG_CACHE_HOME: "x" })).toBe(join("x", "shockproof"));
  expect(cacheFolder({ HOME: "h", SHOCKPROOF_CACHE: "mine" })).toBe("mine");
  expect(cacheFolder({})).toBeUndefined();
});
