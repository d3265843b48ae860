/** A scalar law whose flux depends on the place: u_t + f(u, x)_x = 0. */
import { InputError } from "../errors.js";
import type { Expression } from "../math/expression.js";
import { resolvedSignChanges } from "../math/sign-changes.js";
import type { Model } from "../model.js";
import { SCAN_CELLS, samplesOf } from "../problem/profile.js";
import type { Problem } from "../problem.js";

export interface VaryingModel extends Model {
  /** In u and x. */
  readonly formula: Expression;
  at(x: number): Model;
}

export const isVarying = (model: Model): model is VaryingModel => model.at !== undefined;

/** The places at which the largest speed is sought. Between them a smooth coefficient gains a percent or so. */
const PLACES = 32;
/** Relative: the flux must repeat to this in a periodic domain. */
const SAME = 1e-10;

const noPlace = (): never => {
  throw new Error("the flux depends on x: take the law at one place, model.at(x)");
};

/** It has no `law`, since what is proved of scalar laws and their schemes does not hold for it. */
export function varyingModel(formula: Expression): VaryingModel {
  const [flux, speed] = [formula.evaluate, formula.derivative("u").evaluate];
  const shared = {
    id: "scalar-varying",
    variables: ["u"],
    conserved: ["u"],
    toConserved: ([u]: readonly number[]) => [u],
    toPrimitive: ([u]: readonly number[]) => [u],
    violation: () => undefined,
  };
  const at = (x: number): Model => ({
    ...shared,
    flux: ([u]) => [flux(u, x)],
    speeds: ([u]) => [speed(u, x)],
    maxSpeed: ([u]) => Math.abs(speed(u, x)),
  });
  return { ...shared, formula, at, flux: noPlace, speeds: noPlace, maxSpeed: noPlace };
}

/** The model on a domain: `maxSpeed` is the largest anywhere in it, and `flux` and `speeds` are those where that is. */
export function placed(model: Model, { domain }: Pick<Problem, "domain">): Model {
  if (!isVarying(model)) return model;
  const places = [...domain, ...samplesOf(domain, PLACES)];
  const speed = model.formula.derivative("u").evaluate;
  const fastest = ([u]: readonly number[]): Model =>
    model.at(places.reduce((best, x) => (Math.abs(speed(u, x)) > Math.abs(speed(u, best)) ? x : best)));
  return {
    ...model,
    flux: (q) => fastest(q).flux(q),
    speeds: (q) => fastest(q).speeds(q),
    maxSpeed: ([u]) => places.reduce((most, x) => Math.max(most, Math.abs(speed(u, x))), 0),
  };
}

/** Where the flux jumps with x, which solution is meant is a matter of modelling, so it must be smooth in x. */
export function checkVarying({
  model,
  domain,
  boundary,
  ranges,
}: Pick<Problem, "model" | "domain" | "boundary" | "ranges">): void {
  if (!isVarying(model)) return;
  const { evaluate, switches } = model.formula;
  const values = samplesOf(ranges[0], 5);
  const inX = switches().filter((level) => level.uses("x"));
  for (const u of values) {
    const [rough] = inX.flatMap(
      (level) => resolvedSignChanges((x) => level.evaluate(u, x), ...domain, SCAN_CELLS, true) ?? domain,
    );
    const place = rough ?? samplesOf(domain, PLACES).find((x) => !Number.isFinite(evaluate(u, x)));
    if (place !== undefined) throw new InputError(`model.flux: it must be smooth in x, and is not at x = ${place}.`);
    const size = Math.max(...samplesOf(domain, PLACES).map((x) => Math.abs(evaluate(u, x))));
    if (boundary.left.kind === "periodic" && Math.abs(evaluate(u, domain[0]) - evaluate(u, domain[1])) > SAME * size)
      throw new InputError("model.flux: in a periodic domain it must be the same at both ends.");
  }
}
