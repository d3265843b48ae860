/** The resolution of each run of a study in more dimensions, and the size h against which its error is set. */
import { InputError } from "../../../reference/errors.js";
import { COORDINATES } from "../../../reference/problem.js";
import type { Audit } from "../layout.js";
import type { Resolution } from "../meshes/fields/placing.js";
import type { MeshedFrame } from "../meshes/mesh-from-positions.js";

/** Counts of cells are whole, so equal rates of refinement may differ by this factor. */
const SAME_RATE = 1.05;

export const describe = ({ root, finest }: Resolution): string =>
  `${root.map(Math.round).join(" x ")}${finest.some((count, axis) => count > root[axis]) ? ` (refined to ${finest.join(" x ")})` : ""}`;

/**
 * Where the axes or the levels are not refined alike, h is the size that shrinks fastest. Any other would make the order
 * seem higher than it is. Only its own axis counts for a tube.
 */
export function ranked<Frame extends MeshedFrame>(runs: readonly Frame[][], { warn }: Audit): Frame[][] {
  const finals = runs.map((run) => run[run.length - 1]);
  const all = finals.flatMap(({ resolution }) => resolution ?? []);
  if (all.length === 0) return [...runs];
  const { mesh } = finals[0];
  if (all.length < runs.length || all.some(({ root }) => root.length !== all[0].root.length)) {
    if (finals.every((frame) => frame.mesh.kind === "line" || frame.mesh.along?.includes(1))) return [...runs];
    throw new InputError("the files hold meshes of different dimensions; audit one kind at a time");
  }
  const tube = mesh.kind === "line" ? -1 : (mesh.along?.indexOf(1) ?? -1);
  const axes = tube >= 0 ? [tube] : [...all[0].root.keys()];
  const measures = (["root", "finest"] as const).flatMap((level) =>
    axes.map((axis) => {
      const counts = all.map((resolution) => resolution[level][axis]);
      return { level, axis, counts, rate: counts[counts.length - 1] / counts[0] };
    }),
  );
  const growing = measures.filter(({ counts }) =>
    counts.every((count, k) => k === 0 || Math.round(count) > Math.round(counts[k - 1])),
  );
  if (growing.length === 0)
    throw new InputError(
      `the meshes of ${all.map(describe).join(", ")} cells do not grow finer along ${tube >= 0 ? "the tube" : "any one axis"}; audit one sequence at a time`,
    );
  const fastest = growing.reduce((best, measure) => (measure.rate > SAME_RATE * best.rate ? measure : best));
  if (measures.some(({ rate }) => SAME_RATE * rate < fastest.rate))
    warn(
      `the meshes of ${all.map(describe).join(", ")} cells are not refined alike, so orders are taken against the size that shrinks ` +
        `fastest: that along ${COORDINATES[fastest.axis]} on the ${fastest.level === "root" ? "coarsest" : "finest"} level`,
    );
  const { counts } = growing[0];
  return runs.map((run, k) => {
    const size = all[k].lengths[fastest.axis] / fastest.counts[k];
    return run.map((frame) => ({ ...frame, cells: Math.round(counts[k]), mesh: { ...frame.mesh, size } }));
  });
}
