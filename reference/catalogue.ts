import { balance } from "./balance/family.js";
import { boundaryLayer } from "./boundary-layer/family.js";
import { classical } from "./classical/family.js";
import type { ExactMethod, ModelDefinition, SolverDefinition } from "./family.js";
import { kineticScalar } from "./kinetic/scalar/family.js";
import { kineticSystems } from "./kinetic/systems/family.js";
import { plane } from "./plane/family.js";
import type { FlowDefinition } from "./problem/flow.js";
import { systems } from "./systems/family.js";

/** The most special first: the first solver that serves a model, and the first method that answers, are taken. */
const families = [balance, plane, boundaryLayer, kineticScalar, kineticSystems, systems, classical];

export const models: readonly ModelDefinition[] = families.toReversed().flatMap((family) => family.models);
export const solvers: readonly SolverDefinition[] = families.flatMap((family) => family.solvers);
export const flows: readonly FlowDefinition[] = families.flatMap((family) => family.flows ?? []);
export const methods: readonly ExactMethod[] = families.flatMap((family) => family.methods);
