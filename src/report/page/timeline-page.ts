/** OUT/index.html: the stored reports, and what changed from one to the next. */

import { ABSENT, errorText, orderText, plural, shortCommit } from "../../result/text.js";
import { type Content, type Markup, markup } from "../markup.js";
import type { Timeline, Track } from "../timeline.js";
import { page } from "./document.js";
import { foldedList, searchBox, sortHeading, statusBadge, studyLink } from "./parts.js";

/** How many changes of a commit show at once, and how many are listed at all; the table of studies has the rest. */
const CHANGES = { unfolded: 3, listed: 40 };

const UNFOLDED_COMMITS = 12;

/** How many of the studies that changed last are drawn as the page opens. */
const DRAWN = 3;

const METRICS = ["status", "order", "error"] as const;

type Metric = (typeof METRICS)[number];
type Study = Timeline["studies"][number];

const valueText = (value: Track["values"][number] | undefined, metric: Metric): string =>
  typeof value === "number" ? (metric === "order" ? orderText : errorText)(value) : (value ?? ABSENT);

const lastChange = (study: Study): number =>
  Math.max(-1, ...METRICS.map((key) => study[key]?.changes.at(-1)?.at ?? -1));

function changesAt({ studies }: Timeline, commit: number): Markup[] {
  return studies.flatMap((study, index) => {
    const moves = METRICS.flatMap((key) =>
      (study[key]?.changes ?? []).filter(({ at }) => at === commit).map((change) => ({ ...change, key })),
    );
    if (moves.length === 0) return [];
    const texts = moves.map(
      ({ key, from, to }) => `${study[key]?.metric} ${valueText(from, key)} → ${valueText(to, key)}`,
    );
    const unreported = Math.max(...moves.map((move) => move.unreported));
    const doubt =
      unreported > 0 && `, here or in the ${plural(unreported, "commit")} before, where it was not measured`;
    return markup`<li>${studyLink(index, study.name)}: ${texts.join("; ")}${doubt}</li>`;
  });
}

function commitHtml(timeline: Timeline, index: number): Markup {
  const { hash, date, subject, status } = timeline.commits[index];
  const changes = changesAt(timeline, index);
  const unlisted = changes.length - CHANGES.listed;
  const listed =
    unlisted > 0 ? [...changes.slice(0, CHANGES.listed), markup`<li>… and ${unlisted} more</li>`] : changes;
  return markup`<li>${statusBadge(status)} <a href="./${encodeURIComponent(hash)}/index.html"><code>${shortCommit(hash)}</code></a>
${subject} <span class="quiet">${date}</span>${changes.length > 0 && foldedList("moves", listed, CHANGES.unfolded)}</li>\n`;
}

function studyRow({ commits }: Timeline, study: Study, index: number): Markup {
  const latest = (key: Metric): Markup => {
    const value = study[key]?.values.findLast((one) => one !== null);
    return markup`<td class="number" data-key="${typeof value === "number" && value}">${valueText(value, key)}</td>`;
  };
  const at = lastChange(study);
  const changed = at < 0 ? ABSENT : markup`<code>${shortCommit(commits[at].hash)}</code>`;
  return markup`<tr data-words="${study.name}" data-tags="${at >= 0 && "changed"}"><th scope="row">${studyLink(index, study.name)}</th>
${latest("error")}${latest("order")}<td class="words" data-key="${at >= 0 && -at}">${changed}</td></tr>\n`;
}

export function timelinePage(timeline: Timeline): string {
  const { commits, studies } = timeline;
  const recent = studies.map((study, index) => ({ study, index, at: lastChange(study) })).sort((a, b) => b.at - a.at);
  const changed = recent.filter(({ at }) => at >= 0);
  const drawn: Content = (changed.length > 0 ? changed : recent)
    .slice(0, commits.length > 1 ? DRAWN : 0)
    .map(({ study, index }) => markup`<h3>${study.name}</h3><div class="gallery wide" data-timeline="${index}"></div>`);
  const newestFirst = commits.map((_, index) => commitHtml(timeline, index)).reverse();
  const body = markup`<header><p class="quiet">shockproof history</p>
<h1>${plural(commits.length, "report")}; ${changed.length} of ${plural(studies.length, "result")} changed</h1></header>
<section><h2>Commits, newest first</h2>${foldedList("commits", newestFirst, UNFOLDED_COMMITS)}</section>
<section class="scripted">${drawn}</section>
<section class="filtered"><h2>Results</h2>
<form class="controls scripted">${searchBox("Filter by scheme or problem")}
<select name="tag" aria-label="Filter by change"><option value="">every result</option><option value="changed">those that changed</option></select>
<output></output></form>
<div class="scroll" data-view="study"><table class="matrix"><thead><tr>${sortHeading("result")}${sortHeading("latest L1 error", "number")}
${sortHeading("latest order", "number")}${sortHeading("last change")}</tr></thead>
<tbody>${recent.map(({ study, index }) => studyRow(timeline, study, index))}</tbody></table></div></section>`;
  return page("History · shockproof", body, { timeline });
}
