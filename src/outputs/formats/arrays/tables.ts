/** Any named arrays as tables. Which index is which is taken from the file or from the user, and never guessed. */

import { InputError } from "../../../../reference/errors.js";
import { COORDINATES } from "../../../../reference/problem.js";
import { componentNames, isFamiliar, plainName } from "../column-names.js";
import { damaged, type Geometry, indicesOf, onePatch, productOf, SHAPES, type Span, stridesOf } from "../geometry.js";
import { latticeGeometry } from "../lattice.js";
import { type Column, NotASolutionError, pick, type Reading, type ReadOptions, range, type Table } from "../table.js";
import { cellsOf } from "../vtk-table.js";
import { type Archive, lastName, readingIn, type StoredArray, unpacked } from "./archive.js";
import { partsOf } from "./groups.js";
import { indicesIn, type Role } from "./indices.js";

/** An array with the name that it goes by. */
interface Named extends StoredArray {
  readonly called: string;
}

/** The arrays that say where and when the others are. */
interface Setting {
  readonly coordinates: readonly (Named | undefined)[];
  readonly clock?: Named;
  /** The vertices of each cell. */
  readonly cells?: Named;
}

const CONNECTIVITY = /^(?:cells|triangles|volumes|connectivity|.*facenodes)$/;

const described = (arrays: readonly StoredArray[]): string =>
  arrays
    .slice(0, 12)
    .map(({ name, shape }) => `${name} (${shape.join(", ")})`.trim())
    .join(", ") + (arrays.length > 12 ? ` and ${arrays.length - 12} more` : "");

function roleOf(name = ""): Role | undefined {
  const plain = plainName(name);
  if (/^(?:t|times?)$/.test(plain)) return "time";
  return (["x", "y", "z"] as const).find(
    (x, axis) => componentNames("position", axis, []).includes(plain) || plain.endsWith(`node${x}`),
  );
}

function namedIn(
  { path, arrays, unread }: Archive,
  datasets: ReadOptions["datasets"] = {},
): { all: Named[]; chosen: Named[] } {
  const chosen = Object.entries(datasets).map(([called, given]) => {
    const name = given.replace(/^\//, "");
    const array = arrays.find((other) => other.name === name) ?? arrays.find((other) => lastName(other) === name);
    if (array) return { ...array, called };
    const reason = unread?.find((other) => other.name === name)?.reason;
    throw new InputError(
      reason
        ? `${path}: ${given} is not read: ${reason}`
        : `${path} has no dataset ${given}; it has ${described(arrays)}`,
    );
  });
  const rest = arrays.filter(({ name }) => !chosen.some((other) => other.name === name));
  return { all: [...chosen, ...rest.map((array) => ({ ...array, called: lastName(array) }))], chosen };
}

/** By index, what it stands for. Those of length 1 may be left out. */
function rolesOf(path: string, array: Named, { coordinates, clock }: Setting, layout?: string): (Role | undefined)[] {
  const { shape, dimensions } = array;
  const long = range(shape.length).filter((k) => shape[k] > 1);
  const given = layout === undefined ? undefined : indicesIn(layout).map(({ role }) => role);
  if (given?.length === shape.length) return given;
  if (given?.length === long.length) return shape.map((_, k) => given[long.indexOf(k)]);
  if (given) throw new InputError(`${path}: --layout names ${given.length} indices for ${described([array])}`);
  const fitting = (k: number): Role[] => [
    ...(["x", "y", "z"] as const).filter(
      (_, axis) => coordinates[axis]?.shape.length === 1 && [0, 1].includes(coordinates[axis].shape[0] - shape[k]),
    ),
    ...(clock?.shape[0] === shape[k] ? (["time"] as const) : []),
  ];
  const roles = shape.map((_, k) => roleOf(dimensions?.[k]) ?? (fitting(k).length === 1 ? fitting(k)[0] : undefined));
  if (long.length === 1 && !roles[long[0]]) return roles.with(long[0], "x");
  if (new Set(long.flatMap((k) => roles[k] ?? [])).size === long.length) return roles;
  const example = [...(long.length > 3 ? ["variable"] : []), ...COORDINATES.slice(0, long.length)];
  throw new InputError(
    `${path} does not say what the indices of ${described([array])} stand for. Name them in order, as in --layout ${example}` +
      ` or --layout ${example.toReversed()}; an index may also be variable or time.`,
  );
}

function spanOf(path: string, count: number, coordinate: Named | undefined): Span & { descends?: boolean } {
  if (!coordinate) return { count };
  const extra = productOf(coordinate.shape) - count;
  if (extra !== 0 && extra !== 1)
    throw damaged(path, `${described([coordinate])} does not fit the ${count} values along it`);
  const places = coordinate.read();
  const last = places.values.length - 1;
  const descends = places.values[last] < places.values[0];
  return { count, descends, [extra ? "faces" : "points"]: descends ? pick(places, range(last + 1, last, -1)) : places };
}

/** How the values of a frame lie in an array. */
interface Plan {
  readonly roles: readonly (Role | undefined)[];
  /** The indices that number the rows, the fastest first. */
  readonly rows: readonly number[];
  /** Those of them that run against their axis. */
  readonly backwards?: readonly number[];
  readonly geometry?: Geometry;
  readonly nodal?: boolean;
  readonly positions?: readonly Column[];
}

function unstructured(archive: Archive, vertices: readonly Column[], cells: Named): Geometry {
  const { values } = cells.read();
  const first = readingIn(archive, cells.name, "start_index")?.value ?? 0;
  // A cell that has fewer vertices than the most is filled up with a negative number.
  const corners = values.filter((vertex) => vertex >= first).map((vertex) => vertex - first);
  let end = 0;
  const ends = range(cells.shape[0], 0, cells.shape[1]).map((start) => {
    end += values.subarray(start, start + cells.shape[1]).filter((vertex) => vertex >= first).length;
    return end;
  });
  return cellsOf(
    archive.path,
    vertices,
    corners,
    ends,
    ends.map(() => SHAPES.polygon),
  );
}

/** Where the coordinates are given for each value, or for each vertex, the indices need no names. */
function planOfVertices(archive: Archive, { shape }: Named, { coordinates, clock, cells }: Setting): Plan | undefined {
  const [x, y] = coordinates;
  if (!x || !y || x.shape.join() !== y.shape.join() || shape.length < x.shape.length) return undefined;
  const lead = shape.length - x.shape.length;
  if (
    lead > 1 ||
    (lead === 1 && shape[0] !== 1 && (x.shape.length === 1 && !cells ? true : shape[0] !== clock?.shape[0]))
  )
    return undefined;
  const plan = { roles: range(lead).map((): Role => "time"), rows: range(x.shape.length, lead).toReversed() };
  const has = (extra: number): boolean => x.shape.every((count, k) => count === shape[lead + k] + extra);
  // Beside a mesh in the plane, z is the bed.
  const axes = coordinates.slice(0, cells ? 2 : 3).filter((axis) => axis?.shape.join() === x.shape.join()) as Named[];
  const positions = (): Column[] => axes.map((axis, k) => ({ ...axis.read(), name: COORDINATES[k] }));
  if (cells && (has(0) || shape[lead] === cells.shape[0]))
    return { ...plan, nodal: has(0), geometry: unstructured(archive, positions(), cells) };
  if (has(0)) return { ...plan, positions: positions() };
  if (!has(1) || axes.length !== x.shape.length) return undefined;
  return { ...plan, geometry: latticeGeometry(archive.path, x.shape.toReversed(), positions(), false) };
}

function planOf(archive: Archive, array: Named, setting: Setting, layout?: string): Plan {
  const known = planOfVertices(archive, array, setting);
  if (known) return known;
  const roles = rolesOf(archive.path, array, setting, layout);
  const rows = (["x", "y", "z"] as const).map((role) => roles.indexOf(role));
  const used = rows.slice(0, rows.findLastIndex((k) => k >= 0) + 1);
  const axes = used.map((k, axis) =>
    k < 0 ? { count: 1, descends: false } : spanOf(archive.path, array.shape[k], setting.coordinates[axis]),
  );
  return { roles, rows: used, backwards: used.filter((_, axis) => axes[axis].descends), geometry: onePatch(axes) };
}

function timesOf(archive: Archive, clock: Named | undefined, count: number): (Reading | undefined)[] {
  const { values, precision } = clock?.read() ?? {};
  if (values?.length === count && precision)
    return range(count).map((k) => ({ value: values[k], precision: precision[k] }));
  const stated = ["time", "Time", "TIME", "t"].map((name) => readingIn(archive, "", name)).find(Boolean);
  return range(count).map(() => (count === 1 ? stated : undefined));
}

function tablesOfPart(archive: Archive, { datasets, layout }: ReadOptions): Table[] {
  const { path } = archive;
  const { all, chosen } = namedIn(
    { ...archive, arrays: archive.arrays.map((array) => unpacked(archive, array)) },
    datasets,
  );
  const [clock, ...coordinates] = ["time", ...COORDINATES].map((role) =>
    all.find(({ called, shape }) => roleOf(called) === role && (role !== "time" || shape.length < 2)),
  );
  const cells = all.find(({ called, shape }) => CONNECTIVITY.test(plainName(called)) && shape.length === 2);
  const isValue = (array: Named): boolean =>
    ![clock, cells, ...coordinates].includes(array) && productOf(array.shape) > 1;
  const values = chosen.some(isValue) ? chosen.filter(isValue) : all.filter(isValue);
  const familiar = values.filter(({ called }) => isFamiliar(called));
  const [model] = (familiar.length > 0 ? familiar : values).toSorted((a, b) => productOf(b.shape) - productOf(a.shape));
  if (
    !model ||
    (familiar.length === 0 && !chosen.includes(model) && new Set(values.map(({ shape }) => shape.join())).size > 2)
  )
    throw new NotASolutionError(
      `${path} holds ${described(all) || "no arrays"}, and no name is that of a variable; give them as in --datasets rho=PATH,x=PATH`,
    );
  const arrays = values.filter(({ shape }) => shape.join() === model.shape.join());
  const {
    roles,
    rows,
    backwards = [],
    geometry,
    nodal,
    positions = [],
  } = planOf(archive, model, { coordinates, clock, cells }, layout);
  const strides = stridesOf(model.shape.toReversed()).toReversed();
  const [frames, variables] = (["time", "variable"] as const).map((role) => roles.indexOf(role));
  const corner = backwards.reduce((sum, index) => sum + (model.shape[index] - 1) * strides[index], 0);
  const stored = arrays.map((array) => array.read());
  const passed = all.filter((array) => isValue(array) && !arrays.includes(array));
  const reason = chosen.includes(model) ? "--datasets does not name it" : `its shape is not that of ${model.name}`;
  const unread = [...(archive.unread ?? []), ...passed.map(({ name }) => ({ name, reason }))];
  return timesOf(archive, clock, model.shape[frames] ?? 1).map((time, frame) => {
    const columns = arrays.flatMap(({ called }, k) =>
      range(model.shape[variables] ?? 1).map((variable) => {
        const start = corner + frame * (strides[frames] ?? 0) + variable * (strides[variables] ?? 0);
        const indices = indicesOf(
          rows.map((index) => model.shape[index] ?? 1),
          rows.map((index) => (backwards.includes(index) ? -1 : 1) * (strides[index] ?? 0)),
          start,
        );
        return {
          ...pick(stored[k], indices),
          name: variables >= 0 || /^(?:arr_\d+)?$/.test(called) ? undefined : called,
        };
      }),
    );
    return { path, time, columns: [...positions, ...columns], geometry, nodal, unread };
  });
}

export const tablesOfArrays = (archive: Archive, options: ReadOptions): Table[] =>
  partsOf(archive, options.datasets).flatMap((part) => tablesOfPart(part, options));
