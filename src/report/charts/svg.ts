import { parse, resetSVGDefIds, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { CONFIG } from "./chart.js";

/** FNV-1a, which a browser can compute without waiting. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The pictures of a page share their ids, and under Vega's each would get the colour bar and the clipping of the first. */
function withOwnIds(svg: string): string {
  const hash = hashOf(svg);
  // Users' text has no bare < or ", so it cannot pass for an attribute within a tag.
  return svg.replace(/<[^>]*>/g, (tag) => tag.replace(/(?<= id="|="url\(#)(?:clip|gradient_)\d+/g, `$&-${hash}`));
}

/** Importing this file costs a third of a second, so Node imports it only when there is something to draw. */
export async function toSvg(spec: TopLevelSpec): Promise<string> {
  const view = new View(parse(compile(spec, { config: CONFIG }).spec), { renderer: "none" });
  try {
    await view.runAsync();
    // Otherwise the ids in a picture would depend on what was drawn before it.
    resetSVGDefIds();
    return withOwnIds(await view.toSVG());
  } finally {
    view.finalize();
  }
}
