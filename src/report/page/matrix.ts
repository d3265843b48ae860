/** Schemes against properties, grouped by where they come from, in two tables: by scheme, and by study. */
import type { Report, Result } from "../../result/result.js";
import { ABSENT, errorText, numberText, orderText, plural } from "../../result/text.js";
import { familyOf, type Group, groupsOf, hasFailure, ordersOf, resultsOf } from "../groups.js";
import { type Content, type Markup, markup } from "../markup.js";
import { distinctOutcomes, OUTCOMES, outcomeOf, outcomesOf, WORST_FIRST } from "../outcome.js";
import { finestError, problemName, refinementOf } from "../tables.js";
import { outcomeSigns, searchBox, shownOutcomes, sign, sortHeading, studyLink } from "./parts.js";

/** With more studies than this, the page opens on the table of schemes. */
const MANY = 40;

/** What most schemes are asked for. Any other check stands under the name of a scheme that it applies to. */
const COMMON = ["convergence", "order", "conservation", "tvd", "bounds", "positivity", "entropy"];

function applicable(results: readonly Result[]): string[] {
  const checks = results.flatMap((result) => result.checks).filter((check) => outcomeOf(check) !== "not-applicable");
  return [...new Set(checks.map(({ check }) => check))];
}

function cell(results: readonly Result[], id: string): Markup {
  const [worst] = shownOutcomes(results, id);
  return markup`<td data-key="${worst ? WORST_FIRST.indexOf(worst) : ""}">${outcomeSigns(results, id)}</td>`;
}

/** Of many results only what was required of some is listed. */
function ownChecks(results: readonly Result[]): Content {
  const isRequired = (id: string): boolean =>
    results.some(({ checks }) => checks.some(({ check, expected }) => check === id && expected !== "none"));
  const ids = applicable(results).filter((id) => !COMMON.includes(id) && (results.length === 1 || isRequired(id)));
  return (
    ids.length > 0 &&
    markup`<p class="own">${ids.map((id) => markup`<span>${outcomeSigns(results, id)} ${id}</span>`)}</p>`
  );
}

function row(results: readonly Result[], ids: readonly string[], name: Content, rest: Content): Markup {
  const [failed, [first]] = [hasFailure(results), results];
  const tags = [...distinctOutcomes(outcomesOf(results)), ...(failed ? ["failed"] : [])].join(" ");
  const words = new Set(results.flatMap((result) => [result.scheme, problemName(result), result.paper?.authors ?? ""]));
  return markup`<tr data-scheme="${familyOf(first)}" data-words="${[...words].join(" ")}" data-tags="${tags}"><th scope="row">${name}${failed && markup` <span class="failed">FAIL</span>`}${ownChecks(results)}</th>
${rest}${ids.map((id) => cell(results, id))}</tr>\n`;
}

const numberCell = (value: number | undefined, text: Content): Markup =>
  markup`<td class="number" data-key="${value}">${text}</td>`;

function studyRows(group: Group, ids: readonly string[], indices: ReadonlyMap<Result, number>): Markup[] {
  const failedFirst = resultsOf(group).sort((a, b) => Number(hasFailure([b])) - Number(hasFailure([a])));
  return failedFirst.map((result) => {
    const [index, error] = [indices.get(result) ?? 0, finestError(result)?.error];
    const { order, expected } = refinementOf(result) ?? {};
    const rest = markup`<td class="words">${studyLink(index, problemName(result))}</td>${numberCell(error, errorText(error))}
${numberCell(expected, numberText(expected, 3))}${numberCell(order, orderText(order))}`;
    return row([result], ids, studyLink(index, result.scheme), rest);
  });
}

function schemeRows({ schemes }: Group, ids: readonly string[]): Markup[] {
  return schemes.map(([name, results]) => {
    const orders = ordersOf(results);
    const column = (texts: readonly string[]): Markup =>
      numberCell(
        Number.parseFloat(texts[texts.length - 1]) || undefined,
        texts.length > 0 ? texts.map((text) => markup`<div>${text}</div>`) : ABSENT,
      );
    const rest = [
      column(orders.map(({ claimed }) => claimed)),
      column(orders.map(({ measured = ABSENT }) => measured)),
      numberCell(results.length, results.length),
    ];
    return row(results, ids, markup`<button class="scheme">${name}</button>`, rest);
  });
}

function groupHeading(group: Group, columns: number): Markup {
  const { title, paper } = group;
  const printed = resultsOf(group).flatMap(({ figures = [] }) => figures.filter(({ origin }) => origin === "paper"));
  const name = paper ? markup`${title}: <a href="#paper-${encodeURIComponent(paper.id)}">${paper.title}</a>` : title;
  const note = printed.length > 0 && markup` <span class="quiet">${plural(printed.length, "printed figure")}</span>`;
  return markup`<tr class="group"><th scope="rowgroup" colspan="${columns}"><div>${name}${note}</div></th></tr>\n`;
}

export function matrixHtml({ results }: Report): Markup {
  const groups = groupsOf(results);
  const ids = COMMON.filter((id) => applicable(results).includes(id));
  const indices = new Map(results.map((result, index) => [result, index]));
  const hasHeadings = groups.length > 1 || groups.some(({ paper }) => paper);
  const table = (view: string, headings: readonly Markup[], rowsOf: (group: Group) => Content): Markup =>
    markup`<div class="scroll" data-view="${view}"><table class="matrix">
<thead><tr>${sortHeading("scheme")}${headings}${ids.map((id) => sortHeading(id, "property"))}</tr></thead>
${groups.map((group) => markup`<tbody>${hasHeadings && groupHeading(group, 1 + headings.length + ids.length)}${rowsOf(group)}</tbody>`)}</table></div>`;
  const numbers = (...headings: string[]): Markup[] => headings.map((heading) => sortHeading(heading, "number"));
  const present = distinctOutcomes(outcomesOf(results));
  const grouped = new Set(results.map(familyOf)).size < results.length;
  const views = results.length > MANY ? ["scheme", "study"] : ["study", "scheme"];
  return markup`<section class="filtered"><h2>Schemes and properties</h2>
<form class="controls scripted">${searchBox("Scheme, problem or author")}
<select name="tag" aria-label="Filter by outcome"><option value="">every outcome</option><option value="failed">failed studies</option>
${present.map((kind) => markup`<option value="${kind}">${OUTCOMES[kind].label}</option>`)}</select>
${grouped && markup`<select name="view" aria-label="Rows">${views.map((view) => markup`<option value="${view}">one row per ${view}</option>`)}</select>`}
<output></output></form>
<p class="quiet scripted">Choose a scheme for its studies and plots, or a paper for its claims and figures. A small number counts studies. ${grouped && "The order of a scheme is measured on smooth problems only."}</p>
<p class="legend">${present.map((kind) => markup`<span>${sign(kind)} ${OUTCOMES[kind].label}</span>`)}</p>
${grouped && table("scheme", numbers("claimed order", "measured order", "studies"), (group) => schemeRows(group, ids))}
${table("study", [sortHeading("problem"), ...numbers("L1 error", "expected order", "measured order")], (group) => studyRows(group, ids, indices))}</section>`;
}
