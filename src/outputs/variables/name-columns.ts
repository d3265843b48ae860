/** A name for each column: from the user, the header, the format or the name of the file. Order is never guessed. */

import { basename, parse } from "node:path";
import { InputError } from "../../../reference/errors.js";
import type { Model } from "../../../reference/model.js";
import { plainName } from "../formats/column-names.js";
import { deinterleave, NotASolutionError, placeOf, type Table } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { meaningsOfName } from "./open-columns.js";
import { candidates, namingOf, spellingsOf, variablesOf } from "./spellings.js";
import type { Labelled } from "./variables.js";

export const isIndex = (name = ""): boolean =>
  /^(?:|i|j|k|n|index|cell|id|step|(?:cell|node)(?:number|id))$/.test(plainName(name));

/** A table that is whole, but has nothing to show that it holds a variable of the model. */
export class UnnamedError extends InputError {}

const named = (columns: readonly Labelled[], names: readonly string[]): Labelled[] =>
  columns.map((column, k) => ({ ...column, name: names[k] }));

/** The one variable that the name of a file mentions. A lone letter counts only if it is the model's own, or first. */
export function variableInFileName(path: string, model: Model): string | undefined {
  const words = parse(path)
    .name.toLowerCase()
    .split(/[^a-z\d]+/)
    .flatMap((word) => [word, word.replace(/\d+$/, "")]);
  const isMentioned = (name: string): boolean =>
    spellingsOf(name, { model, present: words, direction: 0 }).some(
      (spelling, i) => (i === 0 || spelling.length > 2 || words[0] === spelling) && words.includes(spelling),
    );
  const mentioned = ["x", ...variablesOf(model)].filter(isMentioned);
  if (mentioned.length > 0) return mentioned.length === 1 ? mentioned[0] : undefined;
  // The t of sod_t0.2.txt or t_10.txt is no temperature.
  const open = words.find((word, i) => (word.length > 2 || i < 2) && meaningsOfName(word, model).length > 0);
  return open !== "t" ? open : basename(path).startsWith("T") ? "T" : undefined;
}

function underGivenNames(
  path: string,
  columns: readonly Labelled[],
  names: readonly string[],
  model: Model,
): Labelled[] {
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
  return deinterleave(columns[0], names.length).map((column, k) => ({
    ...column,
    name: names[k],
    label: `value ${k + 1} of each cell`,
  }));
}

function underImpliedNames(
  table: Table,
  columns: readonly Labelled[],
  { problem: { model }, warn }: Audit,
): Labelled[] {
  const { path } = table;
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
  const byFile = columns.map((column) => ({
    ...column,
    label: `${column.label} of ${basename(path).replace(/\d+/g, "*")}`,
  }));
  if (only && width === 1) return named(own ? byFile : columns, [only]);
  if (only && only !== "x" && width === 2 && !table.faces)
    return named([columns[0], (own ? byFile : columns)[1]], ["x", only]);
  const example =
    width === 1
      ? `${model.variables[0]}, or --columns ${model.conserved.join(",")} for values in turn`
      : ["x", ...model.variables].join(",");
  const given = columns.flatMap(({ name }) => name ?? []);
  const found = given.length === width ? `the columns ${given.join(", ")}, which ${model.id} does not know` : undefined;
  throw new UnnamedError(
    `${path} has ${found ?? (width === 1 ? "a column without a name" : `${width} columns without names`)}, and their meaning is never guessed. ` +
      `Give it as in --columns ${example}; _ stands for a column that is not needed.`,
  );
}

/** `guessed` says that the header calls the variable of a scalar law something that is not known. */
export function withNames(table: Table, audit: Audit): { columns: readonly Labelled[]; guessed?: boolean } {
  const { model } = audit.problem;
  const { path } = table;
  const columns = table.columns.map((column, k) => ({
    ...column,
    label: column.label ?? (column.name || `column ${k + 1}`),
  }));
  const naming = namingOf(columns, model);
  const has = (name: string): boolean => candidates(columns, name, naming).length > 0;
  const isOpen = ({ name = "" }: Labelled): boolean =>
    meaningsOfName(name, model).length > 0 && (has("x") || plainName(name) !== "t");
  const isKnown = variablesOf(model).some(has) || columns.some(isOpen);
  if (audit.columns && (!isKnown || columns.length === audit.columns.length)) {
    // A history in the same folder has times and no positions.
    if (!has("time") || has("x") || columns.length === audit.columns.length)
      return { columns: underGivenNames(path, columns, audit.columns, model) };
  }
  if (isKnown || (columns.length === 1 && has("x"))) return { columns };
  if (!has("x") && !has("time"))
    return {
      columns: underImpliedNames(table, columns, audit),
      guessed: model.variables.length === 1 && !!columns[0].name,
    };
  const grid = ["x", "y", "time"].flatMap((name) => candidates(columns, name, naming));
  const others = columns.filter((column) => !grid.includes(column) && !isIndex(column.name));
  const [name] = model.variables;
  if (model.variables.length === 1 && has("x") && others.length === 1)
    return { columns: columns.map((column) => (column === others[0] ? { ...column, name } : column)), guessed: true };
  if (model.variables.length === 1 && candidates(columns, "x", naming)[0] === columns[0] && columns.length === 2)
    return { columns: named(columns, ["x", name]), guessed: true };
  throw new NotASolutionError(
    `${path} has the columns ${columns.map(({ name }) => name).join(", ")}, and none is a variable of ${model.id} (${variablesOf(model).join(", ")}); name them with --columns`,
  );
}
