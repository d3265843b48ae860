import { OutsideTheoryError } from "../errors.js";
import type { Family } from "../family.js";
import { gasDefinition } from "../models/gas/definition.js";
import { isothermalDefinition } from "../models/isothermal-euler.js";
import { linearDefinition } from "../models/linear.js";
import { scalarDefinition } from "../models/scalar.js";
import { shallowWaterDefinition } from "../models/shallow-water.js";
import { waveDefinition } from "../models/wave.js";
import type { Problem } from "../problem.js";
import { characteristicsMethod } from "../smooth/characteristics.js";
import { givenSolution } from "../smooth/given.js";
import { laxOleinikMethod } from "../smooth/lax-oleinik.js";
import { withLinearSource } from "../smooth/linear-source.js";
import { simpleWaveMethod } from "../smooth/simple-wave.js";
import { smallWavesMethod } from "../smooth/small-waves.js";
import { transportMethod } from "../smooth/transport.js";
import type { Reference } from "../solution.js";
import { classicalSolvers } from "./solvers.js";
import { riemannMethod } from "./steps.js";

/** Where one method ends, as when waves meet, the next may go on. If none does, the first reason stands. */
function sourceFree(problem: Problem): Reference | undefined {
  if (problem.source) return undefined;
  let refusal: Reference | undefined;
  for (const method of [
    riemannMethod,
    transportMethod,
    characteristicsMethod,
    laxOleinikMethod,
    simpleWaveMethod,
    smallWavesMethod,
  ]) {
    try {
      const solution = method(problem);
      if (solution) return { kind: "exact", solution };
    } catch (error) {
      if (!(error instanceof OutsideTheoryError)) throw error;
      refusal ??= { kind: "unknown", reason: error.message };
    }
  }
  return refusal;
}

export const classical: Family = {
  models: [
    scalarDefinition,
    gasDefinition,
    shallowWaterDefinition,
    isothermalDefinition,
    linearDefinition,
    waveDefinition,
  ],
  solvers: classicalSolvers,
  methods: [givenSolution, withLinearSource(sourceFree), sourceFree],
};
