import { compileExpression, type Expression } from "../../math/expression.js";
import { formulas } from "../../math/formulas.js";
import { gaussLegendre, integrate, meanByRule, meanOf } from "../../math/quadrature.js";
import { firstAbove } from "../../math/sign-changes.js";
import type { ScalarLaw } from "../../scalar-law.js";
import { singularityBetween } from "./calculus.js";
import { Landmarks, nudge } from "./landmarks.js";

type Real = (u: number) => number;
type Integrals = Pick<ScalarLaw, "meanFlux" | "entropyFlux">;

const NONE: readonly number[] = [];
/** Up to this degree one exact Gauss rule is cheaper than the adaptive one. */
const LOW_DEGREE = 20;

function strictlyBetween(sorted: readonly number[], low: number, high: number): readonly number[] {
  const first = firstAbove(sorted, low);
  let end = first;
  while (end < sorted.length && sorted[end] < high) end++;
  return end === first ? NONE : sorted.slice(first, end);
}

/** The formula for the slope of u sqrt(u) is 0/0 at 0, and likewise at 1 for a saturation. There take its limit. */
function withLimits(g: Real): Real {
  if (![0, 1].some((u) => Number.isNaN(g(u)))) return g;
  return (u) => {
    const value = g(u);
    if (!Number.isNaN(value)) return value;
    const above = g(u + nudge(u));
    return Number.isNaN(above) ? g(u - nudge(u)) : above;
  };
}

function polynomialIntegrals(flux: Real, degree: number): Integrals {
  const rule = gaussLegendre(Math.floor(degree / 2) + 1);
  return {
    meanFlux: (a, b) => (a === b ? flux(a) : meanByRule(rule, flux, a, b)),
    entropyFlux: (u) => u * (flux(u) - meanByRule(rule, flux, 0, u)),
  };
}

function generalIntegrals(law: Omit<ScalarLaw, keyof Integrals>): Integrals {
  const { flux, breakpoints } = law;
  const integral = (a: number, b: number): number => integrate(flux, a, b, breakpoints(a, b));
  // The primitive of f starts from 0, or from the first state asked for if a pole lies between the two.
  let anchor: number | undefined;
  const primitives = new Map<number, number>();
  return {
    meanFlux: (a, b) => meanOf(flux, a, b, breakpoints(a, b)),
    entropyFlux(u) {
      if (!Number.isFinite(u)) return Number.NaN;
      anchor ??= singularityBetween(law, Math.min(0, u), Math.max(0, u)) ? u : 0;
      // The spacing below would underflow in the far tail of a smeared front.
      if (Math.abs(u - anchor) < 1e-300) return anchor * flux(anchor);
      // It is remembered at 32 nodes an octave, which leaves only a short integral for each call.
      const spacing = Math.exp(Math.LN2 * (Math.floor(Math.log2(Math.abs(u - anchor))) - 5));
      const node = anchor + Math.trunc((u - anchor) / spacing) * spacing;
      const primitive = primitives.get(node) ?? integral(anchor, node);
      primitives.set(node, primitive);
      return u * flux(u) - primitive - integral(node, u);
    },
  };
}

function lawOf(expression: Expression, variable: string): ScalarLaw {
  const slope = expression.derivative(variable);
  const flux: Real = expression.evaluate;
  const speed = withLimits(slope.evaluate);
  const curvature = withLimits(slope.derivative(variable).evaluate);
  const switches = expression.switches().map((part) => part.evaluate);
  const marks = new Landmarks({ flux, speed, curvature, switches });

  const between = (kind: "breakpoints" | "sonic", a: number, b: number): readonly number[] => {
    marks.cover(Math.min(a, b), Math.max(a, b));
    return strictlyBetween(marks[kind], Math.min(a, b), Math.max(a, b));
  };

  /** The largest of sign * f'. It is at an end or beside a breakpoint, on a side that lies within the interval. */
  const extremeSpeed = (low: number, high: number, sign: number): number => {
    marks.cover(low, high);
    const points = marks.breakpoints;
    let largest = Math.max(sign * speed(low), sign * speed(high));
    for (let i = Math.max(0, firstAbove(points, low) - 1); i < points.length && points[i] <= high; i++) {
      const u = points[i];
      if (u > low) largest = Math.max(largest, sign * speed(Math.max(low, u - nudge(u))));
      if (u >= low && u < high) largest = Math.max(largest, sign * speed(Math.min(high, u + nudge(u))));
    }
    return largest;
  };

  const speedsAcross = (a: number, b: number): readonly [number, number] => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    return [-extremeSpeed(low, high, -1), extremeSpeed(low, high, 1)];
  };

  const extremeBetween = (left: number, right: number): number => {
    const end = left < right === flux(left) < flux(right) ? left : right;
    const sign = left < right ? 1 : -1;
    return between("sonic", left, right).reduce((state, u) => (sign * flux(u) <= sign * flux(state) ? u : state), end);
  };

  // Schemes ask on every face, and nearly always within one stretch between landmarks. What is known of a stretch stays
  // true, so a kernel may keep those that it has read. The unary plus on a slow path tells V8 that it gives a number.
  const onFaces = formulas(
    { marks, speed, speedsAcross, extremeBetween },
    ({
      marks,
      speed,
      speedsAcross,
      extremeBetween,
    }): Pick<ScalarLaw, "speedRange" | "maxSpeedBetween" | "godunovState"> => {
      const isConvexBetween = (a: number, b: number): boolean => {
        for (const { low, high } of marks.convex) if (a > low && a < high && b > low && b < high) return true;
        return a === b;
      };
      return {
        speedRange: (a, b) =>
          isConvexBetween(a, b) ? [Math.min(speed(a), speed(b)), Math.max(speed(a), speed(b))] : speedsAcross(a, b),
        maxSpeedBetween(a, b) {
          if (isConvexBetween(a, b)) return Math.max(Math.abs(speed(a)), Math.abs(speed(b)));
          const [least, most] = speedsAcross(a, b);
          return Math.max(-least, most);
        },
        godunovState(left, right) {
          for (const { low, high, rises } of marks.monotone)
            if (left >= low && left <= high && right >= low && right <= high) return rises ? left : right;
          return left === right ? left : +extremeBetween(left, right);
        },
      };
    },
  );

  const law: Omit<ScalarLaw, keyof Integrals> = {
    flux,
    speed,
    curvature,
    breakpoints: (a, b) => between("breakpoints", a, b),
    sonicPoints: (a, b) => between("sonic", a, b),
    ...onFaces,
  };
  const degree = expression.degree();
  return { ...law, ...(degree <= LOW_DEGREE ? polynomialIntegrals(flux, degree) : generalIntegrals(law)) };
}

/** The scalar law of a flux that is given as an expression in one variable. */
export const scalarLaw = (flux: string, variable = "u", place?: string): ScalarLaw =>
  lawOf(compileExpression(flux, [variable], place), variable);
