/** Which schemes of the papers meet which random problems. */
import type { ProblemSpec } from "../../reference/problem.js";
import { papers } from "../../src/schemes/catalogue.js";
import type { Scheme } from "../../src/schemes/scheme.js";
import { problemOf } from "../../src/study/problem-of.js";
import { settingOf } from "../../src/study/study.js";

/** The papers on nonclassical waves. The others are for the classical solution, whichever problems they accept. */
const NONCLASSICAL = /^(chalons|kissling|aguillon-elastodynamics|ernest|berthon|tian)/;

function isFor(paper: string, scheme: Scheme, spec: ProblemSpec): boolean {
  const { model, admissibility } = spec;
  const special = admissibility !== undefined || /bottleneck|traffic/.test(model.id);
  // A scheme for every model is one that its paper compares with.
  if (special !== (NONCLASSICAL.test(paper) && !scheme.models.includes("all"))) return false;
  return scheme.declines(settingOf(scheme, {}, problemOf(spec, "random"))) === undefined;
}

export const schemesFor = (spec: ProblemSpec): Scheme[] =>
  papers.flatMap(({ id, schemes }) => schemes.filter((scheme) => isFor(id, scheme, spec)));
