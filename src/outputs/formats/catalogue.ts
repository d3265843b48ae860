import { InputError } from "../../../reference/errors.js";
import { piecedFile } from "../../input/pieces.js";
import { decodeText, MAX_BYTES } from "../../input/text.js";
import { amrex } from "./amrex.js";
import { asArray, readRaw } from "./arrays/raw.js";
import { athena } from "./athena.js";
import { clawpack } from "./clawpack.js";
import { columns } from "./columns.js";
import { headOf, readOutput, sizeOfFile } from "./files.js";
import { npy } from "./npy.js";
import { openFoam } from "./openfoam.js";
import { pluto } from "./pluto.js";
import { withTruePrecision } from "./resaved.js";
import { type DataFile, type Format, NotASolutionError, type Reader, type ReadOptions, type Table } from "./table.js";
import { tecplot } from "./tecplot.js";
import { vtk } from "./vtk.js";

const loaded = new Map<Format, Reader>();
const loaders = new Map<Format, () => Promise<Reader>>();

/** A format that needs a library, and is known by how its files are called or how they begin. */
function onDemand(name: RegExp, start: RegExp, load: () => Promise<Reader>): Format {
  const format: Format = {
    recognises: ({ path, bytes }) => name.test(path) || start.test(bytes.toString("latin1", 0, 1024)),
    read(file, options) {
      const reader = loaded.get(format);
      if (!reader)
        throw new InputError(`${file.path} is in a format that is read from a file only, and not from a pipe`);
      return reader(file, options);
    },
  };
  loaders.set(format, load);
  return format;
}

const NEVER = /(?!)/;

/** The most particular first: the first that recognises a file reads it. */
const formats: Readonly<Record<string, Format>> = {
  "classic NetCDF": onDemand(NEVER, /^CDF[^ -~\s]/, async () => (await import("./arrays/netcdf.js")).readNetcdf),
  HDF5: onDemand(
    /\.(?:h5|hdf5?|athdf|nc)$/i,
    /^(?:.{512})?\x89HDF\r\n/s,
    async () => (await import("./hdf5/read.js")).readHdf5,
  ),
  "NumPy archive": onDemand(/\.npz$/i, NEVER, async () => (await import("./arrays/npz.js")).readNpz),
  "VTK XML": onDemand(
    /\.(?:p?vt[irsu]|pvd|vtm|vthb)$/i,
    /<VTKFile\s/,
    async () => (await import("./vtk-xml/read.js")).readVtkXml,
  ),
  "AMReX plotfile": amrex,
  "NumPy array": npy,
  Clawpack: clawpack,
  "Athena++ block": athena,
  PLUTO: pluto,
  "legacy VTK": vtk,
  Tecplot: tecplot,
  OpenFOAM: openFoam,
  columns,
};

/** Loads the libraries that some files need. That alone takes a promise, so it comes before they are read. */
export async function loadFormats(files: readonly { readonly path: string }[]): Promise<void> {
  for (const { path } of files) {
    const file = { path: path.replace(/\.gz$/i, ""), bytes: headOf(path) };
    const [format, load] = [...loaders].find(([candidate]) => candidate.recognises(file)) ?? [];
    if (format && load && !loaded.has(format)) loaded.set(format, await load());
  }
}

/** A file is decoded only if a format asks for its text, and a compressed one goes by the name of what it holds. */
export function openFile(path: string): DataFile {
  const pieced = piecedFile(path, sizeOfFile(path) ?? 0);
  let bytes = pieced ? undefined : readOutput(path);
  let decoded: { text?: string } | undefined;
  return {
    path: path.replace(/\.gz$/i, ""),
    pieced,
    get bytes() {
      bytes ??= readOutput(path);
      return bytes;
    },
    get text() {
      const { bytes } = this;
      // Zero is the usual byte of binary numbers, and UTF-16 never has three of them together.
      if (!decoded && bytes.includes(0) && bytes.includes("\0\0\0")) decoded = {};
      if (!decoded && bytes.length > MAX_BYTES)
        throw new InputError(
          `${path} is larger than the limit of ${MAX_BYTES / 2 ** 20} MB for text; is it the right file?`,
        );
      decoded ??= { text: decodeText(bytes) };
      return decoded.text;
    },
  };
}

export function formatOf(file: DataFile): string | undefined {
  const { path, pieced } = file;
  const start = pieced ? { path, bytes: pieced.head, text: decodeText(pieced.head) } : file;
  return Object.keys(formats).find((name) => formats[name].recognises(start));
}

/** Whether a file is in no solver's own format, so that it may be anything. */
export const isPlainTable = (file: DataFile): boolean => formatOf(file) === "columns";

function tablesIn(file: DataFile, options: ReadOptions): Table[] {
  const format = formatOf(file);
  if (format === "columns") return columns.read(file, options).flatMap((table) => asArray(table, options));
  if (format) return formats[format].read(file, options);
  if (options.binary !== undefined) return readRaw(file, options);
  throw new NotASolutionError(
    `${file.path} is binary, and in no format that is known; if it is a bare array, describe it as in --binary f8 --layout variable,y,x`,
  );
}

/** The tables of a solver's output file. `datasets` renames columns in any format. */
export function readTables(path: string, options: ReadOptions = {}): Table[] {
  const names = new Map(Object.entries(options.datasets ?? {}).map(([called, name]) => [name, called]));
  const file = openFile(path);
  return tablesIn(file, options).map((table) => ({
    ...table,
    path: table.path === file.path ? path : table.path,
    columns: withTruePrecision(table.columns).map((column) => {
      const name = names.get(column.name ?? "");
      return name === undefined ? column : { ...column, name, label: column.name };
    }),
  }));
}
