import { createRequire } from "node:module";
import type * as Acorn from "acorn";

const parsed = new WeakMap<object, Acorn.Function>();

/** The syntax tree of a function. The parser is loaded only by commands that run a scheme. */
export function syntaxOf(f: object): Acorn.Function {
  const known = parsed.get(f);
  if (known) return known;
  const acorn: typeof Acorn = createRequire(import.meta.url)("acorn");
  const syntax = acorn.parseExpressionAt(`${f}`, 0, { ecmaVersion: 2023 }) as Acorn.Function;
  parsed.set(f, syntax);
  return syntax;
}
