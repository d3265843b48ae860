/** Lax-Wendroff, in Richtmyer's form: the flux of the state that half a Lax-Friedrichs step gives on the face. */
import { byComponent } from "../../simulation/cell-loops.js";
import { isSmooth } from "../../simulation/reference.js";
import { twoPointScheme } from "../kit/builders/two-point.js";

export const laxWendroff = twoPointScheme({
  id: "lax-wendroff",
  summary: "The unlimited second-order scheme, in Richtmyer's two steps.",
  cfl: 0.9,
  claims({ problem }) {
    // At a jump it oscillates, and nothing then holds it to the entropy solution.
    const smooth = isSmooth(problem);
    return { conservation: true, convergence: smooth, order: smooth ? 2 : undefined };
  },
  flux:
    ({ flux }) =>
    (left, right, ratio) =>
      flux((left + right - ratio * (flux(right) - flux(left))) / 2),
  systemFlux: (model) => (left, right, ratio) => {
    const atLeft = model.flux(left);
    const atRight = model.flux(right);
    return model.flux(byComponent(left.length, (k) => (left[k] + right[k] - ratio * (atRight[k] - atLeft[k])) / 2));
  },
});
