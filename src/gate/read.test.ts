import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { InputError } from "../../reference/errors.js";
import { scratch } from "../cli/testing/shockproof.js";
import { baselineOf } from "./baseline.js";
import { baselineText } from "./baseline-text.js";
import { compare } from "./compare.js";
import { readBaseline, readReport } from "./read.js";
import { report, result } from "./testing/reports.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}-1.json`, import.meta.url));
const textOf = (name) => readFileSync(fixture(name), "utf8").replaceAll("\r", "");
const fileWith = (text) => join(scratch({ "file.json": text }), "file.json");
const read = { report: readReport, baseline: readBaseline };

test.each(["report", "baseline"])("a %s of format 1 opens whole", (name) => {
  expect(read[name](fixture(name))).toEqual(JSON.parse(textOf(name)));
});

test("a baseline of format 1 still agrees with the report that it was made from", () => {
  const comparison = compare(readReport(fixture("report")), readBaseline(fixture("baseline")), { tolerance: 0 });
  expect(comparison).toMatchObject({ compared: 2, changes: [] });
});

test("a baseline is written with a line for each subject", () => {
  expect(baselineText(readBaseline(fixture("report")))).toBe(
    textOf("baseline").replace('"order": {"obs', '"steps": [112, 223], $&'),
  );
});

test("any name survives the baseline file", () => {
  const baseline = baselineOf(report([result({ scheme: 'a "NaN"\n\\', study: "__proto__" })]));
  expect(readBaseline(fileWith(baselineText(baseline)))).toEqual(baseline);
});

test("a report opens from its folder, with keys of later versions and without the optional ones", () => {
  const { status: _, ...bare } = result({ later: 1 });
  const failed = { ...bare, scheme: "b", checks: [{ ...bare.checks[0], verdict: "inconclusive" }] };
  const { results } = readReport(scratch({ "report.json": JSON.stringify(report([bare, failed])) }));
  expect(results.map(({ status, later }) => [status, later])).toEqual([
    ["pass", 1],
    ["fail", 1],
  ]);
});

test.each([
  ["baseline", "4e-4", "NaN", "line 10 holds NaN"],
  ["baseline", "4e-4", "null", "results[0].errors.u.l1[0]"],
  ["baseline", "4e-4", '"NaN"', "results[0].errors.u.l1[0]"],
  ["baseline", "4e-4", "1e999", "finite"],
  ["baseline", "4e-4", "-1", "results[0].errors.u.l1[0]"],
  ["baseline", "4e-4, ", "", "one number for each mesh"],
  ["baseline", '"errors"', '"erors"', 'unknown key "erors"'],
  ["baseline", '"format": 1', '"format": 2', "has format 2, and this version reads up to 1"],
  ["baseline", '"vacuum"', '"sine", "study": "coarse"', "mine on sine (coarse) twice"],
  ["baseline", '  "claimed"', '<<<<<<< HEAD\n  "claimed"', "line 4 starts a merge conflict"],
  ["baseline", /\[\n[\s\S]*/, "[]}", "results: its length must be at least 1"],
  ["baseline", /"unclaimed[\s\S]*/, "", "not valid JSON"],
  ["baseline", /[\s\S]*/, "null", "missing"],
  ["report", '"l1": 0.0004', '"l1": null', "results[0].runs[0].errors.u.l1"],
  ["report", '"format": 1', '"format": 7', "has format 7"],
  ["report", '"commit": "', '"commit": "../', "commit"],
])("a %s with %s turned into %s is refused", (name, from, to, message) => {
  const open = () => read[name](fileWith(textOf(name).replace(from, to)));
  expect(open).toThrow(InputError);
  expect(open).toThrow(message);
});
