/** A pass as a JavaScript loop. It serves wherever the vector loop cannot, and gives the same bits. */
import { literal, Node } from "./graph.js";
import type { Loop, Pass } from "./pass.js";
import { isGiven, type Step } from "./schedule.js";

let loops = 0;

const nameOf = ({ id, operation }: Node): string =>
  operation.op === "constant" ? `(${literal(operation.value)})` : `t${id}`;

function expressionOf(node: Node, pass: Pass): string {
  const { operation } = node;
  const args = node.args.map(nameOf);
  const [a, b, c] = args;
  switch (operation.op) {
    case "constant":
      return nameOf(node);
    case "parameter":
      return `heap[base + ${pass.placeOf(node)}]`;
    case "carried":
      return `heap[base + ${pass.placeOf(node)} + (i & 1)]`;
    case "load":
      return `heap[i + ${pass.placeOf(node)}]`;
    case "select":
      return `${a} ? ${b} : ${c}`;
    case "negate":
      return `-${a}`;
    case "not":
      return `!${a}`;
    case "truthy":
      return `!!${a}`;
    case "min":
    case "max":
    case "abs":
    case "sqrt":
      return `Math.${operation.op}(${args})`;
    case "array":
      return `[${args}]`;
    case "call":
      return `f${node.id}(${args})`;
    case "member":
      return `${a}[${JSON.stringify(operation.key)}]`;
    default:
      return `${a} ${operation.op} ${b}`;
  }
}

const statementsOf = (steps: readonly Step[], pass: Pass): string[] =>
  steps.flatMap((step) =>
    step instanceof Node
      ? `${nameOf(step)} = ${expressionOf(step, pass)};`
      : [`if (${step.holds ? "" : "!"}${nameOf(step.condition)}) {`, ...statementsOf(step.body, pass), "}"],
  );

/** Most cells of a Riemann problem repeat the one before. */
function repeatOf({ nodes, placeOf, stores }: Pass): string {
  const places = nodes.filter(({ operation }) => operation.op === "load").map(placeOf);
  const tests = places.map((place) => `&& heap[i + ${place}] === heap[i + ${place - 1}]`);
  const copies = stores.map(({ place }) => `heap[i + ${place}] = heap[i + ${place - 1}];`);
  return `if (i > base ${tests.join(" ")}) { ${copies.join(" ")} continue; }`;
}

export function plainLoop(pass: Pass, heap: Float64Array): Loop {
  const having = (op: Node["operation"]["op"]): Node[] => pass.nodes.filter(({ operation }) => operation.op === op);
  const declared = (node: Node): string => `const ${nameOf(node)} = ${expressionOf(node, pass)};`;
  const calls = having("call");
  // V8 keeps one record of callees for each piece of source text, and inlines none from a record that holds many.
  const source = [
    `const [${calls.map(({ id }) => `f${id}`)}] = callees, heap = memory; // ${loops++}`,
    "return (base, from, to) => {",
    ...having("parameter").map(declared),
    "for (let i = base + from; i < base + to; i++) {",
    pass.skipsRepeats ? repeatOf(pass) : "",
    ...having("carried").map(declared),
    ...pass.nodes.flatMap((node) =>
      isGiven(node) ? [] : `let ${nameOf(node)} = ${node.kind === "truth" ? false : 0};`,
    ),
    ...statementsOf(pass.steps, pass),
    ...pass.stores.map(({ node, place }) => `heap[i + ${place}] = ${nameOf(node)};`),
    ...pass.carries.map(({ node, place }) => `heap[base + ${place} + (i & 1)] = ${nameOf(node)};`),
    "} return to; };",
  ];
  const callees = calls.map(({ operation }) => "callee" in operation && operation.callee);
  // Behind a proxy the loop is never inlined into its caller, where it would share that caller's budget for inlining.
  return new Proxy(new Function("memory", "callees", source.join("\n"))(heap, callees), {});
}
