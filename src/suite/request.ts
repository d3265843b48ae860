/** One study of a suite, with its schemes, problems and figures resolved. */

import { InputError } from "../../reference/errors.js";
import { constant } from "../../reference/math/expression.js";
import { checkProblem, loadProblem, type NamedProblem } from "../input/problems.js";
import type { Demands, Figure } from "../study/demands.js";
import type { Subject } from "./job.js";
import type { ReferenceSource } from "./reference-source.js";
import { referenceSourceOf } from "./reference-source.js";
import { at, type Surroundings, schemeOf, withFrames } from "./scheme-entry.js";
import type { FigureEntry, ProblemEntry, StudyEntry } from "./suite-schema.js";

/** Some schemes on some problems. */
export interface Request extends Demands {
  readonly subjects: readonly Subject[];
  readonly problems: readonly (NamedProblem | "standard")[];
  readonly cells?: readonly number[];
  readonly refine?: boolean;
  readonly reference?: ReferenceSource;
  readonly cfl?: number;
  readonly timeout?: number;
  readonly slow?: boolean;
  readonly suite?: string;
  readonly study?: string;
  /** The argument of `run` that it was read through. */
  readonly argument?: string;
  /** Where it is written, for messages. */
  readonly place: string;
}

function namedProblem(entry: ProblemEntry, around: Surroundings): NamedProblem {
  const { folder, problems, place } = around;
  if (typeof entry === "string") {
    if (!Object.hasOwn(problems, entry)) return at(place, () => loadProblem(entry, folder));
    // Its own name is hidden from its base, so that a file may amend a built-in problem, and no chain can loop.
    const { [entry]: own, ...others } = problems;
    return namedProblem({ ...own, name: entry }, { ...around, problems: others, place: `${place}: problems.${entry}` });
  }
  const { base, ...changes } = entry;
  if (base !== undefined && typeof base !== "string")
    throw new InputError(`${place}: "base" must be the name of a problem`);
  const {
    name: _,
    description: __,
    ...inherited
  } = base === undefined ? { name: undefined, description: undefined } : namedProblem(base, around).spec;
  const spec = checkProblem({ ...inherited, ...changes }, `${place}: problem`);
  return { name: spec.name ?? (base === undefined ? "inline" : `${base}, amended`), spec };
}

function figuresOf(entry: FigureEntry, studyCells: readonly number[] | undefined, place: string): Figure[] {
  const { quantity, origin, source = origin === "prototype" ? "The prototype" : undefined, unreachable } = entry;
  if (source === undefined) throw new InputError(`${place}: say in "source" where ${quantity} comes from`);
  const values = entry.values ?? (entry.value === undefined ? [] : [entry.value]);
  const meshes = entry.cells === undefined ? (entry.values ? (studyCells ?? []) : [undefined]) : [entry.cells].flat();
  if (values.length === 0 || values.length !== meshes.length)
    throw new InputError(`${place}: ${quantity} needs a "value", or "values" with one for each of its "cells"`);
  const missing = meshes.find((cells) => cells !== undefined && studyCells && !studyCells.includes(cells));
  if (missing) throw new InputError(`${place}: ${quantity} is given on ${missing} cells, which the study does not run`);
  const relative = String(entry.tolerance).endsWith("%");
  const margin = constant(relative ? String(entry.tolerance).slice(0, -1) : entry.tolerance, `${place}: tolerance`);
  return values.map((given, i) => {
    const value = constant(given, `${place}: value`);
    return {
      quantity,
      cells: meshes[i],
      value,
      tolerance: relative ? (margin / 100) * Math.abs(value) : margin,
      origin,
      source,
      unreachable,
    };
  });
}

export function requestOf(entry: StudyEntry, around: Surroundings): Request {
  const { place } = around;
  const { checks, claims, expect, because, timeout, reference } = entry;
  const schemes = [entry.scheme ?? [], entry.schemes ?? []].flat();
  if (schemes.length === 0) throw new InputError(`${place}: the key "scheme" or "schemes" is missing`);
  const excused =
    Object.keys(expect ?? {}).find((id) => expect?.[id] !== "pass") ??
    Object.keys(claims ?? {}).find((id) => claims?.[id] === false);
  if (excused !== undefined && because === undefined)
    throw new InputError(`${place}: say in "because" why ${excused} need not pass`);
  const unchecked = Object.keys(expect ?? {}).find((id) => checks && !checks.includes(id));
  if (unchecked !== undefined) throw new InputError(`${place}: "expect" names ${unchecked}, which "checks" leaves out`);
  const cfl = entry.cfl === undefined ? undefined : constant(entry.cfl, `${place}: cfl`);
  if (cfl !== undefined && cfl <= 0) throw new InputError(`${place}: cfl must be above 0`);
  const problems = [entry.problem ?? [], entry.problems ?? []].flat();
  return {
    subjects: schemes.map((scheme) => withFrames(schemeOf(scheme, around), entry)),
    problems: (problems.length > 0 ? problems : ["standard"]).map((problem) =>
      problem === "standard" ? problem : namedProblem(problem, around),
    ),
    cells: entry.cells?.toSorted((a, b) => a - b),
    figures: entry.figures?.flatMap((figure, i) => figuresOf(figure, entry.cells, `${place}.figures[${i}]`)),
    refine: entry.refine,
    reference: reference === undefined ? undefined : at(place, () => referenceSourceOf(reference, around.folder)),
    slow: entry.tier === "slow",
    ...{ cfl, timeout, checks, claims, expect, because, place },
  };
}
