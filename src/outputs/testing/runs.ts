/** Small solvers that share no code with the harness, and ways to audit what they print. */
import { join } from "node:path";
import { createProblem } from "../../../reference/create-problem.js";
import { scratch } from "../../cli/testing/shockproof.js";
import { loadProblem } from "../../input/problems.js";
import { findFiles } from "../find-files.js";
import { tracesOf } from "../traces.js";

export const burgers = (left, right, rest = {}) => ({
  model: { id: "scalar", flux: "u^2/2" },
  initial: { kind: "riemann", left: [left], right: [right], at: 0.5 },
  domain: [0, 1],
  time: 0.2,
  ...rest,
});

export const centres = (cells) => Array.from({ length: cells }, (_, i) => (i + 0.5) / cells);

const f = (u) => (u * u) / 2;

export const fluxes = {
  godunov: (a, b) => Math.max(f(Math.max(a, 0)), f(Math.min(b, 0))),
  roe: (a, b) => (a + b > 0 ? f(a) : f(b)),
  laxWendroff: (a, b, ratio) => (f(a) + f(b) - ratio * ((a + b) / 2) * (f(b) - f(a))) / 2,
};

/** Burgers' equation on [0, 1] up to t = 0.2, from the values at the centres. Returns every step. */
export function solveBurgers(initial, cells, { flux = fluxes.godunov, round = (u) => u, leak = 0 } = {}) {
  const steps = cells / 2;
  const ratio = (0.2 / steps) * cells;
  const frames = [centres(cells).map((x) => round(initial(x)))];
  for (let n = 0; n < steps; n++) {
    const u = frames[n];
    const through = (i) => round(flux(u[Math.max(i - 1, 0)], u[Math.min(i, cells - 1)], ratio));
    frames.push(
      u.map((value, i) => round(value - ratio * (through(i + 1) - through(i)) - (i === cells / 2 ? leak : 0))),
    );
  }
  return frames;
}

/** Sod's problem by Rusanov's scheme. Returns the columns x, rho, u, p. */
export function solveSod(cells, time = 0.2) {
  const steps = Math.round(3 * cells * time);
  const ratio = (time / steps) * cells;
  const primitive = ([rho, m, e]) => [rho, m / rho, 0.4 * (e - (m * m) / (2 * rho))];
  let q = centres(cells).map((x) => (x < 0.5 ? [1, 0, 2.5] : [0.125, 0, 0.25]));
  for (let n = 0; n < steps; n++) {
    const w = q.map(primitive);
    const flux = w.map(([, u, p], i) => [q[i][1], q[i][1] * u + p, (q[i][2] + p) * u]);
    const speed = w.map(([rho, u, p]) => Math.abs(u) + Math.sqrt((1.4 * p) / rho));
    const through = (face, k) => {
      const [a, b] = [Math.max(face - 1, 0), Math.min(face, cells - 1)];
      return (flux[a][k] + flux[b][k] - Math.max(speed[a], speed[b]) * (q[b][k] - q[a][k])) / 2;
    };
    q = q.map((state, i) => state.map((value, k) => value - ratio * (through(i + 1, k) - through(i, k))));
  }
  return [centres(cells), ...[0, 1, 2].map((k) => q.map((state) => primitive(state)[k]))];
}

/** The traces of a folder with these files. The problem is a name or a definition. */
export function audit(problem, files, { paths = ["."], ...layout } = {}) {
  const folder = scratch(files);
  const spec = typeof problem === "string" ? loadProblem(problem, folder).spec : problem;
  return tracesOf(createProblem(spec), findFiles(paths.map((path) => join(folder, path))), layout);
}

/** What a trace shows of a check: whether it "holds" or "fails", or why it is not observed. */
export function outcome({ observations, unobserved }, check) {
  const own = observations.filter((observation) => observation.check === check);
  return own.length === 0 ? unobserved[check] : own.every(({ value, limit }) => value <= limit) ? "holds" : "fails";
}
