/** NumPy's .npz: a zip archive of .npy files. */
import { unzipSync } from "fflate";
import { InputError, messageOf } from "../../../../reference/errors.js";
import { allowance, damaged } from "../geometry.js";
import { arrayInNpy } from "../npy.js";
import type { Reader } from "../table.js";
import type { StoredArray } from "./archive.js";
import { tablesOfArrays } from "./tables.js";

function entriesOf(path: string, bytes: Buffer): [string, Uint8Array][] {
  const allow = allowance(path);
  try {
    // An entry is unpacked into as many bytes as it announces, and no more.
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      name.endsWith(".npy") && allow(name, [Math.ceil(originalSize / 8)]) > 0;
    return Object.entries(unzipSync(bytes, { filter }));
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path, `it cannot be unzipped (${messageOf(error)})`);
  }
}

export const readNpz: Reader = ({ path, bytes }, options) => {
  const found = entriesOf(path, bytes).map(([entry, data]): StoredArray | { name: string; reason: string } => {
    const name = entry.slice(0, -".npy".length);
    const array = arrayInNpy(`${path}, ${entry}`, Buffer.from(data.buffer, data.byteOffset, data.length));
    return array ? { ...array, name } : { name, reason: "it is no plain array of numbers" };
  });
  const [arrays, unread] = [found.filter((entry) => "read" in entry), found.filter((entry) => "reason" in entry)];
  return tablesOfArrays({ path, arrays, unread }, options);
};
