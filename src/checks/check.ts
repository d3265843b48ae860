import type { Problem } from "../../reference/problem.js";
import type { Reference } from "../../reference/solution.js";
import type { Finding, Norms } from "../result/result.js";
import type { Frame } from "../trace/frame.js";
import type { Trace } from "../trace/trace.js";
import type { Claims } from "./claims.js";

/** A run that reached its end, beside the exact solution where one is known. */
export interface Run {
  readonly trace: Trace;
  readonly last: Frame;
  /** The exact solution on the same mesh, at the same time and as the same kind of values. */
  readonly exact?: Frame;
  /** By primitive variable. */
  readonly errors?: Readonly<Record<string, Norms>>;
}

/** A much finer run or published values, which stand in for an exact solution at the final time. */
export interface Yardstick {
  readonly description: string;
  readonly frame: Frame;
  /** By primitive variable, its own error in L1. */
  readonly accuracy: Readonly<Record<string, number>>;
  /** It has one mesh, so that error may be far larger. */
  readonly isLowerBound?: boolean;
}

/** All that a check may look at. It does not say which scheme ran. */
export interface Evidence {
  readonly problem: Problem;
  readonly reference: Reference;
  /** Where there is one, the runs' errors are measured against it. */
  readonly yardstick?: Yardstick;
  readonly claims: Claims;
  /** Every trace, coarsest first, failed ones too. */
  readonly traces: readonly Trace[];
  /** Those that reached their end. Where some did not, no check is allowed to pass, whatever it finds in these. */
  readonly runs: readonly Run[];
  /** Makes a further run, where the harness runs the scheme itself. */
  attempt?(trial: Trial): Trace;
}

/** A run on so many cells, at this share of the study's Courant number. */
export interface Trial {
  readonly cells: number;
  readonly share: number;
}

export interface Check {
  readonly id: string;
  /** When it holds, in one sentence. */
  readonly summary: string;
  /**
   * Why the property has no meaning for a problem, if so: total variation for a system, say. A scheme's claim does not
   * extend to such a problem. A property that has a meaning but could not be measured is for `judge` to report.
   */
  irrelevant?(problem: Problem, reference: Reference, traces?: readonly Trace[]): string | undefined;
  /** Left out of a result where it is irrelevant and nobody asked for it. */
  readonly specialised?: boolean;
  /** It makes runs of its own, so it is left out unless it is claimed. */
  readonly onRequest?: boolean;
  judge(evidence: Evidence): Finding;
}
