/**
 * The viscous equations themselves with eps = 1, by second-order differences on nodes that crowd towards the boundary.
 * It shares no code with the solvers. By scaling, a later time is a smaller eps.
 */
const FINEST = 0.08;
const COARSEST = 0.35;

function nodesUpTo(length, coarsening) {
  const x = [0];
  while (x.at(-1) < length) x.push(x.at(-1) + coarsening * Math.min(COARSEST, FINEST + 0.02 * x.at(-1)));
  return Float64Array.from(x);
}

/** Returns the primitive state at a time, as a function of x. */
export function simulateViscous({ start, fluxes, atBoundary, primitive, diffusivity }, speed, time, coarsening) {
  const x = nodesUpTo(speed * time + 25, coarsening);
  const q = start.map((value) => new Float64Array(x.length).fill(value));
  const f = start.map(() => new Float64Array(x.length));
  const inverse = x.map((_, i) => 2 / (x[i + 1] - x[i - 1]));
  const steps = Math.ceil((time * diffusivity) / (0.4 * x[1] * x[1]));
  const dt = time / steps;
  for (let step = 0; step < steps; step++) {
    atBoundary(q);
    fluxes(q, x, f);
    for (let k = 0; k < q.length; k++) {
      const [row, flux] = [q[k], f[k]];
      for (let i = 1; i < x.length - 1; i++) row[i] -= dt * inverse[i] * (flux[i] - flux[i - 1]);
    }
  }
  const states = Array.from(x, (_, i) => primitive(q.map((row) => row[i])));
  return (at) => {
    const i = x.findIndex((node) => node > at);
    const part = (at - x[i - 1]) / (x[i] - x[i - 1]);
    return states[i].map((value, k) => part * value + (1 - part) * states[i - 1][k]);
  };
}

/** q_t + A q_x = B q_xx. The components in `free` are extrapolated to the boundary. */
export const linearEquations = (a, b, boundary, inner, free = []) => ({
  start: inner,
  diffusivity: Math.max(...b.map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0))),
  primitive: (q) => q,
  atBoundary(q) {
    for (const [k, row] of q.entries()) row[0] = free.includes(k) ? 2 * row[1] - row[2] : boundary[k];
  },
  fluxes(q, x, f) {
    for (const [k, flux] of f.entries()) {
      flux.fill(0);
      for (const [m, u] of q.entries()) {
        const [akm, bkm] = [a[k][m] / 2, b[k][m]];
        for (let i = 0; i < x.length - 1; i++)
          flux[i] += akm * (u[i] + u[i + 1]) - (bkm * (u[i + 1] - u[i])) / (x[i + 1] - x[i]);
      }
    }
  },
});

/** The density at face i + 1/2, to second order and biased upwind, since no viscosity damps it. */
function upwindDensity(rho, i, u) {
  const mean = (rho[i] + rho[i + 1]) / 2;
  const j = u > 0 ? i : i + 1;
  return j > 0 && j < rho.length - 1 ? mean - (rho[j + 1] - 2 * rho[j] + rho[j - 1]) / 6 : mean;
}

/** Mass and momentum with the pressure p(rho), under B = I or with the term (rho u_x)_x. */
export const barotropicEquations = (pressure, physical, [rhoB, uB], [rho0, u0]) => ({
  start: [rho0, rho0 * u0],
  diffusivity: 1,
  primitive: ([rho, m]) => [rho, m / rho],
  atBoundary([rho, m]) {
    rho[0] = physical && uB <= 0 ? 2 * rho[1] - rho[2] : rhoB;
    m[0] = rho[0] * uB;
  },
  fluxes([rho, m], x, [mass, momentum]) {
    for (let i = 0; i < x.length - 1; i++) {
      const dx = x[i + 1] - x[i];
      const a = m[i] / rho[i];
      const b = m[i + 1] / rho[i + 1];
      const u = (a + b) / 2;
      const r = physical ? upwindDensity(rho, i, u) : (rho[i] + rho[i + 1]) / 2;
      mass[i] = r * u - (physical ? 0 : (rho[i + 1] - rho[i]) / dx);
      momentum[i] = r * u * u + pressure(r) - (physical ? r * (b - a) : m[i + 1] - m[i]) / dx;
    }
  },
});

/** The Navier-Stokes equations with gamma = 1.4, in which T = p/rho, cv = 2.5 and cp = 3.5. */
export const navierStokesEquations = (prandtl, [rhoB, uB, pB], [rho0, u0, p0], leastDensity) => ({
  start: [rho0, rho0 * u0, 2.5 * p0 + (rho0 * u0 * u0) / 2],
  diffusivity: Math.max(4 / 3, 1.4 / prandtl) / leastDensity,
  primitive: ([rho, m, e]) => [rho, m / rho, 0.4 * (e - (m * m) / (2 * rho))],
  atBoundary([rho, m, e]) {
    rho[0] = uB > 0 ? rhoB : 2 * rho[1] - rho[2];
    m[0] = rho[0] * uB;
    e[0] = rho[0] * ((2.5 * pB) / rhoB + (uB * uB) / 2);
  },
  fluxes([rho, m, e], x, [mass, momentum, energy]) {
    let a = m[0] / rho[0];
    let ta = 0.4 * (e[0] / rho[0] - (a * a) / 2);
    for (let i = 0; i < x.length - 1; i++) {
      const b = m[i + 1] / rho[i + 1];
      const tb = 0.4 * (e[i + 1] / rho[i + 1] - (b * b) / 2);
      const dx = x[i + 1] - x[i];
      const u = (a + b) / 2;
      const t = (ta + tb) / 2;
      const r = upwindDensity(rho, i, u);
      const stress = ((4 / 3) * (b - a)) / dx;
      mass[i] = r * u;
      momentum[i] = r * (u * u + t) - stress;
      energy[i] = r * u * (3.5 * t + (u * u) / 2) - u * stress - ((3.5 / prandtl) * (tb - ta)) / dx;
      a = b;
      ta = tb;
    }
  },
});

/** Euler's equations with gamma = 1.4 and B = I. */
export function eulerLaplacianEquations(boundary, inner) {
  const conserved = ([rho, u, p]) => [rho, rho * u, 2.5 * p + (rho * u * u) / 2];
  const data = conserved(boundary);
  return {
    start: conserved(inner),
    diffusivity: 1,
    primitive: ([rho, m, e]) => [rho, m / rho, 0.4 * (e - (m * m) / (2 * rho))],
    atBoundary(q) {
      for (const [k, row] of q.entries()) row[0] = data[k];
    },
    fluxes([rho, m, e], x, [mass, momentum, energy]) {
      for (let i = 0; i < x.length - 1; i++) {
        const dx = x[i + 1] - x[i];
        const flow = (m[i] + m[i + 1]) / 2;
        const total = (e[i] + e[i + 1]) / 2;
        const u = (2 * flow) / (rho[i] + rho[i + 1]);
        const p = 0.4 * (total - (flow * u) / 2);
        mass[i] = flow - (rho[i + 1] - rho[i]) / dx;
        momentum[i] = flow * u + p - (m[i + 1] - m[i]) / dx;
        energy[i] = u * (total + p) - (e[i + 1] - e[i]) / dx;
      }
    },
  };
}
