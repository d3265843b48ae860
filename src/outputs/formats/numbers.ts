/** Printed numbers: their values, and from the look of a whole column, their precision. */
import type { Row } from "../../trace/mesh.js";
import type { Column, Reading } from "./table.js";

/** Fortran writes D or Q for E, and drops the letter from an exponent of three digits: 0.577-104. */
const NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*)([-+]\d{3}$)?)?(?:[edq]([-+]?\d+))?$/i;

/** What programs print where they have no number. */
const NON_NUMBER =
  /^[-+]?(?:\*+|s?nanq?(?:\(\w*\))?|inf(?:inity)?|1\.#(?:ind|inf|qnan|snan)\d*|#(?:num!|n\/a|div\/0!|value!))$/i;

/** The default of %g and of C++ streams, which drop trailing zeros: "0.125" shows nothing of its precision. */
const USUAL_DIGITS = 6;

/** So many different values of the greatest length are no accident of round data. */
const WITNESSES = 4;

/** The relative rounding error of 32-bit floats. */
export const SINGLE_ROUND_OFF = 2 ** -24;

interface Printed {
  readonly value: number;
  /** How many digits are significant, and how many follow the point. */
  readonly digits: number;
  readonly decimals: number;
  /** The powers of ten of the first significant digit and of the last digit. */
  readonly first: number;
  readonly last: number;
  /** It ends in a zero that only a fixed format would print. */
  readonly padded: boolean;
  readonly scientific: boolean;
}

function parse(word: string): Printed | undefined {
  const match = NUMBER.exec(word);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", bare, lettered] = match;
  const exponent = Number(bare ?? lettered ?? 0);
  const significant = (whole + fraction).replace(/^0+/, "");
  const last = exponent - fraction.length;
  return {
    value: Number(`${sign}0${whole}.${fraction}e${exponent}`),
    digits: fraction === "" ? significant.search(/(?<!0)0*$/) : significant.length,
    decimals: fraction.length,
    first: last + significant.length - 1,
    last,
    padded: fraction.length >= 2 && fraction.endsWith("0"),
    scientific: (bare ?? lettered) !== undefined,
  };
}

export const isNumber = (word: string): boolean => NUMBER.test(word);

/** A number, or what stands for one that went wrong. */
export const isNumeric = (word: string): boolean => NUMBER.test(word) || NON_NUMBER.test(word);

export const valueOfWord = (word: string): number => parse(word)?.value ?? Number.NaN;

/** Whether a word has fewer decimals than those of a fixed format, or lacks their exponent. */
export function isCutShort(word: string, others: readonly string[]): boolean {
  const [own, model, ...rest] = [word, ...others].map(parse);
  if (!own || !model?.decimals || rest.length < WITNESSES || ![model, ...rest].some((n) => n?.padded)) return false;
  if (rest.some((n) => n?.decimals !== model.decimals || n.scientific !== model.scientific)) return false;
  const hasLongExponent = (text: string): boolean => /\d[-+edq]+\d{2,}$/i.test(text);
  return (
    own.decimals < model.decimals ||
    own.scientific !== model.scientific ||
    (others.every(hasLongExponent) && !hasLongExponent(word))
  );
}

/** The shortest text of a 32-bit float has nine digits at most, and may have fewer than its neighbours. */
function isShortestSingle(value: number): boolean {
  const digits = value.toExponential().replace(/e.*|\D/g, "").length;
  return digits <= 9 && Number(Math.fround(value).toPrecision(digits)) === value;
}

/** Exact binary fractions, such as 1/1024, are 32-bit floats too, but leave the last few bits empty. */
function fillsSingle(value: number): boolean {
  const single = Math.fround(value);
  return !Number.isInteger(single * 2 ** (19 - Math.floor(Math.log2(Math.abs(single)))));
}

/** Whether values with many digits all lie on 32-bit floats, which 64-bit arithmetic would not do. */
function isSingle(values: Row, precision: Row): boolean {
  const long = new Set<number>();
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value) || value === values[i - 1]) continue;
    const isOn = Math.abs(Math.fround(value) - value) <= precision[i] + Number.EPSILON * Math.abs(value);
    if (!isOn && !isShortestSingle(value)) return false;
    const sharp = precision[i] < SINGLE_ROUND_OFF * Math.abs(value) && long.size < WITNESSES;
    if (sharp && Number(value.toPrecision(USUAL_DIGITS + 1)) !== value && fillsSingle(value)) long.add(value);
  }
  return long.size >= WITNESSES;
}

/** Values that were stored in binary, or whose print precision is known. */
export function storedColumn(values: Row, declaredSingle: boolean, printed: Row = values.map(() => 0)): Column {
  const single = declaredSingle || isSingle(values, printed);
  const precision = single ? printed.map((p, i) => p + SINGLE_ROUND_OFF * Math.abs(values[i])) : printed;
  return { values, precision, single };
}

/**
 * A column of printed numbers. A format fixes either the significant digits or the decimals, and may drop trailing
 * zeros, so each value is taken to have no more of either than the longest has. Where round values show nothing of the
 * format they get `leastDigits`: taking "1" for 1 +- 0.5 would excuse any error.
 */
export function printedColumn(words: readonly string[], lines: readonly number[], leastDigits = USUAL_DIGITS): Column {
  const numbers = words.map(parse);
  const faults = new Map<number, string>();
  let [digits, finest, padded] = [0, 0, false];
  for (const [i, number] of numbers.entries()) {
    if (!Number.isFinite(number?.value) && !faults.has(lines[i])) faults.set(lines[i], words[i]);
    if (!number) continue;
    digits = Math.max(digits, number.digits);
    padded ||= number.padded;
    // The exponent of 0.000e+00 says nothing of how small the value was.
    finest = Math.min(finest, number.scientific && number.value === 0 ? -Infinity : number.last);
  }
  const longest = new Set(numbers.filter((number) => number?.digits === digits).map((number) => number?.value));
  if (!padded && (digits < 3 || longest.size < WITNESSES))
    [digits, finest] = [Math.max(digits, leastDigits), -Infinity];
  const values = Float64Array.from(numbers, (number) => number?.value ?? Number.NaN);
  const precision = Float64Array.from(numbers, (number) =>
    number ? 10 ** Math.max(finest, number.value === 0 ? -Infinity : number.first - digits + 1) / 2 : 0,
  );
  return { ...storedColumn(values, false, precision), lines: Float64Array.from(lines), words: faults };
}

/** One number of a header. */
export function readingOf(word: string): Reading | undefined {
  const digits = parse(word)?.digits ?? 0;
  const { values, precision } = printedColumn([word], [0], digits > 3 ? digits : USUAL_DIGITS);
  return Number.isFinite(values[0]) ? { value: values[0], precision: precision[0] } : undefined;
}

/** The words of a line of numbers. Fortran leaves no space before a minus sign or an overflow that fills its field. */
export function wordsOf(line: string): string[] {
  const spaced = line.replace(/(?<=\d)(?=-\d{0,20}\.\d)|(?<=\d)(?=\*\*)|(?<=\*\*)(?=[-\d])/g, " ").trim();
  return spaced === "" ? [] : spaced.split(/\s+/);
}
