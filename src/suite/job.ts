import type { ProblemSpec } from "../../reference/problem.js";
import type { SolverCommand } from "../outputs/program/command.js";
import type { Demands } from "../study/demands.js";
import type { Refining } from "../study/refine.js";
import type { ReferenceSource } from "./reference-source.js";

/** Where a job's numbers come from. Paths are absolute. */
export type Subject =
  | { readonly kind: "built-in"; readonly id: string; readonly parameters: Readonly<Record<string, unknown>> }
  | {
      readonly kind: "module";
      readonly path: string;
      readonly parameters: Readonly<Record<string, unknown>>;
      /** The files that it depends on, where the suite declares them. */
      readonly sources?: readonly string[];
    }
  | { readonly kind: "command"; readonly command: SolverCommand };

/** One scheme on one problem over a sequence of meshes. It is plain data, and yields one result. */
export interface Job extends Demands {
  /** The three names of its result. */
  readonly scheme: string;
  readonly problem: string;
  readonly study?: string;
  /** The suite that it comes from. */
  readonly suite?: string;
  readonly subject: Subject;
  readonly definition: ProblemSpec;
  /** Ascending. */
  readonly cells: readonly number[];
  /** Present if meshes may be added to those. */
  readonly refining?: Refining;
  readonly reference?: ReferenceSource;
  readonly cfl?: number;
  /** Seconds for each run. */
  readonly timeout: number;
  /** The arguments that run this job alone. */
  readonly replay: readonly string[];
}
