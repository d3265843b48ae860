/** One paper: what its schemes claim, what does not hold, and its figures beside ours. */
import { type FigureResult, type Report, type Result, resultName } from "../../result/result.js";
import { ABSENT, numberText, plural } from "../../result/text.js";
import { figureName, isMissed } from "../failures.js";
import { type Group, groupBy, groupsOf, hasFailure, ordersOf, resultsOf } from "../groups.js";
import { type Content, type Markup, markup } from "../markup.js";
import { problemName } from "../tables.js";
import { outcomeSigns, sign, statusBadge, studyLink } from "./parts.js";

const ORIGINS: readonly (readonly [origin: FigureResult["origin"], title: string, column: string])[] = [
  ["paper", "Figures printed in the paper", "printed"],
  ["exact", "Values known exactly", "exact"],
  ["prototype", "Figures of a second implementation, which the paper does not print", "prototype"],
  [undefined, "Other figures", "stated"],
];

type Link = (result: Result, text?: string) => Markup;

function claimsHtml([name, results]: Group["schemes"][number], link: Link): Markup {
  const required = results.flatMap(({ checks }) => checks.filter(({ expected }) => expected !== "none"));
  const ids = [...new Set(required.map(({ check }) => check))];
  const orders = ordersOf(results).map(
    ({ claimed, measured }) =>
      `Order ${claimed} claimed, ${measured ? `${measured} measured` : "with no smooth problem to show it"}. `,
  );
  const studies = results.map(
    (result) => markup`<li>${link(result, result.scheme === name ? problemName(result) : undefined)}</li>`,
  );
  return markup`<li><strong>${name}</strong> <span class="quiet">${orders}</span>
<p class="own">${ids.map((id) => markup`<span>${outcomeSigns(results, id)} ${id}</span>`)}</p>
<details><summary>${results.length} ${results.length === 1 ? "study" : "studies"}</summary><ul>${studies}</ul></details></li>`;
}

function knownFailuresHtml(results: readonly Result[], link: Link): Content {
  const known = results.flatMap((result) =>
    result.checks.filter(({ expected }) => expected === "fail").map((found) => ({ result, found })),
  );
  const items = groupBy(known, ({ found }) => found.because ?? "").map(([because, alike]) => {
    const ids = [...new Set(alike.map(({ found }) => found.check))].join(", ");
    const others = new Set(alike.map(({ result }) => result)).size - 1;
    return markup`<li><div>${sign("expected-failure")}</div><p><strong>${ids}</strong> of ${link(alike[0].result)}${others > 0 && ` and ${plural(others, "other")}`}. ${because}</p></li>`;
  });
  return items.length > 0 && markup`<h3>Expected to fail</h3><ul class="checks">${items}</ul>`;
}

function figureRow(figure: FigureResult): Markup {
  const { published, measured, tolerance, agrees, source, unreachable } = figure;
  const numbers = [
    numberText(published, 6),
    measured === undefined ? ABSENT : numberText(measured, 6),
    numberText(tolerance, 2),
  ];
  const verdict = agrees ? "yes" : isMissed(figure) ? "NO" : `no, and cannot: ${unreachable}`;
  return markup`<tr><td class="words">${figureName(figure)}</td>${numbers.map((text) => markup`<td class="number">${text}</td>`)}
<td class="words${isMissed(figure) && " failed"}">${verdict}</td><td class="words quiet">${source}</td></tr>`;
}

function figuresHtml(results: readonly Result[], link: Link): Content {
  return ORIGINS.map(([origin, title, column]) => {
    const bodies = results.flatMap((result) => {
      const rows = (result.figures ?? []).filter((figure) => figure.origin === origin).map(figureRow);
      return rows.length > 0 ? markup`<tr><th class="words" colspan="6">${link(result)}</th></tr>${rows}` : [];
    });
    if (bodies.length === 0)
      return origin === "paper" && markup`<p class="quiet">This run checks no figure printed in the paper.</p>`;
    const numbers = [column, "measured", "tolerance"].map((heading) => markup`<th class="number">${heading}</th>`);
    return markup`<h3>${title}</h3><div class="scroll"><table class="figures">
<thead><tr><th class="words">quantity</th>${numbers}<th class="words">agrees</th><th class="words">source</th></tr></thead>
<tbody>${bodies}</tbody></table></div>`;
  });
}

/** Nothing if the report has no scheme of that paper. */
export function paperHtml(report: Report, id: string): Markup | undefined {
  const group = groupsOf(report.results).find(({ paper }) => paper?.id === id);
  if (!group) return undefined;
  const link: Link = (result, text = resultName(result)) => studyLink(report.results.indexOf(result), text);
  // A paper's tables show other schemes too, which its suite then runs.
  const ofItsSuite = report.results.filter(({ study }) => study?.split(":")[0] === id);
  const results = [...new Set([...resultsOf(group), ...ofItsSuite])];
  return markup`<h2>${statusBadge(hasFailure(results) ? "fail" : "pass")} ${group.paper?.title}</h2>
<p class="quiet">${group.title} · <code>shockproof run ${id}</code></p>
<h3>Claims</h3><p class="quiet">Beside each sign, the number of studies with that outcome.</p>
<ul class="claims">${group.schemes.map((scheme) => claimsHtml(scheme, link))}</ul>
${knownFailuresHtml(results, link)}
${figuresHtml(results, link)}`;
}
