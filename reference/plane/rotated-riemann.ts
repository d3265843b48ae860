/** A straight jump: the Riemann problem of one dimension along its normal. */

import { classicalSolvers } from "../classical/solvers.js";
import { riemannMethod } from "../classical/steps.js";
import { OutsideTheoryError } from "../errors.js";
import type { Model, State } from "../model.js";
import { intoFrame, isIsotropic, outOfFrame } from "../models/isotropic.js";
import { extentsOf, type Interval, type Problem, type Side, sidesAlong } from "../problem.js";
import type { ExactSolution } from "../solution.js";
import { tracerSolver } from "../tracers/solver.js";
import type { RiemannSolver } from "../waves.js";
import { cornersOfBox } from "./box.js";
import type { Data } from "./data.js";
import { extruded } from "./fields.js";
import { distanceAlong, isOblique, levelOf } from "./polygon.js";
import { mapWave, shearSolver } from "./shear-solver.js";

/** The classical solver of a model in one dimension, or along x of an isotropic one. */
export function solverOf(model: Model): RiemannSolver {
  if (model.carrier) return tracerSolver(model.carrier, solverOf(model.carrier));
  if (isIsotropic(model)) return shearSolver(model, solverOf(model.line));
  const definition = classicalSolvers.find((solver) => solver.serves(model));
  if (!definition) throw new OutsideTheoryError(`the model ${model.id} has no classical Riemann solver`);
  return definition.create(model, {});
}

/**
 * The sides that the jump runs into must leave it straight. Returns those that it faces, which are judged as in one
 * dimension, from behind the normal to ahead of it.
 */
function facedSides(problem: Problem, { states, normal, at }: Data & { kind: "riemann" }, extent: Interval): Side[] {
  const remedy = `; boundary: exact gives the solution of the whole ${problem.domainZ ? "space" : "plane"}`;
  const sides = normal.map((_, axis) => Object.values(sidesAlong(problem, axis)));
  const axis = normal.findIndex((component) => component !== 0);
  for (const [k, pair] of sides.entries())
    for (const { kind } of pair) {
      if (kind === "exact" || (k === axis && !isOblique(normal))) continue;
      if (normal[k] !== 0 || kind === "dirichlet")
        throw new OutsideTheoryError(`the jump meets sides (${kind}) that bend it${remedy}`);
      if (kind === "wall" && states.some((w) => w[1 + k] !== 0))
        throw new OutsideTheoryError(`the flow along the jump runs into a wall${remedy}`);
    }
  if ((at <= extent[0] || at >= extent[1]) && sides[axis].some(({ kind }) => kind !== "exact"))
    throw new OutsideTheoryError(`the jump lies outside the domain${remedy}`);
  return normal[axis] > 0 ? sides[axis] : sides[axis].toReversed();
}

/** The `origin` and the speeds of its waves are measured along the normal. */
export function rotatedRiemann(problem: Problem, data: Data & { kind: "riemann" }): ExactSolution | undefined {
  const { model } = problem;
  const { states, normal, at } = data;
  // A system is turned by turning its velocities, a scalar law by combining its fluxes.
  const system = isIsotropic(model);
  const line = model.along?.(system ? model.normal : normal) ?? model;
  const turn = (w: State): State => (system ? intoFrame(w, normal) : w);
  const back = (w: State): State => (system ? outOfFrame(w, normal) : w);
  const levels = cornersOfBox(extentsOf(problem)).map((corner) => levelOf(corner, normal));
  const domain = [Math.min(...levels), Math.max(...levels)] as const;
  const [left, right] = facedSides(problem, data, domain).map((side) =>
    side.kind === "dirichlet" ? { ...side, state: turn(side.state) } : side,
  );
  const steps = { breaks: [at], states: states.map(turn) };
  const solution = riemannMethod({
    ...problem,
    model: line,
    riemann: solverOf(line),
    steps,
    domain,
    domainY: undefined,
    domainZ: undefined,
    boundary: { left, right },
  });
  if (!solution) return undefined;
  return {
    ...solution,
    method: "rotated Riemann solution",
    coordinate: distanceAlong(normal),
    waves: solution.waves.map((wave) => mapWave(wave, back)),
    at(time) {
      const field = solution.at(time);
      return extruded(model, normal, (level) => back(field.value([level])), field.breaks);
    },
  };
}
