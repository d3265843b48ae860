/** The vector instruction for each operation of a graph. */
import type { Node } from "./graph.js";
import { type Code, f64x2, v128 } from "./wasm.js";

interface Instruction {
  readonly operands: readonly Node[];
  readonly code: Code;
}

const isConstant = ({ operation }: Node, value: number | boolean): boolean =>
  operation.op === "constant" && Object.is(operation.value, value);

/** The general choice between two values takes the processor three instructions, and these special ones take one. */
function selection([condition, yes, no]: readonly Node[]): Instruction {
  const [less, more] = condition.operation.op === "<" ? condition.args : [];
  if (less === yes && more === no) return { operands: [no, yes], code: f64x2.pmin };
  if (less === no && more === yes) return { operands: [no, yes], code: f64x2.pmax };
  if (isConstant(no, 0) || isConstant(no, false)) return { operands: [yes, condition], code: v128.and };
  if (isConstant(yes, 0) || isConstant(yes, false)) return { operands: [no, condition], code: v128.andNot };
  if (isConstant(yes, true)) return { operands: [no, condition], code: v128.or };
  return { operands: [yes, no, condition], code: v128.bitselect };
}

/** For any node whose value does not come from memory. */
export function instructionOf(node: Node): Instruction {
  const { operation, args } = node;
  switch (operation.op) {
    case "select":
      return selection(args);
    case "not":
      return { operands: args, code: v128.not };
    case "min":
      // The full instruction takes eight, for NaN and -0. Against +0 the short one has both right.
      return { operands: args, code: isConstant(args[1], 0) ? f64x2.pmin : f64x2.min };
    default:
      if (Object.hasOwn(f64x2, operation.op))
        return { operands: args, code: f64x2[operation.op as keyof typeof f64x2] };
      // What is left is a constant truth, or belongs to a call, which no entry in this loop needs.
      return { operands: [], code: v128.const(isConstant(node, true)) };
  }
}
