import { dot, maxNorm } from "../../../../../reference/math/linear-algebra.js";
import type { EntropyPair, Model } from "../../../../../reference/model.js";
import { isEuler } from "../../../../../reference/models/euler.js";
import { isIsotropic } from "../../../../../reference/models/isotropic.js";
import { oncePer } from "../../../../../reference/once-per.js";
import type { Normal } from "../../../../../reference/plane/polygon.js";
import type { Problem } from "../../../../../reference/problem.js";
import { gasSystem } from "./gas.js";
import { linearSystem } from "./linear.js";
import { scalarSystem } from "./scalar.js";
import type { System, TwoPointFlux } from "./system.js";

export function entropyOf({ entropy, id }: Model): EntropyPair {
  if (!entropy) throw new Error(`the model ${id} has no entropy`);
  return entropy;
}

export const isGas = ({ id }: Model): boolean => id.startsWith("euler");

export function systemOf({ model, ranges }: Problem): System {
  const axes = model.along ? [model, model.along([0, 1])] : [model];
  const line = isIsotropic(model) ? model.line : model;
  if (isEuler(line)) return gasSystem(line.gamma, axes.length);
  const size = maxNorm(ranges.flat()) || 1;
  const laws = axes.flatMap(({ law }) => law ?? []);
  return laws.length > 0 ? scalarSystem(laws, size) : linearSystem(axes, entropyOf(model), ranges.map(maxNorm));
}

/**
 * The flux with the diffusion of Roe's type in (2.7), D = R |Lambda| R^T. Since R R^T = A, that is |dF/dU| A, for which
 * the model's own eigenvectors serve however they are scaled.
 */
export function roeTypeFlux(model: Model, system: System): TwoPointFlux {
  const m = model.conserved.length;
  const lawAlong = oncePer((normal: Normal) => model.along?.(normal) ?? model);
  const middle = new Float64Array(m);
  return (a, b, normal, flux) => {
    system.centralFlux(a, b, normal, flux);
    for (let c = 0; c < m; c++) middle[c] = (a[c] + b[c]) / 2;
    system.moveTo(middle, 0);
    system.differentiate();
    const [q, jump]: number[][] = [[], []];
    for (let i = 0; i < m; i++) {
      q[i] = system.fluxes[i];
      jump[i] = 0;
      for (let j = 0; j < m; j++) jump[i] += system.jacobians[i * m + j] * (b[j] - a[j]);
    }
    const waves = lawAlong(normal).characteristics?.(q);
    if (!waves) throw new Error(`the model ${model.id} has no eigenvectors`);
    for (let k = 0; k < m; k++) {
      const strength = (Math.abs(waves.speeds[k]) * dot(waves.left[k], jump)) / 2;
      for (let c = 0; c < m; c++) flux[c] -= strength * waves.right[k][c];
    }
  };
}
