/**
 * Local discontinuous Galerkin for phase transitions. It solves the p-system with viscosity nu = 2 nu0 and capillarity
 * lambda = (omega nu0)^2, where nu0 vanishes with the mesh, (5.1) and (5.2). There is no limiter.
 */
import { type PSystem, stiffnessBetween } from "../../../../reference/models/p-system.js";
import type { Problem } from "../../../../reference/problem.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { rungeKutta } from "../../../simulation/runge-kutta.js";
import { makeRows } from "../../../trace/frame.js";
import { rangeOf } from "../../../trace/measures.js";
import { uniformMesh } from "../../../trace/mesh.js";
import { capillarityOf, lacksCapillarity } from "../../kit/capillarity.js";
import { addMultiple } from "../../kit/vectors.js";
import { simulationScheme } from "../../scheme.js";
import { balancingSource, projectSources, strainErrors } from "./forcing.js";
import { ldgOperator } from "./operator.js";
import { type Side, Space } from "./space.js";
import { stableStep } from "./stability.js";

const energyIdentity = inequalityCheck(
  "energy-identity",
  "In every cell the energy, capillarity included, changes by its flux and the viscous dissipation alone.",
);

/**
 * With nu proportional to h a profile spans the same number of cells on every mesh, so its error, and that of the
 * kinetic relation, stays: in x/h the discrete travelling wave is the same on all of them. No theorem gives its size.
 * By degree, these bound what is measured on the paper's problems, relative to the range. The largest for degrees 1
 * and 2 is 3e-4, on the double well with omega = 2. A kinetic error below these bounds goes unseen. A test shows the
 * error falling with the degree and with the width of the profile.
 */
const KINETIC_FLOOR = [5e-3, 5e-4, 5e-4];

/** The paper's max sigma' is infinite for a cubic. This is the largest over the data and the strains that may nucleate. */
function stiffnessOf({ model, ranges }: Problem): number {
  const { material, strain } = model as PSystem;
  return stiffnessBetween(material, rangeOf([...ranges[strain], ...(material.phases?.maxwell ?? [])]));
}

/** Two phases need some capillarity; where the problem names none, it is that of most of the paper's runs. */
function omegaOf(problem: Problem): number {
  const delta = capillarityOf(problem);
  return delta ? 2 * Math.sqrt(delta) : (problem.model as PSystem).material.phases ? 1 : 0;
}

export const ldgVc = simulationScheme({
  id: "ldg-vc",
  summary: "Local discontinuous Galerkin for the p-system with viscosity and capillarity at the scale of the mesh.",
  models: ["trilinear-elasticity", "double-well-elasticity", "van-der-waals", "cubic-elasticity"],
  problems: ["trilinear-a", "trilinear-sine", "double-well-boundary", "double-well-manufactured"],
  // Here the Courant number is the share of the longest step that is linearly stable.
  cfl: 0.8,
  parameters: {
    degree: { type: "number", integer: true, atLeast: 0, atMost: 2, default: 1, description: "Of the polynomials." },
    omega: { type: "number", atLeast: 0, optional: true, description: "2 sqrt(lambda)/nu; by default the problem's." },
    viscosity: { type: "number", above: 0, optional: true, description: "nu/h^beta; by default 2 sqrt(max sigma')." },
    beta: { type: "number", atLeast: 0, atMost: 1, default: 1, description: "The power of h in the viscosity." },
    mirrored: { type: "boolean", default: false, description: "Take each trace from the other side, (2.9)." },
  },
  checks: [energyIdentity],
  // Only on a given solution, which a source makes exact for nu > 0, can the error fall faster than nu does.
  claims: ({ problem, parameters: { degree, beta } }) => ({
    order: problem.spec.solution ? degree + 1 : beta,
    convergence: beta > 0 || problem.spec.solution !== undefined,
    conservation: true,
    "energy-identity": true,
    // Weaker capillarity makes a profile thinner than a cell: for omega = 0.15 degree 1 misses the relation by 2%.
    "kinetic-relation": beta > 0 && omegaOf(problem) >= 1,
    errorFloor: beta === 1 && !problem.spec.solution && omegaOf(problem) > 0 ? KINETIC_FLOOR[degree] : undefined,
  }),
  cells({ problem, parameters: { degree } }) {
    if (degree === 0) return problem.spec.solution ? [200, 400, 800, 1600] : [400, 800, 1600, 3200];
    return problem.spec.solution ? [20, 40, 80, 160] : undefined;
  },
  declines({ problem, parameters }) {
    const kinds = [problem.boundary.left.kind, problem.boundary.right.kind];
    if (kinds.some((kind) => kind !== "outflow" && kind !== "periodic")) return "its ends are open or periodic";
    return parameters.omega === undefined ? lacksCapillarity(problem) : undefined;
  },
  start({ problem, parameters, cfl }, cells) {
    const { material, velocity, strain, state } = problem.model as PSystem;
    const { degree, beta, omega = omegaOf(problem), viscosity = 2 * Math.sqrt(stiffnessOf(problem)) } = parameters;
    const mesh = uniformMesh(problem.domain, cells);
    const space = new Space(mesh, degree, problem.boundary.left.kind === "periodic");
    const { h, modes } = space;
    const nu = viscosity * h ** beta;
    const coefficients = { nu, lambda: ((omega * nu) / 2) ** 2 };
    const side: Side = parameters.mirrored ? -1 : 1;
    const operator = ldgOperator(space, material.stress, coefficients, side);

    const { value, breaks } = problem.initial;
    const unknowns = [0, 1].map((k) =>
      space.project((x) => value([x])[k], breaks, k === velocity ? side : (-side as Side)),
    );
    const [v, w] = [unknowns[velocity], unknowns[strain]];
    const balance = balancingSource(problem, coefficients);
    const sources = problem.source || balance ? makeRows(2, v.length) : [];
    const step = rungeKutta("ssp-rk3", unknowns, (time, dt) => {
      const [rates, flow] = [operator.rates(v, w), operator.inflow(v)];
      const inflow = state(dt * flow.v, dt * flow.w).slice();
      if (sources.length > 0) projectSources(problem, balance, space, unknowns, time, sources);
      addMultiple(v, dt, rates.v);
      addMultiple(w, dt, rates.w);
      for (const [k, source] of sources.entries()) {
        addMultiple(unknowns[k], dt, source);
        for (let i = 0; i < source.length; i += modes) inflow[k] += dt * h * source[i];
      }
      return inflow;
    });

    const rows = makeRows(2, cells);
    const copyMeans = (): void => {
      for (const [k, row] of rows.entries())
        for (let cell = 0; cell < cells; cell++) row[cell] = unknowns[k][cell * modes];
    };
    copyMeans();
    // The softest state limits the step where viscosity dominates, and the stiffest where it does not.
    const softest = stableStep(degree, h, coefficients, 0);
    return {
      values: "averages",
      mesh,
      rows,
      advance(time, remaining) {
        const stiffest = stiffnessBetween(material, rangeOf(rows[strain]));
        const dt = Math.min(cfl * Math.min(softest, stableStep(degree, h, coefficients, stiffest)), remaining);
        const inflow = step(time, dt);
        copyMeans();
        return { dt, inflow };
      },
      inequalities: [
        {
          check: energyIdentity.id,
          quantity: "the residual of the cell energy identity",
          identity: true,
          semiDiscrete: true,
          residuals: () => operator.energyResiduals(v, w),
        },
      ],
      measures: () => strainErrors(problem, space, w),
    };
  },
});
