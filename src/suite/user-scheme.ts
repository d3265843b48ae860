/** A scheme that a user wrote: a plain object, or what one of the builders made. */

import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { FEATURE_NAMES } from "../schemes/features.js";
import { type WholeStepDefinition, wholeStepScheme } from "../schemes/kit/builders/whole-step.js";
import { type Scheme, type SchemeDefinition, simulationScheme } from "../schemes/scheme.js";

type Rule = readonly [(value: unknown) => boolean, string];

const text: Rule = [(value) => typeof value === "string" && value !== "", "some text"];
const code: Rule = [(value) => typeof value === "function", "a function"];
const object: Rule = [(value) => typeof value === "object" && value !== null && !Array.isArray(value), "an object"];
const names: Rule = [(value) => Array.isArray(value) && value.every(text[0]), "a list of names"];

const RULES: Readonly<Record<string, Rule>> = {
  id: text,
  summary: text,
  source: text,
  models: [(value) => text[0](value) || names[0](value), 'a model\'s id, "all", or a list of ids'],
  handles: [
    (value) => Array.isArray(value) && value.every((name) => FEATURE_NAMES.includes(name)),
    `a list of some of ${FEATURE_NAMES.join(", ")}`,
  ],
  problems: names,
  parameters: object,
  cfl: [(value) => typeof value === "number" && value > 0 && value < Infinity, "a positive number"],
  claims: [(value) => object[0](value) || code[0](value), "an object or a function"],
  declines: code,
  cells: code,
  checks: [Array.isArray, "a list of checks"],
  ghosts: [(value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 64, "a whole number up to 64"],
  values: [(value) => value === "averages" || value === "points", '"averages" or "points"'],
  sources: [(value) => value === "split" || value === "own", '"split" or "own"'],
  stepFactor: code,
  step: code,
  start: code,
};

export function toScheme(given: unknown, place: string): Scheme {
  if (!object[0](given))
    throw new InputError(`${place}: the default export must be a scheme: an object with an id and a step.`);
  const definition = given as Readonly<Record<string, unknown>>;
  for (const [key, value] of Object.entries(definition)) {
    if (!Object.hasOwn(RULES, key))
      throw new InputError(`${place}: unknown key "${key}".${didYouMean(key, Object.keys(RULES))}`);
    if (value !== undefined && !RULES[key][0](value))
      throw new InputError(`${place}: "${key}" must be ${RULES[key][1]}.`);
  }
  if (definition.id === undefined) throw new InputError(`${place}: the scheme has no "id".`);
  if (definition.start) return simulationScheme(given as SchemeDefinition);
  if (definition.step) return wholeStepScheme(given as WholeStepDefinition);
  throw new InputError(
    `${place}: the scheme has no "step". For a flux or a right-hand side, use twoPointScheme, reconstructionScheme or methodOfLines.`,
  );
}
