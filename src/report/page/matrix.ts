/** Schemes against properties, in two tables: a row a scheme, and a row a study. */
import type { Report, Result } from "../../result/result.js";
import { errorText, orderText } from "../../result/text.js";
import { type Content, type Markup, markup } from "../markup.js";
import { OUTCOMES, type Outcome, outcomeOf } from "../outcome.js";
import { schemesOf } from "../ranking.js";
import { finestError, problemName, refinementOf } from "../tables.js";
import { searchBox, sign, sortHeading, studyLink } from "./parts.js";

/** With more studies than this, the page opens on the table of schemes. */
const MANY = 40;

/** With more properties than this, their names stand upright. */
const LEVEL_HEADINGS = 8;

const WORST_FIRST = Object.keys(OUTCOMES) as Outcome[];

const outcomesOf = (results: readonly Result[], id?: string): Outcome[] =>
  results.flatMap(({ checks }) => checks.filter(({ check }) => id === undefined || check === id).map(outcomeOf));

const distinct = (outcomes: readonly Outcome[]): Outcome[] => WORST_FIRST.filter((one) => outcomes.includes(one));

/** Of many results, what was required is counted; what was only measured shows where nothing was required. */
function cell(results: readonly Result[], id: string): Markup {
  const all = outcomesOf(results, id);
  const required = results.map((result) => ({ ...result, checks: result.checks.filter((c) => c.expected !== "none") }));
  const kinds = distinct(outcomesOf(required, id));
  const shown = kinds.length > 0 ? kinds : distinct(all).slice(0, 1);
  const count = (kind: Outcome): number | undefined =>
    results.length > 1 && kind !== "not-applicable" ? all.filter((one) => one === kind).length : undefined;
  const key = shown.length > 0 ? WORST_FIRST.indexOf(shown[0]) : "";
  return markup`<td data-key="${key}">${shown.map((kind) => sign(kind, count(kind)))}</td>`;
}

function row(results: readonly Result[], ids: readonly string[], name: Content, rest: Content): Markup {
  const failed = results.some(({ status }) => status === "fail");
  const tags = [...distinct(outcomesOf(results)), ...(failed ? ["failed"] : [])].join(" ");
  const words = [results[0].scheme, ...new Set(results.map(problemName))].join(" ");
  return markup`<tr data-scheme="${results[0].scheme}" data-words="${words}" data-tags="${tags}"><th scope="row">${name}</th>
<td class="words ${failed ? "failed" : "quiet"}">${failed ? "FAIL" : "pass"}</td>${rest}${ids.map((id) => cell(results, id))}</tr>\n`;
}

const numberCell = (value: number | undefined, text: string): Markup =>
  markup`<td class="number" data-key="${value}">${text}</td>`;

const failedFirst = (rows: readonly (readonly [failed: boolean, row: Markup])[]): Markup[] =>
  rows.toSorted(([a], [b]) => Number(b) - Number(a)).map(([, content]) => content);

function table(view: string, headings: Content, ids: readonly string[], rows: Content): Markup {
  return markup`<div class="scroll" data-view="${view}"><table class="matrix${ids.length > LEVEL_HEADINGS && " crowded"}">
<thead><tr>${sortHeading("scheme")}${sortHeading("status")}${headings}${ids.map((id) => sortHeading(id, "property"))}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}

function studyTable({ results }: Report, ids: readonly string[]): Markup {
  const rows = results.map((result, index) => {
    const [error, order] = [finestError(result)?.error, refinementOf(result)?.order];
    const rest = markup`<td class="words">${studyLink(index, problemName(result))}</td>
${numberCell(error, errorText(error))}${numberCell(order, orderText(order))}`;
    return [result.status === "fail", row([result], ids, studyLink(index, result.scheme), rest)] as const;
  });
  const headings = [sortHeading("problem"), sortHeading("L1 error", "number"), sortHeading("fitted order", "number")];
  return table("study", headings, ids, failedFirst(rows));
}

function schemeTable(report: Report, ids: readonly string[]): Markup {
  const rows = schemesOf(report).map((scheme) => {
    const results = report.results.filter((result) => result.scheme === scheme);
    const name = markup`<button class="scheme">${scheme}</button>`;
    const content = row(results, ids, name, numberCell(results.length, `${results.length}`));
    return [results.some(({ status }) => status === "fail"), content] as const;
  });
  return table("scheme", sortHeading("studies", "number"), ids, failedFirst(rows));
}

export function matrixHtml(report: Report): Markup {
  const { results } = report;
  const checks = results.flatMap((result) => result.checks).filter((check) => outcomeOf(check) !== "not-applicable");
  const ids = [...new Set(checks.map(({ check }) => check))];
  const present = distinct(outcomesOf(results));
  const grouped = schemesOf(report).length < results.length;
  const views = results.length > MANY ? ["scheme", "study"] : ["study", "scheme"];
  return markup`<section class="filtered"><h2>Schemes and properties</h2>
<form class="controls scripted">${searchBox("Filter by scheme or problem")}
<select name="tag" aria-label="Filter by outcome"><option value="">every outcome</option><option value="failed">failed studies</option>
${present.map((kind) => markup`<option value="${kind}">${OUTCOMES[kind].label}</option>`)}</select>
${grouped && markup`<select name="view" aria-label="Rows">${views.map((view) => markup`<option value="${view}">a row a ${view}</option>`)}</select>`}
<output></output></form>
<p class="quiet scripted">Choose a name for its studies and plots, or a heading to sort.</p>
<p class="legend">${present.map((kind) => markup`<span>${sign(kind)} ${OUTCOMES[kind].label}</span>`)}</p>
${grouped && schemeTable(report, ids)}
${studyTable(report, ids)}</section>`;
}
