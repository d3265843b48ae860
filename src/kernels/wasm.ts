/**
 * The few instructions that a vector loop needs, in WebAssembly's binary format. An assembler of the text format takes
 * longer over one kernel than most studies take to run.
 */

export type Code = readonly number[];

/** LEB128 */
const unsigned = (n: number): Code => (n < 128 ? [n] : [128 | (n & 127), ...unsigned(n >> 7)]);
const counted = (bytes: Code): Code => unsigned(bytes.length).concat(bytes);
const vector = (opcode: number): Code => [0xfd, ...unsigned(opcode)];
const inMemory =
  (opcode: number) =>
  (double: number): Code => [...vector(opcode), 3, ...unsigned(8 * double)];

const [I32, V128, NO_RESULT] = [0x7f, 0x7b, 0x40];

export const local = {
  get: (index: number): Code => [0x20, ...unsigned(index)],
  set: (index: number): Code => [0x21, ...unsigned(index)],
};

export const control = {
  block: [0x02, NO_RESULT],
  loop: [0x03, NO_RESULT],
  if: [0x04, NO_RESULT],
  end: [0x0b],
  select: [0x1b],
  br: (depth: number): Code => [0x0c, ...unsigned(depth)],
  brIf: (depth: number): Code => [0x0d, ...unsigned(depth)],
};

/** Constants go from 0 to 8191. */
export const i32 = {
  const: (n: number): Code => [0x41, 128 | (n & 127), n >> 7],
  add: [0x6a],
  sub: [0x6b],
  shl: [0x74],
  shr: [0x76],
  lt: [0x48],
  ge: [0x4e],
};

/** Loads and stores are so many doubles beyond an address. A truth is a lane of ones or of zeros. */
export const v128 = {
  load: inMemory(0),
  loadTwice: inMemory(10),
  store: inMemory(11),
  const: (truth: boolean): Code => [...vector(12), ...new Uint8Array(16).fill(truth ? 255 : 0)],
  not: vector(77),
  and: vector(78),
  andNot: vector(79),
  or: vector(80),
  bitselect: vector(82),
  anyTrue: vector(83),
};

export const f64x2 = {
  "===": vector(71),
  "<": vector(73),
  "<=": vector(75),
  abs: vector(236),
  negate: vector(237),
  sqrt: vector(239),
  "+": vector(240),
  "-": vector(241),
  "*": vector(242),
  "/": vector(243),
  min: vector(244),
  max: vector(245),
  /** b < a ? b : a */
  pmin: vector(246),
  /** a < b ? b : a */
  pmax: vector(247),
};

/** A module that imports the memory `a.a` and exports one function `a`, of three integers to one, with three more and so many vectors. */
export function moduleOf(vectors: number, body: Code): Uint8Array {
  const name = counted(["a".charCodeAt(0)]);
  const section = (id: number, entry: Code): Code => [id].concat(counted([1].concat(entry)));
  return Uint8Array.from([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, [0x60, 3, I32, I32, I32, 1, I32]),
    ...section(2, [...name, ...name, 2, 0, 1]),
    ...section(3, [0]),
    ...section(7, [...name, 0, 0]),
    ...section(10, counted([2, 3, I32].concat(unsigned(vectors), V128, body, control.end))),
  ]);
}
