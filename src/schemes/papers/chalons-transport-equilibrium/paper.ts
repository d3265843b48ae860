import { definePaper } from "../paper.js";
import { transportEquilibrium, transportEquilibriumSharp } from "./transport-equilibrium.js";

export const chalonsTransportEquilibrium = definePaper({
  id: "chalons-transport-equilibrium",
  authors: "Chalons",
  title: "Transport-Equilibrium Schemes for Computing Nonclassical Shocks. Scalar Conservation Laws",
  theorems: { "Theorem 1": ["conservation", "tvd", "convergence", "kinetic-relation"] },
  schemes: [transportEquilibrium, transportEquilibriumSharp],
});
