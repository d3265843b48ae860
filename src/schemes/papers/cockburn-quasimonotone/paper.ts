import { definePaper } from "../paper.js";
import { qmLaxWendroff, qmLeapfrog, qmLeapfrogAveraged } from "./explicit.js";
import { qmImplicit } from "./implicit.js";
import { qmImplicitSecond } from "./second-type.js";

export const cockburnQuasimonotone = definePaper({
  id: "cockburn-quasimonotone",
  authors: "Cockburn",
  title: "Quasimonotone schemes for scalar conservation laws. Part I",
  theorems: {
    "Lemma 2.1": ["tvd", "local-bounds"],
    "Theorem 2.2": ["convergence", "order", "entropy-defect"],
    "Theorem 3.1": ["tvd", "bounds"],
    "Theorem 3.2": ["tvd", "lead-conservation"],
  },
  schemes: [qmLaxWendroff, qmLeapfrog, qmLeapfrogAveraged, qmImplicit, qmImplicitSecond],
});
