/** What placing the rows of a field on a mesh takes, and what it gives. */
import { InputError } from "../../../../reference/errors.js";
import { COORDINATES, type Interval } from "../../../../reference/problem.js";
import type { Mesh } from "../../../trace/mesh.js";
import type { Audit } from "../../layout.js";
import { figure } from "../../variables/variables.js";

/** One direction of a file that the mesh keeps, with what the problem says of it, which across a tube is nothing. */
export interface Direction {
  /** Its number in the file. */
  readonly axis: number;
  /** The audit of a problem in one dimension that has its extent and its sides. */
  readonly line?: Audit;
}

/** How fine a mesh is along each of its axes: the cells that would span it on its coarsest level, and on its finest. */
export interface Resolution {
  readonly lengths: readonly number[];
  readonly root: readonly number[];
  readonly finest: readonly number[];
}

export interface Placed {
  readonly mesh: Mesh;
  /** The row of the table for each cell, unless they are in order already. */
  readonly rows?: Uint32Array;
  readonly nodal?: boolean;
  readonly resolution: Resolution;
  /** How far printing may have moved the volumes of the cells, relative to them. */
  readonly looseness: number;
}

export function otherDomain(path: string, axis: number, [first, last]: Interval, [from, to]: Interval): InputError {
  return new InputError(
    `${path}: ${COORDINATES[axis]} runs from ${figure(first)} to ${figure(last)}, but the domain of the problem is [${figure(from)}, ${figure(to)}]. ` +
      "Either a part of the frame is missing, or the problem is not the one that was solved.",
  );
}
