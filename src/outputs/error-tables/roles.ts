/** What the name of a column says of its place in a table of errors. */
import { plainName } from "../formats/column-names.js";

const ROLES = {
  cells:
    /^(?:n|nx[123]?|ny|nz|m|mx|n?(?:um|umberof|oof|of)?(?:cells?|points|pts|elements|elems?|zones)|n?dofs?|res|resolution)$/,
  h: /^(?:h|hmax|dx|δx|deltax|spacing|(?:mesh|grid|cell|step)(?:size|width|spacing))$/,
  either: /^(?:mesh|grid|size)$/,
  order: /order|ordre|ordnung|rate|eoc|slope|ratio(?!n)|^(?:p|r|ord)$/,
  method: /^(?:scheme|method|solver|limiter|flux|reconstruction|case|problem|variable|norm)$/,
  // Athena++'s Largest-Max/L1 is a quotient of two errors.
  other:
    /^(?:|i|k|index|level|run|dt|δt|deltat|cfl|t|degree|n?(?:steps?|cycles?|threads|ranks|procs|cores)|iter(?:ation)?s?|seconds|cpu|wall|memory|largestmaxl1)$|time$/,
};

export type Role = keyof typeof ROLES | "error";

export const roleOf = (name: string): Role =>
  (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(plainName(name))) ?? "error";

/** The marks of an error in a name, by preference: the L1 norm is the one that theory bounds. */
const NORMS = [/l1(?!\d)/, /^(?:err|error)$/, /l2(?!\d)|rms/, /err(?!.*(?:max|inf))(?<!(?:max|inf).*)/, /linf|max|err/];

/** Lower is better. A name that says "error" comes before one that gives a norm alone. */
export function preferenceOf(name: string): number {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
  const norm = NORMS.findIndex((pattern) => pattern.test(plain));
  return norm < 0 ? Infinity : 2 * norm + (plain.includes("err") ? 0 : 1);
}

export const isFamiliar = (name: string): boolean =>
  name !== "" && (roleOf(name) !== "error" || preferenceOf(name) < Infinity);
