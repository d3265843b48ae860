/** The kernels that apply one function to each cell or each face of some rows. */
import { formulas } from "../../reference/math/formulas.js";
import type { Model, State } from "../../reference/model.js";
import { oncePer } from "../../reference/once-per.js";
import { greater } from "../kernels/arithmetic.js";
import { Kernel } from "../kernels/kernel.js";
import type { RowMap } from "../kernels/run.js";
import type { Row } from "../trace/mesh.js";

/** State i of `out` = f(state i) */
const cellLoop = (size: number, outputs: number, f: (q: State) => State): RowMap =>
  Kernel.over({ rows: size, skipsRepeats: size > 1 })
    .stencil(
      1,
      formulas(
        { f },
        ({ f }) =>
          ([q]) =>
            f(q),
      ),
    )
    .toRows(outputs);

/** out[i] = f(u[i]) */
export const pointwise = oncePer((f: (u: number) => number) => {
  const loop = cellLoop(
    1,
    1,
    formulas({ f }, ({ f }) => (q) => [f(q[0])]),
  );
  return (u: Row, out: Row): void => loop([u], [out]);
});

/** State i of `out` = f(state i of `left`, state i of `right`, ratio) */
export type FaceLoop = (left: readonly Row[], right: readonly Row[], out: readonly Row[], ratio: number) => void;

export function faceLoop(
  size: number,
  outputs: number,
  f: (left: State, right: State, ratio: number) => State,
): FaceLoop {
  const loop = Kernel.over({ rows: 2 * size, parameters: 1, skipsRepeats: size > 1 })
    .stencil(
      1,
      formulas(
        { f, size },
        ({ f, size }) =>
          ([both], [ratio]) =>
            f(both.slice(0, size), both.slice(size), ratio),
      ),
    )
    .toRows(outputs);
  return (left, right, out, ratio) => loop([...left, ...right], out, [ratio]);
}

/** The largest value of f, which is never negative, over the states. It is NaN if any is, which their sum tells. */
function largestLoop({ conserved }: Model, f: (q: State) => number): (rows: readonly Row[]) => number {
  const fold = Kernel.over({ rows: conserved.length }).fold(
    1,
    [0, 0],
    formulas({ f, greater }, ({ f, greater }) => ([most, sum], [q]) => {
      const value = f(q);
      return [greater(value, most), sum + value];
    }),
  );
  return (rows) => {
    const [even, odd] = fold(rows);
    return Number.isNaN(even[1] + odd[1]) ? NaN : Math.max(even[0], odd[0]);
  };
}

export const maxSpeedLoop = oncePer((model: Model) => largestLoop(model, model.maxSpeed));

/** 1 if any state is unphysical. */
export const violationLoop = oncePer((model: Model) =>
  largestLoop(
    model,
    formulas(
      { model },
      ({ model }) =>
        (q) =>
          model.violation(q) ? 1 : 0,
    ),
  ),
);

export const fluxLoop = oncePer(({ conserved, flux }: Model) => cellLoop(conserved.length, conserved.length, flux));

export const entropyLoop = oncePer(({ conserved, entropy }: Model) =>
  cellLoop(
    conserved.length,
    1,
    formulas({ entropy }, ({ entropy }) => (q) => [entropy ? entropy.density(q) : NaN]),
  ),
);
