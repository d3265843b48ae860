import type { Baseline, Entry, ErrorSeries } from "./baseline.js";

const quoted = JSON.stringify;

/** JSON on one line, spaced for reading. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  return typeof value === "object" && value !== null ? `{${members(value).join(", ")}}` : quoted(value);
}

const members = (record: object): string[] =>
  Object.entries(record).flatMap(([key, value]) => (value === undefined ? [] : [`${quoted(key)}: ${inline(value)}`]));

function seriesText({ cells, ...columns }: Pick<ErrorSeries, "cells" | "l1" | "floor">): string {
  const column = ([key, values]: [string, readonly number[]]): string =>
    `"${key}": [${values.map((value) => (value === 0 ? 0 : value.toExponential())).join(", ")}]`;
  return `{"cells": ${inline(cells)}, ${Object.entries(columns).map(column).join(", ")}}`;
}

/** One line per variable. */
function byVariable<T>(
  key: string,
  record: Readonly<Record<string, T>> | undefined,
  text: (value: T) => string,
): string[] {
  const rows = Object.entries(record ?? {}).map(([variable, value]) => `\n    ${quoted(variable)}: ${text(value)}`);
  return record === undefined ? [] : [`"${key}": {${rows.join(",")}}`];
}

function entryText(entry: Entry): string {
  const { scheme, problem, study, suite, definition, cells, steps, times, order, overshoot, ...rest } = entry;
  const { errors, estimates, sketch, ...verdicts } = rest;
  const lines = [
    members({ scheme, problem, study, suite, definition }).join(", "),
    members({ cells, steps, times, order, overshoot }).join(", "),
    ...members(verdicts),
    ...byVariable("errors", errors, seriesText),
    ...byVariable("estimates", estimates, seriesText),
    ...byVariable("sketch", sketch, inline),
  ];
  return ` {${lines.join(",\n  ")}}`;
}

/** A few lines a result, each on one subject, so that a diff shows what changed beside the name of what it belongs to. */
export const baselineText = ({ format, commit, results }: Baseline): string =>
  `{${members({ format, commit }).join(", ")}, "results": [\n${results.map(entryText).join(",\n")}\n]}\n`;
