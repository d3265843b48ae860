import { definePaper } from "../paper.js";
import { hmm } from "./hmm.js";

export const kisslingRohdeHmm = definePaper({
  id: "kissling-rohde-hmm",
  authors: "Kissling and Rohde",
  title: "The computation of nonclassical shock waves with a heterogeneous multiscale method",
  theorems: {},
  schemes: [hmm],
});
