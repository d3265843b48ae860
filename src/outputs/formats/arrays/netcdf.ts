/** Classic NetCDF. The library reads the header; the values are big-endian, and those of one record lie together. */
import { NetCDFReader } from "netcdfjs";
import { InputError, messageOf } from "../../../../reference/errors.js";
import { binaryColumn, sizeOf } from "../binary.js";
import { allowance, damaged, productOf } from "../geometry.js";
import { concatenate, type DataFile, type Reader, range } from "../table.js";
import type { Archive, StoredArray } from "./archive.js";
import { tablesOfArrays } from "./tables.js";

const TYPES: Readonly<Record<string, string>> = { byte: "i1", short: "i2", int: "i4", float: "f4", double: "f8" };

function headerOf({ path, bytes }: DataFile): NetCDFReader["header"] {
  if (bytes[3] === 5) throw new InputError(`${path} is NetCDF of the kind CDF-5; convert it with nccopy -k nc4`);
  try {
    return new NetCDFReader(bytes).header;
  } catch (error) {
    throw damaged(path, `its NetCDF header cannot be read (${messageOf(error).slice(0, 80)})`);
  }
}

export const readNetcdf: Reader = (file, options) => {
  const { path, bytes } = file;
  const { dimensions = [], variables = [], globalAttributes, recordDimension } = headerOf(file);
  const allow = allowance(path);
  const arrays = variables
    .filter(({ type }) => Object.hasOwn(TYPES, type))
    .map(({ name, type, offset, record, dimensions: ids }): StoredArray => {
      const shape = ids.map((id, k) => (record && k === 0 ? recordDimension.length : (dimensions[id]?.size ?? NaN)));
      const read: StoredArray["read"] = () => {
        const [records, stride] = [record ? shape[0] : 1, sizeOf(TYPES[type]) ?? 0];
        const [all, count] = [allow(name, shape), productOf(shape.slice(record ? 1 : 0))];
        // A lone variable's records are not padded.
        const step =
          variables.filter((other) => other.record).length === 1 ? count * stride : (recordDimension.recordStep ?? 0);
        if (
          all === 0 ||
          all * stride > bytes.length ||
          !(offset + (records - 1) * step + count * stride <= bytes.length)
        )
          throw damaged(path, `the values of ${name} end early`);
        return concatenate(
          range(records, offset, step).map((start) =>
            binaryColumn(bytes, { type: TYPES[type], littleEndian: false, offset: start, stride, count }),
          ),
        );
      };
      return { name, shape, dimensions: ids.map((id) => dimensions[id]?.name), read };
    });
  const attribute: Archive["attribute"] = (owner, name) => {
    const all: typeof globalAttributes | undefined =
      owner === "" ? globalAttributes : variables.find((variable) => variable.name === owner)?.attributes;
    const found = all?.find((other) => other.name === name);
    return found && { values: [found.value].flat(), single: found.type === "float" };
  };
  return tablesOfArrays({ path, arrays, attribute }, options);
};
