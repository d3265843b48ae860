import { expect, test } from "vitest";
import { lines } from "../outputs/formats/testing/writers.js";
import { burgers, centres, fluxes, solveBurgers } from "../outputs/testing/runs.js";
import { scratch, shockproof } from "./testing/shockproof.js";

function folderOf([left, right], meshes, options = {}) {
  const files = meshes.map((cells) => {
    const u = solveBurgers((x) => (x < 0.5 ? left : right), cells, options).at(-1);
    return [`out/${cells}.dat`, lines([centres(cells), u], " ", (value) => value.toExponential(5))];
  });
  return scratch({ "p.json": JSON.stringify(burgers(left, right)), ...Object.fromEntries(files) });
}

async function audit(cwd, ...args) {
  const { status, out } = await shockproof(["audit", "p.json", "out", "--json", ...args], { cwd });
  const report = JSON.parse(out);
  const { checks } = report.results[0];
  return {
    status,
    report,
    checks,
    ...Object.fromEntries(checks.map(({ check, verdict, expected }) => [check, `${verdict}/${expected}`])),
  };
}

test("several meshes of Godunov's scheme bear out what an audit claims", async () => {
  expect(await audit(folderOf([-1, 1], [100, 200, 400]), "--claim", "order=1,BOUNDS")).toMatchObject({
    status: 0,
    convergence: "pass/pass",
    order: "pass/pass",
    conservation: "pass/pass",
    bounds: "pass/pass",
    entropy: "pass/pass",
    tvd: "not-applicable/none",
  });
});

test("one mesh passes on what it shows, but cannot bear out a claim about the limit", async () => {
  const cwd = folderOf([1, 0], [40]);
  const unclaimed = { convergence: "not-applicable/none", entropy: "not-applicable/none" };
  expect(await audit(cwd)).toMatchObject({ status: 0, conservation: "pass/pass", ...unclaimed });
  expect(await audit(cwd, "--claim", "order=1")).toMatchObject({ status: 1, order: "not-applicable/pass" });
});

test("a small expansion shock fails on entropy while the error still falls", async () => {
  const { status, entropy, report, checks } = await audit(
    folderOf([-0.15, 1.8], [100, 200, 400], { flux: fluxes.roe }),
    "--values=averages",
  );
  const errors = report.results[0].runs.map((run) => run.errors.u.l1);
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  expect([status, entropy]).toEqual([1, "fail/pass"]);
  expect(checks.find(({ check }) => check === "entropy").replay.join(" ")).toBe(
    "audit p.json out --values averages --check entropy",
  );
});

test.each([
  [["--claim", "tdv"], 'Did you mean "tvd"?'],
  [["--claim", "order"], "must be a positive number"],
  [["--time", "0.3", "--times", "0.2"], "is at t = 0.2, but the problem ends at t = 0.3"],
  [["elsewhere"], "elsewhere: no such file"],
])("%j is bad input", async (args, message) => {
  const result = await shockproof(["audit", "p.json", "out", ...args], { cwd: folderOf([1, 0], [10]) });
  expect(result).toMatchObject({ status: 2, out: "", err: expect.stringContaining(message) });
});

test("the report says how the files were read, with paths from the working folder", async () => {
  const u = solveBurgers((x) => (x < 0.5 ? 1 : 0), 40).at(-1);
  const files = {
    "p.json": JSON.stringify(burgers(1, 0)),
    "out/a": `x q\n${lines([centres(40), u])}`,
    "out/a.log": "",
  };
  const { sources } = (await audit(scratch(files))).report.results[0];
  expect(sources.columns).toContainEqual({ column: "q", meaning: "u" });
  expect(sources.unused.map(({ subject }) => subject)).toEqual(["./out/a.log"]);
});
