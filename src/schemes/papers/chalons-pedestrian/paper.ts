import { definePaper } from "../paper.js";
import { transportEquilibriumPedestrian } from "./pedestrian.js";

export const chalonsPedestrian = definePaper({
  id: "chalons-pedestrian",
  authors: "Chalons",
  title: "Transport-Equilibrium Schemes for Pedestrian Flows with Nonclassical Shocks",
  theorems: {},
  schemes: [transportEquilibriumPedestrian],
});
