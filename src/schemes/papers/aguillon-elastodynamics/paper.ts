import { definePaper } from "../paper.js";
import { movingLaxFriedrichs, recNc, recNcC } from "./elastic-reconstruction.js";

export const aguillonElastodynamics = definePaper({
  id: "aguillon-elastodynamics",
  authors: "Aguillon",
  title: "Capturing nonclassical shocks in nonlinear elastodynamic with a conservative finite volume scheme",
  theorems: { "Theorem 3.1": ["sharp-shock"] },
  schemes: [recNc, recNcC, movingLaxFriedrichs],
});
