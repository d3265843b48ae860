import type { Interval } from "../../../reference/problem.js";
import { type Row, rowOf } from "../../trace/mesh.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import type { Column } from "../formats/table.js";

export interface Faces {
  readonly faces: Row;
  /** How far each may be from the solver's own. */
  readonly slack: Row;
}

/** Halfway between centres, which is right to a quarter of the change of spacing. Twice that is allowed. */
function midpoints({ values: x, precision }: Column, [from, to]: Interval): Faces {
  const n = x.length;
  const bend = (i: number): number => (i > 0 && i < n - 1 ? Math.abs(x[i + 1] - 2 * x[i] + x[i - 1]) : 0);
  return {
    faces: rowOf(n + 1, (i) => (i === 0 ? from : i === n ? to : (x[i - 1] + x[i]) / 2)),
    slack: rowOf(n + 1, (i) => (i === 0 || i === n ? 0 : Math.max(bend(i - 1), bend(i)) / 2 + precision[i])),
  };
}

/** Each face mirrored in the next centre. That is exact for true centres, but their rounding errors add up. */
function reflections({ values: x, precision }: Column, [from, to]: Interval): Faces {
  const roundOff = ROUND_OFF * Math.max(Math.abs(from), Math.abs(to));
  const [faces, slack] = [new Float64Array(x.length + 1).fill(from), new Float64Array(x.length + 1)];
  for (let i = 0; i < x.length; i++) {
    faces[i + 1] = 2 * x[i] - faces[i];
    slack[i + 1] = slack[i] + 2 * precision[i] + roundOff;
  }
  return { faces, slack };
}

/** The faces of uneven cells of which only the centres are known. Nothing if such cells do not fill the domain. */
export function facesAround(centres: Column, domain: Interval): Faces | undefined {
  const x = centres.values;
  const n = x.length;
  const [mid, mirrored] = [midpoints(centres, domain), reflections(centres, domain)];
  // A centre lies about half a spacing from its end of the domain.
  const margins = [(x[0] - domain[0]) / (x[1] - x[0]), (domain[1] - x[n - 1]) / (x[n - 1] - x[n - 2])];
  if (margins.some((margin) => !(margin > 0 && margin < 1))) return undefined;
  if (Math.abs(mirrored.faces[n] - domain[1]) <= mirrored.slack[n]) {
    const useMid = (i: number): boolean =>
      i === n || (mid.slack[i] < mirrored.slack[i] && Math.abs(mid.faces[i] - mirrored.faces[i]) <= mirrored.slack[i]);
    const best = (key: keyof Faces): Row => rowOf(n + 1, (i) => (useMid(i) ? mid : mirrored)[key][i]);
    const faces = best("faces");
    if (x.every((centre, i) => faces[i] < centre && centre < faces[i + 1])) return { faces, slack: best("slack") };
  }
  // The images of even centres under a smooth map: the end faces follow by extrapolation, as well as the others do.
  const misses = [Math.abs(margins[0] - 0.5) * (x[1] - x[0]), Math.abs(margins[1] - 0.5) * (x[n - 1] - x[n - 2])];
  return misses[0] <= 2 * mid.slack[1] && misses[1] <= 2 * mid.slack[n - 1] ? mid : undefined;
}
