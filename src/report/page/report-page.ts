/** index.html of one report. What a reader needs of a failure is in the HTML itself, and shows without scripts. */

import { messageOf } from "../../../reference/errors.js";
import { type Report, type Result, resultName } from "../../result/result.js";
import { plural, shortCommit } from "../../result/text.js";
import { failureCharts } from "../charts/study.js";
import { diagnosisTexts, warningTexts } from "../coverage.js";
import { failuresByResult } from "../failures.js";
import { type Content, type Markup, markup } from "../markup.js";
import { allGapTexts, changesOf, changeTally, tally } from "../outcome.js";
import { page } from "./document.js";
import { matrixHtml } from "./matrix.js";
import { failureHtml, figureHtml, foldedList, statusBadge, studyLink, unbroken } from "./parts.js";

const UNFOLDED = { changes: 4, failures: 10 };

/** A chart takes longer to draw than most studies to run, so only this many are drawn ahead, of this size together. */
const STATIC = { charts: 16, bytes: 1_000_000 };

function changesHtml(report: Report): Content {
  if (!report.baseline) return undefined;
  const indices = new Map(report.results.map((result, index) => [resultName(result), index]));
  const items = changesOf(report).map((change) => {
    const [name, index] = [resultName(change), indices.get(resultName(change))];
    const subject = index === undefined ? name : studyLink(index, name);
    return markup`<li><span class="kind ${change.kind}">${change.kind}</span> ${subject}: ${unbroken(change.description)}</li>\n`;
  });
  return markup`<section><h2>Against the baseline <code>${shortCommit(report.baseline.commit)}</code></h2>
<p>${changeTally(report)}.</p>${foldedList("changes", items, UNFOLDED.changes)}</section>`;
}

export function failuresHtml(report: Report): Content {
  const items = failuresByResult(report)
    .flat()
    .map((failure) => failureHtml(report, failure));
  if (items.length === 0) return undefined;
  return markup`<section><h2>${plural(items.length, "failure")}</h2>${diagnosisTexts(report).map((text) => markup`<p class="alert">${text}</p>`)}${foldedList("failures", items, UNFOLDED.failures)}</section>`;
}

async function failureFigures(result: Result): Promise<Markup[]> {
  const figures: Markup[] = [];
  try {
    for (const { caption, spec } of failureCharts(result)) {
      const { toSvg } = await import("../charts/svg.js");
      figures.push(figureHtml(caption, await toSvg(spec)));
    }
  } catch (error) {
    // The verdicts matter more than the picture: a report is not lost to plot data that a file brought in damaged.
    figures.push(markup`<p class="alert">Its plots could not be drawn: ${messageOf(error)}</p>`);
  }
  return figures;
}

async function failurePlotsHtml({ results }: Report): Promise<Content> {
  const failed = results.filter(({ status }) => status === "fail");
  const groups: Markup[] = [];
  let [charts, bytes, seen] = [0, 0, 0];
  for (; seen < failed.length && charts < STATIC.charts && bytes < STATIC.bytes; seen++) {
    const result = failed[seen];
    const figures = await failureFigures(result);
    if (figures.length === 0) continue;
    const link = studyLink(results.indexOf(result), resultName(result));
    groups.push(markup`<div class="exhibit"><h3>${link}</h3><div class="gallery">${figures}</div></div>\n`);
    charts += figures.length;
    bytes += figures.reduce((sum, { source }) => sum + source.length, 0);
  }
  const rest = failed.length - seen;
  return (
    groups.length > 0 &&
    markup`<section><h2>Plots of the failures</h2><div class="evidence">${groups}</div>
${rest > 0 && markup`<p class="quiet">For the plots of ${plural(rest, "more failed result")}, open each by its name.</p>`}</section>`
  );
}

const foldedHtml = (texts: readonly string[], summary: string): Content =>
  texts.length > 0 &&
  markup`<details><summary>${summary}</summary><ul>${texts.map((text) => markup`<li>${text}</li>\n`)}</ul></details>`;

/** Counted as in the heading. A pass does not extend to the gaps. */
function remarksHtml(report: Report): Content {
  const [warnings, gaps] = [warningTexts(report), allGapTexts(report)];
  return [
    foldedHtml(warnings, plural(warnings.length, "warning")),
    foldedHtml(gaps, `${plural(gaps.length, "gap")} not measured`),
  ];
}

export async function reportPage(report: Report): Promise<string> {
  const commit = shortCommit(report.commit);
  const [verdict, counts] = tally(report).split(/(?<=;) /);
  const body = markup`<header><p class="quiet">shockproof report for <code>${commit}</code></p>
<h1>${statusBadge(report.status)} <span>${verdict} <span class="counts">${counts}</span></span></h1></header>
${changesHtml(report)}
${failuresHtml(report)}
${remarksHtml(report)}
${await failurePlotsHtml(report)}
${matrixHtml(report)}
${report.results.length === 1 && report.status === "pass" && markup`<section data-study="0"></section>`}`;
  return page(`${report.status === "pass" ? "Pass" : "Fail"} · shockproof · ${commit}`, body, { report });
}
