import { definePaper } from "../paper.js";
import { dafermos, dafermosPSystem } from "./dafermos.js";

export const berthonDafermos = definePaper({
  id: "berthon-dafermos",
  authors: "Berthon, Bessemoulin-Chatard, Crestetto and Foucher",
  title:
    "A Riemann solution approximation based on the zero diffusion-dispersion limit of Dafermos reformulation type problem",
  theorems: {},
  schemes: [dafermos, dafermosPSystem],
});
