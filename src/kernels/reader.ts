/** Reads a formula by running its text on nodes in place of numbers. Anything that it does not know is an error. */
import type {
  ArrayExpression,
  CallExpression,
  Expression,
  Function as FunctionSyntax,
  MemberExpression,
  ObjectExpression,
  Pattern,
  Statement,
} from "acorn";
import { originOf } from "../../reference/math/formulas.js";
import type { Operations } from "./operations.js";
import { syntaxOf } from "./syntax.js";

/** Names and their values. The prototype is the scope outside. */
type Scope = Record<string, unknown>;
type Closure = (...args: unknown[]) => unknown;

// Bundlers that keep the names of functions wrap them in `__name`.
const GLOBALS: Scope = Object.assign(Object.create(null), { Math, Number, Infinity, NaN, undefined, __name: "name" });

/** These never look at the entries themselves, so they work on nodes as they are. */
const ARRAY_METHODS = ["map", "flatMap", "reduce", "slice", "toReversed"];

const unknownSyntax = ({ type }: { readonly type: string }): Error => new Error(`a formula may not hold this ${type}`);

export class Reader {
  private readonly closures = new WeakSet<object>();
  private readonly made = new Map<object, unknown>();

  constructor(private readonly on: Operations) {}

  call(callee: unknown, args: readonly unknown[]): unknown {
    const read = typeof callee === "function" ? this.read(callee) : undefined;
    return this.closures.has(read as object) ? (read as Closure)(...args) : this.on.call(callee, args);
  }

  /** For a formula, the closure that its text makes. */
  private read(f: object): unknown {
    const origin = originOf(f);
    if (!origin) return f;
    const { maker, path } = origin;
    if (!maker) return this.closure(syntaxOf(f), GLOBALS);
    if (!this.made.has(maker)) this.made.set(maker, this.closure(syntaxOf(maker.make), GLOBALS)(maker.given));
    return path.reduce((of, key) => this.on.member(of, key), this.made.get(maker));
  }

  private closure({ params, body }: FunctionSyntax, outer: Scope): Closure {
    const closure: Closure = (...args) => {
      const scope: Scope = Object.create(outer);
      for (const [i, pattern] of params.entries()) this.bind(pattern, args[i], scope);
      return body.type === "BlockStatement" ? this.run(body.body, scope, () => undefined) : this.value(body, scope);
    };
    this.closures.add(closure);
    return closure;
  }

  private bind(pattern: Pattern, value: unknown, scope: Scope): void {
    if (pattern.type === "Identifier") scope[pattern.name] = value;
    else if (pattern.type === "AssignmentPattern")
      this.bind(pattern.left, value === undefined ? this.value(pattern.right, scope) : value, scope);
    else if (pattern.type === "ArrayPattern") {
      for (const [k, element] of pattern.elements.entries())
        if (element) this.bind(element, this.on.member(value, k), scope);
    } else if (pattern.type === "ObjectPattern")
      for (const property of pattern.properties) {
        if (property.type !== "Property") throw unknownSyntax(property);
        this.bind(property.value, this.on.member(value, this.key(property.key, property.computed, scope)), scope);
      }
    else throw unknownSyntax(pattern);
  }

  /** What some statements return. `rest` gives the result where they end without doing so. */
  private run(statements: readonly Statement[], outer: Scope, rest: () => unknown): unknown {
    const scope: Scope = Object.create(outer);
    for (const [i, statement] of statements.entries()) {
      const after = (): unknown => this.run(statements.slice(i + 1), scope, rest);
      if (statement.type !== "VariableDeclaration") return this.branch(statement, scope, after);
      for (const { id, init } of statement.declarations) this.bind(id, init && this.value(init, scope), scope);
    }
    return rest();
  }

  private branch(statement: Statement | null | undefined, scope: Scope, rest: () => unknown): unknown {
    switch (statement?.type) {
      case undefined:
        return rest();
      case "BlockStatement":
        return this.run(statement.body, scope, rest);
      case "ReturnStatement":
        return statement.argument ? this.value(statement.argument, scope) : undefined;
      case "IfStatement":
        return this.on.choose(
          this.value(statement.test, scope),
          () => this.branch(statement.consequent, scope, rest),
          () => this.branch(statement.alternate, scope, rest),
        );
      case "ForOfStatement": {
        const { left, right, body } = statement;
        if (left.type !== "VariableDeclaration") throw unknownSyntax(left);
        const entries = [...(this.value(right, scope) as readonly unknown[])];
        const from = (i: number): unknown => {
          if (i === entries.length) return rest();
          const inner: Scope = Object.create(scope);
          this.bind(left.declarations[0].id, entries[i], inner);
          return this.branch(body, inner, () => from(i + 1));
        };
        return from(0);
      }
      default:
        throw unknownSyntax(statement as Statement);
    }
  }

  private value(syntax: Expression | { readonly type: "Super" | "PrivateIdentifier" }, scope: Scope): unknown {
    const { on } = this;
    switch (syntax.type) {
      case "Literal":
        return syntax.value;
      case "TemplateLiteral":
        // Its numbers may not be known, and a kernel asks only whether there is a message.
        return "a message";
      case "Identifier":
        if (!(syntax.name in scope)) throw new Error(`a formula names ${syntax.name}, which it was not given`);
        return scope[syntax.name];
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return this.closure(syntax, scope);
      case "ArrayExpression":
        return this.list(syntax.elements, scope);
      case "ObjectExpression":
        return this.object(syntax, scope);
      case "ChainExpression":
        return this.value(syntax.expression, scope);
      case "MemberExpression":
        return this.member(syntax, this.value(syntax.object, scope), scope);
      case "CallExpression":
        return this.called(syntax, scope);
      case "UnaryExpression":
        return on.unary(syntax.operator, this.value(syntax.argument, scope));
      case "BinaryExpression":
        return on.binary(syntax.operator, this.value(syntax.left, scope), this.value(syntax.right, scope));
      case "LogicalExpression":
        return on.logical(syntax.operator, this.value(syntax.left, scope), () => this.value(syntax.right, scope));
      case "ConditionalExpression":
        return on.choose(
          this.value(syntax.test, scope),
          () => this.value(syntax.consequent, scope),
          () => this.value(syntax.alternate, scope),
        );
      default:
        throw unknownSyntax(syntax);
    }
  }

  private list(elements: ArrayExpression["elements"], scope: Scope): unknown[] {
    return elements.flatMap((element) =>
      element?.type === "SpreadElement"
        ? [...(this.value(element.argument, scope) as readonly unknown[])]
        : [element && this.value(element, scope)],
    );
  }

  private object({ properties }: ObjectExpression, scope: Scope): object {
    return Object.fromEntries(
      properties.map((property) => {
        if (property.type !== "Property") throw unknownSyntax(property);
        return [this.key(property.key, property.computed, scope), this.value(property.value, scope)];
      }),
    );
  }

  private key(syntax: MemberExpression["property"], computed: boolean, scope: Scope): unknown {
    return !computed && syntax.type === "Identifier" ? syntax.name : this.value(syntax, scope);
  }

  private member({ property, computed, optional }: MemberExpression, of: unknown, scope: Scope): unknown {
    return optional && of === undefined ? undefined : this.on.member(of, this.key(property, computed, scope));
  }

  private called({ callee, arguments: list, optional }: CallExpression, scope: Scope): unknown {
    const owner = callee.type === "MemberExpression" ? this.value(callee.object, scope) : undefined;
    const f = callee.type === "MemberExpression" ? this.member(callee, owner, scope) : this.value(callee, scope);
    if (optional && f === undefined) return undefined;
    const args = this.list(list, scope);
    if (f === GLOBALS.__name) return args[0];
    if (!Array.isArray(owner)) return this.call(f, args);
    const method = f as Closure;
    if (!ARRAY_METHODS.includes(method.name)) throw new Error(`a formula may not use an array's ${method.name}`);
    const read = (value: unknown): unknown =>
      typeof value === "function" ? (...given: unknown[]): unknown => this.call(value, given) : value;
    return method.apply(owner, args.map(read));
  }
}
