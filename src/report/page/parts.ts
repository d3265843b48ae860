/** Pieces of HTML that the pages and their script share. */

import { type Report, type Result, resultName } from "../../result/result.js";
import { plural } from "../../result/text.js";
import { type Failure, failureNotes } from "../failures.js";
import { type Content, Markup, markup } from "../markup.js";
import { distinctOutcomes, OUTCOMES, type Outcome, outcomesOf } from "../outcome.js";
import { cellText, type Table } from "../tables.js";

export const studyLink = (index: number, text: Content): Markup => markup`<a href="#study-${index}">${text}</a>`;

export const statusBadge = (status: Result["status"]): Markup =>
  markup`<span class="status ${status}">${status === "pass" ? "✓ Pass" : "✗ Fail"}</span>`;

export function sign(outcome: Outcome, count?: number): Markup {
  const { sign, label } = OUTCOMES[outcome];
  return markup`<span class="sign ${outcome}" title="${label}">${sign}${count !== undefined && markup`<small>${count}</small>`}</span>`;
}

/** What was required of a check; what was only measured shows where nothing was required. */
export function shownOutcomes(results: readonly Result[], id: string): Outcome[] {
  const required = results.map((result) => ({ ...result, checks: result.checks.filter((c) => c.expected !== "none") }));
  const kinds = distinctOutcomes(outcomesOf(required, id));
  return kinds.length > 0 ? kinds : distinctOutcomes(outcomesOf(results, id)).slice(0, 1);
}

/** Their signs, each with its number of results if there are several. */
export function outcomeSigns(results: readonly Result[], id: string): Markup[] {
  const all = outcomesOf(results, id);
  const count = (kind: Outcome): number | undefined =>
    results.length > 1 && kind !== "not-applicable" ? all.filter((one) => one === kind).length : undefined;
  return shownOutcomes(results, id).map((kind) => sign(kind, count(kind)));
}

export function tableHtml({ caption, columns, rows }: Table, captionTag: "p" | "h2" = "p"): Markup {
  const kind = (k: number): string => (columns[k].format ? "number" : "words");
  const body = rows.map(
    (row) =>
      markup`<tr>${row.map((cell, k) => markup`<td class="${kind(k)}">${cellText(cell, columns[k])}</td>`)}</tr>`,
  );
  return markup`<div class="table"><${captionTag}>${caption}</${captionTag}><div class="scroll"><table>
<thead><tr>${columns.map(({ heading }, k) => markup`<th class="${kind(k)}">${heading}</th>`)}</tr></thead>
<tbody>${body}</tbody></table></div></div>`;
}

export const figureHtml = (caption: string, svg: string): Markup =>
  markup`<figure><div role="img" aria-label="${caption}">${new Markup(svg)}</div><figcaption>${caption}</figcaption></figure>`;

/** A browser would break a line within --check or 1e-5. */
export const unbroken = (text: string): Content =>
  text
    .split(/((?<!\S)--[\w-]+|(?<![\d.])[\d.]+e-\d+)/)
    .map((part, k) => (k % 2 ? markup`<span class="word">${part}</span>` : part));

export const notesHtml = (failure: Pick<Failure, "witness" | "hints" | "replay">): Content =>
  failureNotes(failure).map(([label, text]) =>
    label === "replay"
      ? markup`<p class="replay"><code>${unbroken(text)}</code><button class="copy scripted">Copy</button></p>`
      : markup`<p class="note"><b>${label}</b> ${unbroken(text)}</p>`,
  );

export function failureHtml(report: Report, failure: Failure): Markup {
  const link = studyLink(report.results.indexOf(failure.result), resultName(failure.result));
  return markup`<li><strong>${link}${failure.others && ` and ${plural(failure.others, "other")}`}: ${failure.title}</strong><p class="sentence">${unbroken(failure.sentence)}</p>${notesHtml(failure)}</li>\n`;
}

/** A list of which only the first items show until the reader asks for the rest. */
export function foldedList(kind: string, items: readonly Markup[], shown: number): Markup {
  const rest = items.slice(shown);
  return markup`<ul class="${kind}">${items.slice(0, shown)}</ul>${
    rest.length > 0 && markup`<details><summary>${rest.length} more</summary><ul class="${kind}">${rest}</ul></details>`
  }`;
}

/** A heading that sorts its table when there is a script to do so. */
export const sortHeading = (text: string, kind = "words"): Markup =>
  markup`<th class="${kind}" scope="col"><button class="sort">${text}</button></th>`;

export const searchBox = (placeholder: string): Markup =>
  markup`<input type="search" name="search" placeholder="${placeholder}" aria-label="${placeholder}">`;
