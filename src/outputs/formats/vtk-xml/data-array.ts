/**
 * The values of a DataArray: text, or bytes behind a header. Without compression the header is their number. With it,
 * it is the number of blocks, the size of a block and of the last one, and then what each takes compressed.
 */
import { inflateSync } from "node:zlib";
import { InputError } from "../../../../reference/errors.js";
import { binaryColumn, sizeOf } from "../binary.js";
import { damaged } from "../geometry.js";
import { NumberStream } from "../number-stream.js";
import { storedColumn } from "../numbers.js";
import { type Column, range } from "../table.js";
import type { Document, Element } from "./document.js";

/** NumPy's code for a type of VTK's, if it is one of numbers. */
export function typeOf({ attributes: { type = "" } }: Element): string | undefined {
  const [, kind, bits] = /^(Float|Int|UInt)(\d+)$/.exec(type) ?? [];
  const code = `${kind?.[0].toLowerCase()}${Number(bits) / 8}`;
  return sizeOf(code) ? code : undefined;
}

/** A header may be encoded apart from its data, which leaves padding in the middle. */
const fromBase64 = (text: string): Buffer =>
  Buffer.concat(text.split("=").flatMap((part) => (part ? Buffer.from(part, "base64") : [])));

/** The bytes of an array from its header on, and perhaps more. */
function storedBytes({ path, root, appended }: Document, { attributes, text }: Element): Buffer {
  if (attributes.format === "binary") return fromBase64(text);
  const offset = Number(attributes.offset);
  if (!appended || !(Number.isInteger(offset) && offset >= 0))
    throw damaged(path, `the appended data of ${attributes.Name} are missing`);
  if (appended.isRaw) return appended.bytes.subarray(offset);
  const later = (element: Element): number[] => [Number(element.attributes.offset), ...element.children.flatMap(later)];
  const end = later(root).reduce(
    (least, other) => (other > offset && other < least ? other : least),
    appended.bytes.length,
  );
  return fromBase64(appended.bytes.toString("latin1", offset, end));
}

function unpacked(
  { path, root: { attributes } }: Document,
  name: string,
  bytes: Buffer,
  needed: number,
  littleEndian: boolean,
): Buffer {
  const width = attributes.header_type === "UInt64" ? 8 : 4;
  const header = (count: number): number[] => {
    if (!(count * width <= bytes.length)) throw damaged(path, `the data of ${name} end within their header`);
    return Array.from(binaryColumn(bytes, { type: `u${width}`, littleEndian, offset: 0, stride: width, count }).values);
  };
  const require = (found: number): void => {
    if (found !== needed) throw damaged(path, `${name} has ${found} bytes where ${needed} are needed`);
  };
  if (!attributes.compressor) {
    require(Math.min(header(1)[0], bytes.length - width));
    return bytes.subarray(width);
  }
  if (attributes.compressor !== "vtkZLibDataCompressor")
    throw new InputError(
      `${path} is compressed by ${attributes.compressor}; write it with zlib, or without compression`,
    );
  const [count, full, last, ...sizes] = header(3 + header(1)[0]);
  require((count - 1) * full + (last || full));
  let at = (3 + count) * width;
  const blocks = sizes.map((size, k) => {
    at += size;
    try {
      return inflateSync(bytes.subarray(at - size, at), { maxOutputLength: k === count - 1 ? last || full : full });
    } catch {
      throw damaged(path, `block ${k + 1} of ${name} cannot be decompressed`);
    }
  });
  const whole = Buffer.concat(blocks);
  require(whole.length);
  return whole;
}

function printed({ path }: Document, { text, line }: Element, name: string, tuples: number, width: number): Column[] {
  const numbers = new NumberStream();
  // Empty lines before it make the stream count lines as the file does.
  for (const [row, number] of numbers.others("\n".repeat(line - 1) + text))
    for (const [word] of row.matchAll(/\S+/g)) numbers.add(word, number);
  if (numbers.length !== tuples * width)
    throw damaged(path, `${name} has ${numbers.length} values where ${tuples * width} are needed`);
  return range(width).map((k) => numbers.column(tuples, k, width));
}

/** One column per component. */
export function componentsOf(
  document: Document,
  array: Element | undefined,
  tuples: number,
  meaning?: string,
): Column[] {
  const name = meaning ?? array?.attributes.Name ?? "an array";
  const type = array && typeOf(array);
  if (!array || !type) throw damaged(document.path, `${name} is missing, or holds no numbers`);
  const width = Number(array.attributes.NumberOfComponents ?? 1);
  const count = document.allow(name, [tuples, width]);
  if (count === 0 || width > 81) throw damaged(document.path, `${name} has ${tuples} values of ${width} components`);
  if (array.attributes.format === "ascii")
    return printed(document, array, name, tuples, width).map((column) =>
      type === "f4" && !column.single ? { ...column, ...storedColumn(column.values, true, column.precision) } : column,
    );
  const [size, littleEndian] = [sizeOf(type) ?? 0, document.root.attributes.byte_order !== "BigEndian"];
  const bytes = unpacked(document, name, storedBytes(document, array), count * size, littleEndian);
  return range(width, 0, size).map((offset) =>
    binaryColumn(bytes, { type, littleEndian, offset, stride: width * size, count: tuples }),
  );
}
