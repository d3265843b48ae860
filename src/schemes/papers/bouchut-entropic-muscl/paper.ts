import { definePaper } from "../paper.js";
import { bbpBurgers, bbpBurgersNonsonic, bbpLinear, bbpTransportCollapse } from "./schemes.js";

export const bouchutEntropicMuscl = definePaper({
  id: "bouchut-entropic-muscl",
  authors: "Bouchut, Bourdarias and Perthame",
  title: "A MUSCL method satisfying all the numerical entropy inequalities",
  schemes: [bbpLinear, bbpBurgersNonsonic, bbpBurgers, bbpTransportCollapse],
});
