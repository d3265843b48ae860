import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch, shockproof } from "../cli/testing/shockproof.js";
import { lines } from "../outputs/formats/testing/writers.js";
import { centres, gas, solveSod } from "../outputs/testing/runs.js";
import { markup } from "../report/markup.js";
import { studyHtml } from "../report/page/study.js";

const sodFiles = (headerOf = (_) => "x rho u p") =>
  Object.fromEntries([50, 100, 200].map((n) => [`out/${n}.dat`, `${headerOf(n)}\n${lines(solveSod(n, 0.12))}`]));

async function audit(problem, files, ...args) {
  const cwd = scratch({ "p.json": JSON.stringify(problem), ...files });
  const { status, out } = await shockproof(["audit", "p.json", "out", ...args], { cwd });
  const written = (name) => readFileSync(join(cwd, "reports", "unversioned", name), "utf8");
  const [result] = JSON.parse(written("report.json")).results;
  const gaps = Object.fromEntries((result.gaps ?? []).map(({ subject, reason }) => [subject, reason]));
  return { status, out, written, result, gaps, check: (id) => result.checks.find(({ check }) => check === id) };
}
const tube = gas({ time: 0.12 });

test("a column that was not read is named in every report, and fails under --strict alone", async () => {
  const files = sodFiles(() => "x rho speedo p");
  const { status, out, written, result, gaps } = await audit(tube, files);
  expect([status, Object.keys(gaps)[0]]).toEqual([0, "the variable u"]);
  for (const text of [out, written("summary.md"), markup`${studyHtml(result)}`.source])
    for (const words of ["speedo", "the variable u"]) expect(text).toContain(words);
  expect(out.trimEnd().split("\n").at(-1)).toMatch(/^PASS.* 4 gaps not measured/);
  expect((await audit(tube, files, "--strict")).status).toBe(1);
  expect((await audit(tube, sodFiles(), "--strict")).status).toBe(0);
});

test("--strict fails on what the baseline does not cover", async () => {
  const cwd = scratch({ "p.json": JSON.stringify(tube), ...sodFiles() });
  const run = async (...args) => (await shockproof(args, { cwd })).status;
  const gated = (...paths) => run("audit", "p.json", ...paths, "--baseline", "reports/baseline.json");
  expect([await run("audit", "p.json", "out"), await run("accept"), await gated("out", "--strict")]).toEqual([0, 0, 0]);
  expect([await gated("out", "--check=positivity"), await gated("out", "--check=positivity", "--strict")]).toEqual([
    0, 1,
  ]);
});

test("a variable that one mesh lacks is said to be judged on none", async () => {
  const { gaps } = await audit(
    tube,
    sodFiles((n) => (n === 50 ? "x rho speedo p" : "x rho u p")),
  );
  expect(gaps).toMatchObject({
    "the variable u on 50 cells": expect.any(String),
    "the convergence of u": "not every mesh has it",
  });
});

describe("a floor", () => {
  const wave = (n, height, error) =>
    centres(n).map((x) => 1 + height * Math.sin(2 * Math.PI * x) + (error / n ** 2) * Math.cos(2 * Math.PI * x));
  const advection = (height) => ({
    model: { id: "scalar", flux: "u" },
    initial: { kind: "expression", values: [`1 + ${height}*sin(2*pi*x)`] },
    boundary: "periodic",
    domain: [0, 1],
    time: 1,
  });
  const printed = (height, error, digits) =>
    Object.fromEntries(
      [20, 40, 80, 160, 320].map((n) => [
        `out/${n}.dat`,
        `x u\n${lines([centres(n), wave(n, height, error)], " ", (value) => value.toExponential(digits - 1))}`,
      ]),
    );
  const claiming = (order) => ["--values=points", `--claim=order=${order}`];

  test("of print precision sets the finest meshes aside, and the order is that of the others", async () => {
    const { status, check, gaps } = await audit(advection(0.5), printed(0.5, 2, 5), ...claiming(2));
    expect([status, gaps]).toEqual([0, {}]);
    expect(check("order")).toMatchObject({
      reason: expect.stringContaining("print precision"),
      value: expect.closeTo(2, 1),
    });
    expect((await audit(advection(0.5), printed(0.5, 2, 5), ...claiming(3))).status).toBe(1);
  });

  test("that hides the whole wave is a gap: a solver that has lost it is not seen to be wrong", async () => {
    const { gaps } = await audit(advection(1e-6), printed(0, 0, 6), "--values=points");
    expect(gaps["the error of u"]).toBe("the printed digits would hide one as large as its whole range");
  });

  test("of a stated linear wave is the square of its amplitude, and hides no error of the first order", async () => {
    // Under Burgers' flux 1 + a sin(2 pi (x - t)) is exact but for -pi a^2 t sin(4 pi (x - t)).
    const a = 1e-6;
    const problem = {
      ...advection(a),
      model: { id: "scalar", flux: "u^2/2" },
      solution: [`1 + ${a}*sin(2*pi*(x - t))`],
    };
    const files = (height) =>
      [20, 40, 80, 160, 320, 640].map((n) => {
        const u = wave(n, height, a / 10).map(
          (value, i) => value - Math.PI * a * a * Math.sin((4 * Math.PI * (i + 0.5)) / n),
        );
        return [`out/${n}.dat`, `x u\n${lines([centres(n), u])}`];
      });
    const right = await audit(problem, Object.fromEntries(files(a)), ...claiming(2));
    expect([right.status, right.check("order").refinement.behaviour]).toEqual([0, "at-floor"]);
    expect((await audit(problem, Object.fromEntries(files(1.001 * a)), ...claiming(2))).status).toBe(1);
  });
});

describe("a file that is called exact", () => {
  const finest = `x rho u p\n${lines(solveSod(320, 0.12))}`;
  const renamed = Object.fromEntries(
    Object.entries(sodFiles()).map(([name, text]) => [name.replace(".", "_dt1."), text]),
  );

  test.each([
    ["beside the output", sodFiles(), "out/exact.dat"],
    ["beside output whose names count against it too", renamed, "out/exact.dat"],
    ["in a folder of that name", sodFiles(), "out/analytic/320.dat"],
  ])("is no mesh of the solver %s", async (_, files, name) => {
    const { result } = await audit(tube, { ...files, [name]: finest });
    expect(result.runs.map(({ cells }) => cells)).toEqual([50, 100, 200]);
    expect(result.sources.unused).toHaveLength(1);
  });

  test("is judged for want of any other, with a warning", async () =>
    expect((await audit(tube, { "out/exact.dat": finest })).result.warnings).toEqual([
      expect.stringContaining('its name has "exact"'),
    ]));
});
