/**
 * Formulas are the functions that a kernel may read, and write into its loop, where it would call any other. Called as
 * they are, they are ordinary functions. Only our own code is marked so: a user's always runs as it was written.
 */

/** Where a formula is found: in what `make` returns for `given`, by following `path`. Without a maker, in its own text. */
interface Origin {
  readonly maker?: { readonly given: object; readonly make: (given: never) => unknown };
  readonly path: readonly string[];
}

const origins = new WeakMap<object, Origin>();

export const originOf = (f: object): Origin | undefined => origins.get(f);

/**
 * Marks what `make` returns, a function or an object that holds some. The text of `make` is read without its module, so
 * it may name nothing from there but what it is given. It may use `const`, `if`, `return`, `for...of`, arithmetic,
 * comparisons, `Math`, and arrays and objects of a fixed shape. It assigns nothing.
 */
export function formulas<const Given extends object, Made>(given: Given, make: (given: Given) => Made): Made {
  const maker = { given, make };
  const mark = (value: unknown, path: readonly string[]): void => {
    if (typeof value === "function" && !origins.has(value)) origins.set(value, { maker, path });
    else if (isRecord(value)) for (const [key, member] of Object.entries(value)) mark(member, [...path, key]);
  };
  const made = make(given);
  mark(made, []);
  return made;
}

/** The same for one function that names nothing but its own arguments. */
export function formula<F extends (...args: never[]) => unknown>(f: F): F {
  origins.set(f, { path: [] });
  return f;
}

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
