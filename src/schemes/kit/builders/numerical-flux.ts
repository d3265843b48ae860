import { formulas } from "../../../../reference/math/formulas.js";
import type { Model, State } from "../../../../reference/model.js";
import type { Problem } from "../../../../reference/problem.js";
import type { ScalarLaw } from "../../../../reference/scalar-law.js";
import { faceLoop } from "../../../simulation/cell-loops.js";
import type { Row } from "../../../trace/mesh.js";
import { varyingRows } from "./varying-flux.js";

/** A function of the two values at a face. `ratio` is dt/dx. */
export type ScalarFlux = (left: number, right: number, ratio: number) => number;

/** A function of the two conserved states at a face. */
export type SystemFlux<Value = State> = (left: State, right: State, ratio: number) => Value;

/** A two-point flux, for scalar laws, for systems or for both. Each member is given the equation, and returns the formula. */
export interface NumericalFlux<Context = { readonly problem: Problem }> {
  flux?(law: ScalarLaw, context: Context): ScalarFlux;
  /** It serves scalar laws too, more slowly, where `flux` is absent. */
  systemFlux?(model: Model, context: Context): SystemFlux;
  /** In place of `systemFlux`, for a solver that has its own loop over the faces. */
  systemRows?(model: Model, context: Context): FluxRows;
  /** The numerical flux of the entropy |u - k|, for k between the two values. */
  kruzhkovFlux?(law: ScalarLaw, context: Context): (left: number, right: number, k: number, ratio: number) => number;
  /** The numerical flux of the model's own entropy, which is u^2/2 for a scalar law. */
  entropyFlux?(model: Model, context: Context): SystemFlux<number> | undefined;
}

/** Fills entry j of `fluxes` from entry j of `left` and of `right`, one row a variable. */
export type FluxRows = (left: readonly Row[], right: readonly Row[], fluxes: readonly Row[], ratio: number) => void;

export function fluxRows<Context extends { readonly problem: Problem }>(
  numerical: NumericalFlux<Context>,
  model: Model,
  context: Context,
): FluxRows {
  if (model.law && numerical.flux) {
    const flux = numerical.flux(model.law, context);
    return faceLoop(
      1,
      1,
      formulas({ flux }, ({ flux }) => ([left], [right], ratio) => [flux(left, right, ratio)]),
    );
  }
  const { systemFlux } = numerical;
  if (model.at && systemFlux) return varyingRows(context.problem, model.at, (law) => systemFlux(law, context));
  if (numerical.systemRows && !model.at) return numerical.systemRows(model, context);
  if (!systemFlux) throw new Error(`the scheme has no flux for ${model.id}`);
  const size = model.conserved.length;
  return faceLoop(size, size, systemFlux(model, context));
}
