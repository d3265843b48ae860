/** Which column of a table is which variable of the model. Their order is never guessed. */

import { parse } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Model } from "../../../reference/model.js";
import { ALIASES, plainName } from "../formats/column-names.js";
import {
  type Column,
  deinterleave,
  NotASolutionError,
  pick,
  placeOf,
  range,
  requireFinite,
  type Table,
} from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { Axis, Variables } from "./variables.js";

/** A table with its meaning. It may still hold several frames. */
export interface Recognised extends Variables {
  readonly gaps: readonly number[];
  /** A column that may be the time. */
  readonly clock?: Column;
}

/** What the one variable of a scalar law is called, whatever it stands for. */
const SCALAR_ALIASES = ["q", "q0", "q1", "phi", "value", "solution", "numerical", "unum", "uh", "rho", "density"];

const INDEX = /^(?:|i|j|k|n|index|cell|id|step)$/;

const variablesOf = (model: Model): string[] => [...new Set([...model.variables, ...model.conserved])];

function spellingsOf(name: string, model: Model): string[] {
  const scalar = model.variables.length === 1 && name === model.variables[0];
  const aliases = scalar ? SCALAR_ALIASES : (ALIASES[name === "v" && model.variables[0] === "rho" ? "u" : name] ?? []);
  const taken = variablesOf(model).map(plainName);
  return [plainName(name), ...aliases.filter((alias) => !taken.includes(alias))];
}

/** The columns that have the best claim to a name: more than one if they cannot be told apart. */
function candidates(columns: readonly Column[], name: string, model: Model): Column[] {
  const spellings = spellingsOf(name, model);
  const rank = (column: Column): number => {
    const index = spellings.indexOf(plainName(column.name ?? ""));
    return column.name === name ? -1 : index < 0 ? Infinity : index;
  };
  const best = Math.min(...columns.map(rank));
  return best === Infinity ? [] : columns.filter((column) => rank(column) === best);
}

const named = (columns: readonly Column[], names: readonly string[]): Column[] =>
  columns.map((column, k) => ({ ...column, name: names[k] }));

/** The one variable that the name of a file mentions. A lone letter counts only if it is the model's own. */
function variableInFileName(path: string, model: Model): string | undefined {
  const words = parse(path)
    .name.toLowerCase()
    .split(/[^a-z\d]+/)
    .flatMap((word) => [word, word.replace(/\d+$/, "")]);
  const isMentioned = (name: string): boolean =>
    spellingsOf(name, model).some(
      (spelling, i) => (i === 0 || spelling.length > 2 || words[0] === spelling) && words.includes(spelling),
    );
  const mentioned = ["x", ...variablesOf(model)].filter(isMentioned);
  return mentioned.length === 1 ? mentioned[0] : undefined;
}

function underGivenNames(table: Table, names: readonly string[], model: Model): Column[] {
  const { path, columns } = table;
  if (columns.length === names.length) return named(columns, names);
  const own = columns.length === 1 ? variableInFileName(path, model) : undefined;
  if (own && (model.variables.length > 1 || own === "x")) return named(columns, [own]);
  if (columns.length > 1)
    throw new InputError(
      `${path} has ${columns.length} columns, but --columns names ${names.length}; name each, with _ for one that is not needed`,
    );
  const count = columns[0].values.length;
  if (count % names.length !== 0)
    throw new InputError(
      `${placeOf(path, columns[0], count - 1)}: ${count} values are not a whole number of cells with ${names.join(", ")} in turn: the file is truncated, or --columns is wrong`,
    );
  return named(deinterleave(columns[0], names.length), names);
}

function underImpliedNames(table: Table, { problem: { model }, warn }: Audit): Column[] {
  const { path, columns } = table;
  const width = columns.length;
  if (table.conserved) {
    if (width === model.conserved.length) return named(columns, model.conserved);
    throw new InputError(
      `${path} holds ${width} equations and ${model.id} has ${model.conserved.length}; check the problem, or name them with --columns`,
    );
  }
  const own = variableInFileName(path, model);
  const only = model.variables.length === 1 && own !== "x" ? model.variables[0] : own;
  if (only && only !== "x" && width <= 2 && model.variables.length > 1)
    warn(`${path} is taken to hold ${only}, going by its name`);
  if (only && width === 1) return named(columns, [only]);
  if (only && only !== "x" && width === 2 && !table.faces) return named(columns, ["x", only]);
  const example =
    width === 1
      ? `${model.variables[0]}, or --columns ${model.conserved.join(",")} for values in turn`
      : ["x", ...model.variables].join(",");
  throw new InputError(
    `${path} has ${width === 1 ? "a column without a name" : `${width} columns without names`}, and their meaning is never guessed. ` +
      `Give it as in --columns ${example}; _ stands for a column that is not needed.`,
  );
}

function withNames(table: Table, audit: Audit): readonly Column[] {
  const { model } = audit.problem;
  const { path, columns } = table;
  const has = (name: string): boolean => candidates(columns, name, model).length > 0;
  const isKnown = variablesOf(model).some(has);
  if (audit.columns && (!isKnown || columns.length === audit.columns.length)) {
    // A history in the same folder has times and no positions.
    if (!has("time") || has("x") || columns.length === audit.columns.length)
      return underGivenNames(table, audit.columns, model);
  }
  if (isKnown || (columns.length === 1 && has("x"))) return columns;
  if (!has("x") && !has("time")) return underImpliedNames(table, audit);
  const grid = ["x", "y", "time"].flatMap((name) => candidates(columns, name, model));
  const others = columns.filter((column) => !grid.includes(column) && !INDEX.test(plainName(column.name ?? "")));
  if (model.variables.length === 1 && has("x") && others.length === 1)
    return columns.map((column) => (column === others[0] ? { ...column, name: model.variables[0] } : column));
  if (model.variables.length === 1 && candidates(columns, "x", model)[0] === columns[0] && columns.length === 2)
    return named(columns, ["x", model.variables[0]]);
  throw new NotASolutionError(
    `${path} has the columns ${columns.map(({ name }) => name).join(", ")}, and none is a variable of ${model.id} (${variablesOf(model).join(", ")}); name them with --columns`,
  );
}

function axesOf({ path, faces }: Table, x: Column | undefined): Axis[] {
  const given = faces?.[0] ?? x;
  if (given) requireFinite(path, given, "x");
  return faces ? [axisOfFaces(faces[0])] : x ? [{ centres: x }] : [];
}

export function axisOfFaces(faces: Column): Axis {
  const count = faces.values.length - 1;
  const [lower, upper] = [pick(faces, range(count)), pick(faces, range(count, 1))];
  const mean = (key: "values" | "precision"): Float64Array => lower[key].map((value, i) => (value + upper[key][i]) / 2);
  return { centres: { ...lower, values: mean("values"), precision: mean("precision") }, lower, upper };
}

/** "e" and "energy" are as often internal, or per mass, as total. Only beside a momentum are they surely conserved. */
export const isVagueEnergy = ({ name = "" }: Column): boolean => /^(?:e|en|ener|energy)$/.test(plainName(name));

export function recognise(table: Table, audit: Audit): Recognised {
  const { model } = audit.problem;
  const { path } = table;
  let rest = withNames(table, audit);
  const take = (name: string): Column | undefined => {
    const [column, rival] = candidates(rest, name, model);
    if (rival)
      throw new InputError(
        `${path}: both "${column.name}" and "${rival.name}" could be ${name}; choose with --columns`,
      );
    rest = rest.filter((other) => other !== column);
    return column;
  };
  const data: Record<string, Column> = {};
  for (const [k, primitive] of model.variables.entries()) {
    const name = candidates(rest, primitive, model).length > 0 ? primitive : model.conserved[k];
    const column = take(name);
    if (column) data[name] = column;
  }
  const [x, y, clock] = ["x", "y", "time"].map(take);
  if (clock && !x && !table.faces && new Set(clock.values).size > clock.values.length / 2)
    throw new NotASolutionError(`${path} is a history: it has times and no positions`);
  if (!x && Object.keys(data).length === 0)
    throw new InputError(
      `${path}: --columns names no variable of ${model.id}; those are ${variablesOf(model).join(", ")}`,
    );
  if (x && y && new Set(y.values).size > 1 && new Set(x.values).size <= x.values.length / 2)
    throw new InputError(`${path} holds a solution in two dimensions; audit one line of it along x`);
  for (const [name, column] of Object.entries(data)) requireFinite(path, column, name);
  const unknown = rest.filter(
    ({ name = "" }) => audit.columns?.includes(name) && /\p{L}/u.test(name) && !INDEX.test(name),
  );
  if (unknown.length > 0) audit.warn(`--columns: no use is made of ${unknown.map(({ name }) => name).join(", ")}`);
  // T is the temperature, unless the file is written in capitals.
  const isTemperature = clock?.name === "T" && x?.name !== "X";
  const { time, nodal, block, gaps = [] } = table;
  return { path, axes: axesOf(table, x), data, time, nodal, block, gaps, clock: isTemperature ? undefined : clock };
}
