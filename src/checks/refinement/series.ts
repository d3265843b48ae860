import type { Claims } from "../claims.js";
/** One mesh of a convergence study. */
export interface Sample {
  readonly cells?: number;
  readonly h: number;
  readonly error: number;
  /** An error up to this says nothing about the scheme. */
  readonly floor: number;
  /** How far the error swings with the place of a jump inside its cell. It is O(h). */
  readonly jitter: number;
}

/**
 * By how many cells the place of a jump moves an error. A captured shock's profile depends on where in its cell the
 * shock is, which is worth up to half a cell. A sampled one is off by the discrepancy of the sequence: for van der
 * Corput's, two cells or so over the step counts of a convergence study.
 */
export const jitterCells = (claims: Claims): number => (claims.sampling ? 2 : 1 / 2);

/** The errors of one quantity, coarsest mesh first. */
export interface Series {
  /** "L1 error of rho". */
  readonly quantity: string;
  readonly samples: readonly Sample[];
  /** Pairwise orders settle on a smooth solution. On a rough one they scatter, and more so for a sampling scheme. */
  readonly kind: "smooth" | "rough" | "sampled";
  /** What the floor is. An error at round-off is exact; one below another floor is merely out of sight. */
  readonly floor: "round-off" | "print precision" | "the declared error floor" | "the accuracy of the reference";
  /** The finest mesh has smeared most of the solution away, so its error has no room to grow or fall. */
  readonly washedOut?: boolean;
  /** Waves that are smeared into each other have less error to lose: the share of its usual rate at which it can fall. */
  readonly crowding?: number;
  /** The rate that the scheme claims on this very problem, which may be below that of any plain viscosity. */
  readonly rate?: number;
  /** Each sample is a difference of two meshes, so there is one mesh more than there are samples. */
  readonly differences?: boolean;
}

type Point = Pick<Sample, "h" | "error">;

export const orderBetween = (coarse: Point, fine: Point): number =>
  Math.log(coarse.error / fine.error) / Math.log(coarse.h / fine.h);

export const pairwiseOrders = (points: readonly Point[]): number[] =>
  points.slice(1).map((fine, i) => orderBetween(points[i], fine));

/** The finest points that span at least a given ratio of mesh sizes, or all. A count of cells is rounded, so nearly will do. */
export function finest<T extends Point>(points: readonly T[], span: number): readonly T[] {
  const { h } = points[points.length - 1];
  return points.slice(
    Math.max(
      0,
      points.findLastIndex((point) => point.h >= 0.95 * span * h),
    ),
  );
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The least-squares slope of log error against log h, and twice its standard error. */
export function fitOrder(points: readonly Point[]): { readonly order: number; readonly uncertainty?: number } {
  const centred = (values: number[]): number[] => values.map((value) => value - mean(values));
  const x = centred(points.map(({ h }) => Math.log(h)));
  const y = centred(points.map(({ error }) => Math.log(error)));
  const spread = mean(x.map((xi) => xi * xi));
  const order = mean(x.map((xi, i) => xi * y[i])) / spread;
  if (points.length < 3) return { order };
  const scatter = mean(x.map((xi, i) => (y[i] - order * xi) ** 2));
  return { order, uncertainty: 2 * Math.sqrt(scatter / spread / (points.length - 2)) };
}
