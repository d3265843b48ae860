/** A linear hyperbolic system q_t + A q_x = 0. */

import { InputError } from "../errors.js";
import { defineModel } from "../family.js";
import { realEigensystem } from "../math/eigensystem.js";
import { formulas } from "../math/formulas.js";
import { dot, identity, maxNorm, multiplyMatrices, multiplyVector, transpose } from "../math/linear-algebra.js";
import type { Characteristics, EntropyPair, Model, State } from "../model.js";
import type { Matrix } from "../parameters.js";

export interface LinearModel extends Model {
  readonly matrix: Matrix;
  readonly eigensystem: Characteristics;
}

/** True of the wave system too. */
export const isLinear = (model: Model): model is LinearModel => model.id === "linear" || model.id === "wave";

/** q . S q / 2, where S is positive definite and S A is symmetric: the identity if it will do, else L^T L. */
function quadraticEntropy(matrix: Matrix, { left }: Characteristics): EntropyPair {
  const symmetric = matrix.every((row, i) => row.every((entry, j) => entry === matrix[j][i]));
  const symmetriser = symmetric ? identity(matrix.length) : multiplyMatrices(transpose(left), left);
  const product = multiplyMatrices(symmetriser, matrix);
  return {
    density: (q) => dot(q, multiplyVector(symmetriser, q)) / 2,
    flux: (q) => dot(q, multiplyVector(product, q)) / 2,
    variables: (q) => multiplyVector(symmetriser, q),
  };
}

export function linear(matrix: Matrix, eigensystem = realEigensystem(matrix)): LinearModel {
  if (!eigensystem) {
    throw new InputError(
      "model.matrix: the system is not hyperbolic. It needs real eigenvalues and a full set of eigenvectors.",
    );
  }
  const variables = matrix.map((_, i) => `u${i + 1}`);
  const fastest = maxNorm(eigensystem.speeds);
  return {
    id: "linear",
    matrix,
    eigensystem,
    variables,
    conserved: variables,
    toConserved: (w) => w.slice(),
    toPrimitive: (q) => q.slice(),
    entropy: quadraticEntropy(matrix, eigensystem),
    ...formulas({ matrix, eigensystem, fastest }, ({ matrix, eigensystem, fastest }) => ({
      flux: (q: State) => matrix.map((row) => row.reduce((sum, entry, j) => sum + entry * q[j], 0)),
      speeds: () => eigensystem.speeds,
      maxSpeed: () => fastest,
      violation: () => undefined,
      characteristics: () => eigensystem,
      roe: () => eigensystem,
    })),
  };
}

export const linearDefinition = defineModel({
  id: "linear",
  summary: "A linear hyperbolic system q_t + A q_x = 0, in u1 ... un.",
  parameters: { matrix: { type: "matrix", description: "The matrix A, as a list of rows." } },
  create: ({ matrix }) => linear(matrix),
});
