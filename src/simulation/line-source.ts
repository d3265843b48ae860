/** How a scheme in flux form takes up a source, so that the harness does not cap its order. */

import type { State } from "../../reference/model.js";
import { makeRows, setState, stateIn } from "../trace/frame.js";
import type { Row } from "../trace/mesh.js";
import { sourceOn } from "./bed.js";
import { splitStep } from "./canvas.js";
import type { Line } from "./line.js";
import type { Integrator, Stepper } from "./runge-kutta.js";
import { sourceTerm } from "./source-term.js";

export interface LineSource {
  /** The rates that each stage adds, as `evaluate` leaves them. Empty where the stages add none. */
  readonly sources: readonly Row[];
  evaluate(time: number): void;
  /** The ghost cells have been through half a step of the source, and are not to be filled anew. */
  readonly keepsGhosts?: boolean;
  /** Takes a step, with whatever of the source its stages leave out. */
  around(step: Stepper, time: number, dt: number): State;
}

const plain: LineSource["around"] = (step, time, dt) => step(time, dt);

export function lineSource(line: Line, order: number | undefined, integrator: Integrator): LineSource {
  const { problem, rows, padded, mesh, cells, ghosts } = line;
  const source = sourceOn(problem, mesh);
  if (!source) return { sources: [], evaluate() {}, around: plain };
  const inner = (of: readonly Row[]): Row[] => of.map((row) => row.subarray(ghosts, ghosts + cells));
  const term = sourceTerm({ ...line, problem: { ...problem, source }, axes: [mesh] }, order ?? 1);
  // One stage of second order, as Lax-Wendroff's is, knows nothing of the source in its half step.
  if (integrator === "euler" && order !== undefined && order > 1)
    return {
      sources: [],
      keepsGhosts: true,
      evaluate() {},
      around(step, time, dt) {
        let inflow: State = [];
        const { amount } = splitStep({ ...line, inner }, term, time, dt, () => {
          inflow = step(time, dt);
        });
        return inflow.map((value, k) => value + amount[k]);
      },
    };
  const rates = makeRows(rows.length, padded[0].length);
  const sources = inner(rates);
  const atCentres = (time: number): void => {
    for (let i = 0; i < cells; i++) setState(sources, i, source(stateIn(rows, i), [mesh.centres[i]], time));
  };
  return {
    sources,
    evaluate: order !== undefined && order > 2 ? (time) => term(padded, rates, time) : atCentres,
    around: plain,
  };
}
