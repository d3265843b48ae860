/** junit.xml: a suite for each result, and a case for each thing that was required of it. */

import { isAsExpected, type Report, type Result, resultName } from "../result/result.js";
import { checkFailure, failuresOf, failureText, figureName, figureSentence, isMissed, originWord } from "./failures.js";
import { type Markup, markup } from "./markup.js";
import { changeTally, regressionsOf } from "./outcome.js";

interface Case {
  readonly name: string;
  readonly fault?: "failure" | "error";
  readonly text: string;
}

interface Suite {
  readonly name: string;
  readonly seconds: number;
  readonly cases: readonly Case[];
}

function resultSuite(result: Result): Suite {
  const cases: Case[] = [
    ...result.checks
      .filter(({ expected }) => expected !== "none")
      .map((check): Case => {
        const name = check.expected === "fail" ? `${check.check} (expected to fail)` : check.check;
        if (isAsExpected(check)) return { name, text: check.reason };
        return { name, fault: "failure", text: failureText(checkFailure(result, check)) };
      }),
    ...(result.figures ?? [])
      .filter((figure) => figure.agrees || isMissed(figure))
      .map((figure): Case => {
        // A paper and a prototype may both give the same quantity on the same mesh.
        const name = `${figureName(figure)} (${originWord(figure)})`;
        return { name, fault: figure.agrees ? undefined : "failure", text: figureSentence(figure) };
      }),
  ];
  if (result.error !== undefined || (result.status === "fail" && !cases.some(({ fault }) => fault)))
    cases.unshift({ name: "run", fault: "error", text: failureText(failuresOf(result)[0]) });
  return { name: resultName(result), seconds: result.runs.reduce((sum, run) => sum + (run.seconds ?? 0), 0), cases };
}

function baselineSuite(report: Report): Suite {
  const cases = regressionsOf(report).map(
    (change): Case => ({ name: resultName(change), fault: "failure", text: change.description }),
  );
  return {
    name: "baseline",
    seconds: 0,
    cases: cases.length > 0 ? cases : [{ name: "no regression", text: changeTally(report) }],
  };
}

/** CI services keep one case of each name, so a second failure would vanish. Repeats are numbered. */
function withUniqueNames<Named extends { readonly name: string }>(items: readonly Named[]): Named[] {
  const taken = new Set<string>();
  return items.map((item) => {
    let name = item.name;
    for (let count = 2; taken.has(name); count++) name = `${item.name} (${count})`;
    taken.add(name);
    return { ...item, name };
  });
}

function counts(suites: readonly Suite[]): Markup {
  const cases = suites.flatMap((suite) => suite.cases);
  const [failures, errors] = ["failure", "error"].map((kind) => cases.filter(({ fault }) => fault === kind).length);
  const seconds = suites.reduce((sum, suite) => sum + suite.seconds, 0);
  return markup`tests="${cases.length}" failures="${failures}" errors="${errors}" time="${seconds.toFixed(3)}"`;
}

function caseXml(suite: Suite, { name, fault, text }: Case): Markup {
  const body = fault
    ? markup`<${fault} message="${text.split("\n")[0]}">${text}</${fault}>`
    : markup`<system-out>${text}</system-out>`;
  return markup`    <testcase classname="${suite.name}" name="${name}">${body}</testcase>\n`;
}

const suiteXml = (suite: Suite): Markup => markup`  <testsuite name="${suite.name}" ${counts([suite])}>
${withUniqueNames(suite.cases).map((entry) => caseXml(suite, entry))}  </testsuite>\n`;

export function junitXml(report: Report): string {
  const suites = [...report.results.map(resultSuite), ...(report.baseline ? [baselineSuite(report)] : [])];
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="shockproof" ${counts(suites)}>
${withUniqueNames(suites).map(suiteXml)}</testsuites>\n`.source;
}
