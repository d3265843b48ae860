import type { Witness } from "../trace/trace.js";

/** Three digits, as a reader wants them in a sentence. */
export function brief(value: number): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const size = Math.abs(value);
  return size < 1e-3 || size >= 1e5 ? value.toExponential(2) : String(Number(value.toPrecision(3)));
}

export const sentence = (text: string): string =>
  `${text[0].toUpperCase()}${text.slice(1)}${text.endsWith(".") ? "" : "."}`;

export const where = ({ cells, step }: Witness): string => `on ${cells} cells${step ? `, at step ${step}` : ""}`;

/** The reverse: a sentence as a part of another. */
export const clause = (text: string): string => `${text[0].toLowerCase()}${text.slice(1).replace(/\.$/, "")}`;
