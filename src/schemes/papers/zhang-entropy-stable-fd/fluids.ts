/**
 * What an entropy stable flux needs of a gas or of water. Vectors hold mass, momentum along the axis, energy (in a
 * gas) and momentum across, in that order, so one dimension leaves off the last entry.
 */
import type { Model } from "../../../../reference/model.js";
import { isEuler } from "../../../../reference/models/euler.js";
import { isIsotropic } from "../../../../reference/models/isotropic.js";
import { isShallowWater } from "../../../../reference/models/shallow-water.js";
import { type FluidFlux, type FluidState, ismailRoe, waterFlux } from "../../kit/entropy-stable/conservative-fluxes.js";

/** The length of a vector, and of a column of R. */
export const WIDTH = 4;

/** A state with its largest wave speed, its entropy variables V and its potential psi. */
export interface FluidPoint extends FluidState {
  speed: number;
  readonly V: Float64Array;
  psi: number;
}

export interface Fluid {
  readonly flux: FluidFlux;
  /** Fills in a point from the conserved vector. */
  read(q: Float64Array, point: FluidPoint): void;
  /** Fills in the columns of R, the eigenvectors at the mean of two states, scaled so that R R^T = dq/dV. */
  eigenvectors(left: FluidState, right: FluidState, R: Float64Array): void;
}

function setColumn(R: Float64Array, column: number, scale: number, a: number, b: number, c: number, d: number): void {
  R[WIDTH * column] = scale * a;
  R[WIDTH * column + 1] = scale * b;
  R[WIDTH * column + 2] = scale * c;
  R[WIDTH * column + 3] = scale * d;
}

const gas = (gamma: number): Fluid => ({
  flux: ismailRoe(gamma),
  read(q, point) {
    const rho = q[0];
    const u = q[1] / rho;
    const v = q[3] / rho;
    const K = (u * u + v * v) / 2;
    const p = (gamma - 1) * (q[2] - rho * K);
    const s = Math.log(p) - gamma * Math.log(rho);
    point.rho = rho;
    point.u = u;
    point.v = v;
    point.p = p;
    point.speed = Math.abs(u) + Math.sqrt((gamma * p) / rho);
    point.psi = q[1];
    setColumn(point.V, 0, 1, (gamma - s) / (gamma - 1) - (rho * K) / p, q[1] / p, -rho / p, q[3] / p);
  },
  eigenvectors(left, right, R) {
    const rho = (left.rho + right.rho) / 2;
    const u = (left.u + right.u) / 2;
    const v = (left.v + right.v) / 2;
    const p = (left.p + right.p) / 2;
    const c = Math.sqrt((gamma * p) / rho);
    const K = (u * u + v * v) / 2;
    const H = (c * c) / (gamma - 1) + K;
    const acoustic = Math.sqrt(rho / (2 * gamma));
    setColumn(R, 0, acoustic, 1, u - c, H - u * c, v);
    setColumn(R, 1, acoustic, 1, u + c, H + u * c, v);
    setColumn(R, 2, Math.sqrt(((gamma - 1) * rho) / gamma), 1, u, K, v);
    setColumn(R, 3, Math.sqrt(p), 0, 0, v, 1);
  },
});

const water = (g: number): Fluid => ({
  flux: waterFlux(g),
  read(q, point) {
    const h = q[0];
    const u = q[1] / h;
    const v = q[2] / h;
    point.rho = h;
    point.u = u;
    point.v = v;
    point.speed = Math.abs(u) + Math.sqrt(g * h);
    point.psi = (g * h * h * u) / 2;
    setColumn(point.V, 0, 1, g * h - (u * u + v * v) / 2, u, v, 0);
  },
  eigenvectors(left, right, R) {
    const h = (left.rho + right.rho) / 2;
    const u = (left.u + right.u) / 2;
    const v = (left.v + right.v) / 2;
    const c = Math.sqrt(g * h);
    setColumn(R, 0, 1 / Math.sqrt(2 * g), 1, u - c, v, 0);
    setColumn(R, 1, 1 / Math.sqrt(2 * g), 1, u + c, v, 0);
    setColumn(R, 2, Math.sqrt(h), 0, 0, 1, 0);
  },
});

export function fluidOf(model: Model): Fluid {
  const line = isIsotropic(model) ? model.line : model;
  if (isEuler(line)) return gas(line.gamma);
  if (isShallowWater(line)) return water(line.gravity);
  throw new Error(`${model.id} is neither an ideal gas nor shallow water`);
}

/** For each entry of a vector, the conserved variable of the model that it is along an axis. */
export function variableOrder(model: Model, axis: number): number[] {
  if (!isIsotropic(model)) return [...model.conserved.keys()];
  return model.conserved.length === 4 ? [0, 1 + axis, 3, 2 - axis] : [0, 1 + axis, 2 - axis];
}
