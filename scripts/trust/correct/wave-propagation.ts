/**
 * LeVeque's wave-propagation method for linear systems, with the monotonised central limiter on each wave.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);
const monotonisedCentral = (a: number, b: number): number => minmod((a + b) / 2, 2 * minmod(a, b));

export default defineScheme({
  id: "wave-propagation",
  models: ["linear", "wave"],
  ghosts: 2,
  cfl: 0.9,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const waves = model.characteristics?.(rows.map((row) => row[ghosts]));
    if (!waves) throw new Error(`${model.id} has no eigensystem`);
    const n = rows[0].length;
    const strength = new Float64Array(n); // entry i is at face i + 1/2
    const flux = new Float64Array(n);
    for (const [p, speed] of waves.speeds.entries()) {
      const nu = (speed * dt) / dx;
      strength.fill(0);
      for (const [k, row] of rows.entries())
        for (let i = 0; i < n - 1; i++) strength[i] += waves.left[p][k] * (row[i + 1] - row[i]);
      for (let i = ghosts - 1; i < n - ghosts; i++)
        flux[i] =
          (Math.abs(nu) * (1 - Math.abs(nu)) * monotonisedCentral(strength[nu > 0 ? i - 1 : i + 1], strength[i])) / 2;
      for (const [k, row] of next.entries())
        for (let i = ghosts; i < n - ghosts; i++)
          row[i] -= waves.right[p][k] * (nu * strength[nu > 0 ? i - 1 : i] + flux[i] - flux[i - 1]);
    }
  },
});
