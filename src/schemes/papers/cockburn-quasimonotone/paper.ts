import { definePaper } from "../paper.js";
import { qmLaxWendroff, qmLeapfrog, qmLeapfrogAveraged } from "./explicit.js";
import { qmImplicit, qmImplicitSecond } from "./implicit.js";

export const cockburnQuasimonotone = definePaper({
  id: "cockburn-quasimonotone",
  authors: "Cockburn",
  title: "Quasimonotone schemes for scalar conservation laws. Part I",
  schemes: [qmLaxWendroff, qmLeapfrog, qmLeapfrogAveraged, qmImplicit, qmImplicitSecond],
});
