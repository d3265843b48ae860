import { expect, test } from "vitest";
import { result } from "../gate/testing/reports.js";
import { localExecutor } from "./execute.js";
import { job, resultsOf } from "./testing/jobs.js";

const jobs = [..."abcdef"].map((scheme) => job(scheme));

/** A pool whose jobs each take one turn of the event loop. */
function poolOf(before = () => {}) {
  const seen = { started: 0, running: 0, most: 0 };
  const run = async ({ scheme }) => {
    seen.started++;
    seen.most = Math.max(seen.most, ++seen.running);
    await new Promise(setImmediate);
    seen.running--;
    before(scheme);
    return result({ scheme });
  };
  return { run, seen };
}

test("no more jobs run at once than asked, and one that is lost costs one result", async () => {
  const pool = poolOf((scheme) => expect(scheme).not.toBe("b"));
  const results = await resultsOf(localExecutor(pool, 2), jobs);
  expect(results.map(({ status }) => status)).toEqual(["pass", "fail", "pass", "pass", "pass", "pass"]);
  expect(pool.seen.most).toBe(2);
});

test("after Ctrl-C no job starts, none still runs, and the one that was cut off has no result", async () => {
  const interrupt = new AbortController();
  const pool = poolOf((scheme) => {
    if (scheme !== "a") return;
    interrupt.abort();
    throw new Error("cut off");
  });
  await expect(resultsOf(localExecutor(pool, 2), jobs, interrupt.signal)).rejects.toThrow("aborted");
  expect(pool.seen).toMatchObject({ started: 2, running: 0 });
});
