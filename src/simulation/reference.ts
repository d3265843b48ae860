import { referenceOf } from "../../reference/exact.js";
import { oncePer } from "../../reference/once-per.js";
import type { Problem } from "../../reference/problem.js";
import type { ExactSolution, Reference } from "../../reference/solution.js";

/** A problem's ground truth, found and certified once. */
export const groundTruth: (problem: Problem) => Reference = oncePer(referenceOf);

export function exactSolutionOf(problem: Problem): ExactSolution | undefined {
  const reference = groundTruth(problem);
  return reference.kind === "exact" ? reference.solution : undefined;
}

export const isSmooth = (problem: Problem): boolean => exactSolutionOf(problem)?.regularity === "smooth";

/** The exact solution, for a boundary that takes its values from it. */
export function boundarySolutionOf(problem: Problem): ExactSolution {
  const reference = groundTruth(problem);
  if (reference.kind === "exact") return reference.solution;
  throw new Error(`an "exact" boundary needs an exact solution, but ${reference.reason}`);
}
