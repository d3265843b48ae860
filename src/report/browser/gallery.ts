import { messageOf } from "../../../reference/errors.js";
import { fileName } from "../../result/text.js";
import type { Chart } from "../charts/chart.js";
import { toSvg } from "../charts/svg.js";
import { markup } from "../markup.js";
import { figureHtml } from "../page/parts.js";
import { one } from "./dom.js";

/** Draws charts one by one, each with a link that saves it. */
export async function draw(gallery: HTMLElement, subject: string, charts: () => readonly Chart[]): Promise<void> {
  gallery.ariaBusy = "true";
  try {
    for (const { name, caption, spec } of charts()) {
      const svg = await toSvg(spec);
      // The reader has gone on to another study.
      if (!gallery.isConnected) return;
      gallery.insertAdjacentHTML("beforeend", figureHtml(caption, svg).source);
      const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      const link = markup` <a download="${fileName(subject, name)}.svg" href="${address}">SVG</a>`;
      one("figure:last-child figcaption", gallery).insertAdjacentHTML("beforeend", link.source);
      await new Promise((resolve) => setTimeout(resolve));
    }
  } catch (error) {
    gallery.insertAdjacentHTML("beforeend", markup`<p class="alert">Not drawn: ${messageOf(error)}</p>`.source);
  }
  gallery.ariaBusy = "false";
}

/** Acts once: when an element is within a screen of being seen. */
export function whenNear(element: HTMLElement, act: () => void): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      act();
    },
    { rootMargin: "100%" },
  );
  observer.observe(element);
}
