/** Whether a solution of the whole plane or space is that of the problem, whose sides may have other ideas. */
import { OutsideTheoryError } from "../errors.js";
import { alongAxes, type State } from "../model.js";
import { COORDINATES, extentsOf, isPeriodic, type Problem, sidesAlong } from "../problem.js";
import type { Field, Point } from "../solution.js";
import { oppositePoints, spaced, widthsOf } from "./box.js";
import type { Periods } from "./fields.js";
import { AGREEMENT, sizeOfData } from "./regularity.js";

const TIMES = 48;
/** The distances from a side, as shares of the domain, at which the two sides of it are compared. */
const DEPTHS = [1 / 400, 1 / 37];
/** Along each edge of a side in space, where there are many more points to try at each time. */
const INTERVALS_IN_SPACE = 16;

export const periodsOf = (problem: Problem): Periods =>
  extentsOf(problem).map((extent, axis) => (isPeriodic(problem, axis) ? extent : undefined));

/**
 * Throws unless, at every time sampled, the solution outside each side is what the ghost cells would hold: the
 * periodic copy, the mirror image, the nearest state or the given one. A solution that was `continued` has its periods.
 */
export function checkSides(problem: Problem, at: (time: number) => Field, continued = false): void {
  const { model } = problem;
  const box = extentsOf(problem);
  const tolerance = AGREEMENT * sizeOfData(problem);
  const tests = alongAxes(model).flatMap(({ reflect }, axis) => {
    const { left, right } = sidesAlong(problem, axis);
    const pairs = oppositePoints(box, axis, box.length > 2 ? INTERVALS_IN_SPACE : undefined);
    return pairs.flatMap((pair, k) =>
      [left, right].flatMap((side, end) => {
        if (side.kind === "exact" || (continued && side.kind === "periodic")) return [];
        const outward = (2 * end - 1) * DEPTHS[k % 2] * widthsOf(box)[axis];
        return { axis, reflect, side, point: pair[end], opposite: pair[1 - end], outward };
      }),
    );
  });
  for (const time of tests.length === 0 ? [] : spaced([0, problem.time], TIMES)) {
    const { value } = at(time);
    for (const { axis, reflect, side, point, opposite, outward } of tests) {
      const beside = (start: Point, by: number): State => value(start.with(axis, start[axis] + by));
      const ghost = (): State => {
        if (side.kind === "dirichlet") return side.state;
        if (side.kind === "periodic") return beside(opposite, outward);
        if (side.kind === "outflow" || !reflect) return value(point);
        return model.toPrimitive(reflect(model.toConserved(beside(point, -outward))));
      };
      const outer = beside(point, outward);
      if (ghost().every((w, i) => Math.abs(w - outer[i]) <= tolerance)) continue;
      throw new OutsideTheoryError(
        `the side ${COORDINATES[axis]} = ${point[axis]} (${side.kind}) disturbs the solution of the whole ` +
          `${box.length > 2 ? "space" : "plane"} by t = ${Number(time.toPrecision(3))}; boundary: exact keeps it`,
      );
    }
  }
}
