/** The pieces of an image, or of a rectilinear, structured or unstructured grid. */
import { InputError } from "../../../../reference/errors.js";
import { announced, damaged, type Geometry, onePatch } from "../geometry.js";
import { latticeGeometry, spanAlong } from "../lattice.js";
import { readingOf } from "../numbers.js";
import { type Column, progression, type Reading, type Table } from "../table.js";
import { cellsOf, componentsNamed, vtkTable } from "../vtk-table.js";
import { componentsOf, typeOf } from "./data-array.js";
import { childOf, childrenOf, type Document, type Element } from "./document.js";

const wordsIn = (text = ""): string[] => text.match(/\S+/g) ?? [];

function imageAxes({ path }: Document, { attributes }: Element, extent: readonly number[]): Column[] {
  if (attributes.Direction && wordsIn(attributes.Direction).map(Number).join() !== "1,0,0,0,1,0,0,0,1")
    throw new InputError(`${path} holds an image that is turned against the axes; write it as a structured grid`);
  return [0, 1, 2].map((axis) => {
    const [origin, spacing] = [attributes.Origin ?? "0 0 0", attributes.Spacing].map((text) =>
      readingOf(wordsIn(text)[axis] ?? ""),
    );
    if (!origin || !spacing) throw damaged(path, "the Origin or the Spacing of the image is missing");
    const [first, last] = extent.slice(2 * axis);
    const start = {
      value: origin.value + first * spacing.value,
      precision: origin.precision + Math.abs(first) * spacing.precision,
    };
    return progression(start, spacing, last - first + 1);
  });
}

function pointsOf(document: Document, piece: Element, count: number): Column[] {
  const points = componentsOf(document, childOf(childOf(piece, "Points"), "DataArray"), count, "the array of points");
  if (points.length !== 3) throw damaged(document.path, `its points have ${points.length} coordinates`);
  return points;
}

interface Mesh {
  readonly points: number;
  readonly cells: number;
  geometry(nodal: boolean): Geometry;
}

function structured(document: Document, grid: Element, piece: Element): Mesh {
  const extent = wordsIn(piece.attributes.Extent).map(Number);
  const shape = [0, 2, 4].map((k) => extent[k + 1] - extent[k] + 1);
  const points = announced(document.path, "the extent of a piece", shape);
  const coordinates = childrenOf(childOf(piece, "Coordinates"), "DataArray");
  const axes = (): Column[] =>
    grid.name === "ImageData"
      ? imageAxes(document, grid, extent)
      : shape.map((count, axis) => componentsOf(document, coordinates[axis], count, `the array of ${"xyz"[axis]}`)[0]);
  return {
    points,
    cells: shape.reduce((product, count) => product * Math.max(1, count - 1), 1),
    geometry: (nodal) =>
      grid.name === "StructuredGrid"
        ? latticeGeometry(document.path, shape, pointsOf(document, piece, points), nodal)
        : onePatch(axes().map((places) => spanAlong(places, nodal))),
  };
}

function unstructured(document: Document, piece: Element): Mesh {
  const [points, cells] = ["NumberOfPoints", "NumberOfCells"].map((key) =>
    announced(document.path, key, [Number(piece.attributes[key])]),
  );
  const list = (name: string, count: number): Float64Array => {
    const array = childrenOf(childOf(piece, "Cells"), "DataArray").find(({ attributes }) => attributes.Name === name);
    return componentsOf(document, array, count, `the array "${name}"`)[0].values;
  };
  return {
    points,
    cells,
    geometry() {
      const ends = list("offsets", cells);
      return cellsOf(
        document.path,
        pointsOf(document, piece, points),
        list("connectivity", ends[cells - 1]),
        ends,
        list("types", cells),
      );
    },
  };
}

function timeOf(document: Document, grid: Element): Reading | undefined {
  const array = childrenOf(childOf(grid, "FieldData"), "DataArray").find(({ attributes }) =>
    /^time(?:value)?$/i.test(attributes.Name ?? ""),
  );
  const [column] = array ? componentsOf(document, array, 1) : [];
  return column && { value: column.values[0], precision: column.precision[0] };
}

/** A process that has no cells writes an empty piece, which gives no table. */
export function piecesOf(document: Document, grid: Element): Table[] {
  const time = timeOf(document, grid);
  return childrenOf(grid, "Piece").flatMap((piece) => {
    const mesh = grid.name === "UnstructuredGrid" ? unstructured(document, piece) : structured(document, grid, piece);
    if (mesh.points === 0) return [];
    const arrays = ["PointData", "CellData"].map(
      (name) => childOf(piece, name)?.children.filter((child) => /Array$/.test(child.name)) ?? [],
    );
    const [pointData, cellData] = [mesh.points, mesh.cells].map((tuples, k) =>
      arrays[k]
        .filter(typeOf)
        .flatMap((array) => componentsNamed(array.attributes.Name ?? "", componentsOf(document, array, tuples))),
    );
    const table = vtkTable(document.path, pointData, cellData, mesh.geometry);
    const texts = arrays.flat().filter((array) => !typeOf(array));
    const unread = texts.map(({ attributes }) => ({ name: attributes.Name ?? "", reason: "it holds no numbers" }));
    return { ...table, time, unread: [...(table.unread ?? []), ...unread] };
  });
}
