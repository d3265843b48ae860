import { definePaper } from "../paper.js";
import { entropyConservative, tecno2 } from "./tecno.js";

export const chatterjeeFjordholmTecno = definePaper({
  id: "chatterjee-fjordholm-tecno",
  authors: "Chatterjee and Fjordholm",
  title: "Convergence of second-order, entropy stable methods for multi-dimensional conservation laws",
  theorems: { "Theorem 2.6": ["semi-discrete-entropy", "sign-property", "weak-bv"], "Theorem 3.1": ["convergence"] },
  schemes: [entropyConservative, tecno2],
});
