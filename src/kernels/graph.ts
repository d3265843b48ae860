/** What a formula computes, as a graph of operations on values that are not known until its loop runs. */

export type Arithmetic = "+" | "-" | "*" | "/" | "min" | "max" | "negate" | "abs" | "sqrt";
export type Comparison = "<" | "<=" | "===";

export type Operation =
  | { readonly op: Arithmetic | Comparison | "not" }
  /** Of a condition and two values. */
  | { readonly op: "select" }
  | { readonly op: "constant"; readonly value: number | boolean }
  /** A value of the stage before, so many entries ahead. Before the first stage, `source` is the index of a row. */
  | { readonly op: "load"; readonly source: Node | number; readonly offset: number }
  /** A number that is the same for all entries, and one that a fold carries from each entry to the next. */
  | { readonly op: "parameter" | "carried"; readonly index: number }
  /** A function that is no formula, with what goes into it and comes out of it. Only a plain loop can have these. */
  | { readonly op: "call"; readonly callee: unknown }
  | { readonly op: "member"; readonly key: string }
  | { readonly op: "array" | "truthy" };

/** "foreign" is whatever a call returned. */
type Kind = "number" | "truth" | "foreign";

export class Node {
  constructor(
    /** Larger than those of its arguments. */
    readonly id: number,
    readonly kind: Kind,
    readonly operation: Operation,
    readonly args: readonly Node[],
  ) {}

  valueOf(): never {
    throw new Error("a formula uses a value where it has to be known beforehand");
  }
}

/** Makes the nodes of one kernel. What is computed twice becomes one node. */
export class Graph {
  private readonly known = new Map<string, Node>();
  private size = 0;

  /** A node that is like no other. */
  fresh(kind: Kind, operation: Operation, args: readonly Node[] = []): Node {
    return new Node(this.size++, kind, operation, args);
  }

  /** `detail` tells apart the operations of one name. */
  shared(kind: Kind, operation: Operation, args: readonly Node[], detail = ""): Node {
    const key = `${operation.op} ${detail} ${args.map(({ id }) => id)}`;
    const node = this.known.get(key) ?? this.fresh(kind, operation, args);
    this.known.set(key, node);
    return node;
  }

  constant(value: number | boolean): Node {
    return this.shared(typeof value === "number" ? "number" : "truth", { op: "constant", value }, [], literal(value));
  }
}

export const literal = (value: number | boolean): string => (Object.is(value, -0) ? "-0" : `${value}`);

/** The nodes that some results need, each after its arguments. */
export function neededFor(results: readonly Node[]): Node[] {
  const needed = new Set(results);
  for (const node of needed) for (const argument of node.args) needed.add(argument);
  return [...needed].sort((a, b) => a.id - b.id);
}
