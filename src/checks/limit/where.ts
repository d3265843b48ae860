/** Where the error of a run lies: at which wave, in which region or at which boundary, and what share of it. */

import { edgesOf } from "../../../reference/waves.js";
import { MANY_CELLS } from "../../trace/long-line.js";
import { meshSize } from "../../trace/mesh.js";
import type { Evidence } from "../check.js";
import { normsOf } from "../errors.js";
import { brief } from "../words.js";
import { errorProfile } from "./error-profile.js";
import { landmarksOf, placeName } from "./places.js";

/** A front, or what a boundary condition spoils, is within this many cells on a mesh that resolves the rest. */
const NEAR_CELLS = 8;
/** A place is worth naming if it holds this share of the error, and more than its share of the domain. */
const NOTABLE = 1 / 4;

export function whereErrorLies({ problem, reference, runs }: Evidence, name: string): string | undefined {
  const run = runs[runs.length - 1];
  const profile = errorProfile(run, name);
  if (!profile) return undefined;
  const { mesh, row, exact } = profile;
  const { time } = run.last;
  const solution = reference.kind === "exact" ? reference.solution : undefined;
  const landmarks = solution ? landmarksOf(problem, solution, time) : [];
  const jumps = landmarks.filter(({ isJump }) => isJump);
  const [from, to] = problem.domain;
  // A contact spreads like the root of the number of cells.
  const near = meshSize(mesh) * Math.max(NEAR_CELLS, Math.sqrt(row.length));
  const placeOf = (x: number): string => {
    const [jump] = jumps
      .filter(({ at }) => Math.abs(x - at) < near)
      .sort((a, b) => Math.abs(x - a.at) - Math.abs(x - b.at));
    if (jump) return `at ${jump.name} near x = ${brief(jump.at)}`;
    if (Math.min(x - from, to - x) < NEAR_CELLS * meshSize(mesh))
      return `at the ${x - from < to - x ? "left" : "right"} boundary`;
    if (solution && landmarks.length > 0) return placeName(landmarks, solution, time, x);
    const eighth = (n: number): string => brief(from + ((to - from) * n) / 8);
    const part = Math.floor((8 * (x - from)) / (to - from));
    return `between x = ${eighth(part)} and ${eighth(part + 1)}`;
  };
  const edges = (solution?.waves ?? []).flatMap((wave) => edgesOf(wave).map((speed) => wave.origin + speed * time));
  const cuts = [...landmarks.map(({ at }) => at), ...edges];
  const errors = new Map<string, number>();
  // A long line is taken in groups of cells.
  const stride = Math.ceil(row.length / MANY_CELLS);
  const startOf = (group: number): number => Math.min(group * stride, row.length);
  const middleOf = (group: number): number => mesh.centres[(startOf(group) + startOf(group + 1) - 1) >> 1];
  // Between two cuts no place comes twice, so one that is at both ends is everywhere.
  const add = (first: number, last: number): void => {
    const [left, right] = [middleOf(first), middleOf(last)];
    const place = placeOf(left);
    if (first < last && (placeOf(right) !== place || cuts.some((x) => left <= x && x <= right))) {
      const half = (first + last) >> 1;
      add(first, half);
      add(half + 1, last);
    } else {
      const [own, wanted, volumes] = [row, exact, mesh.volumes].map((all) =>
        all.subarray(startOf(first), startOf(last + 1)),
      );
      errors.set(place, (errors.get(place) ?? 0) + normsOf(own, wanted, volumes).l1);
    }
  };
  add(0, Math.ceil(row.length / stride) - 1);
  const whole = [...errors.values()].reduce((a, b) => a + b);
  if (!(whole > 0)) return undefined;
  const notable = [...errors].filter(([, error]) => error > NOTABLE * whole).sort(([, a], [, b]) => b - a);
  const subject = `On ${profile.cells} cells`;
  if (notable.length === 0)
    return `${subject} the error of ${name} is spread out: no wave, region or boundary holds a quarter of it.`;
  const parts = notable.map(
    ([place, error], i) =>
      `${Math.round((100 * error) / whole)}%${i === 0 ? ` of the error of ${name} lies` : ""} ${place}`,
  );
  return `${subject} ${parts.join(", and ")}.`;
}
