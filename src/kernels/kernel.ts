/**
 * Loops over rows, made from formulas. A kernel is a chain of stencils, each over what the one before made:
 *
 *     Kernel.over({ rows: 1 })
 *       .stencil(2, formula(([[left], [right]]) => [right - left]))
 *       .toRows(1)
 *
 * The formulas are read into one graph, with those that they call. From it come a loop in WebAssembly's vectors and a
 * plain one, which give the same bits. A function that is no formula, such as a user's, is called by the plain loop.
 */
import { isRecord } from "../../reference/math/formulas.js";
import type { State } from "../../reference/model.js";
import { Graph, Node } from "./graph.js";
import { type Layout, layOut, type Plan } from "./layout.js";
import { Operations } from "./operations.js";
import { Reader } from "./reader.js";
import { type Fold, foldOver, mapOver, type RowMap } from "./run.js";
import { threadWorkspace, type Workspace } from "./workspace.js";

interface Options {
  /** How many rows it reads. The first stencil sees each entry of theirs as a state. */
  readonly rows: number;
  /** How many numbers it is given with them, such as dt/dx. */
  readonly parameters?: number;
  /** A plain loop need not work out an entry that repeats the one before. Asking pays where the work is a system's. */
  readonly skipsRepeats?: boolean;
  readonly workspace?: Workspace;
}

interface Reading {
  readonly options: Options;
  readonly on: Operations;
  readonly reader: Reader;
  readonly parameters: readonly Node[];
}

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

export class Kernel<Value> {
  private constructor(
    private readonly reading: Reading,
    private readonly widths: readonly number[],
    /** What the last stage makes, in the shape of a `Value`. Before the first it is nothing. */
    private readonly made?: unknown,
  ) {}

  static over(options: Options): Kernel<State> {
    const on = new Operations(new Graph());
    const parameters = upTo(options.parameters ?? 0).map((index) =>
      on.graph.fresh("number", { op: "parameter", index }),
    );
    return new Kernel({ options, on, reader: new Reader(on), parameters }, []);
  }

  /** Entry i becomes a formula of `width` entries from i on. */
  stencil<Next>(width: number, formula: (values: readonly Value[], parameters: State) => Next): Kernel<Next> {
    const { reader, parameters } = this.reading;
    return new Kernel(this.reading, [...this.widths, width], reader.call(formula, [this.loads(width), parameters]));
  }

  /** Fills so many rows with the states of the last stencil. */
  toRows(this: Kernel<State>, count: number): RowMap {
    return mapOver(...this.laidOut(this.widths, this.made, count, false));
  }

  /** Carries a state along the entries: one along the even, and one along the odd. */
  fold(width: number, initial: State, formula: (carried: State, values: readonly Value[]) => State): Fold {
    const { on, reader } = this.reading;
    const carried = initial.map((_, index) => on.graph.fresh("number", { op: "carried", index }));
    const next = reader.call(formula, [carried, this.loads(width)]);
    return foldOver(...this.laidOut([...this.widths, width], next, initial.length, true), initial);
  }

  private loads(width: number): unknown[] {
    const { options, on } = this.reading;
    return upTo(width).map((offset) => {
      const load = (source: Node | number): Node =>
        on.graph.shared(
          "number",
          { op: "load", source, offset },
          [],
          `${this.widths.length} ${source instanceof Node ? source.id : source} ${offset}`,
        );
      const loaded = (value: unknown): unknown => {
        if (Array.isArray(value)) return value.map(loaded);
        if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, loaded(part)]));
        return value instanceof Node ? load(on.number(value)) : value;
      };
      return this.widths.length === 0 ? upTo(options.rows).map(load) : loaded(this.made);
    });
  }

  private laidOut(widths: Plan["widths"], state: unknown, count: number, isFold: boolean): [Workspace, Layout] {
    const { on, options, parameters } = this.reading;
    const { workspace = threadWorkspace(), skipsRepeats = false } = options;
    const results = upTo(count).map((k) => on.number(on.member(state, k)));
    return [workspace, layOut({ parameters: parameters.length, widths, results, isFold, skipsRepeats })];
  }
}
