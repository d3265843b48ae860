/** The states and formulas of initial data, which may be written in conserved variables. They come back primitive. */
import { InputError } from "../errors.js";
import { derivativeAlong } from "../math/directional.js";
import { constant, type Expression, quote } from "../math/expression.js";
import type { Model, State } from "../model.js";
import { conservedScalesAt } from "../smooth/linearisation.js";
import { type Mapping, readExpressions, readState, readTuple, readWord } from "./read.js";

export const VARIABLE_KINDS = ["primitive", "conserved"] as const;

export interface DataReader {
  state(value: unknown, place: string): State;
  formulas(value: unknown, coordinates: readonly string[], place: string): readonly Expression[];
}

/** A formula whose last variable is the time, at t = 0. So the formulas of a solution serve as its data. */
const atStart = (formula: Expression): Expression => ({
  ...formula,
  evaluate: (...point) => formula.evaluate(...point, 0),
  derivative: (variable) => atStart(formula.derivative(variable)),
  switches: () => formula.switches().map(atStart),
});

function readFormulas(
  value: unknown,
  names: readonly string[],
  coordinates: readonly string[],
  place: string,
): Expression[] {
  return readExpressions(value, names, [...coordinates, "t"], place).map((formula) =>
    formula.uses("t") ? atStart(formula) : formula,
  );
}

/**
 * The primitive variables of formulas for the conserved ones. First derivatives follow the chain rule. Higher ones keep
 * only its term in the highest derivative of the formulas, which is all that can jump where the lower ones do not.
 */
function primitivesOf(model: Model, conserved: readonly Expression[], coordinates: readonly string[]): Expression[] {
  const at = (formulas: readonly Expression[], point: readonly number[]): State =>
    formulas.map((f) => f.evaluate(...point));
  let scales: State | undefined;
  const changeAt = (slopes: readonly Expression[], point: readonly number[]): State => {
    const q = at(conserved, point);
    scales ??= conservedScalesAt(model, model.toPrimitive(q));
    const { rate, error } = derivativeAlong(model.toPrimitive, q, at(slopes, point), scales);
    return rate.map((value, k) => (Math.abs(value) <= error[k] ? 0 : value));
  };
  const isZero = (f: Expression): boolean => !coordinates.some(f.uses) && f.evaluate(...coordinates.map(() => 0)) === 0;
  const primitive = (k: number, slopes?: readonly Expression[]): Expression => ({
    evaluate: (...point) => (slopes ? changeAt(slopes, point) : model.toPrimitive(at(conserved, point)))[k],
    derivative(variable) {
      const next = (slopes ?? conserved).map((formula) => formula.derivative(variable));
      return next.every(isZero) ? next[k] : primitive(k, next);
    },
    uses: (variable) => conserved.some((formula) => formula.uses(variable)),
    switches: () => conserved.flatMap((formula) => formula.switches()),
    degree: () => (conserved.every((formula) => formula.degree() === 0) ? 0 : Infinity),
  });
  return model.variables.map((name, k) => (name === model.conserved[k] ? conserved[k] : primitive(k)));
}

function readConserved(value: unknown, model: Model, place: string): State {
  const q = readTuple(value, model.conserved, place).map((entry, i) => constant(entry, `${place}[${i}]`));
  const reason = model.violation(q);
  if (reason) throw new InputError(`${place}: ${quote(q)} is not a physical state: ${reason}.`);
  return readState(model.toPrimitive(q), model, place);
}

export function dataReader(initial: Mapping, model: Model): DataReader {
  if (readWord(initial.variables ?? "primitive", VARIABLE_KINDS, "initial.variables") === "primitive")
    return {
      state: (value, place) => readState(value, model, place),
      formulas: (value, coordinates, place) => readFormulas(value, model.variables, coordinates, place),
    };
  return {
    state: (value, place) => readConserved(value, model, place),
    formulas: (value, coordinates, place) =>
      primitivesOf(model, readFormulas(value, model.conserved, coordinates, place), coordinates),
  };
}
