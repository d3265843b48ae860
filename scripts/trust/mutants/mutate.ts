/** The one-line slips that people make, as changes of a scheme's source. */
import { type AnyNode, parse } from "acorn";
import { fullAncestor } from "acorn-walk";

export interface Mutation {
  readonly kind: "constant" | "sign" | "operator" | "index" | "comparison" | "function" | "parameter";
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What a scheme says of itself is not its mathematics. */
const DECLARATIONS = ["claims", "declines", "cfl", "ghosts", "width", "models", "id"];
const USUAL_VALUES: Readonly<Record<string, string>> = { gamma: "1.4", gravity: "9.81", soundSpeed: "1" };
const OPPOSITES: Readonly<Record<string, readonly [Mutation["kind"], string]>> = {
  "+": ["sign", "-"],
  "-": ["sign", "+"],
  "*": ["operator", "/"],
  "/": ["operator", "*"],
  "<": ["comparison", ">"],
  ">": ["comparison", "<"],
  "<=": ["comparison", ">="],
  ">=": ["comparison", "<="],
};
const OTHER_FUNCTIONS: Readonly<Record<string, string>> = {
  "Math.min": "Math.max",
  "Math.max": "Math.min",
  "Math.abs": "",
  "Math.sqrt": "",
};

/** The head of a loop, and the size of an array, would only give crashes and hangs, which anyone notices. */
function isMathematics(node: AnyNode, ancestors: readonly AnyNode[]): boolean {
  return !ancestors.some(
    (above) =>
      (above.type === "Property" && above.key.type === "Identifier" && DECLARATIONS.includes(above.key.name)) ||
      above.type === "NewExpression" ||
      ((above.type === "ForStatement" || above.type === "WhileStatement") && node.end <= above.body.start),
  );
}

function mutationsOf(node: AnyNode, parent: AnyNode | undefined, source: string): Mutation[] {
  const { start, end } = node;
  const own = source.slice(start, end);
  const whole = (kind: Mutation["kind"], ...texts: string[]): Mutation[] =>
    texts.map((text) => ({ kind, start, end, text }));
  if (parent?.type === "MemberExpression" && parent.computed && parent.property === node && node.type !== "Literal")
    return whole("index", `${own} + 1`, `${own} - 1`);
  if (node.type === "Literal" && typeof node.value === "number")
    return whole("constant", String(Number.isInteger(node.value) ? node.value + 1 : 1.1 * node.value));
  if (node.type === "UnaryExpression" && node.operator === "-") return whole("sign", `(${own.slice(1)})`);
  if (node.type === "BinaryExpression" && Object.hasOwn(OPPOSITES, node.operator)) {
    const at = source.indexOf(node.operator, node.left.end);
    const [kind, text] = OPPOSITES[node.operator];
    return [{ kind, start: at, end: at + node.operator.length, text }];
  }
  if (node.type === "MemberExpression" && Object.hasOwn(OTHER_FUNCTIONS, own) && parent?.type === "CallExpression")
    return whole("function", OTHER_FUNCTIONS[own]);
  const name = own.slice(own.lastIndexOf(".") + 1);
  const isRead =
    (node.type === "Identifier" || node.type === "MemberExpression") &&
    /Expression$/.test(parent?.type ?? "") &&
    !parent?.type.includes("Function");
  return isRead && Object.hasOwn(USUAL_VALUES, name) ? whole("parameter", USUAL_VALUES[name]) : [];
}

/** Every mutation of a JavaScript module. */
export function mutationsIn(source: string): Mutation[] {
  const found: Mutation[] = [];
  fullAncestor(parse(source, { ecmaVersion: "latest", sourceType: "module" }), (node, _, ancestors) => {
    if (isMathematics(node, ancestors)) found.push(...mutationsOf(node, ancestors.at(-2), source));
  });
  return found;
}

export const mutated = (source: string, { start, end, text }: Mutation): string =>
  source.slice(0, start) + text + source.slice(end);

/** The changed line, with the change in brackets. */
export function described(source: string, { start, end, text }: Mutation): string {
  const [before, after] = [
    source.slice(source.lastIndexOf("\n", start) + 1, start),
    source.slice(end, source.indexOf("\n", end)),
  ];
  return `${before}[${source.slice(start, end)} -> ${text}]${after}`.trim();
}
