/** Lax-Wendroff, in Richtmyer's form: the flux of the state that half a Lax-Friedrichs step gives on the face. */
import { formulas } from "../../../reference/math/formulas.js";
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
  flux: (law) =>
    formulas(
      law,
      ({ flux }) =>
        (left, right, ratio) =>
          flux((left + right - ratio * (flux(right) - flux(left))) / 2),
    ),
  systemFlux: (model) =>
    formulas(model, ({ flux }) => (left, right, ratio) => {
      const atLeft = flux(left);
      const atRight = flux(right);
      return flux(left.map((_, k) => (left[k] + right[k] - ratio * (atRight[k] - atLeft[k])) / 2));
    }),
});
