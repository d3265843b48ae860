import { definePaper } from "../paper.js";
import { bottleneckBusOnly, bottleneckReconstruction } from "./bottleneck-reconstruction.js";

export const chalonsMovingBottleneck = definePaper({
  id: "chalons-moving-bottleneck",
  authors: "Chalons, Delle Monache and Goatin",
  title: "A conservative scheme for non-classical solutions to a strongly coupled PDE-ODE problem",
  theorems: { "Theorem 3.2": ["sharp-shock"] },
  schemes: [bottleneckReconstruction, bottleneckBusOnly],
});
