/** The script of every page. It is bundled with Vega, and draws only what the reader comes to see. */
import "./page.css";
import "./tables.css";
import { resultName } from "../../result/result.js";
import { comparisonCharts } from "../charts/comparison.js";
import { studyCharts } from "../charts/study.js";
import { timelineCharts } from "../charts/timeline.js";
import { markup } from "../markup.js";
import type { PageData } from "../page/data.js";
import { paperHtml } from "../page/paper.js";
import { studyHtml } from "../page/study.js";
import { byProblem, schemesOf } from "../ranking.js";
import { all, one } from "./dom.js";
import { draw, whenNear } from "./gallery.js";
import { enableFilter, enableSorting } from "./tables.js";

async function unpack(base64: string): Promise<PageData> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** Fills an element with one study, and says whether the page has such a study. */
function showStudy(data: PageData, index: number, into: HTMLElement): boolean {
  if ("report" in data) {
    const result = data.report.results[index];
    if (!result) return false;
    into.innerHTML = markup`${studyHtml(result)}`.source;
    draw(one(".gallery", into), resultName(result), () => studyCharts(result));
    return true;
  }
  const study = data.timeline.studies[index];
  if (!study) return false;
  into.innerHTML = markup`<h2>${study.name}</h2><div class="gallery wide"></div>`.source;
  draw(one(".gallery", into), study.name, () => timelineCharts(data.timeline, index));
  return true;
}

function showPaper(data: PageData, into: HTMLElement): boolean {
  const [, id] = /^#paper-([\w.-]+)$/.exec(location.hash) ?? [];
  const view = id !== undefined && "report" in data ? paperHtml(data.report, id) : undefined;
  if (view) into.innerHTML = view.source;
  return view !== undefined;
}

/** The address names the open study or paper, so a link to it can be sent, and Back closes it. */
function enableDialog(data: PageData): void {
  const dialog = one<HTMLDialogElement>("dialog");
  const follow = (): void => {
    const index = Number(/^#study-(\d+)$/.exec(location.hash)?.[1]);
    if (showStudy(data, index, one("dialog > div")) || showPaper(data, one("dialog > div"))) {
      dialog.showModal();
      dialog.scrollTop = 0;
    } else dialog.close();
  };
  addEventListener("hashchange", follow);
  dialog.addEventListener("close", () => {
    if (!dialog.open) history.replaceState(null, "", location.href.split("#")[0]);
  });
  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  follow();
}

function enableGalleries(data: PageData): void {
  for (const section of all("[data-study]")) showStudy(data, Number(section.dataset.study), section);
  for (const gallery of all("[data-problem], [data-timeline]"))
    whenNear(gallery, () => {
      const index = Number(gallery.dataset.problem ?? gallery.dataset.timeline);
      if ("timeline" in data)
        return draw(gallery, data.timeline.studies[index].name, () => timelineCharts(data.timeline, index));
      const [problem, results] = byProblem(data.report)[index];
      return draw(gallery, problem, () => comparisonCharts(results, schemesOf(data.report)));
    });
}

/** Where the clipboard is closed to the page, the command is left selected for the reader to copy. */
async function copy(button: HTMLElement): Promise<void> {
  const code = button.previousElementSibling as HTMLElement;
  getSelection()?.selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected";
  }
}

async function start(): Promise<void> {
  document.documentElement.classList.add("script");
  all(".filtered").forEach(enableFilter);
  all<HTMLTableElement>(".matrix").forEach(enableSorting);
  addEventListener("click", ({ target }) => target instanceof HTMLElement && target.matches(".copy") && copy(target));
  const data = await unpack(one("#data").textContent);
  enableDialog(data);
  enableGalleries(data);
}

start();
