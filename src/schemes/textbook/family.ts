import type { Scheme } from "../scheme.js";
import { godunov } from "./e-schemes/in-plane.js";
import { engquistOsher } from "./engquist-osher.js";
import { glimm } from "./glimm.js";
import { hll } from "./hll.js";
import { hllc } from "./hllc.js";
import { hlld } from "./hlld.js";
import { hydrostatic } from "./hydrostatic.js";
import { laxFriedrichs } from "./lax-friedrichs.js";
import { laxWendroff } from "./lax-wendroff.js";
import { matchedViscosity } from "./matched-viscosity/matched-viscosity.js";
import { muscl } from "./muscl.js";
import { roe } from "./roe.js";
import { rusanov } from "./rusanov.js";
import { wavePropagation } from "./wave-propagation.js";
import { weno5 } from "./weno5.js";

export const textbook: readonly Scheme[] = [
  laxFriedrichs,
  rusanov,
  godunov,
  engquistOsher,
  roe,
  hll,
  hllc,
  hlld,
  laxWendroff,
  glimm,
  wavePropagation,
  muscl,
  weno5,
  hydrostatic,
  matchedViscosity,
];
