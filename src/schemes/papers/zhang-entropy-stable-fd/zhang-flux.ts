/**
 * The flux at the face between the points i and i + 1, from the two-point entropy conservative flux F*:
 *
 *     F = sum over r of a(r) sum over s < r of F*(i - s, i - s + r)  -  (alpha/2) R J
 *
 * J is the jump that WENO leaves in w = R^T V, kept only in the components where it has the sign of [w].
 */
import type { Sweep } from "../../../simulation/grid.js";
import type { EntropyKernel } from "../../kit/entropy-stable/semi-discrete.js";
import { weno5Faces } from "../../kit/weno.js";
import { type Fluid, type FluidPoint, fluidOf, variableOrder, WIDTH } from "./fluids.js";

/** The weights a(r) that make the sum of second or of sixth order. */
export const WEIGHTS = { 2: [1], 6: [3 / 2, -3 / 10, 1 / 30] } as const;

/** Writes (alpha/2) R J for the face between the points i and i + 1. */
type Damping = (points: readonly FluidPoint[], i: number, damping: Float64Array) => void;

function wenoDamping(fluid: Fluid, size: number, epsilon: number): Damping {
  const R = new Float64Array(WIDTH * WIDTH);
  const w = new Float64Array(6);
  const faces = new Float64Array(4);
  // The two faces of the point i, then of i + 1. With one call in a loop of its own, V8 inlines it and allocates nothing.
  const reconstruct = (): void => {
    for (let s = 0; s < 2; s++) {
      const { west, east } = weno5Faces(w[s], w[s + 1], w[s + 2], w[s + 3], w[s + 4], epsilon);
      faces[2 * s] = west;
      faces[2 * s + 1] = east;
    }
  };
  const strengths = new Float64Array(WIDTH);
  return (points, i, damping) => {
    fluid.eigenvectors(points[i], points[i + 1], R);
    const alpha = Math.max(points[i].speed, points[i + 1].speed);
    for (let wave = 0; wave < size; wave++) {
      const at = WIDTH * wave;
      for (let s = 0; s < 6; s++) {
        const { V } = points[i - 2 + s];
        w[s] = R[at] * V[0] + R[at + 1] * V[1] + R[at + 2] * V[2] + R[at + 3] * V[3];
      }
      reconstruct();
      const J = faces[2] - faces[1];
      // The switch acts on w. The paper prints it on the other side of R, where it lets entropy grow.
      strengths[wave] = J * (w[3] - w[2]) > 0 ? (alpha / 2) * J : 0;
    }
    for (let k = 0; k < size; k++) {
      let sum = 0;
      for (let wave = 0; wave < size; wave++) sum += R[WIDTH * wave + k] * strengths[wave];
      damping[k] = sum;
    }
  };
}

/** Adds weight times the sum of the r pairs that span each face, in an order that a mirror leaves as it is. */
function addSpans(pairs: Float64Array, r: number, ghosts: number, weight: number, faces: Float64Array): void {
  for (let j = 0; j < faces.length; j++) {
    const i = j + ghosts - 1;
    faces[j] += weight * (r === 1 ? pairs[i] : pairs[i] + pairs[i - r + 1] + (r === 3 ? pairs[i - 1] : 0));
  }
}

/** The sweep has as many ghost points as there are weights; with WENO, which `epsilon` asks for, three. */
export function zhangKernel(
  { model, axis, cells, ghosts }: Sweep,
  weights: readonly number[],
  epsilon?: number,
): EntropyKernel {
  const fluid = fluidOf(model);
  const order = variableOrder(model, axis);
  const size = order.length;
  const length = cells + 2 * ghosts;
  const store = Array.from({ length }, () => ({
    rho: 0,
    u: 0,
    v: 0,
    p: 0,
    speed: 0,
    psi: 0,
    V: new Float64Array(WIDTH),
  }));
  // Equal neighbours share one point, so that a constant stretch costs one state and one flux.
  const points: FluidPoint[] = store.slice();
  const damp = epsilon === undefined ? undefined : wenoDamping(fluid, size, epsilon);
  const [q, vector] = [new Float64Array(WIDTH), new Float64Array(WIDTH)];
  // By component, F*(i, i + r); and after them the entropy flux q* = {V} . F* - {psi}.
  const pairs = Array.from({ length: size + 1 }, () => new Float64Array(length));

  /** Returns the size of the largest term of q*, if that is wanted. */
  const fillPairs = (r: number, withEntropy: boolean): number => {
    let largest = 0;
    for (let i = ghosts - r; i < ghosts + cells; i++) {
      const left = points[i];
      const right = points[i + r];
      if (i > ghosts - r && left === points[i - 1] && right === points[i + r - 1]) {
        for (let k = 0; k <= size; k++) pairs[k][i] = pairs[k][i - 1];
        continue;
      }
      fluid.flux(left, right, vector);
      for (let k = 0; k < size; k++) pairs[k][i] = vector[k];
      if (!withEntropy) continue;
      let sum = -(left.psi + right.psi);
      let terms = Math.abs(left.psi) + Math.abs(right.psi);
      for (let k = 0; k < size; k++) {
        sum += (left.V[k] + right.V[k]) * vector[k];
        terms += (Math.abs(left.V[k]) + Math.abs(right.V[k])) * Math.abs(vector[k]);
      }
      pairs[size][i] = sum / 2;
      largest = Math.max(largest, terms);
    }
    return largest;
  };

  return ({ padded, fluxes }, entropy) => {
    for (let i = 0; i < length; i++) {
      let repeats = i > 0;
      for (let k = 0; k < size; k++) {
        const value = padded[order[k]][i];
        repeats &&= value === q[k];
        q[k] = value;
      }
      points[i] = repeats ? points[i - 1] : store[i];
      if (!repeats) fluid.read(q, points[i]);
    }
    const faces = order.map((k) => fluxes[k]).concat(entropy ? [entropy.flux] : []);
    for (const row of faces) row.fill(0);
    entropy?.dissipation.fill(0);
    let largest = 0;
    for (let r = 1; r <= weights.length; r++) {
      largest = Math.max(largest, fillPairs(r, entropy !== undefined));
      for (let k = 0; k < faces.length; k++) addSpans(pairs[k], r, ghosts, weights[r - 1], faces[k]);
    }
    for (let j = 0; damp && j <= cells; j++) {
      const left = points[j + ghosts - 1];
      const right = points[j + ghosts];
      if (left.rho === right.rho && left.u === right.u && left.v === right.v && left.p === right.p) continue;
      damp(points, j + ghosts - 1, vector);
      for (let k = 0; k < size; k++) faces[k][j] -= vector[k];
      for (let k = 0; entropy && k < size; k++) {
        entropy.flux[j] -= ((left.V[k] + right.V[k]) / 2) * vector[k];
        entropy.dissipation[j] -= (right.V[k] - left.V[k]) * vector[k];
        largest = Math.max(largest, (Math.abs(left.V[k]) + Math.abs(right.V[k])) * Math.abs(vector[k]));
      }
    }
    return largest;
  };
}
