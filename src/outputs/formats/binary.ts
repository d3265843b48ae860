import { storedColumn } from "./numbers.js";
import type { Column } from "./table.js";

/** Reads one value. The keys are NumPy's: the kind (float, integer, unsigned) and the size in bytes. */
const GETTERS: Readonly<Record<string, (view: DataView, at: number, little: boolean) => number>> = {
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
  i1: (view, at) => view.getInt8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u1: (view, at) => view.getUint8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
};

/** Where the values of one column lie among the bytes. */
export interface Layout {
  readonly type: string;
  readonly littleEndian: boolean;
  readonly offset: number;
  readonly stride: number;
  readonly count: number;
}

/** The size of a value in bytes, if the type is one that can be read. */
export const sizeOf = (type: string): number | undefined =>
  Object.hasOwn(GETTERS, type) ? Number(type[1]) : undefined;

export function binaryColumn(bytes: Buffer, { type, littleEndian, offset, stride, count }: Layout): Column {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [values, get] = [new Float64Array(count), GETTERS[type]];
  for (let i = 0; i < count; i++) values[i] = get(view, offset + i * stride, littleEndian);
  return storedColumn(values, type === "f4", new Float64Array(count));
}
