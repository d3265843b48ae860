import type { Node } from "./graph.js";
import type { Step } from "./schedule.js";

/** One stage of a kernel, laid out in the workspace. Places count doubles from the kernel's base. */
export interface Pass {
  /** All that it needs, each after its arguments. */
  readonly nodes: readonly Node[];
  readonly steps: readonly Step[];
  /** Of a parameter or a constant; of a load, for entry 0; or of what the even entries carry, which the odd ones' follows. */
  placeOf(node: Node): number;
  /** Each entry's results, with the places of their rows. */
  readonly stores: readonly { readonly node: Node; readonly place: number }[];
  /** In a fold: the next value of what is carried, with its place. */
  readonly carries: readonly { readonly node: Node; readonly place: number }[];
  /** Whether an entry that reads what the one before read may take its results. */
  readonly skipsRepeats: boolean;
}

/** Works on the entries from `from` up to `to`, and returns the first that it has not done. */
export type Loop = (base: number, from: number, to: number) => number;
