/** Runs a kernel: each chunk of the rows is copied into the workspace, goes through the passes, and is copied out. */
import type { State } from "../../reference/model.js";
import type { Row } from "../trace/mesh.js";
import type { Layout } from "./layout.js";
import type { Workspace } from "./workspace.js";

/** Fills the whole of `out`, whose rows may be among `rows` if no stencil looks back at them. */
export type RowMap = (rows: readonly Row[], out: readonly Row[], parameters?: ArrayLike<number>) => void;

/** Goes as far as the first row does, and returns what the even and the odd entries have carried. */
export type Fold = (rows: readonly Row[]) => [State, State];

/** A user's simulation may keep its rows in plain arrays. */
function partOf(row: Row, from: number, to: number): ArrayLike<number> {
  if (from === 0 && row.length <= to) return row;
  return row.subarray ? row.subarray(from, to) : row.slice(from, to);
}

/** What maps and folds share. */
interface Chunks {
  /** Takes room in the workspace, and returns where it starts. */
  reserve(): number;
  work(base: number, rows: readonly Row[], from: number, count: number): void;
}

function chunksOf(workspace: Workspace, { size, constants, inputs, passes, reach }: Layout): Chunks {
  const { heap } = workspace;
  const loops = passes.map(({ pass, extra }) => ({ loop: workspace.loopOf(pass), extra }));
  return {
    reserve(): number {
      if (workspace.top + size > heap.length) throw new Error("the system has too many variables for a kernel");
      const base = workspace.top;
      workspace.top += size;
      heap.set(constants.values, base + constants.place);
      return base;
    },
    work(base: number, rows: readonly Row[], from: number, count: number): void {
      for (const { index, place } of inputs) {
        const row = rows[index];
        heap.set(partOf(row, from, from + count + reach), base + place);
      }
      for (const { loop, extra } of loops) loop(base, count + extra);
    },
  };
}

export function mapOver(workspace: Workspace, layout: Layout): RowMap {
  const { heap } = workspace;
  const { chunk, results } = layout;
  const { reserve, work } = chunksOf(workspace, layout);
  return (rows, out, parameters = []) => {
    const base = reserve();
    try {
      for (let k = 0; k < parameters.length; k++) heap[base + k] = parameters[k];
      for (let from = 0, length = out[0].length; from < length; from += chunk) {
        const count = Math.min(chunk, length - from);
        work(base, rows, from, count);
        for (let k = 0; k < results.length; k++)
          out[k].set(heap.subarray(base + results[k], base + results[k] + count), from);
      }
    } finally {
      workspace.top = base;
    }
  };
}

export function foldOver(workspace: Workspace, layout: Layout, initial: State): Fold {
  const { heap } = workspace;
  const { chunk, results, reach } = layout;
  const { reserve, work } = chunksOf(workspace, layout);
  return (rows) => {
    const base = reserve();
    try {
      for (let k = 0; k < results.length; k++) heap[base + results[k]] = heap[base + results[k] + 1] = initial[k];
      for (let from = 0, length = rows[0].length - reach; from < length; from += chunk)
        work(base, rows, from, Math.min(chunk, length - from));
      return [results.map((place) => heap[base + place]), results.map((place) => heap[base + place + 1])];
    } finally {
      workspace.top = base;
    }
  };
}
