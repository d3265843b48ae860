/**
 * Cuts a long chain of dependent operations into bands, each of which gets a loop of its own. A processor looks only a
 * hundred operations ahead. In a short loop it overlaps the divisions of several entries; in a long one it waits for each.
 */

import { Node } from "./graph.js";
import type { Step } from "./schedule.js";
import { isGiven, nodesIn } from "./schedule.js";

/** Cycles until the result is there. */
const LATENCIES: Readonly<Record<string, number>> = { "/": 13, sqrt: 20, min: 10, max: 10, load: 0 };
const USUAL_LATENCY = 3;
/** The cycles that one band spans. */
const SPAN = 45;

/** The steps of each band, in the branches that they were in. */
export function bandsOf(steps: readonly Step[]): Step[][] {
  const ready = new Map<Node, number>();
  const bands = new Map<Node, number>();
  const time = (block: readonly Step[], opens: number): void => {
    for (const step of block)
      if (step instanceof Node) {
        const start = Math.max(opens, ...step.args.map((argument) => ready.get(argument) ?? 0));
        ready.set(step, start + (LATENCIES[step.operation.op] ?? USUAL_LATENCY));
        bands.set(step, Math.floor(start / SPAN));
      } else time(step.body, Math.max(opens, ready.get(step.condition) ?? 0));
  };
  time(steps, 0);

  const within = (block: readonly Step[], band: number): Step[] =>
    block.flatMap((step): Step | Step[] => {
      if (step instanceof Node) return bands.get(step) === band ? step : [];
      const body = within(step.body, band);
      return body.length > 0 ? { ...step, body } : [];
    });
  return [...new Set([0, ...bands.values()])].sort((a, b) => a - b).map((band) => within(steps, band));
}

const usedIn = (steps: readonly Step[]): Node[] =>
  steps.flatMap((step) => (step instanceof Node ? step.args : [step.condition, ...usedIn(step.body)]));

/** The nodes that one band computes and another uses. A load is simply made again. */
export function crossing(bands: readonly (readonly Step[])[]): Node[] {
  const used = bands.flatMap((band) => {
    const own = new Set(nodesIn(band));
    return usedIn(band).filter((node) => !own.has(node) && !isGiven(node) && node.operation.op !== "load");
  });
  return [...new Set(used)];
}
