/** A much finer run, or published values, as the reference of a study, with an estimate of its own error. */

import { InputError } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import type { Yardstick } from "../checks/check.js";
import { knownVariables } from "../checks/errors.js";
import { distanceBetween } from "../checks/refinement/self-convergence.js";
import { brief, where } from "../checks/words.js";
import type { Frame } from "../trace/frame.js";
import { lineMesh, meshSize, totalVolumeOf } from "../trace/mesh.js";
import { restrict } from "../trace/restrict.js";
import type { Trace } from "../trace/trace.js";

/** What a frame on a line cannot resolve: what is lost when its cells are joined in pairs, and parted again. */
function resolutionOf(frame: Frame, name: string): number {
  const { mesh, values } = frame;
  if (mesh.kind !== "line") return 0;
  const paired = lineMesh(mesh.faces.filter((_, j) => j % 2 === 0 || j === mesh.volumes.length));
  return (
    distanceBetween(
      frame,
      { ...frame, mesh: paired, values, fields: { [name]: restrict(frame, name, paired) } },
      name,
    ) / 2
  );
}

/**
 * From its traces, coarsest first. With two, Richardson's estimate at first order gives its error. With one, only what
 * its resolution and its printed digits leave open is known.
 */
export function yardstickOf(problem: Problem, traces: readonly Trace[], source: string): Yardstick {
  const failure = traces.find((trace) => trace.failure)?.failure;
  if (failure) throw new InputError(`the reference ${source} stopped ${where(failure.witness)}: ${failure.reason}`);
  const [frame, coarser] = traces.map(({ frames }) => frames[frames.length - 1]).toReversed();
  const extent = totalVolumeOf(frame.mesh);
  const accuracyOf = (name: string): number => {
    const estimate = coarser?.fields[name]
      ? distanceBetween(coarser, frame, name) / (meshSize(coarser.mesh) / meshSize(frame.mesh) - 1)
      : resolutionOf(frame, name);
    return estimate + extent * (frame.precision?.[name] ?? 0);
  };
  const accuracy = Object.fromEntries(knownVariables(problem, frame).map((name) => [name, accuracyOf(name)]));
  const [[name, error]] = Object.entries(accuracy);
  const basis = coarser ? "by its coarser mesh" : "at least, by its resolution";
  const description = `${source} on ${traces[traces.length - 1].cells} cells, whose own L1 error in ${name} is ${brief(error)} ${basis}`;
  return { description, frame, accuracy, isLowerBound: !coarser };
}
