/** One way in which a result differs from its baseline. */
export interface Difference {
  /** A gap is something that could not be compared as usual. It fails a run only under `--strict`. */
  readonly kind: "regression" | "gap" | "improvement" | "new";
  /** One sentence, with the old and the new value. */
  readonly description: string;
}

/** One difference between a baseline and a report. */
export interface Change extends Difference {
  readonly scheme: string;
  readonly problem: string;
  readonly study?: string;
}

/** A report against a baseline. Any regression fails the report. */
export interface Comparison {
  /** The commit of the report that the baseline was made from. */
  readonly commit: string;
  /** How many results were in both. */
  readonly compared: number;
  /** How many results of the baseline lay outside the run. */
  readonly notRun?: number;
  readonly changes: readonly Change[];
}
