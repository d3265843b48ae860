import type { State } from "../../reference/model.js";
import type { Interval } from "../../reference/problem.js";
import type { ValueKind } from "../trace/frame.js";
import type { Mesh, Row } from "../trace/mesh.js";

/** What one step did. */
export interface Step {
  /** Its length. A step that ends the run returns exactly the time that remained. */
  readonly dt: number;
  /**
   * How much of each conserved variable entered, through the boundaries and from sources. Without it the harness takes
   * the physical flux of the end cells, which is certain only until a wave arrives there.
   */
  readonly inflow?: State;
  /** In place of that, for a problem with a source: what the source alone added, and how well that is known. */
  readonly sourced?: { readonly amount: State; readonly uncertainty: State };
  /** The conserved variable, by its index, to which the step has added a term that it does not report. */
  readonly unaccounted?: number;
}

export interface Residuals {
  /** One a cell or a face, which gives the witness its place, or any other number of them. */
  readonly values: ArrayLike<number>;
  /** The size of the largest term that was added up in any of them. Round-off is measured against it. */
  readonly scale: number;
}

/**
 * A property in the scheme's own terms: residuals that never exceed zero. Those given for a check replace the
 * harness's general measure of it, which rejects several correct schemes.
 */
export interface Inequality {
  /** The check that judges it: "entropy", "tvd", "bounds", or one that the scheme declares. */
  readonly check: string;
  /** What is measured, as a noun phrase: "the cell entropy residual for u^2/2". */
  readonly quantity: string;
  /** The residuals vanish, so both signs count. */
  readonly identity?: boolean;
  /** The error, relative to the scale, that an iterative solve or a quadrature leaves on top of round-off. */
  readonly tolerance?: number;
  /** It depends on the present state alone, so it is measured before the first step too. */
  readonly semiDiscrete?: boolean;
  /** Called after every step, and only when its check is wanted: leave the work to this call. */
  residuals(): Residuals;
}

/** A run in progress. The harness reads `mesh` and `rows` anew after each step, so either may be a getter. */
export interface Simulation {
  readonly values: ValueKind;
  readonly mesh: Mesh;
  /** The conserved variables now, one row each, without ghost cells. */
  readonly rows: readonly Row[];
  /**
   * Takes one step from `time`, no longer than `remaining`. A method without time steps takes all that remains. To
   * report a failure, such as a solve that does not converge, throw. `range` is that of the first row, which the
   * harness has just measured.
   */
  advance(time: number, remaining: number, range?: Interval): Step;
  readonly inequalities?: readonly Inequality[];
  /** The relative error that an iterative solve leaves in each step. Conservation, TVD and bounds allow for it. */
  readonly tolerance?: number;
  /** Further quantities at the end of the run, by name, for checks and for a suite's figures. */
  measures?(): Readonly<Record<string, number>>;
}
