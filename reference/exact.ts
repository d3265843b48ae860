import { methods } from "./catalogue.js";
import { OutsideTheoryError } from "./errors.js";
import { oncePer } from "./once-per.js";
import type { Problem } from "./problem.js";
import type { Reference } from "./solution.js";

/**
 * The exact solution of a problem, or why none is known. It is found and certified once. A solution that fails its
 * certificate is an error.
 */
export const referenceOf: (problem: Problem) => Reference = oncePer(solve);

function solve(problem: Problem): Reference {
  try {
    for (const method of methods) {
      const reference = method(problem);
      if (reference?.kind === "exact" && reference.solution.ambiguity)
        return { kind: "unknown", reason: reference.solution.ambiguity, candidate: reference.solution };
      if (reference) return reference;
    }
  } catch (error) {
    if (error instanceof OutsideTheoryError) return { kind: "unknown", reason: error.message };
    throw error;
  }
  const subject = problem.source
    ? "with this source"
    : `for these data under ${problem.admissibility.kind} admissibility`;
  return { kind: "unknown", reason: `no exact solution of the model ${problem.model.id} is known ${subject}` };
}
