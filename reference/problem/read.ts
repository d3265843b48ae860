/** Readers for the parts of a problem. Each takes what the user wrote, and the place to name if it is wrong. */
import { InputError } from "../errors.js";
import { compileExpression, constant, type Expression, quote } from "../math/expression.js";
import type { Model, State } from "../model.js";
import type { Interval } from "../problem.js";
import { didYouMean } from "../suggest.js";

export type Mapping = Readonly<Record<string, unknown>>;

/** A mapping; if keys are given, one with no others. */
export function readMapping(value: unknown, place: string, keys?: readonly string[]): Mapping {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(`${place}: expected a mapping of keys to values, got ${quote(value)}.`);
  }
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && stray !== undefined) {
    throw new InputError(
      `${place}: unknown key ${quote(stray)}.${didYouMean(stray, keys) || ` The keys are ${keys.join(", ")}.`}`,
    );
  }
  return value as Mapping;
}

export function readWord<Word extends string>(value: unknown, words: readonly Word[], place: string): Word {
  const word = words.find((known) => known === value);
  if (word !== undefined) return word;
  const hint = typeof value === "string" ? didYouMean(value, words) : "";
  throw new InputError(`${place}: expected one of ${words.join(", ")}, got ${quote(value)}.${hint}`);
}

/** A list with one entry for each name. */
export function readTuple(value: unknown, names: readonly string[], place: string): readonly unknown[] {
  if (Array.isArray(value) && value.length === names.length) return value;
  throw new InputError(`${place}: expected the list [${names.join(", ")}], got ${quote(value)}.`);
}

export function readInterval(value: unknown, place: string): Interval {
  const [a, b] = readTuple(value, ["from", "to"], place).map((end, i) => constant(end, `${place}[${i}]`));
  if (a < b && Number.isFinite(b - a)) return [a, b];
  throw new InputError(`${place}: the first end must be below the second, by a finite length; got [${a}, ${b}].`);
}

/** Why a primitive state cannot be data, if it cannot. */
export function unphysical(model: Model, w: State): string | undefined {
  const q = model.toConserved(w);
  if ([...w, ...q].every(Number.isFinite)) return model.violation(q);
  return (w.every(Number.isFinite) && model.primitiveViolation?.(w)) || "it is not finite";
}

/** A physical primitive state. The velocity of a vacuum is set to 0. */
export function readState(value: unknown, model: Model, place: string): State {
  const w = readTuple(value, model.variables, place).map((entry, i) => constant(entry, `${place}[${i}]`));
  const reason = unphysical(model, w);
  if (reason) throw new InputError(`${place}: ${quote(w)} is not a physical state: ${reason}.`);
  const q = model.toConserved(w);
  return model.isVacuum?.(q) ? model.toPrimitive(q) : w;
}

/** One expression in the variables for each name. */
export function readExpressions(
  value: unknown,
  names: readonly string[],
  variables: readonly string[],
  place: string,
): readonly Expression[] {
  return readTuple(value, names, place).map((entry, i) => {
    if (typeof entry === "string" || typeof entry === "number")
      return compileExpression(entry, variables, `${place}[${i}]`);
    throw new InputError(`${place}[${i}]: expected an expression in ${variables.join(", ")}, got ${quote(entry)}.`);
  });
}
