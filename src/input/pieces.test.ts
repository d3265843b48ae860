import { appendFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { PIECE_BYTES, piecedFile, piecedText } from "./pieces.js";

const lines = Array.from({ length: 30_000 }, (_, i) => `${i} ${i * i}`);
const textOf = (pieced) => Array.from(pieced.pieces(), String).join("");

function opened(content) {
  const path = join(scratch({ a: content }), "a");
  return { path, pieced: piecedFile(path, statSync(path).size) };
}

test.each([
  ["LF", lines.join("\n"), lines],
  ["a last line end", `${lines.join("\n")}\n`, [...lines, ""]],
  ["CR LF and the end mark of DOS", `${lines.join("\r\n")}\r\n\x1a`, [...lines, ""]],
  ["a byte-order mark and accents", `\ufeff${lines.join("é\r\n")}é`, lines.map((line) => `${line}é`)],
])("the pieces of a file with %s are its lines", (_, content, expected) => {
  const { pieced } = opened(content);
  expect([pieced.lineCount, pieced.tail]).toEqual([expected.length, expected.at(-1)]);
  expect(textOf(pieced)).toBe(`${expected.join("\n")}\n`);
});

test.each([
  ["a zero byte near its end", `${lines.join("\n")}\0\n`],
  ["a legacy code page near its end", Buffer.from(`${lines.join("\n")}\n# °C\n`, "latin1")],
  ["UTF-16", Buffer.from(lines.join("\n"), "utf16le")],
  ["a line that ends in CR alone", `${lines.join("\n")}\r1 2\n`],
  ["a line longer than a piece", `${lines.join("\n")}\n${"1 ".repeat(PIECE_BYTES)}\n`],
])("a file with %s is left to be read whole", (_, content) => expect(opened(content).pieced).toBeUndefined());

test("a file that changes between the count of its lines and their reading is refused", () => {
  const { path, pieced } = opened(lines.join("\n"));
  appendFileSync(path, "5\n");
  utimesSync(path, 0, 0);
  expect(() => textOf(pieced)).toThrow(/changed while it was read/);
});

test.each(["", "a", "a\n", "\n\nb", lines.join("\n")])("text %# comes back from its pieces", (text) => {
  const pieced = piecedText(text);
  expect([textOf(pieced), pieced.lineCount]).toEqual([`${text}\n`, text.split("\n").length]);
});
