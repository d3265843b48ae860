import { expect, test } from "vitest";
import { terminalSummary } from "./terminal.js";
import {
  awkwardReport,
  baseline,
  brokenTvd,
  check,
  failing,
  figure,
  many,
  passing,
  report,
} from "./testing/reports.js";

const summary = (of) => terminalSummary(of, { colour: false });

test("a failure comes first, with its sentence, witness, hint and replay; the verdict comes last", () => {
  const lines = summary(report([passing(), failing()], { baseline: baseline() })).split("\n");
  expect(lines.slice(0, 8)).toEqual([
    "FAIL broken on sine: tvd fails",
    "  Total variation grew by 0.2.",
    "  witness: 200 cells, step 7, t = 0.25, cell 99, x = 0.4975, variable u",
    "  hint: Lower the CFL.",
    "  replay: shockproof run --scheme 'my scheme.ts' --check tvd",
    "",
    "Against the baseline of ffffffffff, 2 results compared: 1 regression",
    "  regression mine on sine: The order fell.",
  ]);
  expect(lines.at(-2)).toBe("FAIL: 1 of 2 results failed; 3 claims hold, 1 regression");
});

test("a few results show errors and orders by mesh", () => {
  expect(summary(report([passing()]))).toMatch(/200 +2\.50e-5 +2\.00 +5\.00e-5 +2\.00 +7\.50e-5 +2\.00/);
});

test.each([
  [check("tvd", "inconclusive"), "tvd could not be decided"],
  [check("tvd", "not-applicable"), "tvd could not be decided"],
  [check("tvd", "pass", "fail", { because: "it oscillates" }), "A failure was expected: it oscillates"],
])("a verdict that was not the expected one is a failure: %j", (found, words) => {
  expect(summary(report([failing({ checks: [found] })]))).toContain(words);
});

test("an expected failure is counted, and is no failure", () => {
  const text = summary(report([passing({ checks: [brokenTvd({ expected: "fail" })] })]));
  expect(text).not.toContain("FAIL");
  expect(text).toContain("1 expected failure");
});

test("a crash is told once, not once for every claim that it left open", () => {
  const checks = ["order", "tvd"].map((id) => check(id, "inconclusive", "pass", { replay: ["run"] }));
  const text = summary(report([failing({ error: "It timed out.", checks, runs: [] })]));
  expect(text.match(/^FAIL .*: .*/gm)).toEqual(["FAIL broken on sine: did not finish"]);
  expect(text).toContain("replay: shockproof run");
});

test("checks that fail with one sentence are told once", () => {
  const checks = [brokenTvd({ check: "order" }), brokenTvd()];
  expect(summary(report([failing({ checks })])).match(/^FAIL .*: .*fail.*/gm)).toEqual([
    "FAIL broken on sine: order and tvd fail",
  ]);
});

test("a missed figure is a failure, unless it is known to be out of reach", () => {
  const text = summary(report([failing({ checks: [], figures: [figure(), figure({ unreachable: "a misprint" })] })]));
  expect(text.match(/Measured 0.75, against the stated value 0.5 ± 0.125 \(Table 1\)/g)).toHaveLength(1);
});

test("the replay of a missed figure runs the whole study, since --check leaves figures out", () => {
  expect(summary(report([failing({ figures: [figure()] })]))).toContain(
    "(Table 1).\n  replay: shockproof run --scheme 'my scheme.ts'\n",
  );
});

test("a result that failed for no listed reason is still named", () => {
  expect(summary(report([failing({ checks: [] })]))).toContain("FAIL broken on sine: failed");
});

test("a thousand results take at most 40 lines if they pass, and 110 if all fail", () => {
  expect(summary(many(1000, passing)).split("\n").length).toBeLessThanOrEqual(40);
  const text = summary(many(1000, failing));
  expect(text.split("\n").length).toBeLessThanOrEqual(110);
  expect(text).toContain("988 more failures");
});

test("a result with many failures does not crowd out another", () => {
  const checks = Array.from({ length: 30 }, (_, k) => brokenTvd({ check: `c${k}`, reason: `${k}` }));
  expect(summary(report([failing({ checks }), failing({ scheme: "other" })]))).toContain(
    "FAIL other on sine: tvd fails",
  );
});

test("a user's text neither moves the cursor nor starts a workflow command, and colour is only on request", () => {
  const text = summary(awkwardReport());
  expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(text).not.toMatch(/^\s*::/m);
  expect(terminalSummary(report(), { colour: true })).toContain("\u001b[32mPASS");
});
