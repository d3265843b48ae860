/** What a scheme says of itself. A property that is false or absent is measured for information only. */
export interface Claims {
  /** The error tends to zero. Claimed unless false. */
  readonly convergence?: boolean;
  /** The order on smooth solutions. The rate expected on other data follows from it and from the waves. */
  readonly order?: number;
  /** The orders in space and in time alone, each measured in runs of its own. */
  readonly "space-order"?: number;
  readonly "time-order"?: number;
  /** The rate expected on this very problem, in place of the one that follows from `order`. */
  readonly rate?: number;
  /** "vanishing": not conservative by design, but the defect tends to zero with the mesh. */
  readonly conservation?: boolean | "vanishing";
  readonly tvd?: boolean;
  readonly bounds?: boolean;
  /** The share of its range by which a variable may leave the exact solution's: 0.01 or "1%". */
  readonly overshoot?: number | string | false;
  /** Claimed unless false. */
  readonly positivity?: boolean;
  /** "limit": no discrete inequality, but what entropy is produced vanishes with the mesh. */
  readonly entropy?: boolean | "limit";
  /** A steady state at rest stays so, to round-off. */
  readonly "well-balanced"?: boolean;
  readonly "kinetic-relation"?: boolean;
  readonly "boundary-trace"?: boolean;
  /** true: an isolated shock is exact. A number: it has at most that many cells inside. */
  readonly "sharp-shock"?: boolean | number;
  /** The scheme samples or tracks fronts, so its errors jump by whole cells and only a fit over many meshes counts. */
  readonly sampling?: boolean;
  /** An error that does not vanish with the mesh, relative to the range of the solution. */
  readonly errorFloor?: number;
  /** Checks that the scheme declares itself. */
  readonly [check: string]: boolean | number | string | undefined;
}
