import type { Family } from "../family.js";
import { flowMethod } from "../problem/flow.js";
import { radialMethod } from "../radial/in-space.js";
import { noh } from "../radial/noh.js";
import { sedov } from "../radial/sedov.js";
import { varyingCharacteristics } from "../varying/characteristics.js";
import { lake } from "./lake.js";
import { steadyFlow } from "./steady-flow.js";
import { thacker } from "./thacker.js";

/** Laws in which the place appears: through a bed, a radius or the flux itself. */
export const balance: Family = {
  models: [],
  solvers: [],
  flows: [lake, steadyFlow, thacker, noh, sedov],
  methods: [flowMethod, radialMethod, varyingCharacteristics],
};
