/** Line samples of OpenFOAM: postProcessing/.../TIME/SET_FIELD_FIELD.xy, or .csv with a header. */
import { basename, dirname, parse } from "node:path";
import { isFamiliar } from "./column-names.js";
import { readColumns } from "./columns.js";
import { readingOf } from "./numbers.js";
import { type Format, range } from "./table.js";

/** The components of a field, by its name: U and UMean are vectors, and UPrime2Mean is a symmetric tensor. */
function componentsOf(field: string): number | undefined {
  if (/^(?:u|rhou|hu)prime2mean$/.test(field)) return 6;
  if (/^(?:(?:u|rhou|hu)(?:mean|rel|\..*)?|grad\((?:p|t|rho)\)|vorticity|wallshearstress)$/.test(field)) return 3;
  return isFamiliar(field) ? 1 : undefined;
}

/** The name of a set may hold underscores too, so fields are counted off from the end. */
function namesFrom(path: string, width: number): string[] | undefined {
  const [, ...fields] = parse(path).name.replace("p_rgh", "prgh").split("_");
  const columnsOf = (field: string, otherwise: number): string[] => {
    const count = componentsOf(field.toLowerCase()) ?? otherwise;
    return count === 1 ? [field] : range(count).map((k) => `${field}_${k}`);
  };
  // Older versions put fields of one rank in a file, so an unknown one beside vectors alone is likely a vector.
  const ranks = fields.map((field) => componentsOf(field.toLowerCase()));
  const unknown = ranks.includes(3) && !ranks.includes(1) && ranks.at(-1) === undefined ? [3, 1] : [1, 3];
  const ways = unknown.flatMap((otherwise) => {
    const tails = fields.map((_, i) => fields.slice(i).flatMap((field) => columnsOf(field, otherwise)));
    return [["x"], ["x", "y", "z"]].flatMap((axes) => tails.map((tail) => [...axes, ...tail]));
  });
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
