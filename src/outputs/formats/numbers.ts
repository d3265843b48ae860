/** Printed numbers: their values, and from the look of a whole column, their precision. */
import type { Row } from "../../trace/mesh.js";
import { halfUnit, MOST_POWER, withDigits } from "./decimal.js";
import { digitsOf, firstOf, isPadded, isScientific, lastOf, type Printed, roomFor, scanWord } from "./scan-number.js";
import type { Column, Reading } from "./table.js";

/** What programs print where they have no number. */
const NON_NUMBER =
  /^[-+]?(?:\*+|s?nanq?(?:\(\w*\))?|inf(?:inity)?|1\.#(?:ind|inf|qnan|snan)\d*|#(?:num!|n\/a|div\/0!|value!))$/i;

/** The default of %g and of C++ streams, which drop trailing zeros: "0.125" shows nothing of its precision. */
const USUAL_DIGITS = 6;

/** So many different values of the greatest length are no accident of round data. */
const WITNESSES = 4;

/** The relative rounding error of 32-bit floats. */
export const SINGLE_ROUND_OFF = 2 ** -24;

/** Values of so few digits are no sign of 32-bit floats, since nearly all of them lie on one as far as they show. */
const SINGLE_DIGITS = 7;

const ONE = roomFor(1);

function lookOf(word: string): number {
  scanWord(word, ONE, 0);
  return ONE.looks[0];
}

export const isNumber = (word: string): boolean => lookOf(word) !== 0;

/** A number, or what stands for one that went wrong. */
export const isNumeric = (word: string): boolean => isNumber(word) || NON_NUMBER.test(word);

export const valueOfWord = (word: string): number => (isNumber(word) ? ONE.values[0] : Number.NaN);

/** Whether a word has fewer decimals than those of a fixed format, or lacks their exponent. */
export function isCutShort(word: string, others: readonly string[]): boolean {
  const decimalsOf = (text: string): number => /\.(\d*)/.exec(text)?.[1].length ?? 0;
  const hasExponent = (text: string): boolean => isScientific(lookOf(text));
  const [model] = others;
  if (others.length <= WITNESSES || ![word, ...others].every(isNumber) || decimalsOf(model) === 0) return false;
  if (!others.some((other) => isPadded(lookOf(other)))) return false;
  if (others.some((other) => decimalsOf(other) !== decimalsOf(model) || hasExponent(other) !== hasExponent(model)))
    return false;
  const hasLongExponent = (text: string): boolean => /\d[-+edq]+\d{2,}$/i.test(text);
  return (
    decimalsOf(word) < decimalsOf(model) ||
    hasExponent(word) !== hasExponent(model) ||
    (others.every(hasLongExponent) && !hasLongExponent(word))
  );
}

/** The shortest text of a 32-bit float has nine digits at most, and may have fewer than its neighbours. */
function isShortestSingle(value: number): boolean {
  if (withDigits(value, 9) !== value) return false;
  let digits = 9;
  while (digits > 1 && withDigits(value, digits - 1) === value) digits--;
  return Number.isFinite(Math.fround(value)) && withDigits(Math.fround(value), digits) === value;
}

/** Exact binary fractions, such as 1/1024, are 32-bit floats too, but leave the last few bits empty. */
function fillsSingle(value: number): boolean {
  const single = Math.fround(value);
  return !Number.isInteger(single * 2 ** (19 - Math.floor(Math.log2(Math.abs(single)))));
}

/** Whether a value is finite, and neither 0 nor that of the row before. */
export const isNew = (values: Row, row: number): boolean =>
  values[row] !== 0 && (row === 0 || values[row] !== values[row - 1]) && Number.isFinite(values[row]);

/** Whether some values have so many digits that they would not lie on 32-bit floats by chance. */
function hasLongValues(values: Row, precision: Row): boolean {
  const long = new Set<number>();
  for (let i = 0; i < values.length && long.size < WITNESSES; i++) {
    const value = values[i];
    const isSharp = isNew(values, i) && precision[i] < SINGLE_ROUND_OFF * Math.abs(value);
    if (isSharp && withDigits(value, SINGLE_DIGITS) !== value && fillsSingle(value)) long.add(value);
  }
  return long.size >= WITNESSES;
}

function liesOnSingles(values: Row, precision: Row): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const isOn = Math.abs(Math.fround(value) - value) <= precision[i] + Number.EPSILON * Math.abs(value);
    if (!isOn && isNew(values, i) && !isShortestSingle(value)) return false;
  }
  return true;
}

/** Values that were stored in binary, or whose print precision is known. */
export function storedColumn(
  values: Row,
  declaredSingle: boolean,
  printed: Row = new Float64Array(values.length),
): Column {
  // Arithmetic of 64 bits would not leave long values on floats of 32.
  const single = declaredSingle || (hasLongValues(values, printed) && liesOnSingles(values, printed));
  const precision = single ? new Float64Array(values.length) : printed;
  for (let i = 0; single && i < values.length; i++) precision[i] = printed[i] + SINGLE_ROUND_OFF * Math.abs(values[i]);
  return { values, precision, single };
}

/** The first rows of a table show its formats. */
const FORMAT_ROWS = 64;

/**
 * By column, whether it has a fixed format that some column of the table proves by a trailing zero. A constant such as
 * 0.7143 cannot show that itself.
 */
export function inFixedFormat(columns: readonly Printed[]): boolean[] {
  const formatOf = (look: number): string => (isScientific(look) ? `e${digitsOf(look)}` : `f${lastOf(look)}`);
  const heads = columns.map(({ looks }) => [...looks.subarray(0, FORMAT_ROWS)]);
  const proven = new Set(heads.flat().filter(isPadded).map(formatOf));
  return heads.map(
    (head) => proven.has(formatOf(head[0])) && head.every((look) => formatOf(look) === formatOf(head[0])),
  );
}

/** What the values of a column show of its format. */
interface Style {
  /** The most significant digits, and the power of ten of the smallest last digit. */
  digits: number;
  finest: number;
  padded: boolean;
  /** Some different values of that many digits. */
  readonly longest: Set<number>;
}

function noteLook(style: Style, look: number, value: number): void {
  const { longest } = style;
  if (digitsOf(look) > style.digits) longest.clear();
  style.digits = Math.max(style.digits, digitsOf(look));
  style.padded ||= isPadded(look);
  if (!style.padded && digitsOf(look) === style.digits && longest.size < WITNESSES) longest.add(value);
  // The exponent of 0.000e+00 says nothing of how small the value was.
  style.finest = Math.min(style.finest, isScientific(look) && value === 0 ? -MOST_POWER : lastOf(look));
}

/** The next row whose look, or else whose value, differs from that of this one. */
function nextChange({ values, looks }: Printed, row: number, byLook: boolean): number {
  const [look, value] = [looks[row], values[row]];
  let next = row + 1;
  while (next < looks.length && looks[next] === look && (byLook || values[next] === value)) next++;
  return next;
}

function styleOf(printed: Printed, fixed: boolean): Style {
  const { values, looks } = printed;
  const style = { digits: 0, finest: 0, padded: fixed, longest: new Set<number>() };
  for (let i = 0; i < looks.length; i = nextChange(printed, i, style.padded))
    if (looks[i] !== 0) noteLook(style, looks[i], values[i]);
  return style;
}

/** In the memory of the looks, from the last row, so that each look is read before it is overwritten. */
function precisionOf({ values, looks }: Printed, digits: number, finest: number): Row {
  const precision = new Float64Array(looks.buffer, 0, looks.length);
  for (let i = looks.length - 1; i >= 0; i--) {
    const look = looks[i];
    const own = Math.max(finest, firstOf(look) - digits + 1);
    const half = halfUnit(values[i] === 0 ? finest : own);
    precision[i] = look === 0 ? 0 : half;
  }
  return precision;
}

/**
 * A column of printed numbers, whose looks it uses up. A format fixes either the significant digits or the decimals, and
 * may drop trailing zeros, so each value is taken to have no more of either than the longest has. Where round values
 * show nothing of the format they get `leastDigits`: taking "1" for 1 +- 0.5 would excuse any error.
 */
export function scannedColumn(
  printed: Printed,
  lineOf: Column["lineOf"],
  words: Column["words"],
  { leastDigits = USUAL_DIGITS, fixed = false } = {},
): Column {
  const { values } = printed;
  const { digits, finest, padded, longest } = styleOf(printed, fixed);
  const isShown = padded || (digits >= 3 && longest.size >= WITNESSES);
  const precision = isShown
    ? precisionOf(printed, digits, finest)
    : precisionOf(printed, Math.max(digits, leastDigits), -MOST_POWER);
  const column = digits > SINGLE_DIGITS ? storedColumn(values, false, precision) : { values, precision, single: false };
  return { ...column, lineOf, words };
}

/** The same from words, each with its line. */
export function printedColumn(words: readonly string[], lines: readonly number[], leastDigits = USUAL_DIGITS): Column {
  const printed = roomFor(words.length);
  const faults = new Map<number, string>();
  for (const [i, word] of words.entries())
    if (!scanWord(word, printed, i) && !faults.has(lines[i])) faults.set(lines[i], word);
  return scannedColumn(printed, (row) => lines[row], faults, { leastDigits });
}

/** One number of a header. */
export function readingOf(word: string): Reading | undefined {
  const digits = digitsOf(lookOf(word));
  const { values, precision } = printedColumn([word], [0], digits > 3 ? digits : USUAL_DIGITS);
  return Number.isFinite(values[0]) ? { value: values[0], precision: precision[0] } : undefined;
}

/** The words of a line of numbers. Fortran leaves no space before a minus sign or an overflow that fills its field. */
export function wordsOf(line: string): string[] {
  const spaced = line.replace(/(?<=\d)(?=-\d{0,20}\.\d)|(?<=\d)(?=\*\*)|(?<=\*\*)(?=[-\d])/g, " ").trim();
  return spaced === "" ? [] : spaced.split(/\s+/);
}
