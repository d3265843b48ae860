/** Tecplot's ASCII format: a list of variables, then ordered zones of one to three dimensions, packed by POINT or by BLOCK. */

import { InputError } from "../../../reference/errors.js";
import { plainName } from "./column-names.js";
import { productOf } from "./geometry.js";
import { latticeGeometry } from "./lattice.js";
import { NumberStream } from "./number-stream.js";
import { isNumeric, readingOf, wordsOf } from "./numbers.js";
import { statedTime } from "./stated-time.js";
import { atLine, type Column, type Format, range, type Table } from "./table.js";

/** The words of a header and the numbers below it. */
interface Zone {
  readonly line: number;
  header: string;
  /** Those of the file, of which the zone has the ones from `start` up to `end`. */
  readonly numbers: NumberStream;
  readonly start: number;
  end: number;
}

const ZONE = /^zone\b/i;

/** A repeat count, as in 100*0.0, could otherwise ask for any amount of memory. */
const MOST_VALUES = 2 ** 23;

function zonesOf(path: string, text: string): Zone[] {
  const numbers = new NumberStream();
  const zones: Zone[] = [{ line: 1, header: "", numbers, start: 0, end: 0 }];
  for (const [line, number] of numbers.others(text)) {
    if (line === "" || line.startsWith("#")) continue;
    const words = wordsOf(line.replaceAll(",", " "));
    let zone = zones[zones.length - 1];
    if (!isNumeric(words[0]?.replace(/^\d+\*(?=[-+.\d])/, "") ?? "0")) {
      if (numbers.length > zone.start || (ZONE.test(line) && /(?:^|\n)zone\b/i.test(zone.header))) {
        zone = { line: number, header: "", numbers, start: numbers.length, end: 0 };
        zones.push(zone);
      }
      zone.header += `${line}\n`;
      continue;
    }
    for (const word of words) {
      const [, times = "1", value = word] = /^(\d+)\*([-+.\d].*)$/.exec(word) ?? [];
      if (Number(times) > 1 && numbers.length - zone.start + Number(times) > MOST_VALUES)
        throw new InputError(`${atLine(path, number)}: the zone has more than ${MOST_VALUES} values`);
      for (let k = 0; k < Number(times); k++) numbers.add(value, number);
    }
  }
  for (const [i, zone] of zones.entries()) zone.end = zones[i + 1]?.start ?? numbers.length;
  // Text and geometry records annotate a plot.
  return zones.filter(
    ({ header }, i) =>
      i === 0 || /(?:^|\n)zone\b/i.test(header) || !/^(?:text|geometry|customlabels|\w*auxdata)\b/i.test(header),
  );
}

function variablesOf(header: string): string[] | undefined {
  const list = /\bvariables\s*=([\s\S]*?)(?=\n(?:zone|title|filetype|text|\w*auxdata)\b|$)/i.exec(header)?.[1];
  return list?.match(/"[^"]*"|'[^']*'|[^\s,]+/g)?.map((name) => name.replace(/^["']|["']$/g, ""));
}

function parametersOf(header: string): Map<string, string> {
  // Auxiliary data have names of their own, and only Tecplot's name for the time means anything here.
  const own = header.replace(/\b\w*auxdata\s+(?:\d+\s+)?([\w.]+)\s*=\s*"([^"]*)"/gi, (_, key, value) =>
    /^(?:common\.)?time$/i.test(key) ? `auxtime=${value.trim()}` : "",
  );
  const pairs = own.matchAll(/\b(\w+)\s*=\s*("[^"]*"|\([^()]*\)|\[[^[\]]*\]|[^\s,]+)/g);
  return new Map([...pairs].map(([, key, value]) => [key.toLowerCase(), value.toLowerCase()]));
}

/** Whether a list such as [1,3-5] holds a variable, counted from zero. */
const holds = (list: string, k: number): boolean =>
  list.split(",").some((part) => {
    const [from, to = from] = part.split("-").map(Number);
    return from <= k + 1 && k + 1 <= to;
  });

function isCellCentred(locations: string, k: number): boolean {
  const lists = [...locations.matchAll(/\[([^[\]]*)\]\s*=\s*cellcentered/g)];
  return locations.includes("[")
    ? lists.some(([, list]) => holds(list, k))
    : locations.match(/\w+/g)?.[k] === "cellcentered";
}

/** The points along I, J and K. A zone that gives no I is a line. */
const shapeOf = (parameters: ReadonlyMap<string, string>, points: number): number[] =>
  ["i", "j", "k"].map((key) => Number(parameters.get(key) ?? (key === "i" ? points : 1)));

/** By variable. One that is passive in a zone has no values there. */
type ZoneColumns = readonly (Column | undefined)[];

/** The columns of a zone. Those that it shares come from an earlier zone, by default the last. */
function columnsOf(path: string, zone: Zone, names: readonly string[], earlier: readonly ZoneColumns[]): ZoneColumns {
  const { numbers } = zone;
  const count = zone.end - zone.start;
  const parameters = parametersOf(zone.header);
  const refuse = (line: number, cause: string): InputError => new InputError(`${atLine(path, line)}: ${cause}`);
  const packing = parameters.get("datapacking") ?? parameters.get("f");
  if ([packing, parameters.get("zonetype")].some((kind) => kind?.startsWith("fe")))
    throw refuse(zone.line, "the zone is one of finite elements; write an ordered one, or VTK");
  // D=(1,2) is the older way to share with the zone before.
  const lists = parameters.get("varsharelist") ?? parameters.get("d")?.replace(/\((.*)\)/, "[$1]") ?? "";
  const sharing = [...lists.matchAll(/\[([^[\]]*)\](?:\s*=\s*(\d+))?/g)];
  const shared = names.map((_, k) => {
    const found = sharing.find(([, list]) => holds(list, k));
    return found && earlier[Number(found[2] ?? earlier.length) - 1]?.[k];
  });
  const passive = parameters.get("passivevarlist")?.replace(/[^\d,-]/g, "") ?? "";
  const own = range(names.length).filter((k) => !shared[k] && !holds(passive, k));
  const shape = shapeOf(parameters, Math.ceil(count / own.length));
  const [points, cells] = [productOf(shape), productOf(shape.map((length) => Math.max(1, length - 1)))];
  const lengths = own.map((k) => (isCellCentred(parameters.get("varlocation") ?? "", k) ? cells : points));
  const needed = lengths.reduce((sum, length) => sum + length, 0);
  if (count !== needed || !shape.every((length) => Number.isInteger(length) && length > 0) || points < 2)
    throw refuse(
      count > 0 ? numbers.lineOf(zone.end - 1) : zone.line,
      `the zone has ${count} values where its header needs ${needed}: it is truncated or damaged; write it again`,
    );
  const isOnFirstLine = (k: number): boolean =>
    k < count && numbers.lineOf(zone.start + k) === numbers.lineOf(zone.start);
  // Tecplot's default has changed from POINT to BLOCK, so without a word on it the first line decides.
  const byPoint = packing ? packing === "point" : isOnFirstLine(own.length - 1) && !isOnFirstLine(own.length);
  if (byPoint && needed !== points * own.length)
    throw refuse(zone.line, "cell-centred variables need DATAPACKING=BLOCK");
  return names.map((name, k) => {
    const j = own.indexOf(k);
    if (j < 0) return shared[k];
    const start = lengths.slice(0, j).reduce((sum, length) => sum + length, 0);
    const column = byPoint
      ? numbers.column(points, zone.start + j, own.length)
      : numbers.column(lengths[j], zone.start + start);
    return { ...column, name };
  });
}

function tableOf(path: string, zone: Zone, columns: ZoneColumns): Table {
  const all = columns.filter((column) => column !== undefined);
  if (all.length === 0) throw new InputError(`${atLine(path, zone.line)}: every variable of the zone is passive`);
  const parameters = parametersOf(zone.header);
  const time =
    readingOf(parameters.get("solutiontime") ?? parameters.get("auxtime") ?? "") ??
    statedTime(`${parameters.get("t")} ${parameters.get("title")}`);
  const cells = Math.min(...all.map(({ values }) => values.length));
  const nodal = all.filter(({ values }) => values.length > cells);
  const without = (positions: readonly Column[]): Table => ({
    path,
    time,
    columns: all.filter((column) => !nodal.includes(column) && !positions.includes(column)),
    unread: nodal
      .filter((column) => !positions.includes(column))
      .map(({ name = "" }) => ({ name, reason: "it lies on the nodes, and the cells are judged" })),
  });
  const shape = shapeOf(parameters, cells);
  if (shape.filter((length) => length > 1).length < 2) {
    const faces = nodal.find(({ name }) => plainName(name ?? "") === "x") ?? nodal[0];
    return faces ? { ...without([faces]), faces: [faces] } : without([]);
  }
  // Tecplot takes the first variables for the coordinates.
  const vertices = all.slice(0, shape[2] > 1 ? 3 : 2);
  if (vertices.length < 2 || vertices.some(({ values }) => values.length !== productOf(shape)))
    throw new InputError(`${atLine(path, zone.line)}: the first variables must be the coordinates, on the nodes`);
  const geometry = latticeGeometry(path, shape.slice(0, vertices.length), vertices, nodal.length === 0);
  // Many codes give the centres of their cells as the points of a zone. Rows of positions are told from nodes later.
  if (nodal.length === 0 && geometry.kind === "patches") return without([]);
  return { ...without(vertices), geometry, nodal: nodal.length === 0 };
}

export const tecplot: Format = {
  recognises({ text = "" }) {
    const head = text.slice(0, 4096);
    return /^[ \t]*variables\s*=/im.test(head);
  },
  read({ path, text = "" }) {
    const zones = zonesOf(path, text);
    const columns: ZoneColumns[] = [];
    let names: string[] | undefined;
    for (const zone of zones) {
      // Files that were appended to one another repeat the list of variables.
      names = variablesOf(zone.header) ?? names;
      if (!names)
        throw new InputError(`${atLine(path, zone.line)}: VARIABLES must name the columns before the first values`);
      columns.push(columnsOf(path, zone, names, columns));
    }
    return zones.map((zone, i) => tableOf(path, zone, columns[i]));
  },
};
