import { definePaper } from "../paper.js";
import { chalabiVilaExplicit, chalabiVilaExplicit2 } from "./explicit.js";
import { chalabiVilaImplicit, chalabiVilaImplicit2, chalabiVilaImplicitEntropic } from "./implicit.js";

export const chalabiVilaVanLeer = definePaper({
  id: "chalabi-vila-van-leer",
  authors: "Chalabi and Vila",
  title: "On a class of implicit and explicit schemes of Van-Leer type for scalar conservation laws",
  schemes: [
    chalabiVilaExplicit,
    chalabiVilaExplicit2,
    chalabiVilaImplicit,
    chalabiVilaImplicit2,
    chalabiVilaImplicitEntropic,
  ],
});
