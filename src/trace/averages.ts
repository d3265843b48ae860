/**
 * Cell averages from the values at the centres of an even block, at one evaluation a cell where a rule of quadrature
 * takes dozens. With the central difference d, along each axis in turn,
 *
 *     average = (1 + d^2/24 - 17 d^4/5760 + 367 d^6/967680 - 27859 d^8/464486400) value.
 *
 * Where the last term is not negligible, as near a jump, the average is NaN and has to be found otherwise.
 */
import type { State } from "../../reference/model.js";
import type { Point } from "../../reference/solution.js";
import type { LineMesh, Row } from "./mesh.js";

const REACH = 4;

/** Relative to the variable's size. The terms that are left out are then below the ten digits that quadrature gives. */
const NEGLIGIBLE = 1e-12;

/** Widths that differ by this share of a cell move an average by less than that. */
const EVEN = 1e-11;

export const isEven = ({ faces, centres, volumes }: LineMesh): boolean =>
  volumes.every(
    (width, i) => Math.abs(width - volumes[0]) + Math.abs(centres[i] - faces[i] - width / 2) <= EVEN * width,
  );

/** Averages along an axis that has `count` cells and the reach on either side, `stride` apart, and drops the reach. */
function averaged(row: Row, count: number, stride: number, limit: number): Row {
  const lanes = row.length / (stride * (count + 2 * REACH));
  const out = new Float64Array(stride * count * lanes);
  for (let lane = 0, cell = 0; lane < lanes; lane++) {
    const start = stride * (lane * (count + 2 * REACH) + REACH);
    for (let i = start; i < start + stride * count; i++) {
      const twice = 2 * row[i];
      const a = row[i - stride] + row[i + stride] - twice;
      const b = row[i - 2 * stride] + row[i + 2 * stride] - twice;
      const c = row[i - 3 * stride] + row[i + 3 * stride] - twice;
      const d = row[i - 4 * stride] + row[i + 4 * stride] - twice;
      const last = (27859 / 464486400) * (d - 8 * c + 28 * b - 56 * a);
      const terms = a / 24 - (17 / 5760) * (b - 4 * a) + (367 / 967680) * (c - 6 * b + 15 * a) - last;
      out[cell++] = Math.abs(last) <= limit ? row[i] + terms : NaN;
    }
  }
  return out;
}

/** One row for each of so many components. */
export function averagesFromCentres(axes: readonly LineMesh[], size: number, stateAt: (point: Point) => State): Row[] {
  const places = axes.map(({ centres, volumes }) =>
    Array.from(
      { length: centres.length + 2 * REACH },
      (_, i) => centres[i - REACH] ?? centres[0] + (i - REACH) * volumes[0],
    ),
  );
  const [xs, ys, zs = [NaN]] = places;
  const rows: Row[] = Array.from({ length: size }, () => new Float64Array(xs.length * ys.length * zs.length));
  const sizes = rows.map(() => 0);
  let cell = 0;
  for (const z of zs)
    for (const y of ys)
      for (const x of xs) {
        const state = stateAt(axes.length > 2 ? [x, y, z] : [x, y]);
        for (let k = 0; k < size; k++) {
          rows[k][cell] = state[k];
          if (Math.abs(state[k]) > sizes[k] && Number.isFinite(state[k])) sizes[k] = Math.abs(state[k]);
        }
        cell++;
      }
  for (let k = 0; k < size; k++) {
    let stride = 1;
    for (const { volumes } of axes) {
      rows[k] = averaged(rows[k], volumes.length, stride, NEGLIGIBLE * sizes[k]);
      stride *= volumes.length;
    }
  }
  return rows;
}
