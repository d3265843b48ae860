/** All that is known of one result, but for its charts, which the script draws into the empty gallery. */

import { type CheckResult, isAsExpected, type Result, resultName } from "../../result/result.js";
import { numberText } from "../../result/text.js";
import { addedNotes, omissionText, sourceNotes } from "../coverage.js";
import { figureName, figureSentence, isMissed } from "../failures.js";
import { type Content, type Markup, markup } from "../markup.js";
import { OUTCOMES, outcomeOf } from "../outcome.js";
import { figuresTable, orderTable, type Table, variablesOf } from "../tables.js";
import { notesHtml, sign, statusBadge, tableHtml } from "./parts.js";

function checkHtml(check: CheckResult): Markup {
  const outcome = outcomeOf(check);
  const because = check.because !== undefined && markup`<p class="note"><b>because</b> ${check.because}</p>`;
  return markup`<li><div>${sign(outcome)}</div><div><p class="sentence"><strong>${check.check}</strong>
<span class="quiet">${OUTCOMES[outcome].label}.</span> ${check.reason}</p>${because}${check.expected !== "none" && notesHtml(check)}</div></li>`;
}

const REFERENCES = { exact: "Exact solution", "self-convergence": "Self-convergence", "finer-run": "Reference" };

function facts({ reference, cfl, runs, plots }: Result): string {
  const { shockWidth, contactWidth } = plots?.sharpness ?? {};
  return [
    reference && `${REFERENCES[reference.kind]}: ${reference.description}`,
    cfl !== undefined && `CFL ${numberText(cfl)}`,
    runs.length > 0 && `${runs.map(({ cells }) => cells).join(", ")} cells`,
    shockWidth !== undefined && `shock ${numberText(shockWidth, 2)} cells wide`,
    contactWidth !== undefined && `contact ${numberText(contactWidth, 2)} cells wide`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The tables of a result, each under a name for its file. */
export function studyTables(result: Result): [name: string, table: Table][] {
  const variables = variablesOf(result);
  const named: [string, Table | undefined][] = [
    ...(variables.length > 0 ? variables : [undefined]).map((variable): [string, Table | undefined] => [
      variable === undefined ? "errors" : `errors-${variable}`,
      orderTable(result, variable),
    ]),
    ["figures", figuresTable(result)],
  ];
  return named.filter((entry): entry is [string, Table] => entry[1] !== undefined);
}

function coverageHtml(result: Result): Content {
  const gaps = (result.gaps ?? []).map((gap) => ["not measured", omissionText(gap)]);
  return [...gaps, ...addedNotes(result), ...sourceNotes(result)].map(
    ([label, text]) => markup`<p class="note"><b>${label}</b> ${text}</p>`,
  );
}

export function studyHtml(result: Result): Content {
  const { status, error, warnings = [], runs, checks, definition, figures = [] } = result;
  const missed = figures.filter(isMissed).map((figure) => `${figureName(figure)}: ${figureSentence(figure)}`);
  const stops = runs.flatMap(({ cells, failure }) => (failure ? `On ${cells} cells: ${failure}` : []));
  const [required, others] = [true, false].map((is) => checks.filter(({ expected }) => (expected !== "none") === is));
  return markup`<h2>${statusBadge(status)} ${resultName(result)}</h2>
<p class="quiet">${facts(result)}</p>
${[...(error === undefined ? stops : [error]), ...missed, ...warnings].map((text) => markup`<p class="alert">${text}</p>`)}
<ul class="checks">${required.toSorted((a, b) => Number(isAsExpected(a)) - Number(isAsExpected(b))).map(checkHtml)}</ul>
${coverageHtml(result)}
<div class="gallery"></div>
${studyTables(result).map(([, table]) => tableHtml(table))}
${others.length > 0 && markup`<h3>Measured, but not claimed</h3><ul class="checks">${others.map(checkHtml)}</ul>`}
${definition && markup`<details><summary>The problem</summary><pre>${JSON.stringify(definition, null, 2).replace(/\[[^[\]{}"]*\]/g, (list) => list.replace(/\s+/g, " "))}</pre></details>`}`;
}
