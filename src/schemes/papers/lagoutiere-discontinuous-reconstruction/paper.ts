import { definePaper } from "../paper.js";
import { limitedDownwind, reconstructionMax, reconstructionSmooth } from "./schemes.js";

export const lagoutiereDiscontinuousReconstruction = definePaper({
  id: "lagoutiere-discontinuous-reconstruction",
  authors: "Lagoutière",
  title: "Non-dissipative entropy satisfying discontinuous reconstruction schemes for hyperbolic conservation laws",
  schemes: [limitedDownwind, reconstructionMax, reconstructionSmooth],
});
