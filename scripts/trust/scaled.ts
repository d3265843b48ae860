import type { Constant, InitialSpec, ProblemSpec } from "../../reference/problem.js";

/** The variables that carry the unit of mass. Those of a scalar law or a linear system all do. */
const MASSIVE: Readonly<Record<string, readonly number[]>> = {
  euler: [0, 2],
  "shallow-water": [0],
  "isothermal-euler": [0],
};

function scaledData(initial: InitialSpec, scaled: (state: readonly Constant[]) => Constant[]): InitialSpec {
  if (initial.kind === "riemann") return { ...initial, left: scaled(initial.left), right: scaled(initial.right) };
  if (initial.kind === "constant") return { ...initial, state: scaled(initial.state) };
  if (initial.kind === "piecewise") return { ...initial, pieces: initial.pieces.map(scaled) };
  if (initial.kind === "expression") return { ...initial, values: scaled(initial.values) };
  throw new Error(`no standard problem has ${initial.kind} data`);
}

/** The same problem in other units, in which its data are `scale` times as large and its waves as fast as before. */
export function scaledProblem(spec: ProblemSpec, scale: number): ProblemSpec {
  const { id, flux, gravity } = spec.model;
  const changes =
    id === "scalar"
      ? { flux: `${scale} * (${String(flux).replace(/\bu\b/g, `(u / ${scale})`)})` }
      : id === "shallow-water" && { gravity: Number(gravity) / scale };
  const initial = scaledData(spec.initial, (state) =>
    state.map((value, k) => ((MASSIVE[id]?.includes(k) ?? true) ? `${scale} * (${value})` : value)),
  );
  return { ...spec, model: { ...spec.model, ...changes }, initial };
}
