import { models } from "../../../reference/catalogue.js";
import { InputError } from "../../../reference/errors.js";
import { constant } from "../../../reference/math/expression.js";
import type { Problem } from "../../../reference/problem.js";
import { readParameters } from "../../../reference/read-parameters.js";
import { didYouMean } from "../../../reference/suggest.js";

export type Placeholders = Readonly<Record<string, string | number>>;

/** A name in braces; doubled braces stand for single ones. */
const PLACEHOLDER = /\{\{|\}\}|\{([A-Za-z][\w.-]*)\}/g;

function riemannData({ model, spec: { initial }, domain }: Problem): Placeholders {
  if (initial.kind !== "riemann") return {};
  const sides = (["left", "right"] as const).flatMap((side) => {
    const state = initial[side].map((value) => constant(value, side));
    return [[side, state.join(",")], ...model.variables.map((name, k) => [`${side}.${name}`, state[k]])];
  });
  return { ...Object.fromEntries(sides), x0: constant(initial.at ?? (domain[0] + domain[1]) / 2, "at") };
}

/** The data of a problem that a solver can be given, with expressions evaluated and defaults filled in. */
export function problemPlaceholders(problem: Problem): Placeholders {
  const { model, spec, domain, time, boundary } = problem;
  const { id, ...given } = spec.model;
  const parameters = readParameters(
    models.find((definition) => definition.id === id)?.parameters ?? {},
    given,
    "model",
  );
  const values = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const ends = { "boundary.left": boundary.left.kind, "boundary.right": boundary.right.kind };
  return {
    ...Object.fromEntries(values),
    ...riemannData(problem),
    ...ends,
    ...(boundary.left.kind === boundary.right.kind && { boundary: boundary.left.kind }),
    model: model.id,
    xmin: domain[0],
    xmax: domain[1],
    time,
  };
}

export const mentions = (texts: readonly string[], name: string): boolean =>
  texts.some((text) => [...text.matchAll(PLACEHOLDER)].some(([, found]) => found === name));

/** What is filled in is not searched again, so a path or a formula may hold braces. */
export const fill = (text: string, values: Placeholders, solver: string): string =>
  text.replace(PLACEHOLDER, (whole, name?: string) => {
    if (name === undefined) return whole[0];
    if (Object.hasOwn(values, name)) return String(values[name]);
    const known = Object.keys(values);
    throw new InputError(
      `solver ${solver}: this study has no placeholder {${name}}.${didYouMean(name, known)} It has ${known.join(", ")}; write {{ and }} for plain braces.`,
    );
  });
