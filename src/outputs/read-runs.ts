/** From files to runs, one folder a stage: formats, variables, meshes, times, states. */

import { statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../../reference/errors.js";
import type { Found } from "./find-files.js";
import { readTables } from "./formats/catalogue.js";
import { NotASolutionError, type Table } from "./formats/table.js";
import type { Audit } from "./layout.js";
import { place } from "./meshes/mesh-from-positions.js";
import { type Snapshot, snapshotOf } from "./states/snapshot.js";
import { groupRuns } from "./times/group-runs.js";
import { joinBlocks, joinZones } from "./variables/join-blocks.js";
import { axisOfFaces, recognise } from "./variables/recognise-columns.js";
import { splitFrames } from "./variables/split-frames.js";
import { lengthOf, type Variables, xOf } from "./variables/variables.js";

/** Nothing but output has these endings, so such a file that is empty is a run that failed. */
const OUTPUT = /\.(?:dat|csv|tsv|tab|xy)$/i;

/** Files of one column and one length, as many as --columns has names, are those variables in turn. */
function oneNameEach(files: readonly (readonly Table[])[], { columns }: Audit): boolean {
  const shapes = new Set(
    files.flat().map((table) => `${table.columns.length} ${table.columns[0].values.length} ${table.time?.value}`),
  );
  const single = files.every((tables) => tables.length === 1 && tables[0].columns.length === 1);
  return files.length > 1 && files.length === columns?.length && single && shapes.size === 1;
}

/** A file of positions alone serves the files beside it that have as many values, or one fewer. */
function withPositions(pieces: readonly Variables[], { warn }: Audit): Variables[] {
  const isGrid = ({ data }: Variables): boolean => Object.keys(data).length === 0;
  const grids = pieces.filter(isGrid);
  return pieces
    .filter((piece) => !isGrid(piece))
    .map((piece) => {
      if (xOf(piece) || grids.length === 0) return piece;
      const beside = grids.filter(({ path }) => dirname(path) === dirname(piece.path));
      const withExtra = (extra: number): Variables | undefined =>
        [...beside, ...grids].find((grid) => lengthOf(grid) === lengthOf(piece) + extra);
      const [centres, faces] = [withExtra(0)?.axes, withExtra(1)?.axes[0]?.centres];
      if (!centres && !faces && beside.length > 0)
        throw new InputError(
          `${piece.path} has ${lengthOf(piece)} values and ${beside[0].path} has ${lengthOf(beside[0])} positions: one of them is truncated`,
        );
      if (!centres && !faces) warn(`${piece.path} has no positions, and is spread evenly over the domain`);
      return { ...piece, axes: centres ?? (faces ? [axisOfFaces(faces)] : []) };
    });
}

/** The runs in some files, coarsest first, each as its frames in order of time. */
export function readRuns(files: readonly Found[], audit: Audit): Snapshot[][] {
  const passedOver: string[] = [];
  const unlessOther = <T>({ path, named }: Found, read: () => T[]): T[] => {
    try {
      return read();
    } catch (error) {
      if (named || !(error instanceof NotASolutionError)) throw error;
      if (OUTPUT.test(path) && statSync(path).size === 0)
        throw new InputError(`${path} is empty; run the solver again, or remove the file`);
      passedOver.push(error.message);
      return [];
    }
  };
  const tables = files.map((file) => unlessOther(file, () => readTables(file.path)));
  const inTurn = files.every(({ named }) => named) && oneNameEach(tables, audit);
  const pieces = files.flatMap((file, i) => {
    const own = inTurn ? { ...audit, columns: audit.columns?.slice(i, i + 1) } : audit;
    return unlessOther(file, () => joinZones(tables[i].flatMap((table) => splitFrames(recognise(table, own)))));
  });
  const frames = withPositions(joinBlocks(pieces, audit.problem.domain), audit).map((piece) => place(piece, audit));
  if (frames.length === 0)
    throw new InputError(
      ["no solution was found", ...passedOver.slice(0, 5)].join(passedOver.length > 1 ? "\n  " : ": "),
    );
  for (const reason of passedOver) audit.warn(`passed over: ${reason}`);
  return groupRuns(frames, audit).map((run) => run.map((frame) => snapshotOf(frame, audit)));
}
