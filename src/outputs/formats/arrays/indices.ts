/** What the indices of an array stand for, as `--layout variable=4,y=n,x=2n` says it: the last varies fastest. */
import { InputError } from "../../../../reference/errors.js";

const ROLES = ["x", "y", "z", "variable", "time"] as const;

export type Role = (typeof ROLES)[number];

export interface Index {
  readonly role: Role;
  /** Its length is `size`, or that many times the n that fits the file. */
  readonly size?: number;
  readonly ofN?: boolean;
}

export function indicesIn(layout: string): Index[] {
  const indices = layout.split(",").map((entry): Index => {
    const [, name, size, n] = /^\s*(\w+)\s*(?:=\s*(?=\w)([1-9]\d*)?(n)?\s*)?$/.exec(entry) ?? [];
    const role = ROLES.find((known) => known === name);
    if (!role)
      throw new InputError(
        `--layout: cannot read "${entry}". Name each index as one of ${ROLES.join(", ")}, as in variable,y,x or y=64,x=128.`,
      );
    return { role, size: size || n ? Number(size ?? 1) : undefined, ofN: n !== undefined };
  });
  const roles = indices.map(({ role }) => role);
  if (new Set(roles).size < roles.length || !roles.includes("x"))
    throw new InputError(`--layout: ${layout} must name x, and no index twice.`);
  return indices;
}
