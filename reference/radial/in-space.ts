/** A radial flow on a Cartesian domain in the plane or in space, where it is the cylindrical or the spherical one. */
import { constant } from "../math/expression.js";
import type { Model, State } from "../model.js";
import { type Box, cornersOfBox } from "../plane/box.js";
import { smoothField } from "../plane/fields.js";
import type { Curve } from "../plane/means.js";
import { areaOf, cornersOf, edgesAround, type Polygon } from "../plane/polygon.js";
import { checkSides } from "../plane/sides.js";
import { volumeOf } from "../plane/solid.js";
import { type Flow, flowMethod } from "../problem/flow.js";
import type { Setting } from "../problem/pieces.js";
import { readTuple } from "../problem/read.js";
import { COORDINATES, extentsOf, type Interval, type Problem, type ProblemSpec } from "../problem.js";
import type { Field, Point, Reference, Region } from "../solution.js";
import { gammaOf } from "./cold-gas.js";

/** The same problem along a radius, and the point from which that is measured. */
export interface Radial {
  readonly line: Problem;
  readonly centre: Point;
}

const offset = (point: Point, centre: Point): number[] => point.map((place, axis) => place - centre[axis]);

/** The share of the full turn around the centre that a convex polygon takes up: 1 inside it, 1/2 on an edge. */
function turnIn(polygon: Polygon, centre: Point): number {
  const angles = edgesAround(polygon).map((edge) => {
    const [[ax, ay], [bx, by]] = edge.map((corner) => offset(corner, centre));
    const cross = ax * by - ay * bx;
    return cross === 0 ? 0 : Math.atan2(cross, ax * bx + ay * by);
  });
  return angles.some((angle) => angle < 0) ? 0 : angles.reduce((sum, angle) => sum + angle) / (2 * Math.PI);
}

/** The share of a point mass that a cell holds, over its volume. */
function densityOfPoint(region: Region, centre: Point): number {
  if (region.kind !== "box") return turnIn(cornersOf(region), centre) / areaOf(cornersOf(region));
  const shares = region.sides.map(
    ([from, to], axis) => (Math.sign(to - centre[axis]) - Math.sign(from - centre[axis])) / 2,
  );
  return shares.reduce((product, share) => product * share) / volumeOf(region.sides);
}

function fieldAt(model: Model, { value, breaks, pointMass }: Flow, centre: Point, t: number): Field {
  const stateAt = (point: Point): State => {
    const arm = offset(point, centre);
    const r = Math.hypot(...arm);
    const [rho, u, p] = value(r, t);
    return [rho, ...arm.map((length) => (r === 0 ? 0 : 0 + (u * length) / r)), p];
  };
  const spheres = breaks(t)
    .filter((radius) => radius > 0)
    .map(
      (radius): Curve => ({
        level: (point) => Math.hypot(...offset(point, centre)) - radius,
        gradient: (point) => offset(point, centre),
      }),
    );
  const field = { ...smoothField(model, stateAt, spheres), plain: false };
  if (t > 0 || !pointMass) return field;
  return {
    ...field,
    average(region) {
      const mean = field.average(region);
      return mean.with(-1, mean[mean.length - 1] + pointMass[2] * densityOfPoint(region, centre));
    },
  };
}

const farthest = (box: Box, centre: Point): number =>
  Math.max(...cornersOfBox(box).map((corner) => Math.hypot(...offset(corner, centre))));

/** `create` compiles the problem along a radius. */
export function radialData(
  setting: Setting,
  create: (spec: ProblemSpec) => Problem,
): Pick<Problem, "initial" | "ranges" | "radial"> {
  const { spec, model, time } = setting;
  const box = extentsOf(setting);
  const { centre: given = box.map(() => 0), ...initial } = spec.initial as ProblemSpec["initial"] & {
    centre?: unknown;
  };
  const centre = readTuple(given, COORDINATES.slice(0, box.length), "initial.centre").map((place, axis) =>
    constant(place, `initial.centre[${axis}]`),
  );
  const line = create({
    model: { id: "euler", gamma: gammaOf(model) },
    geometry: box.length === 2 ? "cylindrical" : "spherical",
    initial,
    boundary: { left: "wall", right: "exact" },
    domain: [0, farthest(box, centre)],
    time,
  });
  const [rho, u, p] = line.ranges;
  const speed = Math.max(...u.map(Math.abs));
  const ranges = [rho, ...box.map((): Interval => [-speed, speed]), p];
  return { initial: fieldAt(model, line.flow as Flow, centre, 0), ranges, radial: { line, centre } };
}

export function radialMethod(problem: Problem): Reference | undefined {
  const { radial, model, spec } = problem;
  const flow = radial?.line.flow;
  if (!flow || spec.solution !== undefined || spec.source !== undefined) return undefined;
  const { line, centre } = radial;
  const reference = flowMethod(line);
  if (reference?.kind !== "exact") return reference;
  const at = (t: number): Field => fieldAt(model, flow, centre, t);
  checkSides(problem, at);
  const coordinate = { name: "r", of: (point: Point): number => Math.hypot(...offset(point, centre)) };
  return { kind: "exact", solution: { ...reference.solution, at, coordinate } };
}
