import { expect, test } from "vitest";
import { groupsOf, ordersOf } from "./groups.js";
import { paperHtml } from "./page/paper.js";
import { reportPage } from "./page/report-page.js";
import { terminalSummary } from "./terminal.js";
import { awkwardReport, brokenTvd, check, failing, figure, passing, report } from "./testing/reports.js";

const paper = { id: "harten", authors: "Harten", title: "High resolution schemes" };
const smooth = (scheme, claimed, order, more = {}) =>
  passing({ scheme, order, claims: { order: claimed }, reference: { kind: "exact", smooth: true }, ...more });

const results = [
  smooth("tvd2", 2, 1.9, {
    paper,
    checks: [check("cell-entropy"), brokenTvd({ expected: "fail", because: "CFL > 1." })],
  }),
  smooth("muscl:limiter=mc", 2, 1.98, { textbook: true }),
  smooth("muscl:limiter=minmod", 2, 1.87, { textbook: true }),
  smooth("upwind", 1, 0.99, { textbook: true }),
  passing(),
];

const outline = (of) => groupsOf(of).map(({ title, schemes }) => `${title}: ${schemes.map(([name]) => name)}`);

test("schemes are grouped by origin and ordered by their order, but a failure comes first", () => {
  expect(outline(results)).toEqual(["Your schemes: mine", "Textbook schemes: upwind,muscl", "Harten: tvd2"]);
  expect(outline([...results, failing({ scheme: "tvd2", error: "It timed out." })])[0]).toBe("Harten: tvd2");
});

test("only smooth problems measure the order that a scheme claims", () => {
  const jump = smooth("muscl", 2, 0.8, { reference: { kind: "exact", smooth: false } });
  expect(ordersOf([jump])).toEqual([{ claimed: "2", measured: undefined }]);
  expect(ordersOf([jump, ...results.slice(1)])).toEqual([
    { claimed: "1", measured: "0.99" },
    { claimed: "2", measured: "1.87–1.98" },
  ]);
});

test("a long summary has one row per textbook scheme and one per paper", () => {
  const many = Array.from({ length: 40 }, (_, k) => smooth(`s${k}`, 2, 2, { paper }));
  expect(terminalSummary(report([...many, ...results]), { colour: false })).toMatch(
    /Textbook schemes:\npass +upwind +1 \(0\.99\).*\npass +muscl +2 \(1\.87–1\.98\).*\n +Papers:\npass +harten, 41 schemes/,
  );
});

test("a scheme's own check stands under its name, and has no column", async () => {
  const page = await reportPage(report(results));
  expect(page).toMatch(/tvd2<\/a><p class="own">.{0,99} cell-entropy/);
  expect(/<thead>.*?<\/thead>/s.exec(page)[0]).not.toContain("cell-entropy");
});

test("a paper's view keeps its printed figures apart from a prototype's, and has those of other schemes too", () => {
  const figures = [figure({ origin: "prototype", published: 0.25 }), figure({ origin: "paper" })];
  const compared = smooth("upwind", 1, 1, { textbook: true, study: "harten: table 1", figures });
  expect(paperHtml(report([...results, compared]), "harten").source).toMatch(
    /High resolution schemes.*cell-entropy.*CFL &gt; 1.*printed in the paper.*>0\.5<.*>0\.75<.*second implementation.*>0\.25</s,
  );
  expect(paperHtml(report(results), "harten").source).toContain("checks no figure printed");
});

test("a user's text is text in a paper's view", () => {
  const [awkward] = awkwardReport().results;
  const view = paperHtml(report([{ ...awkward, paper: { ...paper, title: awkward.scheme } }]), "harten");
  expect(view.source).not.toMatch(/<img|<\/script|a<b>/);
});
