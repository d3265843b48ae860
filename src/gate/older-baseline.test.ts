/** fixtures/release-1/baseline.json was accepted with commit db36e61. It must never be renewed. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, shockproof } from "../cli/testing/shockproof.js";

const stored = (name) => readFileSync(new URL(`fixtures/release-1/${name}`, import.meta.url), "utf8");

async function gate(module, ...options) {
  const cwd = scratch({
    "suite.yaml": stored("suite.yaml"),
    "baseline.json": stored("baseline.json"),
    "mine.mjs": module,
  });
  const args = ["run", "suite.yaml", "--baseline", "baseline.json", "--no-cache", "--json", ...options];
  const { status, out } = await shockproof(args, { cwd });
  const { compared, changes } = JSON.parse(out).baseline;
  return { status, compared, changes: changes.map(({ kind, problem }) => `${kind} ${problem}`) };
}

test("a baseline of the first release gates unchanged schemes cleanly, and says which entry has nothing to compare", async () =>
  expect(await gate(stored("mine.mjs"))).toEqual({ status: 0, compared: 6, changes: ["gap shu-osher"] }));

test("it still catches a scheme that has become more diffusive", async () => {
  const changed = stored("mine.mjs").replace("cfl: 0.9", "cfl: 0.5");
  const { status, changes } = await gate(changed, "--problem", "burgers-smooth");
  expect(status).toBe(1);
  expect(changes).toContain("regression burgers-smooth");
});
