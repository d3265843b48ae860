import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { repository } from "../gate/testing/reports.js";
import { scratch, shockproof } from "./testing/shockproof.js";

const SUITE = "studies: [{ scheme: { id: a, command: [touch, ran] }, problems: [sod, lax, toro-1] }]";

test.each(["s.yaml", "s.yaml/reports", "x".repeat(300)])(
  "--out that cannot be made is refused before anything runs (%#)",
  async (out) => {
    const { status, err, cwd } = await shockproof(["run", "s.yaml", "--out", out], {
      cwd: scratch({ "s.yaml": SUITE }),
    });
    expect([status, err]).toEqual([2, expect.stringContaining("Choose another folder with --out")]);
    expect(existsSync(join(cwd, "ran"))).toBe(false);
  },
);

test("a checkout of another user's gives a warning, and a folder outside git none", async () => {
  vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(scratch(), "none"));
  vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await shockproof(["accept"], { cwd: repository() })).err).toMatch(/^warning: git will not .*safe\.directory/);
  expect((await shockproof(["accept"])).err).not.toContain("warning");
});

test("a program that is missing is reported once, however many studies it stops", async () => {
  const cwd = scratch({ "s.yaml": SUITE.replace("touch", "./absent") });
  const { status, out } = await shockproof(["run", "s.yaml"], { cwd });
  expect([status, out.match(/there is no program/g)]).toEqual([1, ["there is no program"]]);
  expect(out).toContain("and 2 others: did not finish");
});
