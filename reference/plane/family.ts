import { OutsideTheoryError } from "../errors.js";
import type { Family } from "../family.js";
import { spaceEulerDefinition } from "../models/euler-3d.js";
import { planeEulerDefinition, planeShallowWaterDefinition } from "../models/fluid-2d.js";
import { isPlaneScalar, planeScalarDefinition, spaceScalarDefinition } from "../models/scalar-2d.js";
import { planeWaveDefinition, spaceWaveDefinition } from "../models/wave-2d.js";
import { isPeriodic, type Problem } from "../problem.js";
import type { ExactSolution, Reference } from "../solution.js";
import { characteristics } from "./characteristics.js";
import { readData } from "./data.js";
import { fourQuadrant } from "./four-quadrant.js";
import { planeWaves } from "./plane-waves.js";
import { rotatedRiemann } from "./rotated-riemann.js";
import { statedSolution } from "./stated.js";
import { transport } from "./transport.js";

function solve(problem: Problem): ExactSolution | undefined {
  const { model, spec, source } = problem;
  if (spec.solution) return statedSolution(problem);
  if (source) throw new OutsideTheoryError("no exact solution is known with this source; state one as `solution`");
  const data = readData(spec.initial, model);
  if (data.kind === "riemann") {
    const repeats = data.normal.some((component, axis) => component !== 0 && isPeriodic(problem, axis));
    return (repeats && transport(problem, data)) || rotatedRiemann(problem, data);
  }
  const carried = transport(problem, data);
  if (carried) return carried;
  if (data.kind === "quadrants") return fourQuadrant(problem, data);
  if (data.kind !== "expression") return undefined;
  return isPlaneScalar(model) ? characteristics(problem, model, data.formulas[0]) : planeWaves(problem, data.formulas);
}

/** It answers for every problem in two or three dimensions, so that no method of one dimension sees any. */
function planeMethod(problem: Problem): Reference | undefined {
  if (!problem.domainY) return undefined;
  const solution = solve(problem);
  if (solution) return { kind: "exact", solution };
  return { kind: "unknown", reason: `no exact solution of the model ${problem.model.id} is known for these data` };
}

export const plane: Family = {
  models: [
    planeScalarDefinition,
    planeEulerDefinition,
    planeShallowWaterDefinition,
    planeWaveDefinition,
    spaceScalarDefinition,
    spaceEulerDefinition,
    spaceWaveDefinition,
  ],
  solvers: [],
  methods: [planeMethod],
};
