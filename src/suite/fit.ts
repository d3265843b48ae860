/** Fits a scheme to the problems of a study. For a user's module this runs in a worker, as all of its code does. */

import { InputError } from "../../reference/errors.js";
import { loadProblem, type NamedProblem } from "../input/problems.js";
import type { Demands } from "../study/demands.js";
import { problemOf } from "../study/problem-of.js";
import { standardProblemsOf } from "../study/standard.js";
import type { Meshes } from "../study/study.js";
import { prepare, settingOf } from "../study/study.js";
import { loadScheme } from "./load-scheme.js";
import { labelOf, type SchemeSubject } from "./subject.js";

export interface FitRequest extends Demands {
  readonly subject: SchemeSubject;
  readonly problems: readonly (NamedProblem | "standard")[];
  readonly cells?: readonly number[];
  readonly refine?: boolean;
  readonly cfl?: number;
  /** Where the study is written, for messages. */
  readonly place: string;
}

export interface Fit {
  readonly label: string;
  readonly problems: readonly (NamedProblem & Meshes)[];
}

/** Fits users' modules somewhere else than in this thread, within a time limit. */
export interface Fitter {
  fit(request: FitRequest, seconds: number): Promise<Fit>;
}

/** A standard problem that the scheme declines is passed over. One that was asked for by name is an error. */
export async function fit(request: FitRequest): Promise<Fit> {
  const { subject, place } = request;
  const scheme = await loadScheme(subject);
  const label = labelOf(scheme.id, subject.parameters);
  const refusals: string[] = [];
  const problems = request.problems.flatMap((entry) => {
    const candidates = entry === "standard" ? standardProblemsOf(scheme).map((name) => loadProblem(name, "")) : [entry];
    return candidates.flatMap(({ name, spec }) => {
      const setting = settingOf(scheme, subject.parameters, problemOf(spec, `${place}: ${name}`), request.cfl);
      const refusal = scheme.declines(setting);
      if (refusal === undefined) return [{ name, spec, ...prepare(scheme, setting, request, place) }];
      if (entry !== "standard") throw new InputError(`${place}: ${label} declines ${name}: ${refusal}`);
      refusals.push(`${name}: ${refusal}`);
      return [];
    });
  });
  if (problems.length === 0)
    throw new InputError(`${place}: ${label} declines every standard problem (${refusals[0]}); name one for it`);
  return { label, problems };
}
