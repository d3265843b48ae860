/** The HDF5 files of Athena++, pyro2, PyClaw and PLUTO. Each reader returns nothing for a file that is not its own. */
import { type Archive, columnIn, lastName, numberIn, readingIn, wordsIn } from "../arrays/archive.js";
import {
  announced,
  damaged,
  evenSpan,
  indicesOf,
  onePatch,
  productOf,
  type Span,
  spanOfFaces,
  stridesOf,
} from "../geometry.js";
import { joinPieces } from "../join-pieces.js";
import { latticeGeometry } from "../lattice.js";
import { plutoGrid } from "../pluto.js";
import { type Column, pick, range, stretchOf, type Table } from "../table.js";

export type CodeReader = (archive: Archive) => Table[] | undefined;

/** Datasets [variable][block][z][y][x], whose variables VariableNames lists in turn. Only leaves are written. */
export const athena: CodeReader = (archive) => {
  const { path } = archive;
  const names = wordsIn(archive, "", "VariableNames");
  if (names.length === 0 || !archive.attribute?.("", "NumMeshBlocks")) return undefined;
  const blocks = numberIn(archive, "", "NumMeshBlocks");
  const [counts, widths, root] = ["MeshBlockSize", "NumVariables", "RootGridSize"].map((name) =>
    wordsIn(archive, "", name).map(Number),
  );
  const cells = announced(path, "the mesh", [blocks, ...range(3).map((axis) => counts[axis])]);
  const columns = wordsIn(archive, "", "DatasetNames").flatMap((name, k) => {
    const all = columnIn(archive, name, [widths[k], blocks, ...counts.toReversed()]);
    return range(widths[k], 0, cells).map((start) => stretchOf(all, start, start + cells));
  });
  if (columns.length !== names.length)
    throw damaged(path, `it has ${columns.length} variables and ${names.length} names`);
  const faces = counts.map((count, axis) => columnIn(archive, `x${axis + 1}f`, [blocks, count + 1]));
  const patches = Array.from(columnIn(archive, "Levels", [blocks]).values, (level, block) => ({
    level,
    axes: counts.map((count, axis) =>
      spanOfFaces(stretchOf(faces[axis], block * (count + 1), (block + 1) * (count + 1))),
    ),
  }));
  const [system] = wordsIn(archive, "", "Coordinates").filter((name) => !["cartesian", "minkowski"].includes(name));
  const geometry = { kind: "patches", patches, root, system } as const;
  return [
    {
      path,
      time: readingIn(archive, "", "Time"),
      columns: columns.map((column, k) => ({ ...column, name: names[k] })),
      geometry,
    },
  ];
};

/** One variable of an array [variable][x][y][z], with x varying fastest instead. */
function transposed(all: Column, axes: readonly Span[], variable = 0): Column {
  const counts = axes.map(({ count }) => count);
  return pick(all, indicesOf(counts, stridesOf(counts.toReversed()).toReversed(), variable * productOf(counts)));
}

/** The attributes of a group that give the number of cells along an axis, and its ends. */
function spanIn(archive: Archive, group: string, names: readonly string[]): Span {
  const [count, from, to] = names.map((name) => numberIn(archive, group, name));
  return evenSpan(from, to, announced(archive.path, names[0], [count]));
}

/** state/NAME/data, [x][y] without ghost cells. */
export const pyro: CodeReader = (archive) => {
  const states = archive.arrays.filter(({ name }) => /^state\/[^/]+\/data$/.test(name));
  if (states.length === 0 || !archive.attribute?.("grid", "nx")) return undefined;
  const axes = ["x", "y"].map((x) => spanIn(archive, "grid", [`n${x}`, `${x}min`, `${x}max`]));
  const shape = axes.map(({ count }) => count);
  const columns = states.map(({ name }) => ({
    ...transposed(columnIn(archive, name, shape), axes),
    name: name.split("/")[1],
  }));
  const system = readingIn(archive, "grid", "coord_type")?.value ? "spherical" : undefined;
  return [
    { path: archive.path, time: readingIn(archive, "", "time"), columns, geometry: { ...onePatch(axes), system } },
  ];
};

/** A group a patch, with q[equation][x][y][z]. */
export const pyclaw: CodeReader = (archive) => {
  const { path } = archive;
  const groups = archive.arrays.flatMap(({ name }) => /^(patch\d+)\/q$/.exec(name)?.[1] ?? []);
  if (groups.length === 0) return undefined;
  const pieces = groups.map((group): Table => {
    const axes = wordsIn(archive, group, "dimensions").map((x) =>
      spanIn(archive, group, [`${x}.num_cells`, `${x}.lower`, `${x}.upper`]),
    );
    if (axes.length < 1 || axes.length > 3) throw damaged(path, `${group} has ${axes.length} dimensions`);
    const equations = numberIn(archive, group, "num_eqn");
    const all = columnIn(archive, `${group}/q`, [equations, ...axes.map(({ count }) => count)]);
    const geometry = { kind: "patches", patches: [{ level: numberIn(archive, group, "level"), axes }] } as const;
    const columns = range(equations).map((k) => transposed(all, axes, k));
    return { path, time: readingIn(archive, group, "t"), columns, geometry, conserved: true };
  });
  return [joinPieces(path, pieces)];
};

/** Timestep_N/vars/NAME, [z][y][x]. The vertices are there in 32 bits, so grid.out serves better. */
export const pluto: CodeReader = (archive) => {
  const { path, arrays } = archive;
  const variables = arrays.filter(({ name }) => /^Timestep_\d+\/vars\//.test(name));
  if (variables.length === 0) return undefined;
  const { name, shape } = variables[0];
  const corners = shape.map((count) => count + 1);
  const vertices = (): Column[] => shape.map((_, axis) => columnIn(archive, `node_coords/${"XYZ"[axis]}`, corners));
  const grid = plutoGrid(path);
  const counts = grid?.patches[0].axes.map(({ count }) => count) ?? [];
  if (grid && counts.some((count, axis) => count !== (shape.at(-1 - axis) ?? 1)))
    throw damaged(
      path,
      `it has the shape (${shape.join(", ")}), and the grid.out beside it has ${counts.join(" x ")} cells`,
    );
  const staggered = arrays.filter((array) => array.name.includes("/stag_vars/"));
  return [
    {
      path,
      time: readingIn(archive, name.split("/")[0], "Time"),
      columns: variables.map((array) => ({ ...columnIn(archive, array.name, shape), name: lastName(array) })),
      geometry: grid ?? latticeGeometry(path, corners.toReversed(), vertices(), false),
      unread: staggered.map((array) => ({ name: lastName(array), reason: "it lies on the faces of the cells" })),
    },
  ];
};
