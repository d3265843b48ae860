/**
 * AMReX's plotfiles. Header names the variables, the domain and the levels. Each level's Cell_H lists its boxes of
 * indices, and where in a file Cell_D each has its FAB: a line of text, then the variables one after the other.
 */
import { dirname, join } from "node:path";
import { InputError } from "../../../reference/errors.js";
import { decodeText } from "../../input/text.js";
import { binaryColumn } from "./binary.js";
import { readCompanion } from "./files.js";
import { announced, damaged, evenSpan, indicesOf, type Patch, productOf, stridesOf } from "./geometry.js";
import { readingOf } from "./numbers.js";
import { type Column, concatenate, type Format, pick, range } from "./table.js";

const SYSTEMS = [undefined, "cylindrical", "spherical"];

/** ((low) (high) (centring)) */
const BOX = /\(\(([-\d,]+)\)\s*\(([-\d,]+)\)\s*\(([\d,]+)\)\)/g;

interface Box {
  readonly low: readonly number[];
  readonly counts: readonly number[];
}

function boxesIn(path: string, text: string, dimensions: number): Box[] {
  return [...text.matchAll(BOX)].map((match) => {
    const [low, high, centring] = match.slice(1).map((list) => list.split(",").map(Number));
    if (centring.some(Boolean))
      throw new InputError(`${path} holds values on nodes or faces; write those at the centres of cells`);
    const counts = range(dimensions).map((axis) => high[axis] - low[axis] + 1);
    if (announced(path, "a box", counts) === 0) throw damaged(path, "a box is empty");
    return { low, counts };
  });
}

/** The variables in one box, without the ghost cells that its FAB may have. */
function readFab(path: string, bytes: Buffer, offset: number, box: Box, variables: number): Column[] {
  const end = offset < bytes.length ? bytes.indexOf("\n", offset) : -1;
  const header = bytes.toString("latin1", offset, Math.min(end, offset + 512));
  const [, size, firstByte, rest = ""] =
    /^FAB \(\(\d+, \([\d ]+\)\),\(([48]), \((\d)[\d ]+\)\)\)(.*)$/.exec(header) ?? [];
  const [stored] = boxesIn(path, rest, box.counts.length);
  const margins = box.counts.map((_, axis) => box.low[axis] - stored?.low[axis]);
  const fits = box.counts.every((count, axis) => margins[axis] >= 0 && margins[axis] + count <= stored.counts[axis]);
  if (!fits || Number(rest.split(" ").at(-1)) !== variables)
    throw damaged(path, `byte ${offset} does not start the FAB that Cell_H announces`);
  const [count, stride, strides] = [productOf(stored.counts), Number(size), stridesOf(stored.counts)];
  if (end + 1 + variables * count * stride > bytes.length) throw damaged(path, `the FAB at byte ${offset} ends early`);
  const inner = indicesOf(
    box.counts,
    strides,
    margins.reduce((sum, margin, axis) => sum + margin * strides[axis], 0),
  );
  return range(variables, end + 1, count * stride).map((start) =>
    pick(
      binaryColumn(bytes, { type: `f${size}`, littleEndian: firstByte !== "1", offset: start, stride, count }),
      inner,
    ),
  );
}

function readLevel(
  header: string,
  prefix: string,
  dimensions: number,
  variables: number,
): { box: Box; columns: Column[] }[] {
  const path = join(dirname(header), `${prefix}_H`);
  const text = decodeText(readCompanion(path, header)) ?? "";
  if (/^\s*[2-9]/.test(text))
    throw new InputError(`${path} describes FABs without headers; write it with vismf.headerversion = 1`);
  const boxes = boxesIn(path, text, dimensions);
  const places = [...text.matchAll(/FabOnDisk:\s*(\w+)\s+(\d+)/g)];
  if (boxes.length === 0 || places.length !== boxes.length || Number(/^\((\d+) \d+$/m.exec(text)?.[1]) !== boxes.length)
    throw damaged(path, `it lists ${boxes.length} boxes and ${places.length} FABs`);
  announced(path, "the level", [variables, boxes.reduce((sum, { counts }) => sum + productOf(counts), 0)]);
  const files = new Map<string, Buffer>();
  return places.map(([, name, offset], k) => {
    const file = join(dirname(path), name);
    const bytes = files.get(name) ?? readCompanion(file, path);
    files.set(name, bytes);
    return { box: boxes[k], columns: readFab(file, bytes, Number(offset), boxes[k], variables) };
  });
}

export const amrex: Format = {
  recognises: ({ path, bytes }) => /(?:^|[\\/])Header$/.test(path) && /^\w+-V\d/.test(bytes.toString("latin1", 0, 32)),
  read({ path, text = "" }) {
    const lines = text.split("\n").map((line) => line.trim());
    const variables = announced(path, "the list of variables", [Number(lines[1])]);
    const [dimension, time, finest, lower = "", upper = "", , domains = ""] = lines.slice(2 + variables);
    const [dimensions, levels] = [Number(dimension), Number(finest) + 1];
    const [from, to] = [lower, upper].map((line) => line.split(/\s+/).map(Number));
    const prefixes = lines.filter((line) => /^Level_\d+\/Cell$/.test(line));
    const wholes = [1, 2, 3].includes(dimensions) ? boxesIn(path, domains, dimensions) : [];
    const hasEnds = from.length === dimensions && from.every((x, axis) => x < to[axis]);
    if (variables === 0 || !hasEnds || wholes.length < levels || prefixes.length !== levels || levels < 1)
      throw damaged(path, "the domain or a level is missing");
    const fabs = prefixes.flatMap((prefix, level) =>
      readLevel(path, prefix, dimensions, variables).map(({ box: { low, counts }, columns }) => {
        const whole = wholes[level];
        const at = (axis: number, index: number): number =>
          from[axis] + ((to[axis] - from[axis]) * (index - whole.low[axis])) / whole.counts[axis];
        const patch: Patch = {
          level,
          axes: counts.map((count, axis) => evenSpan(at(axis, low[axis]), at(axis, low[axis] + count), count)),
        };
        return { patch, columns };
      }),
    );
    const columns = lines
      .slice(2, 2 + variables)
      .map((name, k) => ({ ...concatenate(fabs.map((fab) => fab.columns[k])), name }));
    const system = SYSTEMS[Number(lines[10 + variables + levels])];
    const patches = fabs.map(({ patch }) => patch);
    return [{ path, time: readingOf(time), columns, geometry: { kind: "patches", patches, system } }];
  },
};
