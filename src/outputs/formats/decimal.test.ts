import fc from "fast-check";
import { expect, test } from "vitest";
import { leadingPower, withDigits } from "./decimal.js";
import { valueOfWord } from "./numbers.js";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 5000 });

const any = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
/** Short decimals, of which many lie beside a tie when one digit is dropped. */
const short = fc
  .tuple(fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: -25, max: 25 }))
  .map(([whole, power]) => Number(`${whole}5e${power}`));

test("the leading power is the exponent that JavaScript prints", () => {
  const printed = (value) => Number(value.toExponential().split("e")[1]);
  holds(any, (value) => leadingPower(value) === printed(value));
  for (let power = -323; power <= 308; power++)
    for (const value of [1 - 2 ** -53, 1, 1 + 2 ** -52].map((factor) => factor * Number(`1e${power}`)))
      expect(leadingPower(value)).toBe(printed(value));
});

test("rounding to digits gives what printing and reading would", () =>
  holds(fc.oneof(any, short), fc.integer({ min: 1, max: 17 }), (value, digits) =>
    [value, -value].every((signed) => withDigits(signed, digits) === Number(signed.toPrecision(digits))),
  ));

test("a number of 16 to 30 digits is read as the nearest double", () =>
  holds(fc.stringMatching(/^[1-9]\d{15,29}$/), fc.integer({ min: 0, max: 24 }), (digits, decimals) => {
    const word = `${digits}e-${decimals}`;
    return valueOfWord(word) === Number(word);
  }));

test("half way between two doubles the even one is taken, and a last digit more or less decides", () =>
  holds(fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n - 2n }), fc.integer({ min: 2, max: 18 }), (below, k) => {
    // (2 below + 1) / 2^k, in full.
    const tie = (2n * below + 1n) * 5n ** BigInt(k);
    return [
      [tie - 1n, below],
      [tie, below + (below % 2n)],
      [tie + 1n, below + 1n],
    ].every(([digits, whole]) => valueOfWord(`${digits}e-${k}`) === Number(whole) / Number(1n << BigInt(k - 1)));
  }));
