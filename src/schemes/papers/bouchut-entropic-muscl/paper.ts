import { definePaper } from "../paper.js";
import { bbpBurgers, bbpBurgersNonsonic, bbpLinear, bbpTransportCollapse } from "./schemes.js";

export const bouchutEntropicMuscl = definePaper({
  id: "bouchut-entropic-muscl",
  authors: "Bouchut, Bourdarias and Perthame",
  title: "A MUSCL method satisfying all the numerical entropy inequalities",
  theorems: { "Theorems 2.1, 2.2, 2.4 and 3.6": ["entropy", "tvd", "bounds", "no-sawtooth"] },
  schemes: [bbpLinear, bbpBurgersNonsonic, bbpBurgers, bbpTransportCollapse],
});
