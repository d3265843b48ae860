import type { Frame } from "./frame.js";

/** Where a property was seen to fail. */
export interface Witness {
  /** The mesh, by the number that `--cells` takes. */
  readonly cells: number;
  readonly step?: number;
  readonly time?: number;
  readonly cell?: number;
  readonly position?: readonly number[];
  readonly variable?: string;
}

/** The worst case, over one run, of a quantity that a property keeps at or below zero. */
export interface Observation {
  /** The id of the check that judges it. */
  readonly check: string;
  /** What was measured, as a noun phrase: "the growth of total variation in a step". */
  readonly quantity: string;
  /** Its value where it came closest to its limit, or went furthest beyond it. */
  readonly value: number;
  /** What round-off, print precision and other known uncertainties can account for there. */
  readonly limit: number;
  readonly witness: Witness;
  /** Whether the scheme supplied the measure, rather than the harness. */
  readonly supplied?: boolean;
  /** It may exceed its limit on any one mesh, and must only vanish under refinement. */
  readonly inLimit?: boolean;
  /** The value as a share of the total that it is a change of. */
  readonly relative?: number;
  /** What else would explain a violation. */
  readonly hint?: string;
  /** What the run shows of its cause, in the same words for every problem. */
  readonly cause?: string;
}

/** Totals over time, thinned to a bounded length. A series that was not measured is absent. */
export interface History {
  readonly time: readonly number[];
  readonly totalVariation?: readonly number[];
  /** The total entropy less its initial value and what has flowed in. */
  readonly entropy?: readonly number[];
  /** The largest conservation defect of any variable, relative to the size of its total. */
  readonly conservation?: readonly number[];
}

/** A part of a check that one run could not show: "the conservation of momentum". */
export interface Unobserved {
  readonly check: string;
  readonly subject: string;
  readonly reason: string;
}

/** What was observed of one run, by a simulation or in a solver's files. */
export interface Trace {
  /** The resolution: the number of cells, along one side in two dimensions. */
  readonly cells: number;
  /** In order of time. Errors are those of the last. Empty if the run failed before it had any. */
  readonly frames: readonly Frame[];
  /** The number of steps, where every one was watched. */
  readonly steps?: number;
  readonly observations: readonly Observation[];
  /** By check, why it could not be observed and what would make it measurable. */
  readonly unobserved?: Readonly<Record<string, string>>;
  /** What the observations of a check leave out. */
  readonly omitted?: readonly Unobserved[];
  readonly history?: History;
  /** Further quantities at the end of the run, by name. */
  readonly measures: Readonly<Record<string, number>>;
  /** Why the run did not reach the final time: values that are not finite, or anything else that stopped it. */
  readonly failure?: { readonly kind: "blow-up" | "error"; readonly reason: string; readonly witness: Witness };
  readonly seconds?: number;
  /** Why the harness added this mesh to those of the study. */
  readonly added?: string;
}
