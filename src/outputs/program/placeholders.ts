import { models } from "../../../reference/catalogue.js";
import { constant } from "../../../reference/math/expression.js";
import { allSides, COORDINATES, extentsOf, type Problem, SIDE_NAMES, sidesAlong } from "../../../reference/problem.js";
import { readParameters } from "../../../reference/read-parameters.js";
import type { Placeholders } from "./template.js";

function riemannData({ model, spec: { initial }, domain }: Problem): Placeholders {
  if (initial.kind !== "riemann") return {};
  const sides = (["left", "right"] as const).flatMap((side) => {
    const state = initial[side].map((value) => constant(value, side));
    return [
      [side, state.join(",")],
      [`${side}.conserved`, model.toConserved(state).join(",")],
      ...model.variables.map((name, k) => [`${side}.${name}`, state[k]]),
    ];
  });
  return { ...Object.fromEntries(sides), x0: constant(initial.at ?? (domain[0] + domain[1]) / 2, "at") };
}

/** The data of a problem that a solver can be given, with expressions evaluated and defaults filled in. */
export function problemPlaceholders(problem: Problem): Placeholders {
  const { model, spec, time, boundary } = problem;
  const { id, ...given } = spec.model;
  const parameters = readParameters(
    models.find((definition) => definition.id === (problem.domainY ? model.id : id))?.parameters ?? {},
    given,
    "model",
  );
  const values = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const sides = extentsOf(problem).flatMap((extent, axis) =>
    Object.values(sidesAlong(problem, axis)).flatMap(({ kind }, end) => [
      [`boundary.${SIDE_NAMES[axis][end]}`, kind],
      [`${COORDINATES[axis]}${end === 0 ? "min" : "max"}`, extent[end]],
    ]),
  );
  return {
    ...Object.fromEntries(values),
    ...riemannData(problem),
    ...Object.fromEntries(sides),
    ...(allSides(problem).every(({ kind }) => kind === boundary.left.kind) && { boundary: boundary.left.kind }),
    model: model.id,
    time,
  };
}
