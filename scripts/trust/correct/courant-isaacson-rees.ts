/**
 * The scheme of Courant, Isaacson and Rees for linear systems: each wave is upwinded. It is Godunov's scheme.
 */

import { defineScheme } from "../../../src/index.js";

export default defineScheme({
  id: "courant-isaacson-rees",
  models: ["linear", "wave"],
  ghosts: 1,
  cfl: 0.9,
  claims: { order: 1, conservation: true, entropy: true },
  step(rows, next, { dt, dx, ghosts, model }) {
    const waves = model.characteristics?.(rows.map((row) => row[ghosts]));
    if (!waves) throw new Error(`${model.id} has no eigensystem`);
    const n = rows[0].length;
    const strength = new Float64Array(n); // entry i is at face i + 1/2
    for (const [p, speed] of waves.speeds.entries()) {
      const nu = (speed * dt) / dx;
      strength.fill(0);
      for (const [k, row] of rows.entries())
        for (let i = 0; i < n - 1; i++) strength[i] += waves.left[p][k] * (row[i + 1] - row[i]);
      for (const [k, row] of next.entries())
        for (let i = ghosts; i < n - ghosts; i++) row[i] -= waves.right[p][k] * nu * strength[nu > 0 ? i - 1 : i];
    }
  },
});
