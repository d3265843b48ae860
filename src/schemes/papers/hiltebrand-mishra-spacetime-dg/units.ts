/**
 * The paper's streamline diffusion (2.10) and shock capturing (2.11) add terms of different dimensions, so they mean
 * something only for data of about size 1. For air in SI units the first is 1e10 times too strong. So the form is taken
 * in units that suit the data.
 */
import { identity, inverse } from "../../../../reference/math/linear-algebra.js";
import type { Problem } from "../../../../reference/problem.js";
import { magnitudeOf } from "../../../trace/measures.js";
import { roundUnit, scalesOf, UNIT_BASE } from "../../kit/scales.js";
import { entropyOf, isGas } from "./systems/system-of.js";

export interface Units {
  readonly length: number;
  readonly speed: number;
  /** Of the entropy density. */
  readonly entropy: number;
  /** By conserved variable, `entropy` over the square of its unit: what turns the square of a change into an entropy. */
  readonly weights: Float64Array;
}

/** The paper's domains are from 2 to 10 long, so a length counts as 1 from 1/16 to 16. So does a square. */
const SQUARED = UNIT_BASE ** 2;

export function unitsOf(problem: Problem): Units {
  const { model, domain } = problem;
  const sizes = problem.ranges.map(magnitudeOf);
  const length = roundUnit(domain[1] - domain[0], SQUARED);
  if (isGas(model)) {
    const [rho, ...velocity] = sizes.slice(0, -1);
    const density = roundUnit(rho);
    // A cold stream turns its kinetic energy into pressure.
    const pressure = roundUnit(Math.max(sizes[sizes.length - 1], (rho * magnitudeOf(velocity) ** 2) / 2));
    const speed = Math.sqrt(pressure / density);
    const units = [density, ...velocity.map(() => density * speed), pressure];
    return { length, speed, entropy: density, weights: Float64Array.from(units, (unit) => density / unit ** 2) };
  }
  const axes = identity(sizes.length);
  const A = inverse(axes.map((axis) => entropyOf(model).variables(axis)));
  const weights = Float64Array.from(A, (row, a) => roundUnit(1 / row[a]));
  const speed = roundUnit(model.law ? scalesOf(problem).speed : model.maxSpeed(axes[0]));
  const entropy = roundUnit(Math.max(...sizes.map((size, a) => weights[a] * size * size)), SQUARED);
  return { length, speed, entropy, weights };
}
