import { describe, expect, test } from "vitest";
import { scratch, shockproof } from "../cli/testing/shockproof.js";
import { lines } from "../outputs/formats/testing/writers.js";
import { centres, gas, sodData, solveGas } from "../outputs/testing/runs.js";

/** After its waves have come back from the walls, the tube has no exact solution. */
const box = gas({ boundary: "wall", time: 0.45 });
const solved = (cells, time = box.time) => solveGas(sodData, cells, time, { ends: ["wall", "wall"] }).at(-1);
const table = (columns, header = "x rho u p\n") => header + lines(columns);
const runs = (time = undefined) =>
  Object.fromEntries([30, 60, 120].map((n) => [`out/${n}.dat`, table(solved(n, time))]));
const fine = solved(480);
const usual = { "p.json": JSON.stringify(box), "fine.dat": table(fine), ...runs() };

async function judged(files, ...args) {
  const { status, out, err } = await shockproof([...args, "--json"], { cwd: scratch({ ...usual, ...files }) });
  const result = out && JSON.parse(out).results[0];
  return { status, err, result, gaps: result?.gaps?.map(({ subject }) => subject) };
}
const audit = (files, ...args) => judged(files, "audit", "p.json", "out", ...args);

/** Against the means of each four fine cells. */
const errorOn120 = solved(120)[1].reduce(
  (sum, rho, i) => sum + Math.abs(rho - fine[1].slice(4 * i, 4 * i + 4).reduce((a, b) => a + b) / 4) / 120,
  0,
);

test("errors are taken against the averages of a finer run", async () => {
  const { status, result, gaps } = await audit({}, "--reference=fine.dat");
  expect([status, result.reference.kind, gaps]).toEqual([
    0,
    "finer-run",
    ["the reference's own error", "the conservation of momentum"],
  ]);
  expect(result.runs[2].errors.rho.l1).toBeCloseTo(errorOn120, 12);
});

test("runs that conserve all they should, and tend to another solution, fail against it", async () => {
  const { result } = await audit(runs(0.3), "--reference=fine.dat", "--check=convergence,conservation");
  expect(result.checks.map(({ verdict }) => verdict)).toEqual(["fail", "pass"]);
});

test("published values of one variable have their own columns, and the other variables are gaps", async () => {
  const files = { "rho.dat": table([fine[1], fine[0]], "") };
  const { result, gaps } = await audit(files, "--reference=rho.dat", "--reference-columns=rho,x");
  expect(result.runs[2].errors).toEqual({ rho: expect.objectContaining({ l1: expect.closeTo(errorOn120, 12) }) });
  expect(gaps).toEqual(expect.arrayContaining(["the error of u", "the error of p"]));
});

test("a reference that lies among the output is no mesh of it", async () => {
  const { result } = await audit({ "out/480.dat": table(fine) }, "--reference=out/480.dat");
  expect(result.runs.map(({ cells }) => cells)).toEqual([30, 60, 120]);
});

test("a reference that is no finer, or at another time, leaves a gap", async () => {
  expect((await audit({ "fine.dat": table(solved(60)) }, "--reference=fine.dat")).gaps).toContain(
    "the true error on 60, 120 cells",
  );
  const { result } = await audit({ "fine.dat": table(fine, "# t = 0.451\nx rho u p\n") }, "--reference=fine.dat");
  expect(result.gaps).toContainEqual({ subject: "the true error", reason: expect.stringContaining("another time") });
});

test("with two meshes the reference's own error is Richardson's, and errors within it are set aside", async () => {
  const flat = (n, rho) => table([centres(n), centres(n).map(() => rho)], "x rho\n");
  const files = { "two/200.dat": flat(200, 1.02), "two/400.dat": flat(400, 1.01) };
  for (const n of [30, 60, 120]) files[`out/${n}.dat`] = flat(n, 1);
  const { result, gaps } = await audit(files, "--reference=two", "--check=convergence");
  expect(result.reference.description).toContain("is 0.01 by its coarser mesh");
  expect(result.checks[0]).toMatchObject({ verdict: "pass", refinement: { behaviour: "at-floor" } });
  expect(gaps).toContain("the error of rho");
  expect(gaps).not.toContain("the reference's own error");
});

describe("is refused", () => {
  const negative = fine.with(1, fine[1].with(7, -1));
  test.each([
    ["a reference that is the output itself", {}, ["--reference=out"], "those of --reference"],
    ["one that is not there", {}, ["--reference=none.dat"], "the reference: cannot read"],
    ["one without names", { "fine.dat": table(fine, "") }, ["--reference=fine.dat"], "--reference-columns x,rho,u,p"],
    ["one with a negative density", { "fine.dat": table(negative) }, ["--reference=fine.dat"], "is no solution"],
    [
      "one that starts from other data",
      { "r/0.dat": table(fine, "# t = 0\nx rho u p\n"), "r/1.dat": table(fine, "# t = 0.45\nx rho u p\n") },
      ["--reference=r"],
      "another problem was solved",
    ],
    ["columns without a reference", {}, ["--reference-columns=x,rho"], "which is not given"],
  ])("%s", async (_, files, args, words) =>
    expect(await audit(files, ...args)).toMatchObject({ status: 2, err: expect.stringContaining(words) }),
  );
});

describe("in a suite", () => {
  const copy = 'require("fs").copyFileSync("out/" + process.argv[1] + ".dat", process.argv[2])';
  const scheme = { id: "s", command: [process.execPath, "-e", copy, "{cells}", "{output}"] };
  const run = (study, files = {}) => {
    const suite = JSON.stringify({ studies: [{ scheme, problem: "./p.json", cells: [30, 60, 120], ...study }] });
    return judged({ "s.json": suite, ...files }, "run", "s.json", "--no-cache");
  };

  test.each([
    ["a path", "fine.dat"],
    ["a path with its columns", { path: "bare.dat", columns: ["x", "rho"] }],
  ])("a reference is %s", async (_, reference) => {
    const { result } = await run({ reference }, { "bare.dat": table(fine.slice(0, 2), "") });
    expect(result.runs[2].errors.rho.l1).toBeCloseTo(errorOn120, 12);
  });

  test("or a built-in scheme, which a run of the same method meets but for the size of its steps", async () => {
    const { result } = await run({ reference: { scheme: "rusanov", cells: 480, cfl: 0.7 } });
    expect(result.reference.description).toMatch(/^rusanov on 480 cells.*by its coarser mesh/);
    expect(result.runs[2].errors.rho.l1 / errorOn120).toBeCloseTo(1, 0.5);
  });
});
