import { InputError } from "./errors.js";
import { compileExpression, constant, quote } from "./math/expression.js";
import type { Matrix, Parameter, Parameters, Values } from "./parameters.js";
import { didYouMean } from "./suggest.js";

const MAX_MATRIX_ROWS = 32;

function readNumber(parameter: Parameter & { type: "number" }, given: unknown, place: string): number {
  const value = constant(given, place);
  const { integer, above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = parameter;
  const demands: readonly (readonly [boolean, string])[] = [
    [!integer || Number.isInteger(value), "a whole number"],
    [value > above, `above ${above}`],
    [value >= atLeast, `at least ${atLeast}`],
    [value < below, `below ${below}`],
    [value <= atMost, `at most ${atMost}`],
  ];
  const unmet = demands.find(([met]) => !met);
  if (unmet) throw new InputError(`${place}: must be ${unmet[1]}, got ${value}.`);
  return value;
}

function readChoice(choices: readonly string[], given: unknown, place: string): string {
  const word = typeof given === "object" ? quote(given) : String(given);
  if (choices.includes(word)) return word;
  throw new InputError(
    `${place}: expected one of ${choices.join(", ")}, got ${quote(given)}.${didYouMean(word, choices)}`,
  );
}

function readMatrix(names: readonly string[], given: unknown, place: string): Matrix | string {
  if (typeof given === "string" && names.includes(given)) return given;
  const rows: unknown[] = Array.isArray(given) ? given : [];
  if (rows.length > MAX_MATRIX_ROWS) throw new InputError(`${place}: a matrix has at most ${MAX_MATRIX_ROWS} rows.`);
  if (rows.length > 0 && rows.every((row): row is unknown[] => Array.isArray(row) && row.length === rows.length)) {
    return rows.map((row, i) => row.map((entry, j) => constant(entry, `${place}[${i}][${j}]`)));
  }
  const expected = ["a square matrix such as [[0, 1], [1, 0]]", ...names].join(" or ");
  throw new InputError(`${place}: expected ${expected}, got ${quote(given)}.${didYouMean(String(given), names)}`);
}

function readList(given: unknown, place: string): readonly string[] {
  const isText = (entry: unknown): boolean => typeof entry === "string" || typeof entry === "number";
  if (Array.isArray(given) && given.length > 0 && given.every(isText)) return given.map(String);
  throw new InputError(`${place}: expected a list such as [a, b], got ${quote(given)}.`);
}

function readValue(parameter: Parameter, given: unknown, place: string): unknown {
  switch (parameter.type) {
    case "number":
      return readNumber(parameter, given, place);
    case "choice":
      return readChoice(parameter.choices, given, place);
    case "boolean":
      return readChoice(["true", "false"], given, place) === "true";
    case "list":
      return readList(given, place);
    case "matrix":
      return readMatrix(parameter.names ?? [], given, place);
    case "expression":
      if (typeof given !== "string" && typeof given !== "number") {
        throw new InputError(
          `${place}: expected an expression in ${parameter.variables.join(", ")}, got ${quote(given)}.`,
        );
      }
      compileExpression(given, parameter.variables, place);
      return String(given);
  }
}

/** Checks given values against their declarations and fills in defaults. Values may be strings from a command line. */
export function readParameters<Declared extends Parameters>(
  declared: Declared,
  given: Readonly<Record<string, unknown>>,
  place: string,
): Values<Declared> {
  const names = Object.keys(declared);
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown !== undefined) {
    const known = names.length === 0 ? " It takes none." : ` It takes ${names.join(", ")}.`;
    throw new InputError(`${place}: unknown parameter ${quote(unknown)}.${didYouMean(unknown, names) || known}`);
  }
  const entries = Object.entries(declared).flatMap(([name, parameter]) => {
    const value = given[name] === undefined ? parameter.default : given[name];
    if (value !== undefined) return [[name, readValue(parameter, value, `${place}.${name}`)]];
    if (parameter.optional) return [];
    throw new InputError(`${place}: the parameter "${name}" is missing (${parameter.description.replace(/\.$/, "")}).`);
  });
  return Object.fromEntries(entries) as Values<Declared>;
}
