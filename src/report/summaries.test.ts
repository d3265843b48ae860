import { describe, expect, test } from "vitest";
import { annotations } from "./annotations.js";
import { junitXml } from "./junit.js";
import { markdownSummary } from "./markdown.js";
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

describe("summary.md", () => {
  test("gives the verdict, each failure with its replay, and the changes", () => {
    const text = markdownSummary(report([passing(), failing()], { baseline: baseline() }));
    expect(text).toMatch(/^## shockproof: ❌ fail/);
    expect(text).toContain("- **broken on sine: tvd fails.** Total variation grew by 0.2.");
    expect(text).toContain("` shockproof run --scheme 'my scheme.ts' --check tvd `");
    expect(text).toContain("- **regression**: mine on sine: The order fell.");
    expect(text).toContain("| pass | mine | sine | 200 | 2.50e-5 | 2.00 | order tvd |  |");
  });

  test("has no tag of a user's outside code, and no extra table cell", () => {
    const text = markdownSummary(awkwardReport());
    expect(text.replace(/`` .* ``/g, "")).not.toContain("<");
    const rows = text.split("\n").filter((line) => line.startsWith("|"));
    expect(rows.map((row) => row.replace(/\\./g, "").split("|").length)).toEqual([10, 10, 10]);
  });

  test("fits in a comment, however long the messages", () => {
    const checks = [brokenTvd({ hints: Array(20).fill("<".repeat(5000)) })];
    expect(markdownSummary(many(100, (names) => failing({ ...names, checks }))).length).toBeLessThan(65_536);
  });
});

describe("junit.xml", () => {
  const totals = (of) => /<testsuites name="shockproof" (.*) time/.exec(junitXml(of))[1];

  test("has a case for each requirement, and fails exactly those that were not met", () => {
    const checks = [check("a"), check("b", "fail", "fail"), check("c", "fail", "none"), check("d", "inconclusive")];
    const figures = [figure(), figure({ agrees: true }), figure({ unreachable: "a misprint" })];
    expect(totals(report([failing({ checks, figures })]))).toBe('tests="5" failures="2" errors="0"');
  });

  test("is red for a crash, a regression, or a result that verified nothing", () => {
    expect(totals(report([failing({ checks: [], error: "crash" })]))).toBe('tests="1" failures="0" errors="1"');
    expect(totals(report([failing({ checks: [] })]))).toBe('tests="1" failures="0" errors="1"');
    expect(totals(report([passing()], { baseline: baseline() }))).toBe('tests="3" failures="1" errors="0"');
    expect(totals(report([passing()], { baseline: baseline([]) }))).toBe('tests="3" failures="0" errors="0"');
  });

  test("holds only its own elements, and no character that XML forbids", () => {
    const xml = junitXml(awkwardReport());
    expect(new Set(xml.match(/(?<=<)\w+/g))).toEqual(
      new Set(["testsuites", "testsuite", "testcase", "error", "failure"]),
    );
    expect(xml.replaceAll("\n", "")).not.toMatch(/\p{Cc}|&(?!amp;|lt;|gt;|quot;)/u);
  });
});

describe("annotations", () => {
  test("are one line a failure or regression, and none for a pass", () => {
    expect(annotations(report())).toBe("");
    const checks = [check("tvd", "fail", "pass", { reason: "Up 5%.", replay: ["run"] })];
    expect(annotations(report([failing({ scheme: "a:b,c", checks })], { baseline: baseline() }))).toBe(
      "::error title=a%3Ab%2Cc on sine%3A tvd fails::Up 5%25.%0Areplay: shockproof run\n" +
        "::error title=mine on sine%3A regression::The order fell.\n",
    );
  });

  test("start no command of a user's", () => {
    expect(
      annotations(awkwardReport())
        .trimEnd()
        .split("\n")
        .map((line) => line.slice(0, 14)),
    ).toEqual([...Array(4).fill("::error title="), "::warning titl"]);
  });

  test("are at most the ten that GitHub shows, and the last counts the rest", () => {
    const lines = annotations(many(25, failing)).trimEnd().split("\n");
    expect(lines).toHaveLength(10);
    expect(lines[9]).toContain("16 more failures");
  });
});

test("no two JUnit cases share a name, even two regressions of one result or two figures of one quantity", () => {
  const changes = [...baseline().changes, ...baseline().changes];
  const xml = junitXml(report([failing({ figures: [figure(), figure()] })], { baseline: baseline(changes) }));
  const names = xml.match(/<testcase [^>]*>/g);
  expect([names.length, new Set(names).size]).toEqual([6, 6]);
});
