import { expect, test } from "vitest";
import { markup } from "../markup.js";
import { awkwardReport, baseline, check, failing, many, passing, report } from "../testing/reports.js";
import { reportPage } from "./report-page.js";
import { studyHtml } from "./study.js";

/** What shows without scripts. */
const body = async (of) => /<main>.*<\/main>/s.exec(await reportPage(of))[0];

test("the verdict, the changes, the failures, their plots and the matrix come in that order", async () => {
  expect(await body(report([passing(), failing()], { baseline: baseline() }))).toMatch(
    /✗ Fail.*The order fell.*Total variation grew.*shockproof run .*--scheme.*<svg.*>tvd, at t = 0.25<.*class="matrix"/s,
  );
});

test("only what failed unexpectedly is drawn ahead, and only so much of it", async () => {
  expect(await body(report([passing({ checks: [check("tvd", "fail", "fail")] })]))).not.toContain("<svg");
  const page = await body(many(50, failing));
  expect(page.match(/<svg/g)).toHaveLength(16);
  expect(page.match(/Total variation grew/g)).toHaveLength(50);
  expect(page).toContain("42 more failed results");
});

test("every outcome has a sign of its own, so none is told by colour alone", async () => {
  const checks = ["pass", "fail", "none"].flatMap((expected) =>
    ["pass", "fail", "inconclusive"].map((verdict) => check(`${expected}-${verdict}`, verdict, expected)),
  );
  const row = /<tbody>.*<\/tbody>/s.exec(await body(report([passing({ checks })])))[0];
  const signs = [...row.matchAll(/class="sign [^>]*>([^<]*)/g)].map(([, sign]) => sign);
  expect(signs).toEqual(["✓", "✗", "?!", "✓!", "[✗]", "?!", "(✓)", "(✗)", "(?)"]);
});

test("the row of a scheme counts its claims, and one broken claim is not hidden among them", async () => {
  const results = [passing({ problem: "a" }), passing({ problem: "b" }), failing({ scheme: "mine" })];
  expect(await body(report(results))).toMatch(/>✗<small>1<\/small><\/span><span[^>]*>✓<small>2</);
});

test("a user's text is text: in the page, in its plots and in a study", async () => {
  const [page, study] = [await body(awkwardReport()), markup`${studyHtml(awkwardReport().results[0])}`.source];
  expect(page).toMatch(/<text[^>]*>=a&lt;b&gt;/);
  for (const html of [page, study]) {
    expect(html).toContain("&lt;/script&gt;&lt;img src=x&gt;");
    expect(html).not.toMatch(/<img|<\/script|a<b>/);
  }
});

test("damaged plot data cost the picture, not the report", async () => {
  const page = await body(report([failing({ plots: { solution: { profiles: 3 } } })]));
  expect(page).toMatch(/Total variation grew.*Its plots could not be drawn/s);
});

test("the same report gives the same page", async () => {
  expect(await reportPage(report([failing()]))).toBe(await reportPage(report([failing()])));
});
