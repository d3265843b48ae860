/** Suites and users' modules, through the command line. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch, shockproof } from "../cli/testing/shockproof.js";
import { schemes } from "../schemes/catalogue.js";
import { readSuite } from "./suite-file.js";

async function run(files, ...args) {
  const outcome = await shockproof(["run", ...args, "--json", "--jobs", "1", "--no-cache"], { cwd: scratch(files) });
  return { ...outcome, report: outcome.out ? JSON.parse(outcome.out) : undefined };
}
const suite = (...studies) => ({ "s.json": JSON.stringify({ studies }) });
const small = { scheme: "godunov", problem: "burgers-shock", cells: [20, 40, 80] };

const upwind = (id, first = "") => `export default {
  id: "${id}", claims: { order: 1, conservation: true },
  step([u], [next], { dt, dx, law }) {
    ${first}
    for (let i = 1; i < u.length - 1; i++) next[i] = u[i] - (dt / dx) * (law.flux(u[i]) - law.flux(u[i - 1]));
  } };`;
const onShock = ["--problem", "burgers-shock", "--cells", "20,40,80"];

test("a run writes its four files, and report.json is what --json prints", async () => {
  const { status, report, cwd } = await run(suite(small), "s.json");
  const folder = join(cwd, "reports", "unversioned");
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["index.html", "junit.xml", "report.json", "summary.md"]));
  expect(JSON.parse(readFileSync(join(folder, "report.json"), "utf8"))).toEqual(report);
});

test("an expected failure must fail, and a failure's replay command fails in the same place", async () => {
  const oscillates = { ...small, scheme: "lax-wendroff", claims: { tvd: true } };
  const files = suite(oscillates, { ...small, expect: { tvd: "fail" }, because: "It does not." });
  const { report } = await run(files, "s.json");
  expect(report.results.map(({ status }) => status)).toEqual(["fail", "fail"]);
  const failure = report.results[1].checks.find(({ check }) => check === "tvd");
  const again = await run(files, ...failure.replay.slice(1));
  expect(again.status).toBe(1);
  expect(again.report.results).toMatchObject([{ runs: [{ cells: 20 }], checks: [{ witness: failure.witness }] }]);
});

test("a figure must be reproduced, unless it is marked unreachable", async () => {
  const figures = [
    { quantity: "max(u)", value: 1, tolerance: 1e-12, source: "The left state" },
    { quantity: "value(u, 0.9)", values: [0, 0, 0], tolerance: 1e-6, source: "The right state" },
    { quantity: "steps", cells: 20, value: 23, tolerance: 0, source: "20 / 0.9, rounded up" },
    { quantity: "l1(u)", value: 1e-9, tolerance: "5%", source: "A wish", unreachable: "It is first order." },
  ];
  const { report } = await run(
    suite({ ...small, figures }, { ...small, name: "typo", figures: [{ ...figures[0], quantity: "max(v)" }] }),
    "s.json",
  );
  expect(report.results.map(({ status }) => status)).toEqual(["pass", "fail"]);
  expect(report.results[0].figures.map(({ agrees }) => agrees)).toEqual([true, true, true, true, true, false]);
});

test("only a figure from a paper is called printed, and only a prototype's needs no source", async () => {
  const top = { quantity: "max(u)", value: 1, tolerance: 1e-12 };
  const figures = [
    { ...top, origin: "paper", source: "Table 1" },
    { ...top, origin: "prototype" },
    { ...top, origin: "exact", source: "The left state" },
    { ...top, source: "Hearsay" },
  ];
  const { report, cwd } = await run(suite({ ...small, figures }), "s.json");
  const { out } = await shockproof(["run", "s.json", "--jobs", "1", "--no-cache"], { cwd });
  expect(report.results[0].figures.map(({ origin }) => origin)).toEqual(["paper", "prototype", "exact", undefined]);
  expect(out).toMatch(/printed .*Table 1\n.* prototype .*The prototype\n.* exact .*\n.* stated .*Hearsay/);
  expect(out).not.toContain("published");
  const { err } = await run(suite({ ...small, figures: [{ ...top, origin: "paper" }] }), "s.json");
  expect(err).toContain('say in "source" where max(u) comes from');
});

test("slow studies run only when asked for, and the rest says so", async () => {
  const files = suite(small, { ...small, scheme: "roe", tier: "slow" });
  const ordinary = await run(files, "s.json");
  expect(ordinary.report.results.map(({ scheme }) => scheme)).toEqual(["godunov"]);
  expect(ordinary.err).toMatch(/1 studies of another tier/);
  expect((await run(files, "s.json", "--tier", "all")).report.results).toHaveLength(2);
});

test("a run in which no check applies is an error", async () => {
  expect(await run({}, "--scheme", "hll", "--problem", "sod", "--check", "tvd", "--cells", "10")).toMatchObject({
    status: 2,
    err: expect.stringContaining("nothing was checked"),
  });
});

describe("a user's module", () => {
  test.each(["ts", "js", "mjs"])("runs from a .%s file that imports the package from anywhere", async (extension) => {
    const source = `import { twoPointScheme } from "shockproof";
      export default twoPointScheme({ id: "mine", claims: { order: 1, tvd: true }, flux: (law) => (left) => law.flux(left) });`;
    expect((await run({ [`mine.${extension}`]: source }, "--scheme", `mine.${extension}`, ...onShock)).status).toBe(0);
  });

  test("that throws, hangs or exits costs one result, and what it prints stays out of the report", async () => {
    const bodies = {
      a: 'throw new Error("no tea");',
      b: "for (;;);",
      c: "process.exit(0);",
      d: 'if (u.length < 25) console.log("hello");',
    };
    const files = Object.fromEntries(Object.entries(bodies).map(([id, body]) => [`${id}.mjs`, upwind(id, body)]));
    const studies = Object.keys(files).map((scheme) => ({ ...small, scheme, timeout: scheme === "b.mjs" ? 0.5 : 120 }));
    const { status, report } = await run({ ...files, ...suite(...studies) }, "s.json");
    expect(status).toBe(1);
    expect(report.results.map(({ error }) => error)).toEqual([
      expect.stringContaining("no tea"),
      expect.stringContaining("timed out after 0.5 s"),
      expect.stringContaining("ended its thread"),
      undefined,
    ]);
  });

  test.each([
    ["export default {", /could not be loaded/],
    ["process.exit(0)", /could not be loaded/],
    ["export const scheme = 1;", /default export/],
    [upwind("a").replace("claims", "claim"), /unknown key "claim".*"claims"/],
    [upwind("a").replace("conservation", "conservaton"), /no claim "conservaton".*"conservation"/],
    [upwind("a").replace("order: 1", 'order: "1"'), /"order" must be a positive number/],
  ])("that is not a scheme is bad input: %#", async (source, message) => {
    expect(await run({ "a.mjs": source }, "--scheme", "a.mjs", ...onShock)).toMatchObject({
      status: 2,
      out: "",
      err: expect.stringMatching(message),
    });
  });
});

test.each([
  [suite({ ...small, cels: [10] }), ["s.json"], /s\.json: studies\[0\]: unknown key "cels".*"cells"/],
  [suite({ ...small, scheme: "godunow" }), ["s.json"], /s\.json: studies\[0\].*Did you mean "godunov"/],
  [suite({ ...small, problem: { base: "sod", time: -1 } }), ["s.json"], /s\.json: studies\[0\].*time/],
  [suite({ ...small, expect: { tvd: "fail" } }), ["s.json"], /"because"/],
  [suite({ ...small, checks: ["tdv"] }), ["s.json"], /no check "tdv".*"tvd"/],
  [suite(small, small), ["s.json"], /two results would be called/],
  [
    suite({ ...small, figures: [{ quantity: "steps", values: [1], tolerance: 0, source: "x" }] }),
    ["s.json"],
    /one for each/,
  ],
  [{ "s.yaml": "include: [s.yaml]" }, ["s.yaml"], /includes itself/],
  [{ "s.yaml": "name: empty" }, ["s.yaml"], /no studies/],
  [suite(small), ["s.json", "--scheme", "roe"], /nothing to run/],
  [{}, ["defualt"], /Did you mean "default"/],
  [{}, ["--scheme", "muscl:limiter=mcc"], /Did you mean "mc"/],
  [{}, ["--scheme", "muscl:mc"], /name=value/],
  [{}, ["--scheme", "missing.ts"], /no such file/],
  [{}, ["--scheme", "hllc", "--problem", "dam-break"], /declines dam-break/],
  [{}, ["--cells", "100,abc"], /whole numbers/],
  [suite({ ...small, problem: { base: "sod", time: 1e9 } }), ["s.json"], /steps, above the limit/],
  [{}, ["--scheme", "godunov", "--problem", "smooth-2d", "--cells", "4000"], /16000000 cells/],
  [{}, ["--cfl", "0"], /above zero/],
])("bad input gets exit 2 and one message: %#", async (files, args, message) => {
  const { status, out, err } = await run(files, ...args);
  expect({ status, out }).toEqual({ status: 2, out: "" });
  expect(err).toMatch(message);
  expect(err.trim().split("\n")).toHaveLength(1);
});

test("list names what is built in", async () => {
  expect((await shockproof(["list"])).out).toMatch(
    /muscl .*\[limiter, flux\][\s\S]* sod [\s\S]* euler [\s\S]* tvd [\s\S]* default /,
  );
  const listed = JSON.parse((await shockproof(["list", "schemes", "--json"])).out).schemes;
  expect(new Set(listed.map(({ id }) => id)).size).toBe(schemes.length);
});

test("the default suite has a case of every built-in scheme", () => {
  const used = new Set(readSuite("default", "").flatMap(({ subjects }) => subjects.map(({ id }) => id)));
  expect(schemes.map(({ id }) => id).filter((id) => !used.has(id))).toEqual([]);
});
