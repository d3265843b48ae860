/** One printed number, read from its bytes into typed arrays. Nothing is allocated, so a million rows are cheap. */
import { EXACT_DIGITS, EXACT_POWER, longQuotient, MOST_POWER, scaled } from "./decimal.js";

/** Numbers as they were printed: each value, and its look. */
export interface Printed {
  readonly values: Float64Array;
  /** Packed by `scanNumber`, for `digitsOf` and the others. It is 0 where there was no number. */
  readonly looks: Int32Array;
}

/** The looks fill half of their buffer, so that the precisions which follow from them can take their place. */
export const roomFor = (count: number): Printed => ({
  values: new Float64Array(count),
  looks: new Int32Array(new Float64Array(count).buffer, 0, count),
});

const [IS_NUMBER, PADDED, SCIENTIFIC] = [1, 2, 4];

/** How many digits are significant. */
export const digitsOf = (look: number): number => (look >> 3) & 63;

/** The powers of ten of the first significant digit, and of the last digit. */
export const firstOf = (look: number): number => ((look >> 9) & 2047) - MOST_POWER;
export const lastOf = (look: number): number => (look >> 20) - MOST_POWER;

/** It ends in a zero that only a fixed format would print. */
export const isPadded = (look: number): boolean => (look & PADDED) !== 0;
export const isScientific = (look: number): boolean => (look & SCIENTIFIC) !== 0;

const shifted = (power: number): number => Math.min(Math.max(power, -MOST_POWER), MOST_POWER) + MOST_POWER;

export const POINT = 46;
const [NEWLINE, PLUS, MINUS, ZERO] = [10, 43, 45, 48];

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Fortran writes D or Q for E. */
const isExponentLetter = (code: number): boolean => (code | 32) === 101 || (code | 32) === 100 || (code | 32) === 113;

/** Fortran drops the letter from an exponent of three digits: 0.577-104. */
function isBareExponent(bytes: Buffer, at: number): boolean {
  if (!(isDigit(bytes[at + 1]) && isDigit(bytes[at + 2]) && isDigit(bytes[at + 3]))) return false;
  const after = bytes[at + 4];
  return !isDigit(after) && after !== POINT && !isExponentLetter(after);
}

/** Any number, by JavaScript's own conversion, which takes several times as long. */
const converted = (bytes: Buffer, from: number, to: number, exponent: number): number =>
  Number(`${bytes.toString("latin1", from, to).replace(",", ".")}e${exponent}`);

/** Of more digits than a double holds, as %.16e and %.18e print. NaN where only `converted` can tell. */
function longValue(bytes: Buffer, from: number, to: number, significant: number, last: number): number {
  if (significant <= EXACT_DIGITS || significant > 2 * EXACT_DIGITS || last > 0 || last < -EXACT_POWER)
    return Number.NaN;
  let high = 0;
  let low = 0;
  for (let at = from, count = 0; at < to; at++) {
    if (!isDigit(bytes[at])) continue;
    if (count++ < EXACT_DIGITS) high = 10 * high + (bytes[at] - ZERO);
    else low = 10 * low + (bytes[at] - ZERO);
  }
  return longQuotient(high, significant - EXACT_DIGITS, low, 0 - last);
}

/** The zeros that end a whole number may only be there to place it. */
function withoutEndZeros(bytes: Buffer, end: number, significant: number): number {
  let digits = significant;
  for (let at = end - 1; digits > 0 && bytes[at] === ZERO; at--) digits--;
  return digits;
}

/**
 * Reads the number that starts at `from` into a slot, and returns where it ends; -1 if there is none. A line end must
 * come before the end of the bytes.
 */
export function scanNumber(bytes: Buffer, from: number, point: number, into: Printed, slot: number): number {
  let at = from;
  let code = bytes[at];
  const negative = code === MINUS;
  if (negative || code === PLUS) code = bytes[++at];
  const start = at;
  let pointAt = -1;
  for (; code === ZERO || (code === point && pointAt < 0); code = bytes[++at]) if (code === point) pointAt = at;
  const lead = at;
  let mantissa = 0;
  for (; ; code = bytes[++at]) {
    if (isDigit(code)) mantissa = 10 * mantissa + (code - ZERO);
    else if (code === point && pointAt < 0) pointAt = at;
    else break;
  }
  if (at - start === (pointAt < 0 ? 0 : 1)) return -1;
  const end = at;
  const significant = end - lead - (pointAt < lead ? 0 : 1);
  const decimals = pointAt < 0 ? 0 : end - pointAt - 1;
  let exponent = 0;
  const lettered = isExponentLetter(code);
  if (lettered || ((code === MINUS || code === PLUS) && pointAt >= 0 && isBareExponent(bytes, at))) {
    if (lettered) code = bytes[++at];
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = bytes[++at];
    if (!isDigit(code)) return -1;
    for (; isDigit(code); code = bytes[++at]) exponent = Math.min(10 * exponent + code - ZERO, 1e8);
    exponent = (sign * exponent) | 0;
  }
  const last = exponent - decimals;
  let size = 0;
  if (significant <= EXACT_DIGITS && Math.abs(last) <= EXACT_POWER) size = scaled(mantissa, last);
  else if (significant > 0)
    size = longValue(bytes, lead, end, significant, last) || converted(bytes, start, end, exponent);
  into.values[slot] = negative ? -size : size;
  const digits = decimals > 0 ? significant : withoutEndZeros(bytes, pointAt < 0 ? end : pointAt, significant);
  const flags = IS_NUMBER | (decimals >= 2 && bytes[end - 1] === ZERO ? PADDED : 0) | (at > end ? SCIENTIFIC : 0);
  into.looks[slot] =
    flags | (Math.min(digits, 63) << 3) | (shifted(last + significant - 1) << 9) | (shifted(last) << 20);
  return at;
}

let spelt = Buffer.alloc(64);

/** Reads a whole word, or a part of a text, into a slot, as NaN if it is no number. Says whether it is a finite one. */
export function scanWord(text: string, into: Printed, slot: number, from = 0, to = text.length): boolean {
  const length = to - from;
  if (length >= spelt.length) spelt = Buffer.alloc(2 * length);
  const bytes = spelt;
  for (let i = 0; i < length; i++) bytes[i] = Math.min(text.charCodeAt(from + i), 255);
  bytes[length] = NEWLINE;
  if (scanNumber(bytes, 0, POINT, into, slot) !== length) [into.values[slot], into.looks[slot]] = [Number.NaN, 0];
  return Number.isFinite(into.values[slot]);
}
