/** Text with placeholders: a name such as {cells}, or arithmetic such as {4*cells}. */
import { InputError } from "../../../reference/errors.js";
import { compileExpression } from "../../../reference/math/expression.js";
import { didYouMean } from "../../../reference/suggest.js";

export type Placeholders = Readonly<Record<string, string | number>>;

/** Doubled braces stand for single ones. */
const BRACES = /\{\{|\}\}|\{([\w.+\-*/^(), ]+)\}/g;
const NAME = /^[A-Za-z][\w.-]*$/;
/** Within arithmetic: a name that is neither a function nor the exponent of a number. */
const OPERAND = /(?<![\w.])[A-Za-z][\w.]*(?![\w.]| *\()/g;

/** The digits that survive a few operations. With them 0.1*3*cells is a whole number, which a solver can read as one. */
const SURE_DIGITS = 15;

const operandsOf = (formula: string): string[] => (formula.match(OPERAND) ?? []).filter((name) => name !== "pi");

/** Other braces belong to the text: {1, 2} in C, {a,b} in a glob, { x + y } in a script. */
function isPlaceholder(inside: string, values: Placeholders): boolean {
  if (NAME.test(inside)) return true;
  const operands = operandsOf(inside);
  const isList = inside.replace(/\(.*\)/, "").includes(",");
  if (operands.length === 0 || isList) return false;
  const isKnown = (name: string): boolean => Object.hasOwn(values, name);
  return operands.every(isKnown) || (inside === inside.trim() && /[+\-*/^(]/.test(inside));
}

function unknown(name: string, values: Placeholders, place: string): InputError {
  const known = Object.keys(values);
  return new InputError(
    `${place}: this study has no placeholder {${name}}.${didYouMean(name, known)} It has ${known.join(", ")}; write {{ and }} for plain braces.`,
  );
}

function evaluate(inside: string, values: Placeholders, place: string): string {
  const formula = inside.trim();
  if (Object.hasOwn(values, formula)) return String(values[formula]);
  const names = [...new Set(operandsOf(formula))];
  const numbers = names.map((name) => {
    if (!Object.hasOwn(values, name)) throw unknown(name, values, place);
    if (!Number.isNaN(Number(values[name]))) return Number(values[name]);
    throw new InputError(`${place}: {${formula}} needs a number, but {${name}} is "${values[name]}"`);
  });
  // The parser would take the dot of left.rho for an operator.
  const plain = (name: string): string => name.replaceAll(".", "_");
  const value = compileExpression(formula.replace(OPERAND, plain), names.map(plain), place).evaluate(...numbers);
  if (!Number.isFinite(value)) throw new InputError(`${place}: {${formula}} is ${value}`);
  const rounded = Number(value.toPrecision(SURE_DIGITS));
  return String(Number.isInteger(rounded) ? rounded : value);
}

export const hasPlaceholder = (text: string): boolean =>
  [...text.matchAll(BRACES)].some(([, inside]) => inside !== undefined && isPlaceholder(inside, {}));

export const mentions = (texts: readonly string[], name: string): boolean =>
  texts.some((text) => [...text.matchAll(BRACES)].some(([, inside]) => inside?.trim() === name));

/** What is filled in is not searched again, so a path or a formula may hold braces. `quote` is applied to it. */
export const fill = (text: string, values: Placeholders, place: string, quote = (value: string) => value): string =>
  text.replace(BRACES, (whole, inside?: string) => {
    if (inside === undefined) return whole[0];
    return isPlaceholder(inside, values) ? quote(evaluate(inside, values, place)) : whole;
  });

/**
 * A word of a build step may be a whole script, whose braces need no doubling: ${FC} and awk '{print}' stay as they are.
 * In a script, only what names a placeholder, or nearly does, is taken for one.
 */
export function fillBuildWord(word: string, values: Placeholders, place: string): string {
  const isMeant = (name: string): boolean =>
    !/\s/.test(word) || Object.hasOwn(values, name) || didYouMean(name, Object.keys(values)) !== "";
  return word.replace(BRACES, (whole, inside: string | undefined, at: number) =>
    inside !== undefined && word[at - 1] !== "$" && operandsOf(inside).some(isMeant)
      ? fill(whole, values, place)
      : whole,
  );
}
