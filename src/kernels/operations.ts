/**
 * JavaScript's operations, on values that may be nodes or hold some. What is known is worked out at once. Nothing is
 * rearranged unless the result is the same to the bit.
 */
import { isRecord } from "../../reference/math/formulas.js";
import { type Arithmetic, type Comparison, type Graph, Node } from "./graph.js";

const KNOWN: Readonly<Record<Arithmetic | Comparison, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  min: Math.min,
  max: Math.max,
  negate: (a) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "===": (a, b) => a === b,
};

const isNumeric = (value: unknown): value is number | Node =>
  typeof value === "number" || (value instanceof Node && value.kind !== "truth");

const isForeign = (value: unknown): value is Node => value instanceof Node && value.kind === "foreign";

/** A division by one of these is a multiplication, which takes a tenth of the time. */
const hasExactReciprocal = (value: unknown): value is number =>
  typeof value === "number" && Math.abs(Math.log2(value)) < 64 && 2 ** Math.round(Math.log2(value)) === value;

export class Operations {
  constructor(readonly graph: Graph) {}

  number(value: unknown): Node {
    if (!isNumeric(value)) throw new Error("a formula computes with something that is not a number");
    return value instanceof Node ? value : this.graph.constant(value);
  }

  unary(operator: string, value: unknown): unknown {
    if (operator === "+") return value;
    if (operator === "void") return undefined;
    if (operator === "-") return this.apply("negate", value);
    if (operator === "!") return this.not(value);
    throw new Error(`a formula may not use ${operator}`);
  }

  binary(operator: string, a: unknown, b: unknown): unknown {
    if (operator === ">" || operator === ">=") return this.apply(operator === ">" ? "<" : "<=", b, a);
    if (operator === "!==") return this.not(this.apply("===", a, b));
    if (!Object.hasOwn(KNOWN, operator)) throw new Error(`a formula may not use ${operator}`);
    return this.apply(operator as Arithmetic, a, b);
  }

  logical(operator: "&&" | "||" | "??", a: unknown, b: () => unknown): unknown {
    if (operator === "??") {
      if (a instanceof Node && a.kind !== "number") throw new Error("a formula asks whether an unknown is defined");
      return a ?? b();
    }
    const settled = (): unknown => (a instanceof Node ? operator === "||" : a);
    return operator === "&&" ? this.choose(a, b, settled) : this.choose(a, settled, b);
  }

  private apply(op: Arithmetic | Comparison, ...args: unknown[]): unknown {
    const [a, b] = args;
    if (!args.some((value) => value instanceof Node)) return KNOWN[op](a as number, b as number);
    if (op === "/" && hasExactReciprocal(b)) return this.apply("*", a, 1 / b);
    if (op === "*" && args.includes(1) && !args.some(isForeign)) return a === 1 ? b : a;
    if (op === "-" && Object.is(b, 0) && !isForeign(a)) return a;
    const nodes = args.map((value) => this.number(value));
    return this.graph.shared(op === "<" || op === "<=" || op === "===" ? "truth" : "number", { op }, nodes);
  }

  /** Whether a value counts as true. */
  private truth(value: unknown): Node | boolean {
    if (!(value instanceof Node)) return Boolean(value);
    if (value.kind === "number") throw new Error("a formula takes a number for a condition");
    return value.kind === "truth" ? value : this.graph.shared("truth", { op: "truthy" }, [value]);
  }

  private not(value: unknown): Node | boolean {
    const truth = this.truth(value);
    return truth instanceof Node ? this.graph.shared("truth", { op: "not" }, [truth]) : !truth;
  }

  /** `test ? yes() : no()`. Where the test is not known, both are followed. */
  choose(test: unknown, yes: () => unknown, no: () => unknown): unknown {
    const condition = this.truth(test);
    if (condition instanceof Node) return this.select(condition, yes(), no());
    return condition ? yes() : no();
  }

  /** Arrays and objects are chosen member by member. Of anything but numbers, such as a message, only the truth is kept. */
  private select(condition: Node, yes: unknown, no: unknown): unknown {
    if (Object.is(yes, no)) return yes;
    if (condition.operation.op === "not") return this.select(condition.args[0], no, yes);
    if (Array.isArray(yes) && Array.isArray(no) && yes.length !== no.length)
      throw new Error("a formula has an array whose length varies");
    const shape = [yes, no].find((value) => Array.isArray(value) || isRecord(value));
    const part = (key: string | number): unknown => this.select(condition, this.member(yes, key), this.member(no, key));
    if (Array.isArray(shape)) return shape.map((_, k) => part(k));
    if (isRecord(shape)) return Object.fromEntries(Object.keys(shape).map((key) => [key, part(key)]));
    if (isNumeric(yes) && isNumeric(no)) {
      const kind = isForeign(yes) && isForeign(no) ? "foreign" : "number";
      return this.graph.shared(kind, { op: "select" }, [condition, this.number(yes), this.number(no)]);
    }
    const truths = [yes, no].map((value) => this.truth(value));
    const nodes = truths.map((truth) => (truth instanceof Node ? truth : this.graph.constant(truth)));
    return this.graph.shared("truth", { op: "select" }, [condition, ...nodes]);
  }

  member(of: unknown, name: unknown): unknown {
    if (typeof name !== "string" && typeof name !== "number") throw new Error("a formula has an index that varies");
    const key = `${name}`;
    if (isForeign(of)) return this.graph.shared("foreign", { op: "member", key }, [of], key);
    if (of instanceof Node) throw new Error(`a formula asks a number for its "${key}"`);
    return (of as Readonly<Record<string, unknown>>)[key];
  }

  /** A call of a function that is no formula. The loop makes it, unless it is one of JavaScript's own. */
  call(callee: unknown, args: readonly unknown[]): unknown {
    const [x] = args;
    if (callee === Math.abs || callee === Math.sqrt) return this.apply(callee === Math.abs ? "abs" : "sqrt", x);
    if (callee === Math.min || callee === Math.max)
      return args.reduce((a, b) => this.apply(callee === Math.min ? "min" : "max", a, b));
    if (callee === Number.isFinite) return this.apply("<", this.apply("abs", x), Infinity);
    if (callee === Math.sign) return this.sign(x);
    if (typeof callee !== "function") throw new Error("a formula calls something that is not a function");
    const nodes = args.map((value) => this.argument(value));
    if (Reflect.get(Math, callee.name) !== callee) return this.graph.fresh("foreign", { op: "call", callee }, nodes);
    if (!args.some((value) => value instanceof Node)) return callee(...args);
    return this.graph.shared("number", { op: "call", callee }, nodes, callee.name);
  }

  private sign(x: unknown): unknown {
    const unlessPositive = (): unknown =>
      this.choose(
        this.apply("<", x, 0),
        () => -1,
        () => x,
      );
    return this.choose(this.apply("<", 0, x), () => 1, unlessPositive);
  }

  /** Each call gets arrays of its own, which it may keep or change. */
  private argument(value: unknown): Node {
    if (!Array.isArray(value)) return this.number(value);
    const entries = value.map((entry) => this.argument(entry));
    return this.graph.fresh("foreign", { op: "array" }, entries);
  }
}
