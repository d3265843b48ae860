/** A file that repeats its variables in numbered groups, as step_0/rho and step_1/rho, holds a frame or a block in each. */
import { InputError } from "../../../../reference/errors.js";
import { inNaturalOrder } from "../../../input/natural-order.js";
import { isFamiliar } from "../column-names.js";
import type { ReadOptions } from "../table.js";
import { type Archive, lastName, type StoredArray } from "./archive.js";

/** Each group with what lies outside all of them, such as the coordinates. Any other file is its own only part. */
export function partsOf(archive: Archive, datasets: ReadOptions["datasets"] = {}): Archive[] {
  const { path, arrays } = archive;
  const chosen = Object.values(datasets).map((name) => name.replace(/^\//, ""));
  const isWanted = (array: StoredArray): boolean =>
    chosen.length > 0
      ? chosen.includes(lastName(array)) && !arrays.some(({ name }) => name === lastName(array))
      : isFamiliar(lastName(array));
  const namesakes = [...new Set(arrays.filter(isWanted).map(lastName))]
    .map((name) => arrays.filter((array) => lastName(array) === name).map((array) => array.name.split("/")))
    .find(({ length }) => length > 1);
  if (!namesakes) return [archive];
  const depth = namesakes[0].findIndex((part, k) => namesakes.some((other) => other[k] !== part));
  const groups = [...new Set(namesakes.map((parts) => parts.slice(0, depth + 1).join("/")))].sort(inNaturalOrder);
  if (new Set(groups.map((group) => group.replace(/\d[\d.]*(?:e[-+]?\d+)?/gi, ""))).size > 1) {
    const [first, second] = namesakes.map((parts) => parts.join("/"));
    throw new InputError(
      `${path} has both ${first} and ${second}; name those of the solution, as in --datasets ${namesakes[0].at(-1)}=${first}`,
    );
  }
  const isIn = (group: string, { name }: StoredArray): boolean => name.startsWith(`${group}/`);
  const common = arrays.filter((array) => !groups.some((group) => isIn(group, array)));
  return groups.map((group) => ({
    ...archive,
    arrays: [...arrays.filter((array) => isIn(group, array)), ...common],
    // A time on the file as a whole cannot be that of every frame.
    attribute: (owner, name) => archive.attribute?.(owner || group, name),
  }));
}
