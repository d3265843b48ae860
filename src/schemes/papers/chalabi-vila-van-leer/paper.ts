import { definePaper } from "../paper.js";
import { chalabiVilaExplicit, chalabiVilaExplicit2 } from "./explicit.js";
import { chalabiVilaImplicit, chalabiVilaImplicit2, chalabiVilaImplicitEntropic } from "./implicit.js";

export const chalabiVilaVanLeer = definePaper({
  id: "chalabi-vila-van-leer",
  authors: "Chalabi and Vila",
  title: "On a class of implicit and explicit schemes of Van-Leer type for scalar conservation laws",
  theorems: {
    "Theorems 3.2, 3.3 and 4.3": ["convergence", "entropy-defect"],
    "Proposition 4.1": ["tvd", "bounds"],
    "Proposition 4.2": ["entropy", "face-entropy"],
  },
  schemes: [
    chalabiVilaExplicit,
    chalabiVilaExplicit2,
    chalabiVilaImplicit,
    chalabiVilaImplicit2,
    chalabiVilaImplicitEntropic,
  ],
});
