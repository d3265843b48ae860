import { formula } from "../formulas.js";
import { fold, type Term } from "./term.js";

/** Math.pow costs as much as 50 products, so whole powers up to this one are multiplied out. */
const LARGEST_EXPANDED_POWER = 64;

/** JavaScript for a term: straight-line code in which equal parts are computed once. */
export function generate(root: Term, arity: number): (...values: number[]) => number {
  const names = new Map<string, string>();
  const name = (code: string): string => {
    if (!names.has(code)) names.set(code, `t${names.size}`);
    return names.get(code) as string;
  };
  const wholePower = (base: string, n: number): string => {
    if (n < 0) return name(`1 / ${wholePower(base, -n)}`);
    if (n <= 1) return n === 0 ? "1" : base;
    const half = wholePower(base, n >> 1);
    return name(n % 2 === 0 ? `${half} * ${half}` : `${half} * ${half} * ${base}`);
  };
  const raise = (base: string, exponent: Term, code: string): string => {
    const n = exponent.op === "number" ? exponent.value : Number.NaN;
    if (Number.isInteger(n) && Math.abs(n) <= LARGEST_EXPANDED_POWER) return wholePower(base, n);
    return name(n === 0.5 ? `Math.sqrt(${base})` : `Math.pow(${base}, ${code})`);
  };
  const result = fold<string>(root, (term, parts) => {
    const [a, b, c] = parts;
    switch (term.op) {
      case "number":
        return `(${term.value})`;
      case "variable":
        return `v${term.index}`;
      case "+":
      case "-":
      case "*":
      case "/":
        return name(`${a} ${term.op} ${b}`);
      case "<":
      case "<=":
      case "==":
        return name(`${a} ${term.op} ${b} ? 1 : 0`);
      case "negate":
        return name(`0 - ${a}`);
      case "sech":
        return name(`1 / Math.cosh(${a})`);
      case "if":
        return name(`${a} !== 0 ? ${b} : ${c}`);
      case "^":
        return raise(a, term.args[1], b);
      default:
        return name(`Math.${term.op}(${parts.join(", ")})`);
    }
  });
  const lines = [...names].map(([code, temporary]) => `const ${temporary} = ${code};`);
  const parameters = Array.from({ length: arity }, (_, index) => `v${index}`);
  const evaluate = new Function(...parameters, `${lines.join("\n")}\nreturn ${result};`);
  return formula(evaluate as (...values: number[]) => number);
}
