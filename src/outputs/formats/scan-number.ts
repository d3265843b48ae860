/** One printed number, read from its characters into typed arrays. Nothing is allocated, so a million rows are cheap. */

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

/** Powers of ten are kept within this, which is far beyond those of any finite number. */
export const MOST_POWER = 1000;

/** How many digits are significant. */
export const digitsOf = (look: number): number => (look >> 3) & 63;

/** The powers of ten of the first significant digit, and of the last digit. */
export const firstOf = (look: number): number => ((look >> 9) & 2047) - MOST_POWER;
export const lastOf = (look: number): number => (look >> 20) - MOST_POWER;

/** It ends in a zero that only a fixed format would print. */
export const isPadded = (look: number): boolean => (look & PADDED) !== 0;
export const isScientific = (look: number): boolean => (look & SCIENTIFIC) !== 0;

const shifted = (power: number): number => Math.min(Math.max(power, -MOST_POWER), MOST_POWER) + MOST_POWER;

/** These, and whole numbers of 15 digits, are exact in 64 bits. So their product or quotient is correctly rounded. */
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const EXACT_DIGITS = 15;

export const POINT = 46;
const [PLUS, MINUS, ZERO] = [43, 45, 48];

/** Past the end it is 0. Reading there would make V8 give up its fastest code. */
export const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Fortran writes D or Q for E. */
const isExponentLetter = (code: number): boolean => (code | 32) === 101 || (code | 32) === 100 || (code | 32) === 113;

/** Fortran drops the letter from an exponent of three digits: 0.577-104. */
function isBareExponent(text: string, at: number): boolean {
  const after = codeAt(text, at + 4);
  return (
    [1, 2, 3].every((i) => isDigit(codeAt(text, at + i))) &&
    !isDigit(after) &&
    after !== POINT &&
    !isExponentLetter(after)
  );
}

/** Reads the number that starts at `from` into a slot, and returns where it ends; -1 if there is none. */
export function scanNumber(text: string, from: number, point: number, into: Printed, slot: number): number {
  let at = from;
  let code = codeAt(text, at);
  const negative = code === MINUS;
  if (negative || code === PLUS) code = codeAt(text, ++at);
  const start = at;
  let mantissa = 0;
  let significant = 0;
  let pointAt = -1;
  for (; ; code = codeAt(text, ++at)) {
    if (isDigit(code)) {
      mantissa = 10 * mantissa + (code - ZERO);
      if (mantissa > 0) significant++;
    } else if (code === point && pointAt < 0) pointAt = at;
    else break;
  }
  if (at - start === (pointAt < 0 ? 0 : 1)) return -1;
  const end = at;
  const decimals = pointAt < 0 ? 0 : end - pointAt - 1;
  let exponent = 0;
  const lettered = isExponentLetter(code);
  if (lettered || ((code === MINUS || code === PLUS) && pointAt >= 0 && isBareExponent(text, at))) {
    if (lettered) code = codeAt(text, ++at);
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = codeAt(text, ++at);
    if (!isDigit(code)) return -1;
    for (; isDigit(code); code = codeAt(text, ++at)) exponent = Math.min(10 * exponent + code - ZERO, 1e8);
    exponent = (sign * exponent) | 0;
  }
  const last = exponent - decimals;
  if (significant <= EXACT_DIGITS && (Math.abs(last) < POWERS.length || mantissa === 0)) {
    const size = mantissa === 0 ? 0 : last < 0 ? mantissa / POWERS[-last] : mantissa * POWERS[last];
    into.values[slot] = negative ? -size : size;
  } else if (point === POINT && (at === end || (text.charCodeAt(end) | 32) === 101))
    into.values[slot] = Number(text.slice(from, at));
  else into.values[slot] = Number(`${text.slice(from, end).replace(",", ".")}e${exponent}`);
  // The zeros that end a whole number may only be there to place it.
  let digits = significant;
  if (decimals === 0)
    for (let i = pointAt < 0 ? end - 1 : end - 2; digits > 0 && text.charCodeAt(i) === ZERO; i--) digits--;
  const flags =
    IS_NUMBER | (decimals >= 2 && text.charCodeAt(end - 1) === ZERO ? PADDED : 0) | (at > end ? SCIENTIFIC : 0);
  into.looks[slot] =
    flags | (Math.min(digits, 63) << 3) | (shifted(last + significant - 1) << 9) | (shifted(last) << 20);
  return at;
}

/** Reads a whole word into a slot, as NaN if it is no number. Says whether it is a finite one. */
export function scanWord(word: string, into: Printed, slot: number): boolean {
  if (scanNumber(word, 0, POINT, into, slot) !== word.length) [into.values[slot], into.looks[slot]] = [Number.NaN, 0];
  return Number.isFinite(into.values[slot]);
}
