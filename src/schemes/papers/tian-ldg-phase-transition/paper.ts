import { definePaper } from "../paper.js";
import { ldgVc } from "./ldg-vc.js";

export const tianLdgPhaseTransition = definePaper({
  id: "tian-ldg-phase-transition",
  authors: "Tian, Xu, Kuerten and van der Vegt",
  title: "A local discontinuous Galerkin method for the propagation of phase transition in solids and fluids",
  theorems: { "Theorem 1": ["energy-identity"], "Theorem 2 and Corollary 1": ["order"] },
  schemes: [ldgVc],
});
