/** A log with lines such as "ncell = 32, L1 error = 1.9e-3", as rows. */
import { isNumeric } from "../formats/numbers.js";
import { preferenceOf, roleOf } from "./roles.js";

export interface Rows {
  readonly names?: readonly string[];
  readonly rows: readonly { readonly number: number; readonly fields: readonly string[] }[];
}

const PAIR = /(\p{L}[^=:,;|\t]{0,60}?)\s*([=:])\s*([^\s,;|=:]+)(?![^\s,;|]|\s*=)/gu;

const isMesh = (key: string): boolean => ["cells", "h", "either"].includes(roleOf(key));

/** The pairs of a line. In "running with N = 32" the key is the last word. */
function pairsOf(line: string): [string, string][] {
  return [...line.matchAll(PAIR)].flatMap(([, words, , value]): [string, string][] => {
    const last = words.split(/\s+/).at(-1) ?? "";
    const key =
      roleOf(words) === "error" && preferenceOf(words) === Infinity && roleOf(last) !== "error" ? last : words;
    const isKept = roleOf(key) === "method" || isNumeric(value) || preferenceOf(key) < Infinity;
    return isKept ? [[key, value]] : [];
  });
}

/** A row ends where one of its meshes or errors is given again. Nothing unless two rows have a mesh and an error. */
export function rowsOfLog(text: string): Rows | undefined {
  const records: { number: number; values: Map<string, string> }[] = [];
  // A method or a parameter holds until it is given again, so it may stand above its rows.
  const settings = new Map<string, string>();
  for (const [i, line] of text.split("\n").entries()) {
    const pairs = /^\s*[#%!]/.test(line) ? [] : pairsOf(line);
    const isOwn = ([key]: [string, string]): boolean => isMesh(key) || preferenceOf(key) < Infinity;
    for (const [key, value] of pairs) if (!isOwn([key, value])) settings.set(key, value);
    const own = pairs.filter(isOwn);
    if (own.length === 0) continue;
    if (!records.length || own.some(([key]) => records[records.length - 1].values.has(key)))
      records.push({ number: i + 1, values: new Map() });
    const { values } = records[records.length - 1];
    for (const [key, value] of [...settings, ...own]) values.set(key, value);
  }
  const keysOf = ({ values }: (typeof records)[number]): string[] => [...values.keys()];
  const whole = records.filter(
    (record) => keysOf(record).some(isMesh) && keysOf(record).some((key) => preferenceOf(key) < Infinity),
  );
  if (whole.length < 2) return undefined;
  const names = [...new Set(whole.flatMap(keysOf))];
  return {
    names,
    rows: records.map(({ number, values }) => ({ number, fields: names.map((name) => values.get(name) ?? "") })),
  };
}
