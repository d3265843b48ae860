import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { costOf, longestFirst } from "./cost.js";
import { parseShard, planOf, split } from "./shards.js";
import { job } from "./testing/jobs.js";

test("shards hold each job once, whatever the order, and differ by at most the longest job", () => {
  const meshes = fc.array(fc.constantFrom(50, 400, 3200), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(meshes, fc.integer({ min: 1, max: 9 }), (sizes, count) => {
      const jobs = sizes.map((cells, i) => job(`s${i}`, { cells: [cells] }));
      const shards = split(jobs, count);
      expect(
        shards
          .flat()
          .map((job) => jobs.indexOf(job))
          .sort((a, b) => a - b),
      ).toEqual([...jobs.keys()]);
      expect(split(jobs.toReversed(), count)).toEqual(shards);
      const loads = shards.map((shard) => shard.reduce((sum, job) => sum + costOf(job), 0));
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...jobs.map(costOf)));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("more dimensions, cells, variables and steps each come earlier", () => {
  const { definition } = job("");
  const state = [1, 0, 1];
  const systems = [
    { kind: "riemann", left: state },
    { kind: "constant", state },
    { kind: "piecewise", pieces: [state] },
  ];
  const jobs = [
    job("plane", { definition: { ...definition, domain: [definition.domain, definition.domain] } }),
    job("fine", { cells: [1000] }),
    ...systems.map((initial, i) => job(`system ${i}`, { definition: { ...definition, initial } })),
    job("small steps", { cfl: 0.25 }),
    job("a plain one"),
  ];
  expect(longestFirst(jobs.toReversed())).toEqual(jobs);
});

test("a plan depends on the jobs and on what a module holds, not on where it is", () => {
  const mine = (text, more = {}) => {
    const path = join(scratch({ "mine.ts": text }), "mine.ts");
    return job("mine", { subject: { kind: "module", path, parameters: {} }, replay: [path], ...more });
  };
  const solver = (directory) => job("solver", { subject: { kind: "command", command: { id: "solver", directory } } });
  const plan = planOf([job("a"), mine("1"), solver("here")]);
  expect(planOf([solver("there"), mine("1"), job("a")])).toBe(plan);
  for (const others of [[mine("2")], [mine("1", { cells: [10] })], []])
    expect(planOf([job("a"), ...others, solver("here")])).not.toBe(plan);
});

test("shards count from 1", () => {
  expect(parseShard("2/3")).toEqual({ index: 2, count: 3 });
  for (const text of ["0/3", "4/3", "1", "1/0", "a/b", "1.5/3", "1/99999999999"])
    expect(() => parseShard(text)).toThrow("give I/N");
});
