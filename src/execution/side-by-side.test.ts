import { expect, test } from "vitest";
import { onEqualTerms, runTimed } from "./side-by-side.js";

const job = (scheme, problem, cells = [100, 200]) => ({ scheme, problem, cells, replay: ["run"] });

test("schemes meet on the problems that all take, on the same meshes, which the replay then names", () => {
  expect(onEqualTerms([job("a", "p", [20, 40]), job("a", "q"), job("b", "p")])).toEqual([
    { ...job("a", "p"), replay: ["run", "--cells", "100,200"] },
    job("b", "p"),
  ]);
  expect(() => onEqualTerms([job("a", "p"), job("b", "q")])).toThrow(/a and b have no standard problem in common/);
});

test("a quick study keeps the least time of each mesh; a slow one and a crashed one run once", async () => {
  const runs = (...times) => ({ runs: times.map((seconds) => ({ seconds })) });
  const script = {
    quick: [runs(0.5, 0.2), runs(0.1, 0.3)],
    slow: [runs(1, 3)],
    crashed: [{ ...runs(), error: "threw" }],
  };
  const execute = async (jobs, { onResult }) => {
    for (const one of jobs) onResult(one, script[one.scheme].shift());
  };
  const heard = [];
  const jobs = Object.keys(script).map((scheme) => job(scheme, "p"));
  const results = await runTimed(jobs, execute, 2, { onResult: ({ scheme }) => heard.push(scheme) });
  expect(results).toEqual([runs(0.1, 0.2), runs(1, 3), { runs: [], error: "threw" }]);
  expect(heard).toEqual(["quick", "slow", "crashed"]);
});
