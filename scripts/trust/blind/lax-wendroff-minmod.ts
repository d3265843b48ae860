/**
 * The flux-limited Lax-Wendroff scheme for linear systems: in each characteristic variable, the upwind flux plus the
 * Lax-Wendroff correction under the minmod limiter.
 */

import { defineScheme } from "../../../src/index.js";

const minmod = (a: number, b: number): number => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

export default defineScheme({
  id: "lax-wendroff-minmod",
  models: ["linear", "wave"],
  ghosts: 2,
  cfl: 0.8,
  claims: { order: 2, conservation: true, entropy: "limit" },
  step(rows, next, { dt, dx, ghosts, model }) {
    const waves = model.characteristics?.(rows.map((row) => row[ghosts]));
    if (!waves) throw new Error(`${model.id} has no eigensystem`);
    const n = rows[0].length;
    const w = new Float64Array(n);
    const flux = new Float64Array(n); // times dt/dx; entry i is at face i + 1/2
    for (const [p, speed] of waves.speeds.entries()) {
      const nu = (speed * dt) / dx;
      w.fill(0);
      for (const [k, row] of rows.entries()) for (let i = 0; i < n; i++) w[i] += waves.left[p][k] * row[i];
      for (let i = ghosts - 1; i < n - ghosts; i++) {
        const j = nu > 0 ? i : i + 1;
        flux[i] = nu * (w[j] + ((Math.sign(nu) - nu) * minmod(w[j] - w[j - 1], w[j + 1] - w[j])) / 2);
      }
      for (const [k, row] of next.entries())
        for (let i = ghosts; i < n - ghosts; i++) row[i] -= waves.right[p][k] * (flux[i] - flux[i - 1]);
    }
  },
});
