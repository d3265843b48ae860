/**
 * u_t + f(u)_x = kappa u for a flux a u^2 or a u. With v the solution without the source, u = exp(kappa t) v(x, tau),
 * where tau = (exp(kappa t) - 1) / kappa for the first and tau = t for the second.
 */
import type { ExactMethod } from "../family.js";
import { compileExpression } from "../math/expression.js";
import type { Problem } from "../problem.js";
import type { Field } from "../solution.js";
import { plainLaw } from "./whole-line.js";

/** The rate kappa and the map from t to tau, for a problem of this kind. */
function scalingOf(problem: Problem): { readonly kappa: number; readonly tau: (time: number) => number } | undefined {
  const { spec, boundary } = problem;
  const law = plainLaw(problem);
  if (!law || !spec.source || spec.source === "derived" || problem.admissibility.kind !== "classical") return undefined;
  // A prescribed state does not grow along with the solution.
  if ([boundary.left, boundary.right].some((side) => side.kind === "dirichlet" && side.state[0] !== 0))
    return undefined;
  const source = compileExpression(spec.source[0], ["u", "x", "t"]);
  if (source.degree() > 1 || source.uses("x") || source.uses("t") || source.evaluate(0, 0, 0) !== 0) return undefined;
  const kappa = source.evaluate(1, 0, 0);
  const degree = compileExpression(String(spec.model.flux), ["u"]).degree();
  if (kappa === 0 || degree <= 1) return { kappa, tau: (time) => time };
  return degree === 2 && law.speed(0) === 0 ? { kappa, tau: (time) => Math.expm1(kappa * time) / kappa } : undefined;
}

const scaled = (field: Field, factor: number): Field => ({
  breaks: field.breaks,
  value: (point) => [factor * field.value(point)[0]],
  average: (region) => [factor * field.average(region)[0]],
});

/** Extends a method for problems without a source. The waves that it lists are those at t = 0. */
export function withLinearSource(sourceFree: ExactMethod): ExactMethod {
  return (problem) => {
    const scaling = scalingOf(problem);
    if (!scaling) return undefined;
    const { kappa, tau } = scaling;
    const reference = sourceFree({ ...problem, source: undefined, time: tau(problem.time) });
    if (reference?.kind !== "exact")
      return reference && { ...reference, reason: `without the source, ${reference.reason}` };
    const { solution } = reference;
    const at = (time: number): Field => scaled(solution.at(tau(time)), Math.exp(kappa * time));
    return { kind: "exact", solution: { ...solution, method: `${solution.method}, scaled for the source`, at } };
  };
}
