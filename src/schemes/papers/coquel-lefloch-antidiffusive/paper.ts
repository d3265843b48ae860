import { definePaper } from "../paper.js";
import { correctedAntidiffusive } from "./corrected.js";
import { modifiedLaxFriedrichs } from "./modified-lax-friedrichs.js";

export const coquelLeflochAntidiffusive = definePaper({
  id: "coquel-lefloch-antidiffusive",
  authors: "Coquel and Le Floch",
  title:
    "Convergence of finite difference schemes for conservation laws in several space dimensions: the corrected antidiffusive flux approach",
  schemes: [modifiedLaxFriedrichs, correctedAntidiffusive],
});
