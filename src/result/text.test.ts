import { expect, test } from "vitest";
import { commandLine, fileName, numberText, orderText, printable } from "./text.js";

test("control characters and reordering marks are spelt out; other scripts are kept", () => {
  expect(printable("a\u001b[0m\r\u009b\u202e\ud800\nρ😀")).toBe("a\\u001b[0m\\u000d\\u009b\\u202e\\ud800 ρ😀");
});

test("a command is quoted only where a shell needs it", () => {
  expect(commandLine(["run", "muscl:limiter=mc", "it's $x", "", "a\nb"])).toBe(
    "shockproof run muscl:limiter=mc 'it'\\''s $x' '' $'a\\u000ab'",
  );
  expect(commandLine(["shockproof", "run"])).toBe("shockproof run");
});

test("numbers are short, and one that is missing is a dash", () => {
  expect([0.123456, 1.5e-7, 2e9, 0, NaN, undefined].map((value) => numberText(value))).toEqual([
    "0.1235",
    "1.5e-7",
    "2e+9",
    "0",
    "–",
    "–",
  ]);
  expect(orderText(-1e-9)).toBe("0.00");
});

test("a file name holds no path", () => {
  expect(fileName("../muscl:limiter=mc", "ρ")).toBe("muscl-limiter-mc_x");
});
