import { DELIMITERS, fieldsOf, type Line } from "./fields.js";
import { isNumber } from "./numbers.js";

/** The names in "1: x  2: rho", "[1] x [2] rho" or "column 1 = x, column 2 = rho", if the numbers count up. */
function numbered(text: string): string[] {
  const [before, ...parts] = text.split(
    /(?:^|[\s,;]+)(?:col(?:umn)?\.? ?)?[[(]?(\d+)(?:[\])][:=]?\s*|\s*[:=.]\s*|\s+)(?=\p{L})/iu,
  );
  const counts = parts.every((part, i) => i % 2 === 1 || Number(part) === Number(parts[0]) + i / 2);
  return before === "" && counts && parts.length > 2 ? parts.filter((_, i) => i % 2 === 1) : [];
}

/** The ways to split a line of names, which need not have the delimiter of the numbers below it. */
function splittings(line: string): string[][] {
  // Fluent writes (labels "Position" "Density").
  const text = line.replace(/^(?:columns?|variables|fields)\s*[:=]\s*/i, "").replace(/^\(labels (.*)\)$/, "$1");
  const withoutUnits = text.replace(/(?<=\S)\s(?:\[[^[\]]*\]|\([^()]*\))(?=\s|$)/g, "");
  const ways = [
    ...DELIMITERS.map((delimiter) => fieldsOf(text, delimiter)),
    text.split(/\s{2,}/),
    fieldsOf(withoutUnits, " "),
    withoutUnits.split(/\s+/),
    numbered(text),
  ];
  return ways.map((names) => names.slice(0, names.findLastIndex((name) => name !== "") + 1));
}

/**
 * The names of `width` columns, from the lines above them. A title or a row of units may have as many words, so the
 * line with the most familiar names is taken, and of equals the last.
 */
export function headerOf(
  above: readonly Line[],
  width: number,
  isFamiliar: (name: string) => boolean,
): string[] | undefined {
  const listed = above.map(({ text }) => text).filter((text) => /^(?:col(?:umn)?\.? ?)?[[(]?\d+\b/i.test(text));
  const candidates = [numbered(listed.join(" ")), ...above.flatMap(({ text }) => splittings(text).reverse())];
  let [best, most]: [string[] | undefined, number] = [undefined, 0];
  for (const names of candidates) {
    const familiar = new Set(names.filter(isFamiliar)).size;
    const isSentence = names.some((name) => isNumber(name) || /^[=:]$/.test(name));
    if (names.length === width && !isSentence && familiar >= most) [best, most] = [names, familiar];
  }
  return best;
}
