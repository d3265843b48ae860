import { definePaper } from "../paper.js";
import { limitedDownwind, reconstructionMax, reconstructionSmooth } from "./schemes.js";

export const lagoutiereDiscontinuousReconstruction = definePaper({
  id: "lagoutiere-discontinuous-reconstruction",
  authors: "Lagoutière",
  title: "Non-dissipative entropy satisfying discontinuous reconstruction schemes for hyperbolic conservation laws",
  theorems: {
    "Theorem 1": ["tvd", "upwind-bounds"],
    "Lemma 1": ["entropy"],
    "Theorem 2": ["convergence"],
    "Proposition 4": ["sharp-shock"],
  },
  schemes: [limitedDownwind, reconstructionMax, reconstructionSmooth],
});
