/** Numbers and users' words as plain text, the same in every renderer. */
import type { Witness } from "../trace/trace.js";

/** What would move a cursor, start a line, reorder text or be illegal in XML. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const codeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** One line, in which control characters are spelt out and so do nothing. */
export const printable = (text: string): string => text.replace(/\r?\n|\t/g, " ").replace(UNPRINTABLE, codeOf);

/** The same for each line of a text. */
export const printableLines = (text: string): string[] => text.trimEnd().split(/\r?\n/).map(printable);

export const clip = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** What stands for a number that was not measured. */
export const ABSENT = "–";

const shown =
  (format: (value: number) => string) =>
  (value: number | undefined): string =>
    value !== undefined && Number.isFinite(value) ? format(value) : ABSENT;

export const errorText = shown((value) => (value === 0 ? "0" : value.toExponential(2)));

export const orderText = shown((value) => value.toFixed(2).replace(/^-(?=0\.00$)/, ""));

export function numberText(value: number | undefined, digits = 4): string {
  if (value === undefined || !Number.isFinite(value)) return ABSENT;
  const rounded = Number(value.toPrecision(digits));
  const moderate = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return moderate ? String(rounded) : rounded.toExponential();
}

export const shortCommit = (commit: string): string => commit.replace(/^([0-9a-f]{10})[0-9a-f]+/, "$1");

export function witnessText({ cells, step, time, cell, position, variable }: Witness): string {
  const parts = [
    `${cells} cells`,
    step !== undefined && `step ${step}`,
    time !== undefined && `t = ${numberText(time)}`,
    cell !== undefined && `cell ${cell}`,
    ...(position ?? []).map((value, axis) => `${"xy"[axis]} = ${numberText(value)}`),
    variable !== undefined && `variable ${variable}`,
  ];
  return parts.filter(Boolean).join(", ");
}

export function shellWord(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${word.replace(/['\\]/g, "\\$&").replace(UNPRINTABLE, codeOf)}'`;
}

/** Arguments of shockproof as a line to paste into a POSIX shell. */
export const commandLine = (args: readonly string[]): string =>
  (args[0] === "shockproof" ? args : ["shockproof", ...args]).map(shellWord).join(" ");

/** Names as one file name that every system takes, without its extension. */
export const fileName = (...names: readonly string[]): string =>
  names
    .map(
      (name) =>
        name
          .replace(/[^A-Za-z0-9]+/g, "-")
          .replace(/^-|-$/g, "")
          .slice(0, 80) || "x",
    )
    .join("_");
