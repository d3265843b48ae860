import type { Problem } from "../../reference/problem.js";
import type { ValueKind } from "../trace/frame.js";
import type { ReadOptions } from "./formats/table.js";
import type { Notes } from "./notes.js";

/** What a user says about files, where they do not say it themselves. */
export interface Layout extends Omit<ReadOptions, "dimensions"> {
  /** By default averages, unless the positions are nodes. */
  readonly values?: ValueKind;
  /** The direction of a problem of one dimension in files of more: "y", or "1,2". */
  readonly axis?: string;
  /** Values without positions lie on nodes, both ends included, and not at the centres of cells. */
  readonly nodes?: boolean;
  /** The times of each mesh's frames that state none, in the order of their files and blocks. */
  readonly times?: readonly number[];
}

/** The circumstances of one audit. */
export interface Audit extends Layout, Notes {
  readonly problem: Problem;
}
