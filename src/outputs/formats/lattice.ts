/** A logically Cartesian mesh that is given by all its vertices: rectilinear, or mapped. */
import { InputError } from "../../../reference/errors.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { type Geometry, indicesOf, onePatch, SHAPES, type Span, spanOfFaces, stridesOf } from "./geometry.js";
import { type Column, pick } from "./table.js";

/** The places along one axis are the faces of cells, unless the values lie on them or there is only one. */
export const spanAlong = (places: Column, nodal: boolean): Span =>
  nodal || places.values.length === 1 ? { count: places.values.length, points: places } : spanOfFaces(places);

function dependsOnlyOn({ values, precision }: Column, count: number, stride: number): boolean {
  const slack = ROUND_OFF * Math.max(Math.abs(values[0]), Math.abs(values[(count - 1) * stride]));
  return values.every((value, row) => {
    const first = (Math.floor(row / stride) % count) * stride;
    return Math.abs(value - values[first]) <= precision[row] + precision[first] + slack;
  });
}

/** `shape` counts the vertices along each index, the first varying fastest. */
export function latticeGeometry(
  path: string,
  shape: readonly number[],
  vertices: readonly Column[],
  nodal: boolean,
): Geometry {
  const strides = stridesOf(shape);
  if (shape.every((count, axis) => dependsOnlyOn(vertices[axis], count, strides[axis])))
    return onePatch(
      shape.map((count, axis) => spanAlong(pick(vertices[axis], indicesOf([count], [strides[axis]])), nodal)),
    );
  const [first, second, third] = [...shape.keys()].filter((axis) => shape[axis] > 1);
  if (second === undefined || third !== undefined)
    throw new InputError(
      `${path} holds a curved mesh in ${second === undefined ? "one dimension" : "three dimensions"}; only in two can the cells be other than boxes along the axes`,
    );
  const [root, [s, t]] = [
    [shape[first] - 1, shape[second] - 1],
    [strides[first], strides[second]],
  ];
  const origins = indicesOf(root, [s, t]);
  const around = [0, s, s + t, t];
  return {
    kind: "cells",
    root,
    vertices,
    corners: new Uint32Array(4 * origins.length).map((_, k) => origins[k >> 2] + around[k & 3]),
    starts: indicesOf([origins.length + 1], [4]),
    types: new Uint8Array(origins.length).fill(SHAPES.quad),
  };
}
