import { definePaper } from "../paper.js";
import { constantViscosity } from "./constant-viscosity.js";
import { correctedAntidiffusive } from "./corrected.js";
import { modifiedLaxFriedrichs } from "./modified-lax-friedrichs.js";

export const coquelLeflochAntidiffusive = definePaper({
  id: "coquel-lefloch-antidiffusive",
  authors: "Coquel and Le Floch",
  title:
    "Convergence of finite difference schemes for conservation laws in several space dimensions: the corrected antidiffusive flux approach",
  theorems: {
    "Theorems 3.1 to 3.3": ["sharp-entropy"],
    "Theorem 3.4": ["quadratic-dissipation"],
    "Theorems 4.2 and 4.3": ["weak-bv", "convergence"],
  },
  schemes: [modifiedLaxFriedrichs, constantViscosity, correctedAntidiffusive],
});
