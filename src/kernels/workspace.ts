/** The memory in which a thread's kernels work, and the loops that are bound to it. */

import { once } from "../../reference/once-per.js";
import type { Loop, Pass } from "./pass.js";
import { plainLoop } from "./plain-loop.js";
import { HANDED_ON, vectorLoop } from "./vector-loop.js";
import { local, moduleOf } from "./wasm.js";

/** The part of the global `WebAssembly` that is used here. Node's types do not declare it. */
interface Wasm {
  readonly Memory: new (limits: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object, imports: object) => { readonly exports: { readonly a: Loop } };
}

/** In doubles. It never grows: once a buffer has been detached, V8 checks every access to every typed array. */
const CAPACITY = 2 ** 21;
const PAGE = 2 ** 13;
/** A sweep over random fluxes makes new loops without end. */
const MOST_REMEMBERED = 500;

export class Workspace {
  readonly heap: Float64Array;
  /** The first double that no running kernel holds. A user's function may run one kernel inside another. */
  top = HANDED_ON;
  private readonly instantiate?: (bytes: Uint8Array) => Loop;
  private readonly instances = new Map<string, Loop>();

  /** Without `wasm` all loops are plain. */
  constructor(wasm?: Wasm) {
    const memory = wasm && new wasm.Memory({ initial: CAPACITY / PAGE, maximum: CAPACITY / PAGE });
    this.heap = memory ? new Float64Array(memory.buffer) : new Float64Array(CAPACITY);
    this.instantiate = wasm && ((bytes) => new wasm.Instance(new wasm.Module(bytes), { a: { a: memory } }).exports.a);
  }

  /** Runs a pass over so many entries: in the vector loop, and in the plain one where that stops. */
  loopOf(pass: Pass): (base: number, count: number) => void {
    const vector = this.vectorLoopOf(pass);
    let plain: Loop | undefined;
    return (base, count) => {
      // Where the vector loop stops again at once, the plain one goes on for longer each time.
      for (let at = 0, stretch = vector ? 1 : count; at < count; ) {
        const reached = vector ? vector(base, at, count) : at;
        if (reached >= count) return;
        stretch = reached > at ? 2 : 4 * stretch;
        plain ??= plainLoop(pass, this.heap);
        at = plain(base, reached, Math.min(count, reached + stretch));
      }
    };
  }

  /** Studies of one scheme on one equation share a loop, and with it the work of the optimising compiler. */
  private vectorLoopOf(pass: Pass): Loop | undefined {
    const bytes = this.instantiate && vectorLoop(pass);
    if (!bytes) return undefined;
    const key = Buffer.from(bytes).toString("latin1");
    if (this.instances.size > MOST_REMEMBERED) this.instances.clear();
    if (!this.instances.has(key)) this.instances.set(key, this.instantiate(bytes));
    return this.instances.get(key);
  }
}

/** WebAssembly may be switched off, or lack vectors on an old processor. Under `ulimit -v` it finds no address space. */
function bestWorkspace(): Workspace {
  const wasm: Wasm | undefined = Reflect.get(globalThis, "WebAssembly");
  try {
    if (wasm) new wasm.Module(moduleOf(1, local.get(0)));
    return new Workspace(wasm);
  } catch {
    return new Workspace();
  }
}

export const threadWorkspace = once(bestWorkspace);
