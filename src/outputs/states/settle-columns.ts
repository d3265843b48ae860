/** Gives each open column a meaning. It then supplies a variable that is missing, or is checked against the others. */

import { plainName } from "../formats/column-names.js";
import { requireFinite } from "../formats/table.js";
import type { Audit } from "../layout.js";
import type { TimedFrame } from "../times/group-runs.js";
import { isOpen, keyOf, type OpenColumn } from "../variables/open-columns.js";
import { isRelativisticGas, variablesOf } from "../variables/spellings.js";
import { figure, type Labelled, subjectOf } from "../variables/variables.js";
import { evaluated, type Meaning, meaningsIn } from "./meanings.js";
import type { Redundant } from "./redundant-columns.js";
import { slotsOf } from "./snapshot.js";
import { gasConstant, type Sample, samplesOf, unbeaten } from "./test-meanings.js";

export interface Settled {
  /** Its data are variables of the model, one for each of its slots at most. */
  readonly frame: TimedFrame & { readonly data: Record<string, Labelled> };
  readonly redundant: Redundant[];
}

/** One name in all the frames that have it. It has one meaning, though a first frame at rest may not show which. */
interface Question {
  readonly places: readonly (readonly [Settled, OpenColumn])[];
  readonly options: readonly Meaning[];
  readonly samples: readonly Sample[];
  readonly left: readonly Meaning[];
}

const EXPLICIT: Readonly<Record<string, string>> = {
  specificEnergy: "specific_total_energy",
  internal: "internal_energy_density",
  specificInternal: "specific_internal_energy",
  volume: "specific_volume",
  withRestMass: "energy_with_rest_mass",
  fourVelocity: "four_velocity",
};

/** Whether a name has a meaning that holds unless the values deny it. The letters e and M have one among conserved variables. */
function hasUsual({ name = "", meanings }: OpenColumn, { data }: TimedFrame, { problem }: Audit): boolean {
  if (/^(?:e|en|ener|energy)$/.test(plainName(name)))
    return Object.keys(data).some((key) => key.startsWith("momentum"));
  return name.startsWith("M") && meanings.length > 1 ? !data.p : variablesOf(problem.model).includes(meanings[0]);
}

function meaningOf({ places: [[{ frame }, column]], options, left }: Question, audit: Audit): Meaning | undefined {
  if (left.length === 1) return left[0];
  return (left.length === 0 || left.includes(options[0])) && hasUsual(column, frame, audit) ? options[0] : undefined;
}

function whichOf({ options, left }: Question): string {
  const open = left.length > 1 ? left : options;
  return (
    `it may be ${open.map(({ phrase }) => phrase).join(" or ")}, and its values do not show which; ` +
    `with --columns, call it ${open.map(({ id }) => EXPLICIT[id] ?? id).join(" or ")}`
  );
}

const NO_CONSTANT =
  "it may be the temperature, but neither the other columns nor the problem's data give one gas constant for it";

/** Fills the first empty slot that the column determines, and returns the name of that variable. */
function supply(
  { frame }: Settled,
  column: OpenColumn,
  meaning: Meaning,
  { problem: { model } }: Audit,
): string | undefined {
  const { data } = frame;
  const slots = slotsOf(frame, model);
  const isMissing = (name: string): boolean =>
    !slots[Math.max(model.variables.indexOf(name), model.conserved.indexOf(name))];
  const found = Object.entries(meaning.gives).find(
    ([name, { needs }]) => isMissing(name) && needs.every((other) => data[other]),
  );
  if (!found) return undefined;
  const [name, { needs, of }] = found;
  requireFinite(column.path, column, meaning.id === name ? name : meaning.phrase);
  data[name] =
    meaning.id === name ? column : { ...column, ...evaluated(of, [column, ...needs.map((other) => data[other])]) };
  requireFinite(column.path, data[name], `the ${name} that follows from ${meaning.phrase}`);
  return name;
}

function settle(question: Question, audit: Audit): void {
  const { places, options, samples, left } = question;
  const [[{ frame }, first]] = places;
  const isWhole = slotsOf(frame, audit.problem.model).every(Boolean);
  const meaning = meaningOf(question, audit);
  const constant = meaning?.id === "temperature" ? gasConstant(meaning, samples, isWhole) : { value: 1, precision: 0 };
  if (!meaning || !constant) {
    const reason = meaning ? NO_CONSTANT : whichOf(question);
    audit.warn(`${subjectOf(first)} is not used: ${reason}`);
    audit.unused(subjectOf(first), reason);
    return;
  }
  const scaled = (column: OpenColumn): OpenColumn => ({
    ...column,
    values: column.values.map((value) => value * constant.value),
    precision: column.precision.map((own, i) => own * constant.value + Math.abs(column.values[i]) * constant.precision),
  });
  const basis =
    meaning.id === "temperature"
      ? `, with a gas constant of ${figure(Number(constant.value.toPrecision(5)))} that is fitted to ${isWhole ? "the other columns" : "the problem's data"}`
      : options.length === 1
        ? ""
        : left.length === 1
          ? ", going by its values"
          : ", going by its name alone";
  for (const [settled, given] of places) {
    const column = meaning.id === "temperature" ? scaled(given) : given;
    const name = supply(settled, column, meaning, audit);
    if (name) audit.used(column.label, `${meaning.phrase}${basis}${name === meaning.id ? "" : `; it gives ${name}`}`);
    else settled.redundant.push({ column, meaning, basis });
  }
  if (!isWhole && meaning !== options[0])
    audit.warn(`${subjectOf(first)} is taken to be ${meaning.phrase}, going by its values`);
}

/** In a relativistic gas each conserved variable depends on every primitive one, so the two kinds do not mix. */
function dropMixed({ frame }: Settled, audit: Audit): void {
  const { variables, conserved } = audit.problem.model;
  if (!variables.slice(0, 3).some((name) => frame.data[name])) return;
  for (const name of conserved.filter((own) => frame.data[own])) {
    audit.warn(`${subjectOf(frame.data[name])} is not used: give rho, u and p, or D, S and tau, but no mixture`);
    delete frame.data[name];
  }
}

export function settleColumns(frames: readonly TimedFrame[], audit: Audit): Settled[] {
  const { problem } = audit;
  const { model } = problem;
  const meanings = meaningsIn(model);
  const byId = (id: string): Meaning[] => meanings.filter((meaning) => meaning.id === id);
  const open = new Map<string, [Settled, OpenColumn][]>();
  const all = frames.map((frame) => {
    const settled: Settled = { frame: { ...frame, data: {} }, redundant: [] };
    for (const [name, column] of Object.entries(frame.data)) {
      // Two files may give a velocity and a momentum.
      const primitive = model.variables[model.conserved.indexOf(name)];
      if (isOpen(column)) open.set(keyOf(column), [...(open.get(keyOf(column)) ?? []), [settled, column]]);
      else if (primitive === name || !frame.data[primitive]) settled.frame.data[name] = column;
      else settled.redundant.push({ column: { ...column, path: frame.path }, meaning: byId(name)[0], basis: "" });
    }
    return settled;
  });
  // One at a time, since each variable that is settled sharpens the tests of the rest.
  while (open.size > 0) {
    const questions = [...open.values()].map((places): Question => {
      const options = places[0][1].meanings.flatMap(byId);
      const needsTest = options.length > 1 || options[0].id === "temperature";
      const samples = needsTest ? places.flatMap(([{ frame }, column]) => samplesOf(frame, column, problem)) : [];
      return { places, options, samples, left: unbeaten(options, samples) };
    });
    const rank = (question: Question): number =>
      (meanings as (Meaning | undefined)[]).concat(undefined).indexOf(meaningOf(question, audit));
    const next = questions.reduce((best, question) => (rank(question) < rank(best) ? question : best));
    settle(next, audit);
    open.delete(keyOf(next.places[0][1]));
  }
  if (isRelativisticGas(model)) for (const settled of all) dropMixed(settled, audit);
  return all;
}
