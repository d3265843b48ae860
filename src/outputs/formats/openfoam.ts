/** Line samples of OpenFOAM: postProcessing/.../TIME/SET_FIELD_FIELD.xy, or .csv with a header. */
import { basename, dirname, parse } from "node:path";
import { isFamiliar } from "./column-names.js";
import { readColumns } from "./columns.js";
import { readingOf } from "./numbers.js";
import type { Format } from "./table.js";

const VECTORS = new Set(["u", "rhou", "hu"]);

/** The name of a set may hold underscores too, so fields are counted off from the end. */
function namesFrom(path: string, width: number): string[] | undefined {
  const [, ...fields] = parse(path).name.toLowerCase().replace("p_rgh", "prgh").split("_");
  const tails = fields.map((_, i) =>
    fields.slice(i).flatMap((field) => (VECTORS.has(field) ? [0, 1, 2].map((k) => `${field}_${k}`) : field)),
  );
  const ways = [["x"], ["x", "y", "z"]].flatMap((axes) => tails.map((tail) => [...axes, ...tail]));
  return ways.find((names) => names.length === width);
}

const isSampled = (path: string): boolean => /[\\/](?:postProcessing|sets)[\\/]/i.test(path);

export const openFoam: Format = {
  recognises: ({ path, text }) =>
    text !== undefined && (/\.xy$/i.test(path) || (isSampled(path) && /\.csv$/i.test(path))),
  read(file) {
    const time = isSampled(file.path) ? readingOf(basename(dirname(file.path))) : undefined;
    return readColumns(file).map((table) => {
      const named = table.columns.some(({ name }) => isFamiliar(name ?? ""));
      const names = named ? undefined : namesFrom(file.path, table.columns.length);
      const columns = table.columns.map((column, k) => ({ ...column, name: names?.[k] ?? column.name }));
      return { ...table, columns, time: table.time ?? time };
    });
  },
};
