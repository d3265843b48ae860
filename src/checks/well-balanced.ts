/**
 * A state at rest, in which a source holds up a pressure, must stay as it is. A solver may start from an equilibrium of
 * its own that is only near the exact one, so each frame is compared with the first, and not with the reference.
 */
import { maxNorm } from "../../reference/math/linear-algebra.js";
import { BLUR } from "../../reference/math/sign-changes.js";
import { isFluid } from "../../reference/model.js";
import { samplesOf } from "../../reference/problem/profile.js";
import { extentsOf, type Problem } from "../../reference/problem.js";
import type { Reference } from "../../reference/solution.js";
import type { Frame } from "../trace/frame.js";
import { magnitudeOf } from "../trace/measures.js";
import { centreOf } from "../trace/mesh.js";
import type { Observation, Trace } from "../trace/trace.js";
import type { Check } from "./check.js";
import { floorsOf } from "./errors.js";
import { judgeObserved } from "./observed.js";

const ID = "well-balanced";
const SAMPLES = 64;

const isVelocity = (name: string): boolean => ["u", "v", "w"].includes(name);

function isAtRest(problem: Problem, reference: Reference): boolean {
  const { model, time, source } = problem;
  if (!source || !isFluid(model) || reference.kind !== "exact") return false;
  const sides = extentsOf(problem).map((side) => samplesOf(side, SAMPLES));
  // Odd strides scatter the points over a plane or a box.
  const points = sides[0].map((_, n) => sides.map((places, axis) => places[(n * (1 + 26 * axis)) % SAMPLES]));
  const [first, ...later] = [0, ...samplesOf([0, time], 3)].map((t) =>
    points.map((point) => reference.solution.at(t).value(point)),
  );
  const isKept = (w: readonly number[], n: number): boolean =>
    w.every((value, k) =>
      isVelocity(model.variables[k]) ? value === 0 : Math.abs(value - first[n][k]) <= BLUR * maxNorm(w),
    );
  return later.every((states) => states.every(isKept));
}

/** How far one variable of a frame has moved. Momentum stands in for velocity, which beside a shore is a ratio of two errors. */
function departureOf(problem: Problem, trace: Trace, frame: Frame, k: number): Observation[] {
  const { variables, conserved } = problem.model;
  const [name, first] = [variables[k], trace.frames[0]];
  const moves = isVelocity(name);
  const floors = floorsOf(problem, trace, frame);
  const variable = moves && frame.fields[conserved[k]] && frame.fields[variables[0]] ? conserved[k] : name;
  const [row, start] = [frame.fields[variable], first.fields[variable]];
  if (!row || !(moves || (first !== frame && start?.length === row.length))) return [];
  const changes = row.map((value, cell) => Math.abs(moves ? value : value - start[cell]));
  const value = magnitudeOf(changes);
  const cell = changes.indexOf(value);
  const limit =
    floors[name] * (variable === name ? 1 : magnitudeOf(frame.fields[variables[0]])) +
    (moves ? 0 : (first.precision?.[name] ?? 0));
  const witness = { cells: trace.cells, time: frame.time, cell, position: centreOf(frame.mesh, cell), variable };
  return [{ check: ID, quantity: "the departure from rest", value, limit, witness }];
}

export const wellBalanced: Check = {
  id: ID,
  summary: "A steady state at rest stays so, to round-off.",
  specialised: true,
  irrelevant: (problem, reference) =>
    isAtRest(problem, reference) ? undefined : "The exact solution is no state at rest under a source, such as a lake.",
  judge(evidence) {
    const { problem, runs } = evidence;
    const traces = runs.map(({ trace }) => {
      const later = trace.frames.filter(({ time }) => time > 0);
      const observations = later.flatMap((frame) =>
        problem.model.variables.flatMap((_, k) => departureOf(problem, trace, frame, k)),
      );
      return { ...trace, observations };
    });
    return judgeObserved({ ...evidence, traces }, ID, "the files hold neither a velocity nor two frames");
  },
};
