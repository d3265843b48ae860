/** Reports and baselines from files. */

import { statSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../reference/errors.js";
import { readText } from "../input/text.js";
import { validator } from "../input/validate.js";
import { firstRepeat, type Named } from "../result/names.js";
import { isAsExpected, REPORT_FORMAT, type Report, type Result, resultName } from "../result/result.js";
import { reportSchema } from "../result/schema.js";
import type { ErrorSeries } from "./baseline.js";
import { BASELINE_FORMAT, type Baseline, baselineOf } from "./baseline.js";
import { baselineSchema } from "./baseline-schema.js";

const validReport = validator<Report>(reportSchema);
const validBaseline = validator<Baseline>(baselineSchema);

const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

const fileOf = (path: string): string => (isFolder(path) ? join(path, "report.json") : path);

function syntaxFault(text: string, error: unknown): string {
  const lineOf = (index: number): number => text.slice(0, index).split("\n").length;
  const conflict = /^<{7} /m.exec(text);
  if (conflict) return `line ${lineOf(conflict.index)} starts a merge conflict; take either side, then run and accept`;
  const notFinite = [...text.matchAll(/"(?:[^"\\]|\\.)*"|(NaN|Infinity)/g)].find((match) => match[1] !== undefined);
  if (notFinite) return `line ${lineOf(notFinite.index)} holds ${notFinite[1]}, with which nothing can be compared`;
  return `it is not valid JSON (${messageOf(error)})`;
}

function readJson(file: string): Readonly<Record<string, unknown>> {
  const text = readText(file);
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    throw new InputError(`${file}: ${syntaxFault(text, error)}. Restore the file, or delete it and make it anew.`);
  }
}

function refuseNewer(format: unknown, known: number, file: string): void {
  if (typeof format === "number" && format > known)
    throw new InputError(`${file} has format ${format}, and this version reads up to ${known}: update shockproof`);
}

function refuseRepeats(results: readonly Named[], file: string): void {
  const repeat = firstRepeat(results);
  if (repeat !== undefined) throw new InputError(`${file} has ${resultName(repeat)} twice; keep one`);
}

const impliedStatus = ({ error, checks }: Result): Result["status"] =>
  error === undefined && checks.every(isAsExpected) ? "pass" : "fail";

function asReport(value: Readonly<Record<string, unknown>>, file: string): Report {
  refuseNewer(value.format, REPORT_FORMAT, file);
  const report = validReport(value, file);
  refuseRepeats(report.results, file);
  // The format does not require a result's status, since its checks imply it.
  const results = report.results.map((result) => ({ ...result, status: result.status ?? impliedStatus(result) }));
  return { ...report, results };
}

/** From a report's folder or its report.json. */
export function readReport(path: string): Report {
  const file = fileOf(path);
  return asReport(readJson(file), file);
}

/** A report serves as a baseline too. */
export function readBaseline(path: string): Baseline {
  const file = fileOf(path);
  const value = readJson(file);
  if ("status" in value) return baselineOf(asReport(value, file));
  refuseNewer(value.format, BASELINE_FORMAT, file);
  const baseline = validBaseline(value, file);
  refuseRepeats(baseline.results, file);
  for (const entry of baseline.results)
    for (const [variable, series] of [entry.errors, entry.estimates].flatMap((errors) =>
      Object.entries<Pick<ErrorSeries, "cells">>(errors ?? {}),
    ))
      if (Object.values(series).some((column) => column.length !== series.cells.length))
        throw new InputError(`${file}: ${resultName(entry)}: each list of ${variable} needs one number for each mesh`);
  return baseline;
}
