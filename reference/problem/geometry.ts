/**
 * Flow that depends on the distance r from an axis or a point. With the area A(r) of a surface of constant r,
 *
 *     (A q)_t + (A F)_r = A' p in the momentum, and 0 otherwise.
 *
 * Every average, norm and total of such a problem carries the weight A.
 */
import { InputError } from "../errors.js";
import { meanOfVector } from "../math/quadrature.js";
import { isFluid, type Model, type State } from "../model.js";
import type { Problem } from "../problem.js";
import type { Field } from "../solution.js";
import { readWord } from "./read.js";

export const GEOMETRIES = ["planar", "cylindrical", "spherical"] as const;

export interface Geometry {
  readonly name: (typeof GEOMETRIES)[number];
  /** The number j of dimensions in which the flow spreads. */
  readonly dimensions: number;
  /** 1, 2 pi r or 4 pi r^2. Negative r is the mirror image, for ghost cells. */
  area(r: number): number;
  /** The volume between two radii, over their distance. */
  meanArea(a: number, b: number): number;
}

const PLANAR: Geometry = { name: "planar", dimensions: 1, area: () => 1, meanArea: () => 1 };

const CYLINDRICAL: Geometry = {
  name: "cylindrical",
  dimensions: 2,
  area: (r) => 2 * Math.PI * Math.abs(r),
  meanArea: (a, b) => Math.PI * (a * b < 0 ? (a * a + b * b) / Math.abs(b - a) : Math.abs(a + b)),
};

const SPHERICAL: Geometry = {
  name: "spherical",
  dimensions: 3,
  area: (r) => 4 * Math.PI * r * r,
  meanArea: (a, b) => ((4 * Math.PI) / 3) * (a * a + a * b + b * b),
};

/** The geometry of flow that spreads in so many dimensions. */
const geometryIn = (dimensions: number): Geometry => [PLANAR, CYLINDRICAL, SPHERICAL][dimensions - 1];

export const geometryOf = ({ geometry }: Pick<Problem, "geometry">): Geometry => geometry ?? PLANAR;

/** A fluid with no vector but its velocity along r, or the wave system. */
function maySpread(model: Model): boolean {
  const own = model.carrier ?? model;
  return own.id === "wave" || (isFluid(own) && own.variables.length <= 3);
}

/** Nothing for a planar problem. */
export function readGeometry(value: unknown, model: Model, { domain }: Pick<Problem, "domain">): Geometry | undefined {
  const name = readWord(value ?? "planar", GEOMETRIES, "geometry");
  if (name === "planar") return undefined;
  if (model.along) throw new InputError(`geometry: a ${name} problem has one coordinate, r, and the domain [a, b].`);
  if (!maySpread(model))
    throw new InputError(`geometry: only gases, water and the wave system can be ${name}, and not ${model.id}.`);
  if (domain[0] < 0) throw new InputError(`domain: in a ${name} problem x is a radius, which cannot be ${domain[0]}.`);
  return geometryIn(GEOMETRIES.indexOf(name) + 1);
}

/** Nothing crosses r = 0, where the area vanishes, so an open end there is a wall. */
export function radialBoundary(boundary: Problem["boundary"], [inner]: Problem["domain"]): Problem["boundary"] {
  const { kind } = boundary.left;
  if (kind === "periodic") throw new InputError("boundary: a radius cannot be periodic. Use wall, outflow or exact.");
  if (inner > 0) return boundary;
  if (kind === "dirichlet") throw new InputError("boundary.left: no state can be held at r = 0. Write left: wall.");
  return { ...boundary, left: { kind: "wall" } };
}

/** The part of the flux of momentum that the fluid does not carry along. */
export function pressureOf(model: Model, q: State): number {
  const flux = model.flux(q);
  return isFluid(model) && q[0] !== 0 ? flux[1] - (q[1] * flux[0]) / q[0] : flux[1];
}

/** A' p / A: the push of the side walls of a widening tube. */
export const sidePressure =
  (model: Model, { dimensions }: Geometry): NonNullable<Problem["source"]> =>
  (q, [r]) =>
    q.map((_, k) => (k === 1 ? ((dimensions - 1) * pressureOf(model, q)) / r : 0));

/** The same field, whose averages carry the weight of a geometry. */
export function weighted(field: Field, model: Model, geometry: Geometry | undefined): Field {
  if (!geometry) return field;
  const breaks = [...field.breaks, 0].sort((a, b) => a - b);
  const conserved = (r: number): State => model.toConserved(field.value([r]));
  return {
    ...field,
    average(region) {
      if (region.kind !== "interval" || region.from === region.to) return field.average(region);
      const { from, to } = region;
      const area = geometry.meanArea(from, to);
      let first: State | undefined;
      let isConstant = true;
      const share = (r: number): State => {
        const q = conserved(r);
        first ??= q;
        isConstant &&= first.every((value, k) => value === q[k]);
        return q.map((value) => (value * geometry.area(r)) / area);
      };
      const mean = meanOfVector(share, from, to, breaks);
      // Rounded weights would spoil a constant.
      return isConstant && first ? first : mean;
    },
  };
}
