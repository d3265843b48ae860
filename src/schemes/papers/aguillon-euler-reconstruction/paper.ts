import { definePaper } from "../paper.js";
import { rec, recFull, recNt, staggeredLf, staggeredNt } from "./schemes.js";

export const aguillonEulerReconstruction = definePaper({
  id: "aguillon-euler-reconstruction",
  authors: "Aguillon",
  title: "A Non-dissipative Reconstruction Scheme for the Compressible Euler Equations",
  theorems: { "Propositions 1.4 and 2.4": ["sharp-shock"] },
  schemes: [rec, recFull, recNt, staggeredLf, staggeredNt],
});
