import type { Report } from "../../result/result.js";
import { plural, shortCommit } from "../../result/text.js";
import { markup } from "../markup.js";
import { byProblem, problemTable, type Ranking, rankingTable, schemesOf } from "../ranking.js";
import { page } from "./document.js";
import { matrixHtml } from "./matrix.js";
import { tableHtml } from "./parts.js";
import { failuresHtml } from "./report-page.js";

export function comparisonPage(report: Report, ranking: Ranking): string {
  const problems = byProblem(report);
  const title = `${plural(schemesOf(report).length, "scheme")} on ${plural(problems.length, "problem")}`;
  const sections = problems.map(
    ([problem, results], index) => markup`<section>${tableHtml(problemTable(problem, results), "h2")}
<div class="gallery wide" data-problem="${index}"></div></section>\n`,
  );
  const body = markup`<header><p class="quiet">shockproof comparison at <code>${shortCommit(report.commit)}</code></p>
<h1>${title}</h1></header>
<section><h2>Ranking</h2>${tableHtml(rankingTable(ranking))}
<p class="quiet">Below, a width is the number of cells from 10% to 90% of the strongest jump of its kind.
Overshoot is the furthest that a variable leaves the range of the exact solution, relative to that range.</p></section>
${failuresHtml(report)}
${sections}
${matrixHtml(report)}`;
  return page(`${title} · shockproof`, body, { report });
}
