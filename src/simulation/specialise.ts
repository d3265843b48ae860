let loops = 0;

/**
 * Compiles a loop of its own around pointwise functions. V8 keeps one record of callees for each piece of source text,
 * so a loop shared by many fluxes inlines none of them and runs several times slower. The source is always a constant
 * of ours, and the functions are called, never re-evaluated.
 */
export function specialise<Loop>(functions: Readonly<Record<string, unknown>>, source: string): Loop {
  const names = Object.keys(functions);
  const compile = new Function("given", `const { ${names} } = given; return ${source} // ${loops++}`);
  // Behind a proxy the loop is never inlined into its caller, where it would share that caller's budget for inlining.
  return new Proxy(compile(functions), {});
}

/**
 * The same for a loop that is written as a function of ours, so that it is type-checked. Its text is compiled anew, so
 * it may name nothing but its own arguments.
 */
export const freshLoop = <Given extends Readonly<Record<string, unknown>>, Loop>(
  given: Given,
  loop: (given: Given) => Loop,
): Loop => specialise({ all: given }, `(${loop})(all)`);

/** Makes a value once for each object, such as a kernel for each setting, so that a study's meshes share its warm-up. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** Pieces of source text, for a loop over states of a known number of variables. */
export interface Unrolled {
  /** One statement for each variable. */
  each(text: (k: number) => string): string;
  /** `(term(0) + term(1))` */
  sum(term: (k: number) => string): string;
  /** `const a0 = a[0], a1 = a[1];` */
  unpack(rows: string): string;
  /** `[a0[i], a1[i]]` */
  state(rows: string): string;
}

export function unrolled(size: number): Unrolled {
  const terms = (text: (k: number) => string): string[] => Array.from({ length: size }, (_, k) => text(k));
  return {
    each: (text) => terms(text).join(" "),
    sum: (term) => `(${terms(term).join(" + ")})`,
    unpack: (rows) => `const ${terms((k) => `${rows}${k} = ${rows}[${k}]`)};`,
    state: (rows) => `[${terms((k) => `${rows}${k}[i]`)}]`,
  };
}
