import { definePaper } from "../paper.js";
import { kirbyLts, kirbyLtsEntropic, osherSandersLts } from "./schemes.js";

export const kirbyLocalTimeStepping = definePaper({
  id: "kirby-local-time-stepping",
  authors: "Kirby",
  title: "On the convergence of high resolution methods with multiple time scales for hyperbolic conservation laws",
  schemes: [kirbyLts, osherSandersLts, kirbyLtsEntropic],
});
