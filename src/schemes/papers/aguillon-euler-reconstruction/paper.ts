import { definePaper } from "../paper.js";
import { rec, recFull, recNt, staggeredLf, staggeredNt } from "./schemes.js";

export const aguillonEulerReconstruction = definePaper({
  id: "aguillon-euler-reconstruction",
  authors: "Aguillon",
  title: "A Non-dissipative Reconstruction Scheme for the Compressible Euler Equations",
  schemes: [rec, recFull, recNt, staggeredLf, staggeredNt],
});
