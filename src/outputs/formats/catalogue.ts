import { decodeText, readBytes } from "../../input/text.js";
import { athena } from "./athena.js";
import { clawpack } from "./clawpack.js";
import { columns } from "./columns.js";
import { npy } from "./npy.js";
import { openFoam } from "./openfoam.js";
import { withTruePrecision } from "./resaved.js";
import { type DataFile, type Format, NotASolutionError, type Table } from "./table.js";
import { tecplot } from "./tecplot.js";
import { vtk } from "./vtk.js";

/** The most particular first: the first that recognises a file reads it. */
const formats: readonly Format[] = [npy, clawpack, athena, vtk, tecplot, openFoam, columns];

/** Whether a file is in no solver's own format, so that it may be anything. */
export const isPlainTable = (file: DataFile): boolean => formats.find((format) => format.recognises(file)) === columns;

/** The tables of a solver's output file. */
export function readTables(path: string): Table[] {
  const bytes = readBytes(path);
  const file = { path, bytes, text: decodeText(bytes) };
  const format = formats.find((candidate) => candidate.recognises(file));
  if (!format)
    throw new NotASolutionError(`${path} is binary, but neither .npy nor legacy VTK; write one of those, or text`);
  return format.read(file).map((table) => ({ ...table, columns: withTruePrecision(table.columns) }));
}
