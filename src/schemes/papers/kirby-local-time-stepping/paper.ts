import { definePaper } from "../paper.js";
import { kirbyLts, kirbyLtsEntropic, osherSandersLts } from "./schemes.js";

export const kirbyLocalTimeStepping = definePaper({
  id: "kirby-local-time-stepping",
  authors: "Kirby",
  title: "On the convergence of high resolution methods with multiple time scales for hyperbolic conservation laws",
  theorems: {
    "Proposition 3.1": ["bounds"],
    "Proposition 4.1": ["tvd"],
    "the entropy balance (5.6)": ["entropy-balance"],
  },
  schemes: [kirbyLts, osherSandersLts, kirbyLtsEntropic],
});
