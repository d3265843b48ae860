import { boundaryTrace } from "./boundary-trace.js";
import { bounds } from "./bounds.js";
import type { Check } from "./check.js";
import { conservation } from "./conservation.js";
import { convergence } from "./convergence.js";
import { entropy } from "./entropy.js";
import { kineticRelation } from "./kinetic-relation.js";
import { order } from "./order.js";
import { spaceOrder, timeOrder } from "./orders-apart.js";
import { overshoot } from "./overshoot.js";
import { planarity } from "./planarity.js";
import { positivity } from "./positivity.js";
import { sharpShock } from "./sharp-shock.js";
import { symmetry } from "./symmetry.js";
import { tvd } from "./tvd.js";
import { wellBalanced } from "./well-balanced.js";

/** In the order in which a result lists them. */
export const checks: readonly Check[] = [
  convergence,
  order,
  spaceOrder,
  timeOrder,
  conservation,
  tvd,
  bounds,
  overshoot,
  positivity,
  entropy,
  symmetry,
  planarity,
  kineticRelation,
  boundaryTrace,
  sharpShock,
  wellBalanced,
];
