/** Any system q_t + F(q)_x = 0, from the formulas of its flux. Its variables are the conserved ones. */
import { InputError } from "../errors.js";
import { defineModel } from "../family.js";
import { realEigenvalues } from "../math/eigenvalues.js";
import { compileExpression, quote } from "../math/expression.js";
import type { Model, State } from "../model.js";
import type { Matrix } from "../parameters.js";

export interface SystemModel extends Model {
  /** dF/dq, by exact differentiation. */
  jacobian(q: State): Matrix;
}

export const isSystem = (model: Model): model is SystemModel => model.id === "system";

const MAX_VARIABLES = 16;

function checkNames(names: readonly string[]): void {
  if (names.length > MAX_VARIABLES) throw new InputError(`model.variables: a system has at most ${MAX_VARIABLES}.`);
  for (const [k, name] of names.entries()) {
    const refuse = (reason: string): never => {
      throw new InputError(`model.variables[${k}]: ${quote(name)} ${reason}.`);
    };
    if (!/^[A-Za-z]\w*$/.test(name)) refuse("is not a name: a letter, then letters, digits or _");
    if (name === "x" || name === "t") refuse("is a coordinate; choose another name");
    // Variables become the keys of objects, in results and in users' code.
    if (name in Object.prototype) refuse("is reserved; choose another name");
    if (names.indexOf(name) < k) refuse("is given twice");
  }
}

function system(
  variables: readonly string[],
  formulas: readonly string[],
  physical: readonly string[] = [],
): SystemModel {
  checkNames(variables);
  if (formulas.length !== variables.length)
    throw new InputError(
      `model.flux: expected one formula for each of ${variables.join(", ")}, got ${formulas.length}.`,
    );
  const fluxes = formulas.map((formula, k) => compileExpression(formula, variables, `model.flux[${k}]`));
  const slopes = fluxes.map((flux) => variables.map((name) => flux.derivative(name).evaluate));
  const conditions = physical.map((text, k) => compileExpression(text, variables, `model.physical[${k}]`));
  const flux = (q: State): State => fluxes.map(({ evaluate }) => evaluate(...q));
  const jacobian = (q: State): Matrix => slopes.map((row) => row.map((slope) => slope(...q)));
  const unknown = variables.map(() => Number.NaN);
  const speeds = remembering((q) => realEigenvalues(jacobian(q)) ?? unknown);
  return {
    id: "system",
    variables,
    conserved: variables,
    jacobian,
    toConserved: (w) => w.slice(),
    toPrimitive: (q) => q.slice(),
    flux,
    speeds,
    maxSpeed(q) {
      const all = speeds(q);
      return Math.max(-all[0], all[all.length - 1]);
    },
    violation(q) {
      const broken = conditions.findIndex(({ evaluate }) => !(evaluate(...q) > 0));
      if (broken >= 0) return `it is not true that ${physical[broken]}`;
      if (!flux(q).every(Number.isFinite)) return "the flux is not finite";
      return speeds(q) === unknown
        ? "the speeds are not real and finite, so the system is not hyperbolic there"
        : undefined;
    },
  };
}

/** A scheme asks about a state twice in a row, as one side of two faces; and runs of cells are often equal. */
function remembering(speedsOf: Model["speeds"]): Model["speeds"] {
  let last: State = [];
  let speeds: readonly number[] = [];
  return (q) => {
    if (q.some((value, k) => value !== last[k])) [last, speeds] = [q.slice(), speedsOf(q)];
    return speeds;
  };
}

export const systemDefinition = defineModel({
  id: "system",
  summary: "Any hyperbolic system, from the formulas of its flux.",
  parameters: {
    variables: { type: "list", description: "The names of the conserved variables." },
    flux: { type: "list", description: "One expression in those variables for the flux of each." },
    physical: {
      type: "list",
      optional: true,
      description: "Conditions that every physical state meets, such as r > 0.",
    },
  },
  create: ({ variables, flux, physical }) => system(variables, flux, physical),
});
