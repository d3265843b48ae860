import type { Model } from "./model.js";
import type { Parameters, Values } from "./parameters.js";
import type { FlowDefinition } from "./problem/flow.js";
import type { Problem } from "./problem.js";
import type { Reference } from "./solution.js";
import type { RiemannSolver } from "./waves.js";

export interface ModelDefinition<Declared extends Parameters = Parameters> {
  readonly id: string;
  readonly summary: string;
  readonly parameters: Declared;
  /** Throws an InputError for parameters that contradict each other. */
  create(parameters: Values<Declared>): Model;
}

/** An admissibility condition on some models, with the Riemann solver that it selects. */
export interface SolverDefinition<Declared extends Parameters = Parameters> {
  readonly id: string;
  readonly summary: string;
  /** The `kind` of the admissibility. */
  readonly admissibility: string;
  /** Its other keys. */
  readonly parameters: Declared;
  serves(model: Model): boolean;
  create(model: Model, parameters: Values<Declared>): RiemannSolver;
}

/**
 * One way to solve whole problems. It returns nothing for a problem that is not of its kind, and an unknown reference,
 * with the reason, for one of its kind that is outside its range of validity.
 */
export type ExactMethod = (problem: Problem) => Reference | undefined;

/** What one folder adds to the ground truth. */
export interface Family {
  readonly models: readonly ModelDefinition[];
  readonly solvers: readonly SolverDefinition[];
  /** Further kinds of initial data. */
  readonly flows?: readonly FlowDefinition[];
  readonly methods: readonly ExactMethod[];
}

/** Types the parameters of `create` from their declarations. */
export const defineModel = <const Declared extends Parameters>(
  definition: ModelDefinition<Declared>,
): ModelDefinition => definition;

/** Types the parameters of `create` from their declarations. */
export const defineSolver = <const Declared extends Parameters>(
  definition: SolverDefinition<Declared>,
): SolverDefinition => definition;
