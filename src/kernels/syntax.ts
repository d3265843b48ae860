import { createRequire } from "node:module";
import type * as Acorn from "acorn";
import { oncePer } from "../../reference/once-per.js";

/** The syntax tree of a function. The parser is loaded only by commands that run a scheme. */
export const syntaxOf = oncePer((f: object) => {
  const acorn: typeof Acorn = createRequire(import.meta.url)("acorn");
  return acorn.parseExpressionAt(`${f}`, 0, { ecmaVersion: 2023 }) as Acorn.Function;
});
