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

export const sodData = (x) => (x < 0.5 ? [1, 0, 1] : [0.125, 0, 0.1]);

/**
 * Gas with gamma = 1.4 on [0, 1], by Rusanov's scheme. `ends` are outflow, wall or periodic, `leak` is a further flux of
 * each conserved variable through the right end, and `source` takes a conserved state. Returns x, rho, u, p at every step.
 */
export function solveGas(
  data,
  cells,
  time,
  { ends = ["outflow", "outflow"], leak = [0, 0, 0], source = undefined } = {},
) {
  const steps = Math.round(3 * cells * time);
  const ratio = (time / steps) * cells;
  const primitive = ([rho, m, e]) => [rho, m / rho, 0.4 * (e - (m * m) / (2 * rho))];
  const ghost = (kind, [rho, m, e], opposite) => (kind === "periodic" ? opposite : [rho, kind === "wall" ? -m : m, e]);
  const frames = [
    centres(cells)
      .map(data)
      .map(([rho, u, p]) => [rho, rho * u, p * 2.5 + (rho * u * u) / 2]),
  ];
  for (let n = 0; n < steps; n++) {
    const inner = frames[n];
    const q = [ghost(ends[0], inner[0], inner.at(-1)), ...inner, ghost(ends[1], inner.at(-1), inner[0])];
    const w = q.map(primitive);
    const flux = w.map(([, u, p], i) => [q[i][1], q[i][1] * u + p, (q[i][2] + p) * u]);
    const speed = w.map(([rho, u, p]) => Math.abs(u) + Math.sqrt((1.4 * p) / rho));
    const through = (a, k) =>
      (flux[a][k] + flux[a + 1][k] - Math.max(speed[a], speed[a + 1]) * (q[a + 1][k] - q[a][k])) / 2 +
      (a === cells ? leak[k] : 0);
    const added = (state, k) => (source ? (time / steps) * source(state)[k] : 0);
    frames.push(
      inner.map((state, i) =>
        state.map((value, k) => value - ratio * (through(i + 1, k) - through(i, k)) + added(state, k)),
      ),
    );
  }
  return frames.map((q) => [centres(cells), ...[0, 1, 2].map((k) => q.map((state) => primitive(state)[k]))]);
}

/** Sod's problem. Returns the columns x, rho, u, p. */
export const solveSod = (cells, time = 0.2) => solveGas(sodData, cells, time).at(-1);

export const gas = (rest = {}) => ({
  model: { id: "euler" },
  initial: { kind: "riemann", left: sodData(0), right: sodData(1), at: 0.5 },
  domain: [0, 1],
  time: 0.2,
  ...rest,
});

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
