/** Where no exact solution is known, the differences between successive meshes stand in for errors. */

import type { Refinement } from "../../result/result.js";
import type { Frame } from "../../trace/frame.js";
import { total } from "../../trace/measures.js";
import { meshSize, totalVolumeOf } from "../../trace/mesh.js";
import { restrict } from "../../trace/restrict.js";
import type { Evidence, Run } from "../check.js";
import { floorsOf, knownVariables } from "../errors.js";
import { fitOrder, orderBetween, type Sample, type Series } from "./series.js";

/** Roache's factor of safety for a grid convergence index from three or more meshes. */
const SAFETY = 1.25;

const largestStep = ({ last }: Run, name: string): number =>
  last.fields[name].reduce((most, value, i, row) => {
    const wraps = last.mesh.kind === "grid" && i % last.mesh.x.volumes.length === 0;
    const stride = last.mesh.kind === "grid" ? last.mesh.x.volumes.length : 1;
    return Math.max(
      most,
      wraps ? 0 : Math.abs(value - (row[i - 1] ?? value)),
      Math.abs(value - (row[i - stride] ?? value)),
    );
  }, 0);

/** Smooth data stayed smooth if the steps between neighbours shrink like h. At a shock they do not shrink at all. */
export function looksSmooth({ problem, runs }: Evidence): boolean {
  if (problem.initial.breaks.length > 0 || runs.length < 2 || runs[0].last.mesh.kind === "triangles") return false;
  const [coarse, fine] = runs.slice(-2);
  const name = knownVariables(problem, fine.last).find((known) => Object.hasOwn(coarse.last.fields, known));
  const point = (run: Run, of: string) => ({ h: meshSize(run.last.mesh), error: largestStep(run, of) });
  return name !== undefined && !(orderBetween(point(coarse, name), point(fine, name)) < 0.8);
}

/** The L1 distance between two runs, on the mesh of the coarser. */
export function distanceBetween(coarse: Frame, fine: Frame, name: string): number {
  const difference = restrict(fine, name, coarse.mesh).map((value, cell) =>
    Math.abs(value - coarse.fields[name][cell]),
  );
  return total(difference, coarse.mesh.volumes);
}

/** It takes two runs or more. */
export function differenceSeries(evidence: Evidence, name: string): Series {
  const { runs, problem, claims } = evidence;
  const sizes = runs.map(({ last }) => meshSize(last.mesh));
  const differences: Sample[] = runs.slice(1).map((fine, i) => {
    const { last, trace } = runs[i];
    const extent = totalVolumeOf(last.mesh);
    const floor = 2 * extent * floorsOf(problem, trace, last)[name];
    return { cells: trace.cells, h: sizes[i], error: distanceBetween(last, fine.last, name), floor, jitter: 0 };
  });
  // A difference is the error times 1 - (h'/h)^p. Unless the ratios are all equal, p has to be found by iteration.
  const errorsFor = (order: number): Sample[] =>
    differences.map((sample, i) => {
      const share = 1 - (sizes[i + 1] / sizes[i]) ** order;
      return { ...sample, error: sample.error / share, floor: sample.floor / share };
    });
  let order = 1;
  for (let round = 0; round < 100 && differences.length > 1; round++)
    order = (order + Math.min(10, Math.max(0.25, fitOrder(errorsFor(order).slice(-3)).order || 1))) / 2;
  return {
    quantity: `L1 error of ${name} by self-convergence`,
    samples: errorsFor(order),
    kind: claims.sampling ? "sampled" : looksSmooth(evidence) ? "smooth" : "rough",
    floor: runs.some(({ last }) => last.precision?.[name]) ? "print precision" : "round-off",
    differences: true,
  };
}

/** Richardson's estimate of the finest mesh's error, and the grid convergence index: that, relative and with a margin. */
export function richardson({ runs }: Evidence, name: string, { meshes, order }: Refinement): Refinement["richardson"] {
  if (order === undefined || order <= 0) return undefined;
  const { mesh, fields } = runs[runs.length - 1].last;
  const { h, error: coarser } = meshes[meshes.length - 1];
  const error = coarser * (meshSize(mesh) / h) ** order;
  return { error, gci: (SAFETY * error) / total(fields[name].map(Math.abs), mesh.volumes) };
}
