import { definePaper } from "../paper.js";
import { godunovSampling } from "./godunov-sampling.js";

export const chalonsGoatinPhaseTraffic = definePaper({
  id: "chalons-goatin-phase-traffic",
  authors: "Chalons and Goatin",
  title: "Computing phase transitions arising in traffic flow modeling",
  theorems: {},
  schemes: [godunovSampling],
});
