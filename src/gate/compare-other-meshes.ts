/** Errors on meshes that the baseline lacks, against its own at the same resolution. */

import type { Difference } from "../result/changes.js";
import type { Result } from "../result/result.js";
import { numberText } from "../result/text.js";
import type { Entry } from "./baseline.js";
import { entryOf } from "./baseline.js";
import type { Track } from "./compare-errors.js";
import { tracksOf } from "./compare-errors.js";

/**
 * How far apart the same scheme's errors may lie, beyond the tolerance, once they are interpolated in logarithms. A
 * smooth solution's curve bends a little. At a jump each error swings with the jump's place in its cell, by up to half.
 */
const SLACK = { smooth: 1.1, rough: 1.5 };

/** The ratio of each error to the baseline's, for the meshes that lie between two of the baseline's, above its floor. */
function ratiosOf({ before, after }: Track): number[] {
  return after.flatMap(({ cells, error }) => {
    const upper = before.findIndex((mesh) => mesh.cells > cells);
    if (upper < 1 || before[upper - 1].cells === cells) return [];
    const [coarse, fine] = [before[upper - 1], before[upper]];
    const share = Math.log(cells / coarse.cells) / Math.log(fine.cells / coarse.cells);
    const floor = Math.max(fine.floor, Number.MIN_VALUE);
    return Math.max(error, floor) / Math.max(coarse.error ** (1 - share) * fine.error ** share, floor);
  });
}

const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Nothing if the result has no mesh of its own, or the baseline no errors. */
export function compareOtherMeshes(entry: Entry, result: Result, tolerance: number): Difference[] {
  const meshes = entryOf(result).cells;
  const others = meshes.filter((cells) => !entry.cells.includes(cells));
  const tracks = tracksOf(entry, result).filter(({ norm }) => norm === "l1" || norm === "estimate");
  if (others.length === 0 || tracks.length === 0) return [];
  const lacking = (cells: readonly number[]): string =>
    `on ${cells.join(", ")} cells, which the baseline (${entry.cells.join(", ")}) lacks`;
  const isBetween = (cells: number): boolean =>
    tracks.some((track) => ratiosOf({ ...track, after: track.after.filter((run) => run.cells === cells) }).length > 0);
  const [between, beyond] = [others.filter(isBetween), others.filter((cells) => !isBetween(cells))];
  const uncompared: Difference[] =
    beyond.length > 0 ? [{ kind: "gap", description: `The errors ${lacking(beyond)}, were not compared.` }] : [];
  const compared = tracks
    .map((track) => ({ ...track, ratios: ratiosOf(track) }))
    .filter(({ ratios }) => ratios.length > 0)
    .map(({ variable, ratios }) => ({ variable, ratio: geometricMean(ratios) }));
  if (compared.length === 0) {
    if (others.length < meshes.length) return uncompared;
    return [
      {
        kind: "regression",
        description: `Nothing was compared: the run is ${lacking(others)}, and none lies between those.`,
      },
    ];
  }
  const { variable, ratio } = compared.reduce((worst, next) => (next.ratio <= worst.ratio ? worst : next));
  const limit = (1 + tolerance) * SLACK[result.reference?.smooth ? "smooth" : "rough"];
  const found = `the L1 error of ${variable} is ${numberText(ratio, 3)} times the baseline's at equal resolution`;
  if (!(ratio <= limit))
    return [{ kind: "regression", description: `By interpolation ${lacking(between)}, ${found}.` }];
  const description = `Compared only by interpolation ${lacking(between)}: ${found}, and up to ${numberText(limit, 3)} would pass.`;
  return [{ kind: "gap", description }, ...uncompared];
}
