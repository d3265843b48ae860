import type { Characteristics } from "../model.js";
import type { Matrix } from "../parameters.js";
import { balance, realEigenvalues } from "./eigenvalues.js";
import { dot, inverse, maxNorm, multiplyVector, transpose } from "./linear-algebra.js";

/** Relative to the matrix: eigenvalues this close are one, and an eigenvector may leave this residual. */
const RESOLUTION = 1e-12;
/** Round-off splits a Jordan block into eigenvalues whose condition number is about 1e8. */
const MAX_CONDITION = 1e5;

const shifted = (matrix: Matrix, shift: number): number[][] =>
  matrix.map((row, i) => row.map((entry, j) => (i === j ? entry - shift : entry)));

/** A basis of the null space, given its dimension, by elimination with complete pivoting. */
function nullSpace(rows: number[][], dimension: number): number[][] {
  const pivots = new Map<number, number[]>();
  let rest = rows;
  while (rest.length > dimension) {
    const pivot = rest.reduce((best, row) => (maxNorm(row) > maxNorm(best) ? row : best));
    const column = pivot.findIndex((entry) => Math.abs(entry) === maxNorm(pivot));
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[column] / pivot[column];
      for (let j = 0; j < row.length; j++) row[j] = j === column ? 0 : row[j] - factor * pivot[j];
    }
    pivots.set(column, pivot);
    rest = rest.filter((row) => row !== pivot);
  }
  const entry = (j: number, free: number): number => {
    const row = pivots.get(j);
    return row ? 0 - row[free] / row[j] : Number(j === free);
  };
  return [...rows.keys()].filter((j) => !pivots.has(j)).map((free) => rows.map((_, j) => entry(j, free)));
}

/** The right eigenvector of a simple eigenvalue, of any length and sign. */
export const eigenvectorOf = (matrix: Matrix, value: number): number[] => nullSpace(shifted(matrix, value), 1)[0];

/** The eigensystem of a matrix with real eigenvalues and a full set of eigenvectors; nothing for any other. */
export function realEigensystem(matrix: Matrix): Characteristics | undefined {
  const { balanced, units } = balance(matrix);
  const norm = maxNorm(balanced.flat());
  const values = realEigenvalues(balanced);
  if (!values) return undefined;
  const speeds: number[] = [];
  const right: number[][] = [];
  while (speeds.length < values.length) {
    const cluster = values.slice(speeds.length).filter((value) => value - values[speeds.length] <= RESOLUTION * norm);
    const mean = cluster.reduce((sum, value) => sum + value) / cluster.length;
    const speed = Math.abs(mean) <= 4 * Number.EPSILON * norm ? 0 : mean;
    for (const vector of nullSpace(shifted(balanced, speed), cluster.length).slice(0, cluster.length)) {
      const residual = maxNorm(multiplyVector(shifted(balanced, speed), vector));
      if (!(residual <= RESOLUTION * norm * maxNorm(vector))) return undefined;
      const scaled = vector.map((entry, i) => entry * units[i]);
      speeds.push(speed);
      right.push(scaled.map((entry) => entry / maxNorm(scaled)));
    }
  }
  const left = inverse(transpose(right));
  const independent = left.every((row, k) => dot(row.map(Math.abs), right[k].map(Math.abs)) < MAX_CONDITION);
  return independent ? { speeds, right, left } : undefined;
}
