/**
 * Rusanov's flux for the Euler equations, on conserved states.
 */

import type { Model } from "../../../reference/index.js";
import { twoPointScheme } from "../../../src/index.js";

export default twoPointScheme({
  id: "rusanov-euler",
  models: "euler",
  cfl: 0.5,
  claims: { order: 1, conservation: true, entropy: "limit" },
  declines: ({ problem }) =>
    problem.ranges[0][0] > 0 ? undefined : "it divides by the density, so the data may hold no vacuum",
  systemFlux(model) {
    const { gamma } = model as Model & { gamma: number };
    return (left, right) => {
      const ul = left[1] / left[0];
      const ur = right[1] / right[0];
      const pl = (gamma - 1) * (left[2] - (left[1] * ul) / 2);
      const pr = (gamma - 1) * (right[2] - (right[1] * ur) / 2);
      const s = Math.max(
        Math.abs(ul) + Math.sqrt((gamma * pl) / left[0]),
        Math.abs(ur) + Math.sqrt((gamma * pr) / right[0]),
      );
      return [
        (left[1] + right[1] - s * (right[0] - left[0])) / 2,
        (left[1] * ul + pl + right[1] * ur + pr - s * (right[1] - left[1])) / 2,
        (ul * (left[2] + pl) + ur * (right[2] + pr) - s * (right[2] - left[2])) / 2,
      ];
    };
  },
});
