/** Systems that look the same in every direction. From component 1 on, their states hold a vector. */
import { dot } from "../math/linear-algebra.js";
import { type Characteristics, type Model, type State, unitVectors } from "../model.js";
import type { Normal } from "../plane/polygon.js";
import type { Point } from "../solution.js";

/** An isotropic system, seen along a normal. */
export interface IsotropicModel<Line extends Model = Model> extends Model {
  /** The same equations in one dimension, which lack the components of the vector across x. */
  readonly line: Line;
  /** The direction of `flux`. */
  readonly normal: Normal;
}

export const isIsotropic = (model: Model): model is IsotropicModel => "line" in model;

/** The normal, and unit vectors across it. In space they are the axes after the shortest turn of x into the normal. */
function frameOf([a, b, c]: Normal): Point[] {
  if (c === undefined)
    return [
      [a, b],
      [-b, a],
    ];
  // The formula cancels near -x, so there the turn starts from -x.
  const sign = a < 0 ? -1 : 1;
  const k = 1 / (1 + sign * a);
  return [
    [a, b, c],
    [-b, sign * (1 - k * b * b), -sign * k * b * c],
    [-sign * c, -k * b * c, 1 - k * c * c],
  ];
}

/** A state with its vector given along the normal and across it. */
export function intoFrame(state: State, normal: Normal): State {
  if (normal.length > 2) return state.toSpliced(1, 3, ...frameOf(normal).map((axis) => dot(axis, state.slice(1, 4))));
  const turned = state.slice();
  turned[1] = normal[0] * state[1] + normal[1] * state[2];
  turned[2] = normal[0] * state[2] - normal[1] * state[1];
  return turned;
}

export function outOfFrame(state: State, normal: Normal): State {
  if (normal.length === 2) return intoFrame(state, [normal[0], -normal[1]]);
  const [n, s, t] = frameOf(normal);
  return state.toSpliced(1, 3, ...n.map((_, k) => n[k] * state[1] + s[k] * state[2] + t[k] * state[3]));
}

function turned<Line extends Model>(model: IsotropicModel<Line>, normal: Normal): IsotropicModel<Line> {
  const into = (q: State): State => intoFrame(q, normal);
  const back = (q: State): State => outOfFrame(q, normal);
  const { entropy, characteristics, reflect } = model;
  return {
    ...model,
    normal,
    flux: (q) => back(model.flux(into(q))),
    speeds: (q) => model.speeds(into(q)),
    maxSpeed: (q) => model.maxSpeed(into(q)),
    entropy: entropy && { ...entropy, flux: (q) => entropy.flux(into(q)) },
    characteristics:
      characteristics &&
      ((q): Characteristics => {
        const { speeds, right, left } = characteristics(into(q));
        return { speeds, right: right.map(back), left: left.map(back) };
      }),
    reflect: reflect && ((q) => back(reflect(into(q)))),
  };
}

/** The whole system, from what it is along x. */
export function isotropic<Line extends Model>(line: Line, dimensions: number, alongX: Model): IsotropicModel<Line> {
  const x: IsotropicModel<Line> = { ...alongX, line, dimensions, normal: unitVectors(dimensions)[0] };
  return { ...x, along: (normal) => (normal.every((n, k) => n === x.normal[k]) ? x : turned(x, normal)) };
}
