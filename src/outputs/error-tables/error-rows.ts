/** The text of a table of errors as columns, each with the role that its name gives it. */
import { InputError } from "../../../reference/errors.js";
import { plainName } from "../formats/column-names.js";
import { type Line, linesOf } from "../formats/fields.js";
import { headerOf } from "../formats/header.js";
import { isNumeric, printedColumn } from "../formats/numbers.js";
import { atLine, type Column, range } from "../formats/table.js";

const ROLES = {
  cells: /^(?:n|nx|m|mx|n?(?:um|umberof|oof|of)?(?:cells?|points|pts|elements|elems?|zones)|n?dofs?|res|resolution)$/,
  h: /^(?:h|hmax|dx|δx|deltax|spacing|(?:mesh|grid|cell|step)(?:size|width|spacing))$/,
  either: /^(?:mesh|grid|size)$/,
  order: /order|ordre|ordnung|rate|eoc|slope|ratio(?!n)|^(?:p|r|ord)$/,
  other: /^(?:|i|k|index|level|run|dt|δt|deltat|cfl|t|n?steps|iter(?:ation)?s?|seconds|cpu|scheme|method)$|time$/,
};

export type Role = keyof typeof ROLES | "error";

const roleOf = (name: string): Role =>
  (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(plainName(name))) ?? "error";

const isFamiliar = (name: string): boolean =>
  name !== "" && (roleOf(name) !== "error" || /err|^l(?:\d|inf)/.test(plainName(name)));

/** Takes off what LaTeX and Markdown add, and spells out 1/100, 2^-5, 64x64 and 1.2 x 10^-3. */
const plainText = (text: string): string =>
  text
    .replaceAll("\u2212", "-")
    .replace(/^[ \t]*\\(?:begin|end|caption|label|centering)\b.*$/gm, "")
    .replace(/\\\\|\\(?:hline|toprule|midrule|bottomrule|num)\b|[${}]/g, "")
    .replace(/^[ \t]*\||\|[ \t]*$/gm, "")
    .replace(/^[-=+|: \t]+$/gm, "")
    .replace(/(?<=\d) ?(?:\\times|\\cdot|[x×*·]) ?10\^(?=[-+]?\d)/g, "e")
    .replace(/\b(\d+) ?[x×] ?\1\b/g, "$1")
    .replace(/(?<![\w./])1\/(\d+)(?![\w./])/g, (_, n) => String(1 / Number(n)))
    .replace(/(?<![\w.])2\^(-?\d+)\b/g, (_, k) => String(2 ** Number(k)));

/** Errors are quoted to two digits at least. */
const LEAST_DIGITS = 2;

/** The first mesh has no order, and where spaces separate the columns nothing marks the place. */
function filled(
  path: string,
  { fields, number }: Line,
  first: boolean,
  width: number,
  roles?: readonly Role[],
): readonly string[] {
  if (fields.length === width) return fields;
  const isOrder = (k: number): boolean => (roles ? roles[k] === "order" : k > 0 && k % 2 === 0);
  const kept = range(width).filter((k) => !isOrder(k));
  if ((first || roles) && kept.length === fields.length) return range(width).map((k) => fields[kept.indexOf(k)] ?? "");
  throw new InputError(
    `${atLine(path, number)}: the row has ${fields.length} values and another has ${width}; complete it, or start it with #`,
  );
}

/** The columns have roles only if the table has a header. */
export function errorColumns(path: string, text: string): (Column & { readonly role?: Role })[] {
  const lines = linesOf(plainText(text)).filter(({ kind }) => kind !== "empty");
  // A title may start with a number too, but then a header follows it.
  const isTitle = ({ fields }: Line, i: number): boolean =>
    !fields.every(isNumeric) && lines[i + 1]?.fields.some(isFamiliar) === true && lines[i + 1].kind === "text";
  const start = lines.findIndex((line, i) => line.kind === "data" && !isTitle(line, i));
  const rows = start < 0 ? [] : lines.slice(start).filter(({ kind }) => kind === "data");
  if (rows.length < 2)
    throw new InputError(`${path} needs two rows or more, each with the cells (or h) of a mesh and its error`);
  const width = rows.reduce((most, { fields }) => Math.max(most, fields.length), 0);
  const header = headerOf(lines.slice(0, start), width, isFamiliar);
  const names = header?.some(isFamiliar) ? header : undefined;
  const roles = names?.map(roleOf);
  const table = rows.map((row, i) => filled(path, row, i === 0, width, roles));
  const numbers = rows.map(({ number }) => number);
  return range(width).map((k) => {
    const words = table.map((fields) => fields[k]);
    const isLabel = words.every((word) => /^\p{L}/u.test(word) && !isNumeric(word));
    return { ...printedColumn(words, numbers, LEAST_DIGITS), name: names?.[k], role: isLabel ? "other" : roles?.[k] };
  });
}
