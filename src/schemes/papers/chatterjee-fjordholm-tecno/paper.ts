import { definePaper } from "../paper.js";
import { entropyConservative, tecno2 } from "./tecno.js";

export const chatterjeeFjordholmTecno = definePaper({
  id: "chatterjee-fjordholm-tecno",
  authors: "Chatterjee and Fjordholm",
  title: "Convergence of second-order, entropy stable methods for multi-dimensional conservation laws",
  schemes: [entropyConservative, tecno2],
});
