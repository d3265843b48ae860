/** Where a study's reference comes from, if it is not the exact solution. */

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { oncePer } from "../../reference/once-per.js";
import type { Problem } from "../../reference/problem.js";
import type { Yardstick } from "../checks/check.js";
import type { Layout } from "../outputs/layout.js";
import { simulate } from "../simulation/simulate.js";
import { settingOf } from "../study/study.js";
import { yardstickOf } from "../study/yardstick.js";
import { builtInScheme, labelOf, parseSubject } from "./subject.js";

/** As a suite writes it: a path, or a mapping. */
export type ReferenceEntry =
  | string
  | ({ readonly path?: string; readonly scheme?: string; readonly cells?: number; readonly cfl?: number } & Pick<
      Layout,
      "columns" | "values"
    >);

export type ReferenceSource =
  | ({ readonly kind: "files"; readonly path: string } & Pick<Layout, "columns" | "values">)
  | {
      readonly kind: "run";
      readonly id: string;
      readonly parameters: Readonly<Record<string, unknown>>;
      readonly cells: number;
      readonly cfl?: number;
    };

export function referenceSourceOf(entry: ReferenceEntry, folder: string): ReferenceSource {
  const { path, scheme, cells, cfl, columns, values } =
    typeof entry === "string" ? ({ path: entry } as Exclude<ReferenceEntry, string>) : entry;
  if (path !== undefined && scheme === undefined) {
    if (!existsSync(resolve(folder, path))) throw new InputError(`reference: there is no ${resolve(folder, path)}`);
    return { kind: "files", path: resolve(folder, path), columns, values };
  }
  const subject = path === undefined && scheme !== undefined ? parseSubject(scheme, folder) : undefined;
  if (subject?.kind !== "built-in" || cells === undefined)
    throw new InputError('reference: give a "path", or else a built-in "scheme" and its "cells"');
  return { kind: "run", id: subject.id, parameters: subject.parameters, cells, cfl };
}

async function load(source: ReferenceSource, problem: Problem): Promise<Yardstick> {
  if (source.kind === "files") {
    const { yardstickOfFiles } = await import("./reference-files.js");
    return yardstickOfFiles(problem, source.path, { columns: source.columns, values: source.values });
  }
  const scheme = builtInScheme(source.id);
  const setting = settingOf(scheme, source.parameters, problem, source.cfl);
  const refusal = scheme.declines(setting);
  if (refusal !== undefined) throw new InputError(`the reference ${scheme.id} declines the problem: ${refusal}`);
  const traces = [Math.round(source.cells / 2), source.cells].map((cells) =>
    simulate(problem, cells, () => scheme.start(setting, cells), []),
  );
  return yardstickOf(problem, traces, labelOf(scheme.id, source.parameters));
}

const loaded = oncePer((_: Problem) => new Map<string, Promise<Yardstick>>());

/** A fine run is made once for all the studies that a thread holds to it. */
export function loadYardstick(source: ReferenceSource, problem: Problem): Promise<Yardstick> {
  if (source.kind === "files") return load(source, problem);
  const key = JSON.stringify(source);
  const yardstick = loaded(problem).get(key) ?? load(source, problem);
  loaded(problem).set(key, yardstick);
  return yardstick;
}
