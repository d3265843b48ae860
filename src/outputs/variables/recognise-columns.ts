/** Which column of a table is which variable of the model. */

import { InputError } from "../../../reference/errors.js";
import { plainName } from "../formats/column-names.js";
import { type Column, NotASolutionError, pick, range, requireFinite, type Table } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { isIndex, withNames } from "./name-columns.js";
import { checkNormalField, isNormalField } from "./normal-field.js";
import { isOpen, keyOf, meaningsOfName, type OpenColumn } from "./open-columns.js";
import { candidates, isRelativisticGas, type Naming, namingOf, spellingsOf, variablesOf } from "./spellings.js";
import { type Axis, type Labelled, subjectOf, type Variables } from "./variables.js";
import { withDepth } from "./water-depth.js";

/** A table with its meaning. It may still hold several frames. */
export interface Recognised extends Variables {
  readonly gaps: readonly number[];
  /** A column that may be the time. */
  readonly clock?: Labelled;
}

function axesOf({ path, faces }: Table, x: Column | undefined): Axis[] {
  const given = faces?.[0] ?? x;
  if (given) requireFinite(path, given, "x");
  return faces?.[0] ? [axisOfFaces(faces[0])] : x ? [{ centres: x }] : [];
}

export function axisOfFaces(faces: Column): Axis {
  const count = faces.values.length - 1;
  const [lower, upper] = [pick(faces, range(count)), pick(faces, range(count, 1))];
  const mean = (key: "values" | "precision"): Float64Array => lower[key].map((value, i) => (value + upper[key][i]) / 2);
  return { centres: { ...lower, values: mean("values"), precision: mean("precision") }, lower, upper };
}

const isConstant = ({ values }: Column): boolean => values.every((value) => value === values[0]);

/** A history has a new time in most rows. A gauge has one position, and a tracer or a front has the time first. */
function isHistory(table: Table, clock: Column | undefined, x: Column | undefined): boolean {
  if (!clock || table.faces || (clock.name === "T" && table.columns.length === 1)) return false;
  const isFirst = clock.values === table.columns[0].values;
  const mayBe = !x || isConstant(x) || isFirst || plainName(clock.name ?? "") !== "t";
  return mayBe && new Set(clock.values).size > Math.max(clock.values.length / 2, x ? 2 : 0);
}

/** Without positions, rows that count steps, or cells that do not go up by one, are a log or a table of errors. */
function countsRuns({ name = "", values }: Column): boolean {
  const plain = plainName(name);
  if (/^(?:iter|iteration|n?steps?|n?cycles?)$/.test(plain)) return values[0] !== values[1];
  return /^(?:n|nx|n?cells|ncell|dx|resolution)$/.test(plain) && ![0, 1].includes(values[1] - values[0]);
}

/** What a column that was not taken may hold: a second copy of a variable, or what its name leaves open. */
function meaningsOf({ name = "" }: Column, naming: Naming): string[] {
  const { model } = naming;
  const open = meaningsOfName(name, model);
  if (open.length > 0 || model.variables.length === 1) return open;
  return variablesOf(model).filter((variable) => spellingsOf(variable, naming).includes(plainName(name)));
}

/** Under these names Athena++ has written u in some versions, and W u in others. */
const mayBeFourVelocity = ({ label }: Labelled, { problem, columns }: Audit): boolean =>
  isRelativisticGas(problem.model) && !columns && /^vel/.test(plainName(label));

function whyUnused(column: Labelled, { problem: { model }, columns }: Audit): string {
  if (column.name === "_" && columns) return "--columns skips it";
  if (isIndex(column.name) && column.name) return "it numbers the rows";
  if (isConstant(column)) return `it is no variable of ${model.id}, and is constant`;
  return `its name is that of no variable of ${model.id}; --columns can give it one`;
}

export function recognise(table: Table, audit: Audit): Recognised {
  const { model } = audit.problem;
  const { path } = table;
  const { columns, guessed } = withNames(table, audit);
  const naming = namingOf(columns, model, !!table.faces);
  // In a header "energy" is as often internal as total; the user and a format mean the model's own.
  const isVague = ({ name = "", label }: Labelled): boolean =>
    plainName(name) === "energy" &&
    name === label &&
    !audit.columns?.includes(name) &&
    meaningsOfName(name, model).length > 0;
  let rest = withDepth(columns, model);
  const take = (name: string): Labelled | undefined => {
    const firm = rest.filter((column) => !isVague(column));
    const [column, rival] = candidates(firm, name, naming);
    if (rival)
      throw new InputError(
        `${path}: both "${column.name}" and "${rival.name}" could be ${name}; choose with --columns, or give their --times`,
      );
    rest = rest.filter((other) => other !== column);
    return column;
  };
  const data: Record<string, Labelled> = {};
  for (const [k, primitive] of model.variables.entries()) {
    const name = candidates(rest, primitive, naming).length > 0 ? primitive : model.conserved[k];
    const column = take(name);
    if (column && name === "u" && mayBeFourVelocity(column, audit)) {
      const open: OpenColumn = { ...column, path, meanings: ["u", "fourVelocity"] };
      data[keyOf(open)] = open;
    } else if (column) data[name] = column;
  }
  // The positions of a field are in its geometry.
  const x = table.faces?.length === 0 ? undefined : take("x");
  const [time] = candidates(rest, "time", naming);
  if (isHistory(table, time, x))
    throw new NotASolutionError(`${path} is a history: it has times and no ${x ? "mesh" : "positions"}`);
  const counter = x || table.faces ? undefined : rest.find(countsRuns);
  if (counter) throw new NotASolutionError(`${path} has a row for each "${counter.label}", and no positions`);
  for (const [name, column] of Object.entries(data).filter(([, taken]) => !isOpen(taken))) {
    requireFinite(path, column, name);
    audit.used(column.label, name);
  }
  if (x) audit.used(x.label, naming.direction === 0 ? "x" : `x, since the tube lies along ${"xyz"[naming.direction]}`);
  // T is the temperature, unless the file is written in capitals.
  const clock = time?.name === "T" && x?.name !== "X" ? undefined : time;
  const unknown: string[] = [];
  for (const column of rest) {
    const { name = "" } = column;
    const open: OpenColumn = { ...column, path, meanings: meaningsOf(column, naming) };
    if (open.meanings.length > 0 && !data[keyOf(open)]) data[keyOf(open)] = open;
    else if (isNormalField(column, naming)) checkNormalField(column, audit);
    else if (column !== clock) {
      audit.unused(subjectOf(column), whyUnused(column, audit));
      if (audit.columns?.includes(name) && /\p{L}/u.test(name) && !isIndex(name)) unknown.push(name);
    }
  }
  if (!x && Object.keys(data).length === 0)
    throw new InputError(
      `${path}: --columns names no variable of ${model.id}; those are ${variablesOf(model).join(", ")}`,
    );
  if (unknown.length > 0) audit.warn(`--columns: no use is made of ${unknown.join(", ")}`);
  for (const { name, reason } of table.unread ?? []) audit.unused(`the column "${name}"`, reason);
  const { nodal, block, gaps = [] } = table;
  return { path, axes: axesOf(table, x), data, time: table.time, nodal, block, gaps, clock, guessed };
}
