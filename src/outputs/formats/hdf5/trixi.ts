/** Trixi.jl on a TreeMesh: each variable at the Lobatto nodes of each element. The elements are the leaves of the mesh file. */
import { basename, dirname, join } from "node:path";
import { InputError } from "../../../../reference/errors.js";
import { gaussLobatto } from "../../../../reference/math/quadrature.js";
import { type Archive, columnIn, numberIn, readingIn, wordsIn } from "../arrays/archive.js";
import { readCompanion } from "../files.js";
import { announced, damaged, evenSpan, type Patch, type Span } from "../geometry.js";
import { NotASolutionError, range } from "../table.js";
import type { CodeReader } from "./codes.js";
import { withHdf5 } from "./open.js";

/** Far above any that is used. */
const MOST_DEGREE = 64;

function elementsOf(mesh: Archive, dimensions: number, count: number): Patch[] {
  const [cells, length] = ["n_cells", "length_level_0"].map((name) => numberIn(mesh, "", name));
  const children = columnIn(mesh, "child_ids", [cells, 2 ** dimensions]).values;
  const [centres, levels] = [
    columnIn(mesh, "coordinates", [cells, dimensions]).values,
    columnIn(mesh, "levels", [cells]).values,
  ];
  const isLeaf = (cell: number): boolean =>
    children.subarray(cell << dimensions, (cell + 1) << dimensions).every((child) => child <= 0);
  // A row of elements shares one span.
  const spans = new Map<string, Span>();
  const spanAround = (centre: number, half: number): Span => {
    const key = `${centre} ${half}`;
    const span = spans.get(key) ?? { ...evenSpan(centre - half, centre + half, 1), count };
    spans.set(key, span);
    return span;
  };
  return range(cells)
    .filter(isLeaf)
    .map((cell) => ({
      level: levels[cell],
      axes: range(dimensions, cell * dimensions).map((k) => spanAround(centres[k], length / 2 ** (levels[cell] + 1))),
    }));
}

export const trixi: CodeReader = (archive) => {
  const { path } = archive;
  const [[type], [meshName]] = ["mesh_type", "mesh_file"].map((name) => wordsIn(archive, "", name));
  if (type === undefined) return undefined;
  if (meshName === undefined) throw new NotASolutionError(`${path} is a mesh of Trixi.jl, and holds no solution`);
  if (type !== "TreeMesh")
    throw new InputError(
      `${path} lies on a ${type} of Trixi.jl, and only a TreeMesh is read; convert it with Trixi2Vtk`,
    );
  const [dimensions, degree, elements, variables] = ["ndims", "polydeg", "n_elements", "n_vars"].map((name) =>
    numberIn(archive, "", name),
  );
  if (![1, 2, 3].includes(dimensions) || !(degree >= 0 && degree <= MOST_DEGREE))
    throw damaged(path, `it has the degree ${degree} in ${dimensions} dimensions`);
  const meshPath = join(dirname(path), basename(meshName));
  const patches = withHdf5({ path: meshPath, bytes: readCompanion(meshPath, path) }, (mesh) => {
    const own = numberIn(mesh, "", "ndims");
    const found = own === dimensions ? elementsOf(mesh, dimensions, degree + 1) : [];
    if (found.length === elements) return found;
    const leaves = own === dimensions ? `${found.length} elements` : `${own} dimensions`;
    throw new InputError(
      `${path} has ${elements} elements in ${dimensions}D, but ${meshPath} has ${leaves}: it is the mesh of another run`,
    );
  });
  const columns = range(announced(path, "n_vars", [variables]), 1).map((k) => ({
    ...columnIn(archive, `variables_${k}`, [elements * (degree + 1) ** dimensions]),
    name: wordsIn(archive, `variables_${k}`, "name")[0],
  }));
  const geometry = { kind: "patches", patches, rule: gaussLobatto(degree + 1) } as const;
  return [{ path, time: readingIn(archive, "", "time"), columns, geometry, nodal: degree > 0, companions: [meshPath] }];
};
