import { definePaper } from "../paper.js";
import { spacetimeDgScheme } from "./spacetime-dg.js";

export const hiltebrandMishraSpacetimeDg = definePaper({
  id: "hiltebrand-mishra-spacetime-dg",
  authors: "Hiltebrand and Mishra",
  title: "Entropy stable shock capturing space-time discontinuous Galerkin schemes for systems of conservation laws",
  theorems: {
    "Theorem 3.1": ["conservation", "entropy", "dissipation-budget"],
    "Theorems 4.5 and 4.7": ["convergence"],
  },
  schemes: [spacetimeDgScheme],
});
