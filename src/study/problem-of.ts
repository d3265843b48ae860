import { createProblem } from "../../reference/create-problem.js";
import { InputError, isRefusal } from "../../reference/errors.js";
import type { Problem, ProblemSpec } from "../../reference/problem.js";

const compiled = new Map<string, Problem>();

/** A problem, compiled once for all the schemes that run on it. An error in it names the place. */
export function problemOf(spec: ProblemSpec, place: string): Problem {
  const key = JSON.stringify(spec);
  try {
    const problem = compiled.get(key) ?? createProblem(spec);
    compiled.set(key, problem);
    return problem;
  } catch (error) {
    if (isRefusal(error)) throw new InputError(`${place}: ${error.message}`);
    throw error;
  }
}
