/** The initial and boundary data, at the points where the form takes them. */
import type { State } from "../../../../reference/model.js";
import { sidesAlong } from "../../../../reference/problem.js";
import type { Field } from "../../../../reference/solution.js";
import { boundarySolutionOf } from "../../../simulation/reference.js";
import type { Row } from "../../../trace/mesh.js";
import type { Discretisation } from "./form/discretisation.js";
import type { Face } from "./mesh/simplices.js";

/**
 * U at the points of every cell. In an interval with a jump inside, each point takes the mean over its weight's share
 * of the interval, or the jump would be moved to fit the rule.
 */
export function initialStates({ problem: { model, initial }, simplices, element }: Discretisation): Float64Array {
  const { points, weights } = element.bottom;
  const shares = [0];
  for (const [q, weight] of weights.entries()) shares.push(shares[q] + weight);
  const statesIn = (cell: number): State[] => {
    const place = (xi: number): number => simplices.pointIn(cell, [xi])[0];
    const cut = simplices.dimension === 1 && initial.breaks.some((x) => place(0) < x && x < place(1));
    return points.map((point, q) =>
      cut
        ? initial.average({ kind: "interval", from: place(shares[q]), to: place(shares[q + 1]) })
        : model.toConserved(initial.value(simplices.pointIn(cell, point.slice(1)))),
    );
  };
  return Float64Array.from(Array.from(simplices.mesh.volumes, (_, cell) => statesIn(cell)).flat(2));
}

/**
 * By face, the conserved states beyond it at its points during a slab; none inside the domain or at a wall. Beyond an
 * outflow boundary lies the cell's last average: its own trace would leave the waves that enter without any data.
 */
export function boundaryStates(
  { problem, simplices, element }: Discretisation,
  averages: readonly Row[],
  time: number,
  dt: number,
): (State[] | undefined)[] {
  const { model } = problem;
  const fields = new Map<number, Field>();
  const exactAt = (tau: number): Field => {
    const field = fields.get(tau) ?? boundarySolutionOf(problem).at(time + tau * dt);
    fields.set(tau, field);
    return field;
  };
  const beyond = ({ inner, normal }: Face): State[] | undefined => {
    const axis = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
    const side = sidesAlong(problem, axis)[normal[axis] < 0 ? "left" : "right"];
    if (side.kind === "wall") return undefined;
    return element.innerSides[inner.side].points.map(([tau, ...point]) => {
      if (side.kind === "outflow") return averages.map((row) => row[inner.cell]);
      const state = side.kind === "dirichlet" ? side.state : exactAt(tau).value(simplices.pointIn(inner.cell, point));
      return model.toConserved(state);
    });
  };
  return simplices.faces.map((face) => (face.outer ? undefined : beyond(face)));
}
