/** VTK's XML files, and those that only list others: by process (.pvti and its kin), by block (.vtm, .vthb) or by time (.pvd). */
import { dirname, resolve } from "node:path";
import { InputError } from "../../../../reference/errors.js";
import { readCompanion } from "../files.js";
import { damaged } from "../geometry.js";
import { joinPieces } from "../join-pieces.js";
import { readingOf } from "../numbers.js";
import { NotASolutionError, type Reader, type Table } from "../table.js";
import { childOf, documentOf, type Element } from "./document.js";
import { piecesOf } from "./pieces.js";

const GRIDS = /^(?:ImageData|(?:Rectilinear|Structured|Unstructured)Grid)$/;
const LISTS =
  /^(?:P(?:ImageData|\w+Grid)|Collection|vtkMultiBlockDataSet|vtk(?:Non)?OverlappingAMR|vtkHierarchicalBoxDataSet)$/;

interface Entry {
  readonly file: string;
  readonly level: number;
  readonly time?: string;
}

function entriesIn({ attributes, children }: Element, above = 0): Entry[] {
  const level = Number(attributes.level ?? above);
  const file = attributes.Source ?? attributes.file;
  return file ? [{ file, level, time: attributes.timestep }] : children.flatMap((child) => entriesIn(child, level));
}

/** Pieces repeat their neighbours' cells as ghosts. */
function onLevel(table: Table, level: number): Table {
  const { geometry } = table;
  if (geometry?.kind !== "patches") return table;
  const patches = geometry.patches.map((patch) => ({ ...patch, level: patch.level + level }));
  return { ...table, geometry: { ...geometry, patches, shared: true } };
}

/** `seen` has the files that have been read for the first one. None is read twice, so no list leads back to itself. */
function tablesIn(path: string, bytes: Buffer, seen: Set<string>): Table[] {
  const document = documentOf(path, bytes);
  const { type = "" } = document.root.attributes;
  const content = childOf(document.root, type);
  if (!content) throw damaged(path, `it has no element ${type || "for its type"}`);
  if (GRIDS.test(type)) {
    const pieces = piecesOf(document, content).map((piece) => onLevel(piece, 0));
    return pieces.length === 0 ? [] : [joinPieces(path, pieces)];
  }
  if (!LISTS.test(type))
    throw new NotASolutionError(`${path} holds VTK's ${type}, which is no grid of cells; write a grid`);
  const frames = new Map<string | undefined, Table[]>();
  for (const { file, level, time } of entriesIn(content)) {
    const listed = resolve(dirname(path), file);
    if (seen.has(listed)) throw new InputError(`${path} lists ${listed}, which is listed already; write it again`);
    const tables = tablesIn(listed, readCompanion(listed, path), seen.add(listed)).map((table) =>
      onLevel(table, level),
    );
    frames.set(time, [...(frames.get(time) ?? []), ...tables]);
  }
  return [...frames].flatMap(([stated, pieces]) => {
    if (pieces.length === 0) return [];
    const whole = joinPieces(type === "Collection" ? pieces[0].path : path, pieces);
    // A collection often counts its frames where it should give their times, so a frame's own time comes first.
    return { ...whole, time: whole.time ?? readingOf(stated ?? "") };
  });
}

export const readVtkXml: Reader = ({ path, bytes }) => {
  const seen = new Set([resolve(path)]);
  const tables = tablesIn(path, bytes, seen);
  if (tables.length === 0) throw new NotASolutionError(`${path} holds no cells`);
  const companions = [...seen].slice(1);
  return tables.map((table) => ({ ...table, companions }));
};
