import { describe, expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { lines } from "../outputs/formats/testing/writers.js";
import { burgers, centres, fluxes, solveBurgers } from "../outputs/testing/runs.js";
import { runCommand } from "./command-job.js";

test("a study of a command says once how its files were read, without the scratch folder", async () => {
  const script = `const [cells, folder] = process.argv.slice(2), { writeFileSync } = require("fs");
    const rows = Array.from({ length: cells }, (_, i) => i / cells + " " + +(i < 0.6 * cells) + " 7");
    writeFileSync(folder + "/a", "x q flag\\n" + rows.join("\\n"));
    writeFileSync(folder + "/a.log", "");`;
  const command = {
    id: "s",
    command: [process.execPath, "s.cjs", "{cells}", "{folder}"],
    directory: scratch({ "s.cjs": script }),
  };
  const job = { scheme: "s", problem: "p", definition: burgers(1, 0), cells: [10, 20], timeout: 60 };
  const { sources, warnings } = await runCommand(job, command, new AbortController().signal);
  expect(sources.columns).toContainEqual({ column: "q", meaning: "u" });
  expect(sources.unused.map(({ subject }) => subject)).toEqual([
    'the column "flag"',
    expect.stringMatching(/^\w+.a\.log$/),
  ]);
  expect(warnings).toEqual([expect.stringContaining("left edges")]);
});

/** A command that prints files which are there already, and fails on any other mesh. */
function replaying(files, claims = undefined) {
  const script = 'process.stdout.write(require("fs").readFileSync(process.argv[1]))';
  return { id: "s", command: [process.execPath, "-e", script, "{cells}"], directory: scratch(files), claims };
}
const shocks = (meshes, options = undefined, [left, right] = [1, 0]) =>
  Object.fromEntries(
    meshes.map((n) => [n, lines([centres(n), solveBurgers((x) => (x < 0.5 ? left : right), n, options).at(-1)])]),
  );
const judged = (command, job) =>
  runCommand(
    { scheme: "s", problem: "p", definition: burgers(1, 0), timeout: 60, ...job },
    command,
    new AbortController().signal,
  );

describe("a check that nobody claims", () => {
  const job = { cells: [20], checks: ["conservation", "positivity"] };

  test("gives a warning if it fails grossly, and the result stands", async () => {
    const { status, warnings } = await judged(replaying(shocks([20], { leak: 0.01 })), job);
    expect([status, warnings]).toEqual(["pass", [expect.stringMatching(/^conservation is not claimed, and fails/)]]);
  });

  test("gives none if it fails by little, or is declared not to hold", async () => {
    expect((await judged(replaying(shocks([20], { leak: 1e-9 })), job)).warnings).toBeUndefined();
    expect(
      (await judged(replaying(shocks([20], { leak: 0.01 }), { conservation: false }), job)).warnings,
    ).toBeUndefined();
  });

  test("gives one for an expansion shock that survives", async () => {
    const cells = [40, 80, 160];
    const command = replaying(shocks(cells, { flux: fluxes.roe }, [-1, 1]));
    const { warnings } = await judged(command, { definition: burgers(-1, 1), cells, checks: ["entropy"] });
    expect(warnings).toEqual([expect.stringMatching(/^entropy is not claimed, and fails/)]);
  });
});

describe("a mesh that the program cannot run", () => {
  // One mesh leaves convergence in doubt, so a second is tried.
  const job = { cells: [40], refining: "usual" };

  test("is left out with a warning, if the harness added it", async () => {
    const [cut, unrefined] = await Promise.all(
      [job, { ...job, refining: undefined }].map((own) => judged(replaying(shocks([20, 40])), own)),
    );
    expect(cut.warnings).toEqual([expect.stringMatching(/^80 cells were tried, to settle a doubt, and left out/)]);
    expect([cut.error, cut.checks]).toEqual([undefined, unrefined.checks]);
  });

  test("fails the result, if the study named it", async () =>
    expect(await judged(replaying(shocks([20, 40])), { ...job, cells: [20, 40, 80] })).toMatchObject({
      status: "fail",
      error: expect.stringContaining("80 cells"),
    }));

  test("fails it even so, if the values there are not finite", async () => {
    const files = { ...shocks([20, 40]), 80: shocks([80])[80].replace(/ \S+\n/, " NaN\n") };
    expect((await judged(replaying(files), job)).checks).toContainEqual(
      expect.objectContaining({ check: "positivity", verdict: "fail" }),
    );
  });
});
