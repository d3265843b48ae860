/** The gate as a project meets it: real schemes, in a real repository. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shockproof } from "../cli/testing/shockproof.js";
import { packagePath } from "../package.js";
import { commit, git, repository } from "./testing/reports.js";
import { RUN_MINE, schemeModule } from "./testing/scheme.js";

const GATE = [...RUN_MINE, "--baseline", "reports/baseline.json"];

async function accepted() {
  const cwd = repository({ "mine.mjs": schemeModule() });
  for (const args of [RUN_MINE, ["accept"]]) expect((await shockproof(args, { cwd })).status).toBe(0);
  const gate = async (options) => {
    writeFileSync(join(cwd, "mine.mjs"), schemeModule(options));
    const hash = commit(cwd, "change");
    const { status, out } = await shockproof([...GATE, "--json"], { cwd });
    return { hash, status, report: JSON.parse(out) };
  };
  return { cwd, gate };
}

test("of ten commits the sixth loses the order: the gate fails from there, and history and bisect name it", async () => {
  const { cwd, gate } = await accepted();
  const runs = [];
  for (let n = 1; n <= 10; n++) runs.push(await gate({ weight: n < 6 ? "1" : "0.5", before: `// version ${n}` }));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 1, 1, 1, 1, 1]);
  expect(runs[5].report.baseline.changes[0].description).toContain("order went from pass to");
  const { trends } = JSON.parse((await shockproof(["history", "--json"], { cwd })).out);
  expect(trends[0].changes).toMatchObject([{ commit: runs[5].hash, unreported: 0, from: expect.closeTo(2, 1) }]);

  git(cwd, "bisect", "start", runs[9].hash, runs[0].hash);
  const found = git(cwd, "bisect", "run", process.execPath, packagePath("dist/src/cli/bin.js"), ...GATE);
  expect(found).toContain(`${runs[5].hash} is the first bad commit`);
});

test("a change of a few ulps passes, and an error 5% larger at the same order fails", async () => {
  const { gate } = await accepted();
  const finestError = ({ report }) => report.results[0].runs.at(-1).errors.u.l1;
  const original = await gate();
  const rounded = await gate({ before: "dt *= 1 + 4 * Number.EPSILON;" });
  expect(finestError(rounded)).not.toBe(finestError(original));
  expect(rounded).toMatchObject({ status: 0, report: { baseline: { compared: 1, changes: [] } } });

  // The leading error of Lax-Wendroff is proportional to 1 - cfl^2, and (1 - 0.7887^2) / (1 - 0.8^2) = 1.05.
  const larger = await gate({ cfl: 0.7887 });
  expect(finestError(larger) / finestError(original)).toBeCloseTo(1.05, 1);
  expect(larger).toMatchObject({ status: 1, report: { status: "fail", results: [{ status: "pass" }] } });
});
