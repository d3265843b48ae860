/** Arrays as the bytes of each format, written from its own description. */
import { deflateSync } from "node:zlib";
import h5wasm from "h5wasm";

const library = await h5wasm.ready;

export const bytesOf = (Type, numbers) => Buffer.from(Type.from(numbers).buffer);
export const doubles = (numbers) => bytesOf(Float64Array, numbers);
export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** By path: an array with its shape, or the attributes of a group; "" is the file. */
export function hdf5(contents, more = () => {}) {
  const file = new h5wasm.File("/written", "w");
  for (const [path, { data, shape, ...attributes }] of Object.entries(contents)) {
    const own = data
      ? file.create_dataset({ name: path, data: Float64Array.from(data), shape })
      : path
        ? file.create_group(path)
        : file;
    for (const [name, value] of Object.entries(attributes)) own.create_attribute(name, value);
  }
  more(file);
  file.close();
  return Buffer.from(library.FS.readFile("/written"));
}

/** How an array is stored: the attributes of the file, and the element or its appended bytes. */
const compressed = (bytes) => [
  bytesOf(Uint32Array, [1, 32768, bytes.length, deflateSync(bytes).length]),
  deflateSync(bytes),
];
const counted = (bytes) => [bytesOf(Uint32Array, [bytes.length]), bytes];

export function vtkXml(type, body, { format = "ascii", zlib = false, raw = false } = {}) {
  let appended = Buffer.alloc(0);
  const array = (name, numbers, components = 1) => {
    const head = `<DataArray type="Float64" Name="${name}" NumberOfComponents="${components}" format="${format}"`;
    if (format === "ascii") return `${head}>${numbers.join(" ")}</DataArray>`;
    const parts = (zlib ? compressed : counted)(doubles(numbers));
    const stored = raw ? join(...parts) : parts.map((part) => part.toString("base64")).join("");
    if (format === "binary") return `${head}>\n${stored}\n</DataArray>`;
    const offset = appended.length;
    appended = join(appended, stored);
    return `${head} offset="${offset}"/>`;
  };
  const xml = `<?xml version="1.0"?>\n<VTKFile type="${type}" byte_order="LittleEndian"${zlib ? ' compressor="vtkZLibDataCompressor"' : ""}>${body(array)}`;
  const tail =
    format === "appended" ? [`<AppendedData encoding="${raw ? "raw" : "base64"}">_`, appended, "</AppendedData>"] : [];
  return join(xml, ...tail, "</VTKFile>\n");
}

export const image = (extent, numbers, spacing = 0.5, encoding = {}) =>
  vtkXml(
    "ImageData",
    (array) =>
      `<ImageData Origin="0 0 0" Spacing="${spacing} ${spacing} 1"><Piece Extent="${extent} 0 0"><CellData>${array("u", numbers)}</CellData></Piece></ImageData>`,
    encoding,
  );

/** `cells` are lists of indices into `points`, and `place` is CellData or PointData. */
export const unstructured = (points, cells, type, numbers, place = "CellData", encoding = {}) =>
  vtkXml(
    "UnstructuredGrid",
    (array) =>
      `<UnstructuredGrid><FieldData>${array("TimeValue", [0.5])}</FieldData><Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${cells.length}">` +
      `<Points>${array("Points", points, 3)}</Points><Cells>${array("connectivity", cells.flat())}` +
      `${array(
        "offsets",
        cells.map((_, k) => cells.slice(0, k + 1).flat().length),
      )}${array(
        "types",
        cells.map(() => type),
      )}</Cells>` +
      `<${place}>${array("u", numbers)}</${place}></Piece></UnstructuredGrid>`,
    encoding,
  );

/** Each variable is a name, the indices of its dimensions among time, x of 4 and y of 2, and its data. */
export function netcdf(variables) {
  const int = (...numbers) => bytesOf(Int32Array, numbers).swap32();
  const name = (text) => join(int(text.length), text.padEnd(4 * Math.ceil(text.length / 4), "\0"));
  const header = (start) =>
    join(
      "CDF\x01",
      int(1, 10, 3),
      name("time"),
      int(0),
      name("x"),
      int(4),
      name("y"),
      int(2),
      int(0, 0, 11, 4),
      ...variables.flatMap(([called, ids, data], k) => [
        name(called),
        int(
          ids.length,
          ...ids,
          0,
          0,
          6,
          8 * data.length,
          start + 8 * variables.slice(0, k).flatMap((variable) => variable[2]).length,
        ),
      ]),
    );
  return join(header(header(0).length), doubles(variables.flatMap((variable) => variable[2])).swap64());
}

export const fab = (box, numbers) =>
  join(`FAB ((8, (64 11 52 0 1 12 0 1023)),(8, (8 7 6 5 4 3 2 1)))${box} 1\n`, doubles(numbers));
export const cellH = (box) => `1\n1\n1\n0\n(1 0\n${box}\n)\n1\nFabOnDisk: Cell_D_00000 0\n`;
export const clawPatch = (number, level, [mx, my], [x, y], width) =>
  `${number} grid_number\n${level} AMR_level\n${mx} mx\n${my} my\n${x} xlow\n${y} ylow\n${width} dx\n${width} dy\n\n`;
export const record = (bytes) => join(...counted(bytes), counted(bytes)[0]);
