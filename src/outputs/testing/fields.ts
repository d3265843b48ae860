/** A small solver in the plane that shares no code with the harness, and a way to audit what it prints. */
import { createProblem } from "../../../reference/create-problem.js";
import { scratch } from "../../cli/testing/shockproof.js";
import { auditResult } from "../../study/audit.js";
import { findFiles } from "../find-files.js";
import { loadFormats } from "../formats/catalogue.js";
import { tracesOf } from "../traces.js";

const primitive = ([rho, m, n, energy]) => [rho, m / rho, n / rho, 0.4 * (energy - (m * m + n * n) / (2 * rho))];

function rusanov(left, right, axis) {
  const [a, b] = [left, right].map((q) => {
    const [rho, u, v, p] = primitive(q);
    const speed = axis ? v : u;
    return {
      flux: q.map((value, k) => speed * value + (k === 3 ? speed * p : k === 1 + axis ? p : 0)),
      fastest: Math.abs(speed) + Math.sqrt((1.4 * p) / rho),
    };
  });
  return a.flux.map((flux, k) => (flux + b.flux[k] - Math.max(a.fastest, b.fastest) * (right[k] - left[k])) / 2);
}

/** Euler's equations on the unit square, as a table of x, y, rho, u, v, p. `fault` may change the flux through a face. */
export function solvePlane(initial, [nx, ny], time, { periodic = false, fault = (flux) => flux } = {}) {
  const centres = Array.from({ length: nx * ny }, (_, k) => [((k % nx) + 0.5) / nx, (Math.floor(k / nx) + 0.5) / ny]);
  let q = centres
    .map((centre) => initial(...centre))
    .map(([rho, u, v, p]) => [rho, rho * u, rho * v, p / 0.4 + (rho * (u * u + v * v)) / 2]);
  const inside = (i, n) => (periodic ? (i + n) % n : Math.max(0, Math.min(n - 1, i)));
  const steps = Math.ceil(3 * time * (nx + ny));
  for (let step = 0; step < steps; step++) {
    const at = (i, j) => q[inside(i, nx) + nx * inside(j, ny)];
    const through = (i, j, axis) => fault(rusanov(at(i - 1 + axis, j - axis), at(i, j), axis), axis, i, j);
    q = q.map((state, cell) => {
      const [i, j] = [cell % nx, Math.floor(cell / nx)];
      const [west, east, south, north] = [
        through(i, j, 0),
        through(i + 1, j, 0),
        through(i, j, 1),
        through(i, j + 1, 1),
      ];
      return state.map((value, k) => value - (time / steps) * (nx * (east[k] - west[k]) + ny * (north[k] - south[k])));
    });
  }
  return `# t = ${time}\nx y rho u v p\n${q.map((state, cell) => [...centres[cell], ...primitive(state)].join(" ")).join("\n")}\n`;
}

/** The result of a folder with these files, with its traces, and by check its verdict. The problem may be compiled. */
export async function auditFields(posed, files, { claims, ...layout } = {}) {
  const problem = posed.spec ? posed : createProblem(posed);
  const found = findFiles([scratch(files)]);
  await loadFormats(found);
  const { traces, warnings, sources } = tracesOf(problem, found, layout);
  const result = auditResult({ scheme: "solver", problem: "posed", claims }, problem, traces, warnings);
  return {
    ...result,
    traces,
    sources,
    verdicts: Object.fromEntries(result.checks.map(({ check, verdict }) => [check, verdict])),
  };
}
