import { solverFor } from "../classical/solvers.js";
import type { Family } from "../family.js";
import { isRealGas } from "../models/gas/real.js";
import { isStiffened } from "../models/gas/stiffened.js";
import { isMhd, mhdDefinition } from "../models/mhd/mhd.js";
import { isRelativistic, relativisticDefinition } from "../models/relativistic-euler.js";
import { isSystem, systemDefinition } from "../models/system.js";
import { realGasSolver } from "./gases/real.js";
import { relativisticSolver } from "./gases/relativistic.js";
import { stiffenedSolver } from "./gases/stiffened.js";
import { generalSolver } from "./general/solver.js";
import { mhdSolver } from "./mhd/solver.js";

/** Systems beyond the ideal gas. Their whole problems are solved by the methods of the classical family. */
export const systems: Family = {
  models: [relativisticDefinition, mhdDefinition, systemDefinition],
  solvers: [
    solverFor("stiffened-classical", "The stiffened gas, short of cavitation.", isStiffened, stiffenedSolver),
    solverFor("real-gas-classical", "A gas with any convex equation of state.", isRealGas, realGasSolver),
    solverFor("relativistic-classical", "The relativistic gas, with vacuum.", isRelativistic, relativisticSolver),
    solverFor("mhd-classical", "The regular solution of MHD.", isMhd, mhdSolver),
    solverFor("system-classical", "Lax's solution of a strictly hyperbolic system.", isSystem, generalSolver),
  ],
  methods: [],
};
