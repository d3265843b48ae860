/**
 * A pass in WebAssembly, two entries at a time. Its arithmetic is IEEE's without fused operations, as JavaScript's is.
 * It stops at a pair that needs a call, and leaves that to the plain loop. So does a fold with its last odd entry; any
 * other pass works on into the spare end of its rows.
 */
import { bandsOf, crossing } from "./bands.js";
import { Node } from "./graph.js";
import { instructionOf } from "./instructions.js";
import type { Pass } from "./pass.js";
import { isGiven, nodesIn, type Step } from "./schedule.js";
import { type Code, control, i32, local, moduleOf, v128 } from "./wasm.js";

/** The arguments, which become addresses in bytes. */
const [BASE, AT, END] = [0, 1, 2];
/** The ends of the block of entries that goes through all bands, and the address of the present pair among those handed on. */
const [START, STOP, SLOT] = [3, 4, 5];
const INTEGERS = 6;

/** The entries in a block. What one band hands to the next stays in the nearest cache. */
const BLOCK = 64;
/** So many doubles at the start of the memory are for that. */
export const HANDED_ON = 2 ** 16;

const isCall = (step: Step): boolean => step instanceof Node && step.operation.op === "call";

/** Writes the steps of a band. Each node has a local variable. */
class Writer {
  readonly bytes: number[] = [];
  /** How many locals there are. */
  count = INTEGERS;
  private readonly locals = new Map<Node, number>();

  /** The nodes of the band that is being written. */
  band = new Set<Node>();

  /** `handedOn` has the places of the nodes that a later band needs. */
  constructor(
    private readonly pass: Pass,
    private readonly handedOn: ReadonlyMap<Node, number>,
  ) {}

  write(...codes: Code[]): void {
    for (const code of codes) for (const byte of code) this.bytes.push(byte);
  }

  localOf(node: Node): number {
    if (!this.locals.has(node)) this.locals.set(node, this.count++);
    return this.locals.get(node) as number;
  }

  get(node: Node): void {
    const place = this.handedOn.get(node);
    if (this.band.has(node) || isGiven(node)) this.write(local.get(this.localOf(node)));
    else if (place === undefined) this.write(local.get(AT), v128.load(this.pass.placeOf(node)));
    else this.write(local.get(SLOT), v128.load(place));
  }

  compute(node: Node): void {
    const { op } = node.operation;
    if (op === "load") this.write(local.get(AT), v128.load(this.pass.placeOf(node)));
    else if (isGiven(node) && node.kind === "number")
      this.write(local.get(BASE), v128.loadTwice(this.pass.placeOf(node)));
    else {
      const { operands, code } = instructionOf(node);
      for (const operand of operands) this.get(operand);
      this.write(code);
    }
    this.write(local.set(this.localOf(node)));
    const place = this.handedOn.get(node);
    if (place !== undefined) this.write(local.get(SLOT), local.get(this.localOf(node)), v128.store(place));
  }

  /** The local `needing` tells which of the two entries need these steps, unless both do. */
  steps(steps: readonly Step[], depth = 0, needing?: number): void {
    // A call ends the work at this pair, for the later bands too.
    if (steps.some(isCall))
      this.write(local.get(AT), local.set(STOP), local.get(AT), local.set(END), control.br(depth + 1));
    else
      for (const step of steps)
        if (step instanceof Node) this.compute(step);
        else {
          const inner = this.count++;
          this.get(step.condition);
          if (!step.holds) this.write(v128.not);
          if (needing !== undefined) this.write(local.get(needing), v128.and);
          this.write(local.set(inner), local.get(inner), v128.anyTrue, control.if);
          this.steps(step.body, depth + 1, inner);
          this.write(control.end);
        }
  }
}

/** The module, or nothing if every entry needs a call. */
export function vectorLoop(pass: Pass): Uint8Array | undefined {
  const { nodes, steps, placeOf, stores, carries } = pass;
  if (steps.some(isCall)) return undefined;
  const cut = bandsOf(steps);
  const crossed = crossing(cut);
  const [bands, handedOn] =
    carries.length === 0 && crossed.length * BLOCK <= HANDED_ON ? [cut, crossed] : [[steps], []];
  const out = new Writer(pass, new Map(handedOn.map((node, i) => [node, i * BLOCK])));
  const holders = carries.map(({ node, place }) => {
    const carried = nodes.find((each) => each.operation.op === "carried" && placeOf(each) === place);
    return { node, place, index: carried ? out.localOf(carried) : out.count++ };
  });
  const zero = out.count++;

  // Before the loops: the addresses, and what is the same for all entries.
  out.write(local.get(BASE), local.get(AT), i32.add, local.set(AT));
  out.write(local.get(BASE), local.get(END), i32.add, i32.const(carries.length > 0 ? 1 : 0), i32.sub, local.set(END));
  for (const index of [BASE, AT, END]) out.write(local.get(index), i32.const(3), i32.shl, local.set(index));
  for (const { place, index } of holders) out.write(local.get(BASE), v128.load(place), local.set(index));
  for (const node of nodes) if (isGiven(node) && node.operation.op !== "carried") out.compute(node);

  // For each block, for each band, for each pair.
  out.write(control.loop, local.get(AT), local.set(START));
  out.write(local.get(AT), i32.const(8 * BLOCK), i32.add, local.set(STOP));
  out.write(local.get(END), local.get(STOP), local.get(STOP), local.get(END), i32.ge, control.select, local.set(STOP));
  for (const [b, band] of bands.entries()) {
    out.band = new Set(nodesIn(band));
    out.write(local.get(START), local.set(AT), control.block, control.loop);
    out.write(local.get(AT), local.get(STOP), i32.ge, control.brIf(1));
    out.write(local.get(AT), local.get(START), i32.sub, local.set(SLOT));
    // Otherwise a branch that is not taken keeps its values from the pair before, and each costs a register.
    for (const node of nodesIn(band.filter((step) => !(step instanceof Node))))
      out.write(local.get(zero), local.set(out.localOf(node)));
    out.steps(band);
    for (const { node, place } of stores.filter(({ node }) => out.band.has(node) || (b === 0 && isGiven(node))))
      out.write(local.get(AT), local.get(out.localOf(node)), v128.store(place));
    for (const { node } of holders) out.get(node);
    for (const { index } of holders.toReversed()) out.write(local.set(index));
    out.write(local.get(AT), i32.const(16), i32.add, local.set(AT), control.br(0), control.end, control.end);
  }
  out.write(local.get(AT), local.get(END), i32.lt, control.brIf(0), control.end);

  // After them: what is carried, and how far it got.
  for (const { place, index } of holders) out.write(local.get(BASE), local.get(index), v128.store(place));
  out.write(local.get(AT), local.get(BASE), i32.sub, i32.const(3), i32.shr);
  return moduleOf(out.count - INTEGERS, out.bytes);
}
