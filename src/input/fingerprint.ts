import { createHash } from "node:crypto";

/** Sorts keys, and spells out the numbers that JSON would confuse with null. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return { number: String(value) };
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A hash of plain data that does not depend on the order of its keys. */
export const fingerprint = (data: unknown): string =>
  createHash("sha256").update(JSON.stringify(data, canonical)).digest("hex");
