/**
 * A pass in WebAssembly, two entries at a time. Its arithmetic is IEEE's without fused operations, as JavaScript's is.
 * It stops at a pair that needs a call, and before a last odd entry, and leaves those to the plain loop.
 */
import { Node } from "./graph.js";
import type { Pass } from "./pass.js";
import { isGiven, type Step } from "./schedule.js";
import { type Code, control, f64x2, i32, local, moduleOf, v128 } from "./wasm.js";

/** The arguments, which become addresses in bytes. */
const [BASE, AT, LAST] = [0, 1, 2];
const ARGUMENTS = 3;

const isCall = (step: Step): boolean => step instanceof Node && step.operation.op === "call";

const isConstant = ({ operation }: Node, value: number | boolean): boolean =>
  operation.op === "constant" && Object.is(operation.value, value);

const nodesIn = (steps: readonly Step[]): Node[] =>
  steps.flatMap((step) => (step instanceof Node ? step : nodesIn(step.body)));

/** The module, or nothing if every entry needs a call. */
export function vectorLoop(pass: Pass): Uint8Array | undefined {
  const { nodes, steps, placeOf, stores, carries } = pass;
  if (steps.some(isCall)) return undefined;
  const locals = new Map(nodes.map((node, i) => [node, ARGUMENTS + i]));
  let count = ARGUMENTS + nodes.length;
  const get = (node: Node): Code => local.get(locals.get(node) as number);
  const set = (node: Node): Code => local.set(locals.get(node) as number);

  const selection = ([condition, yes, no]: readonly Node[]): Code[] => {
    const [less, more] = condition.operation.op === "<" ? condition.args : [];
    if (less === yes && more === no) return [get(no), get(yes), f64x2.pmin];
    if (less === no && more === yes) return [get(no), get(yes), f64x2.pmax];
    if (isConstant(no, 0) || isConstant(no, false)) return [get(yes), get(condition), v128.and];
    if (isConstant(yes, 0) || isConstant(yes, false)) return [get(no), get(condition), v128.andNot];
    if (isConstant(yes, true)) return [get(no), get(condition), v128.or];
    return [get(yes), get(no), get(condition), v128.bitselect];
  };

  const computed = (node: Node): Code[] => {
    const { operation, args } = node;
    switch (operation.op) {
      case "constant":
        return [v128.const(operation.value)];
      case "parameter":
        return [local.get(BASE), v128.loadTwice(placeOf(node))];
      case "carried":
        return [get(node)];
      case "load":
        return [local.get(AT), v128.load(placeOf(node))];
      case "select":
        return selection(args);
      case "not":
        return [get(args[0]), v128.not];
      case "call":
      case "member":
      case "array":
      case "truthy":
        // Only lanes that do not need it come here.
        return [v128.const(0)];
      default:
        return [...args.map(get), f64x2[operation.op]];
    }
  };

  /** `lanes` holds which of the two entries need these steps. */
  const code = (block: readonly Step[], depth: number, lanes: Code): Code[] => {
    if (block.some(isCall)) return [control.br(depth + 1)];
    return block.flatMap((step) => {
      if (step instanceof Node) return [...computed(step), set(step)];
      const inner = count++;
      return [
        ...[lanes, get(step.condition), step.holds ? v128.and : v128.andNot, local.set(inner)],
        ...[local.get(inner), v128.anyTrue, control.if, ...code(step.body, depth + 1, local.get(inner)), control.end],
      ];
    });
  };

  const holders = carries.map((carry) => {
    const node = nodes.find((each) => each.operation.op === "carried" && placeOf(each) === carry.place);
    return { ...carry, index: (node && locals.get(node)) ?? count++ };
  });
  const inBytes = (index: number): Code[] => [i32.const(3), i32.shl, local.set(index)];
  const [always, zero] = [count++, count++];
  const body: Code[] = [
    ...[local.get(BASE), local.get(AT), i32.add, ...inBytes(AT)],
    ...[local.get(BASE), local.get(LAST), i32.add, i32.const(1), i32.sub, ...inBytes(LAST)],
    ...[local.get(BASE), ...inBytes(BASE), v128.const(true), local.set(always)],
    ...holders.flatMap(({ place, index }) => [local.get(BASE), v128.load(place), local.set(index)]),
    ...nodes.filter(isGiven).flatMap((node) => [...computed(node), set(node)]),
    ...[control.block, control.loop, local.get(AT), local.get(LAST), i32.ge, control.brIf(1)],
    // Otherwise a branch that is not taken keeps its values from the pair before, and each costs a register.
    ...nodesIn(steps.filter((step) => !(step instanceof Node))).flatMap((node) => [local.get(zero), set(node)]),
    ...code(steps, 0, local.get(always)),
    ...stores.flatMap(({ node, place }) => [local.get(AT), get(node), v128.store(place)]),
    ...[...holders.map(({ node }) => get(node)), ...holders.toReversed().map(({ index }) => local.set(index))],
    ...[local.get(AT), i32.const(16), i32.add, local.set(AT), control.br(0), control.end, control.end],
    ...holders.flatMap(({ place, index }) => [local.get(BASE), local.get(index), v128.store(place)]),
    ...[local.get(AT), local.get(BASE), i32.sub, i32.const(3), i32.shr],
  ];
  return moduleOf(count - ARGUMENTS, body.flat());
}
