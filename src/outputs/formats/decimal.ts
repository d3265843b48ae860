/** Between decimal digits and doubles by arithmetic. Each result is exactly what strings give, at a tenth of the cost. */

/** Powers of ten are kept within this, which is far beyond those of any finite number. */
export const MOST_POWER = 1000;

/** Powers of ten up to this, and whole numbers of so many digits, are exact in 64 bits. */
export const [EXACT_POWER, EXACT_DIGITS] = [22, 15];

const POWERS = Float64Array.from({ length: 2 * MOST_POWER + 1 }, (_, k) => Number(`1e${k - MOST_POWER}`));

/** The nearest double. */
const powerOfTen = (power: number): number => POWERS[MOST_POWER + power];

const HALF_UNITS = POWERS.map((_, k) => 10 ** (k - MOST_POWER) / 2);

/** Half a unit of the digit that has this power of ten. */
export const halfUnit = (power: number): number => HALF_UNITS[MOST_POWER + power];

/** One operation on exact numbers is correctly rounded. */
export const scaled = (whole: number, power: number): number =>
  power < 0 ? whole / powerOfTen(-power) : whole * powerOfTen(power);

/** The exponent of `toExponential()`, of a finite value other than 0. */
export function leadingPower(value: number): number {
  const size = Math.abs(value);
  const power = Math.floor(Math.log10(size));
  return size < powerOfTen(power) ? power - 1 : size < powerOfTen(power + 1) ? power : power + 1;
}

/** `Number(value.toPrecision(digits))`, of a finite value. */
export function withDigits(value: number, digits: number): number {
  if (value === 0) return 0;
  const last = leadingPower(value) - digits + 1;
  if (digits <= EXACT_DIGITS && Math.abs(last) <= EXACT_POWER) {
    const units = scaled(value, -last);
    const whole = Math.round(units);
    // Nearer to a tie, the round-off of the scaling might decide.
    if (Math.abs(units - whole) < 0.5 - Number.EPSILON * Math.abs(units)) return scaled(whole, last);
  }
  return Number(value.toPrecision(digits));
}

/** The first 26 bits. */
function upperHalf(value: number): number {
  const spread = (2 ** 27 + 1) * value;
  return spread - (spread - value);
}

/** Exactly what `a * b` loses (Dekker, 1971). */
function lostInProduct(a: number, b: number): number {
  const p = upperHalf(a);
  const q = upperHalf(b);
  return p * q - a * b + p * (b - q) + (a - p) * q + (a - p) * (b - q);
}

/** Far above the relative error of the correction to a quotient, where that is large enough to matter. */
const TIE_MARGIN = 2 ** -30;

/**
 * The double that is nearest to (high 10^shift + low) / 10^decimals, for exact numbers of which `high` has all of
 * `EXACT_DIGITS` and `low` has `shift`. It is NaN where a tie is too near to tell.
 */
export function longQuotient(high: number, shift: number, low: number, decimals: number): number {
  const divisor = powerOfTen(decimals);
  const upper = high * powerOfTen(shift);
  const sum = upper + low;
  const rest = lostInProduct(high, powerOfTen(shift)) + (low - (sum - upper));
  const quotient = sum / divisor;
  const correction = (sum - quotient * divisor - lostInProduct(quotient, divisor) + rest) / divisor;
  const value = quotient + correction * (1 + TIE_MARGIN);
  return value === quotient + correction * (1 - TIE_MARGIN) ? value : Number.NaN;
}
