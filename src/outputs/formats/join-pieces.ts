/** One table of the pieces in which a frame was written: by process, by block or by level. */
import { InputError } from "../../../reference/errors.js";
import { announced, type Cells, type Geometry } from "./geometry.js";
import { concatenate, type Table } from "./table.js";

function joinCells(parts: readonly Cells[]): Cells {
  const lengthOf = (key: "corners" | "types"): number => parts.reduce((sum, part) => sum + part[key].length, 0);
  const corners = new Uint32Array(lengthOf("corners"));
  const [starts, types] = [new Uint32Array(lengthOf("types") + 1), new Uint8Array(lengthOf("types"))];
  let [cell, vertex] = [0, 0];
  for (const part of parts) {
    const start = starts[cell];
    corners.set(
      part.corners.map((own) => own + vertex),
      start,
    );
    starts.set(
      part.starts.map((own) => own + start),
      cell,
    );
    types.set(part.types, cell);
    [cell, vertex] = [cell + part.types.length, vertex + part.vertices[0].values.length];
  }
  const vertices = parts[0].vertices.map((_, axis) => concatenate(parts.map((part) => part.vertices[axis])));
  return { kind: "cells", vertices, corners, starts, types };
}

const layoutOf = ({ columns, nodal, time, geometry }: Table): string =>
  JSON.stringify([columns.map(({ name }) => name), !nodal, time?.value, geometry?.kind]);

export function joinPieces(path: string, pieces: readonly Table[]): Table {
  const [first] = pieces;
  if (pieces.length === 1) return { ...first, path };
  const odd = pieces.find((piece) => layoutOf(piece) !== layoutOf(first));
  if (odd)
    throw new InputError(
      `${odd.path} differs in its time, its arrays or its kind of mesh from the other pieces of its frame; write them again`,
    );
  announced(path, "the frame", [
    first.columns.length,
    pieces.reduce((sum, { columns }) => sum + columns[0].values.length, 0),
  ]);
  const all = pieces.flatMap(({ geometry }) => geometry ?? []);
  const geometry: Geometry =
    all[0].kind === "cells"
      ? joinCells(all.filter((part) => part.kind === "cells"))
      : { ...all[0], patches: all.flatMap((part) => (part.kind === "patches" ? part.patches : [])) };
  const columns = first.columns.map((_, k) => concatenate(pieces.map((piece) => piece.columns[k])));
  return { ...first, path, columns, geometry };
}
