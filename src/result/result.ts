/** The report: what a run found, as plain data. It is the only thing that renderers and the gate read. */

import type { ProblemSpec } from "../../reference/problem.js";
import type { Witness } from "../trace/trace.js";
import type { Comparison } from "./changes.js";
import type { Omission, Sources } from "./coverage.js";
import type { Plots } from "./plots.js";

export const REPORT_FORMAT = 1;

export type Verdict = "pass" | "fail" | "inconclusive" | "not-applicable";

/** Claimed, known to fail, or measured for information. */
export type Expectation = "pass" | "fail" | "none";

export interface Norms {
  readonly l1: number;
  readonly l2: number;
  readonly linf: number;
}

/** How an error behaves under refinement. */
export interface Refinement {
  /** The error that was fitted: "L1 error of rho". */
  readonly quantity: string;
  readonly behaviour:
    | "exact"
    | "converging"
    | "at-floor"
    | "levelled-off"
    | "degrading"
    | "not-asymptotic"
    | "diverging";
  /** Coarsest first. `order` is that between a mesh and the one before; `fitted` says whether the fit used it. */
  readonly meshes: readonly {
    readonly cells?: number;
    readonly h: number;
    readonly error: number;
    readonly order?: number;
    readonly fitted: boolean;
  }[];
  readonly order?: number;
  readonly uncertainty?: number;
  readonly expected?: number;
  /** Where no exact solution is known: Richardson's estimate of the finest error, and the grid convergence index. */
  readonly richardson?: { readonly error: number; readonly gci: number };
}

/** What a check found. Numbers are finite: one that is not is left out, and the reason says so. */
export interface Finding {
  readonly verdict: Verdict;
  readonly value?: number;
  readonly limit?: number;
  /** One sentence. */
  readonly reason: string;
  readonly witness?: Witness;
  readonly hints?: readonly string[];
  /** Why finer meshes are worth a look, whatever the verdict is without them. */
  readonly doubt?: string;
  /** What the evidence says of the cause of a failure, in the same words for every problem. */
  readonly cause?: string;
  /** A failure so plain that it is worth a warning even where the property is not claimed. */
  readonly gross?: boolean;
  /** What the verdict does not extend to. */
  readonly omitted?: readonly Omission[];
  readonly refinement?: Refinement;
  /** Nonclassical jumps as measured, each beside the pair of states that the kinetic relation prescribes. */
  readonly kinetic?: readonly {
    readonly cells: number;
    readonly measured: { readonly left: readonly number[]; readonly right: readonly number[] };
    readonly exact: { readonly left: readonly number[]; readonly right: readonly number[] };
  }[];
}

export interface CheckResult extends Finding {
  readonly check: string;
  readonly expected: Expectation;
  /** Why a suite expects what it does. */
  readonly because?: string;
  /** The command that shows a failure again, as a list of arguments. */
  readonly replay?: readonly string[];
}

export interface RunResult {
  readonly cells: number;
  readonly steps?: number;
  /** By primitive variable. Absent where no exact solution is known, or the run failed. */
  readonly errors?: Readonly<Record<string, Norms>>;
  /** By primitive variable, the error at any point that round-off and print precision alone can explain. */
  readonly floors?: Readonly<Record<string, number>>;
  /** By primitive variable, where no exact solution is known: the L1 error as the next finer mesh estimates it. */
  readonly estimates?: Readonly<Record<string, number>>;
  /** The time of the last frame, where it is not quite the problem's. */
  readonly time?: number;
  /** Why the harness added this mesh to the study's. */
  readonly added?: string;
  readonly measures?: Readonly<Record<string, number>>;
  readonly failure?: string;
  /** CPU time where it can be measured, else elapsed time. The only field that differs from run to run. */
  readonly seconds?: number;
}

/**
 * What kind of evidence a figure is: a number that a paper prints, the output of an unpublished second implementation,
 * or a value that follows from a theorem or an exact solution.
 */
export const ORIGINS = ["paper", "prototype", "exact"] as const;

export type Origin = (typeof ORIGINS)[number];

/** A figure from elsewhere, beside ours. */
export interface FigureResult {
  readonly quantity: string;
  readonly cells?: number;
  /** Absent where the suite does not say. Only a figure from a `paper` may be called printed or published. */
  readonly origin?: Origin;
  /** The value of the source, whatever its origin. The name is fixed by the format. */
  readonly published: number;
  readonly measured?: number;
  /** The largest difference that counts as agreement. */
  readonly tolerance: number;
  readonly agrees: boolean;
  readonly source: string;
  /** Why the figure cannot be reached, if so. It is then shown, and not required. */
  readonly unreachable?: string;
}

/** A solution in a few numbers, for the gate to notice when it moves. */
export interface Sketch {
  /** Its means over equal boxes of the domain, on the finest of the study's meshes. */
  readonly means: readonly number[];
  /** The mean error of those numbers, by self-convergence, and at least what rounding does to them. */
  readonly error: number;
  /** The same means on the other meshes, one of which may be the finest of a baseline. A baseline does not keep them. */
  readonly coarser?: readonly { readonly cells: number; readonly means: readonly number[] }[];
}

/** One scheme on one problem, over a sequence of meshes. */
export interface Result {
  /** With the parameters that were given: "muscl:limiter=mc". */
  readonly scheme: string;
  readonly problem: string;
  /** The paper of a built-in scheme. Its id is the name of its suite. */
  readonly paper?: { readonly id: string; readonly authors: string; readonly title: string };
  /** Set for a built-in scheme that is of no paper. */
  readonly textbook?: boolean;
  /** Tells apart results that share a scheme and a problem. */
  readonly study?: string;
  /** The suite that asked for it. */
  readonly suite?: string;
  readonly status: "pass" | "fail";
  /** The claims in force: the scheme's, as its study amends them. */
  readonly claims?: Readonly<Record<string, boolean | number | string | undefined>>;
  readonly definition?: ProblemSpec;
  readonly cfl?: number;
  /** What errors are measured against: an exact method, or self-convergence and why. */
  readonly reference?: {
    readonly kind: "exact" | "self-convergence" | "finer-run";
    readonly description: string;
    /** Only a smooth solution shows a formal order, and only one without jumps has a maximum norm that converges. */
    readonly smooth?: boolean;
    readonly jumps?: boolean;
  };
  /** What stopped the study: a crash, a time-out, a solver that exited. Such a result never passes. */
  readonly error?: string;
  readonly warnings?: readonly string[];
  /** A mesh that was added in doubt could not be run, which may be the machine's doing. */
  readonly cutShort?: boolean;
  /** For a solver's files. */
  readonly sources?: Sources;
  /** What the study asked for, or would usually judge, and could not measure. A pass does not extend to it. */
  readonly gaps?: readonly Omission[];
  readonly runs: readonly RunResult[];
  readonly checks: readonly CheckResult[];
  readonly figures?: readonly FigureResult[];
  /** By primitive variable, where no exact solution is known. */
  readonly sketch?: Readonly<Record<string, Sketch>>;
  readonly plots?: Plots;
}

/** Something that the failures of a scheme have in common. */
export interface Diagnosis {
  readonly scheme: string;
  readonly text: string;
}

export interface Report {
  readonly format: typeof REPORT_FORMAT;
  readonly commit: string;
  readonly status: "pass" | "fail";
  /** The suites that ran whole. A result of theirs that the baseline has and the report lacks has vanished. */
  readonly suites?: readonly string[];
  /** Present on one shard of a run. The plan is a hash of all the run's jobs, and the size is the shard's number of them. */
  readonly shard?: { readonly index: number; readonly count: number; readonly plan: string; readonly size?: number };
  readonly results: readonly Result[];
  readonly diagnoses?: readonly Diagnosis[];
  readonly baseline?: Comparison;
}

/** What names a result, in reports, baselines and messages. */
export const resultName = ({ scheme, problem, study }: Pick<Result, "scheme" | "problem" | "study">): string =>
  `${scheme} on ${problem}${study === undefined ? "" : ` (${study})`}`;

/** Whether a check came out as expected. An inconclusive verdict meets neither expectation. */
export const isAsExpected = ({ verdict, expected }: Pick<CheckResult, "verdict" | "expected">): boolean =>
  expected === "none" || verdict === expected;
