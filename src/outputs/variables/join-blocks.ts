/** A frame may come in parts: the zones of one file, or a file for each block of the mesh. */

import { InputError } from "../../../reference/errors.js";
import type { Interval } from "../../../reference/problem.js";
import { rangeOf } from "../../trace/measures.js";
import { range } from "../formats/table.js";
import { ascending } from "./split-frames.js";
import { agree, haveSameColumns, joinRows, lengthOf, pickRows, type Variables, xOf } from "./variables.js";

/** Whether a zone, or the rows below a repeated header, carry on where the piece before ended. */
function continues(before: Variables, piece: Variables): boolean {
  const [a, b] = [xOf(before)?.values, xOf(piece)?.values];
  const sameTime = !piece.time || (before.time !== undefined && agree(before.time, piece.time));
  return a !== undefined && b !== undefined && b[0] >= a[a.length - 1] && sameTime && haveSameColumns(before, piece);
}

/** The pieces of one file, with those that continue one another joined. */
export function joinZones(pieces: readonly Variables[]): Variables[] {
  const runs: Variables[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run && continues({ ...run[run.length - 1], time: run[0].time }, piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : joinRows(run)));
}

/** Every block has as many ghost cells at each end as the first has outside the domain. */
function joinFrame(name: string, blocks: readonly Variables[], [from]: Interval): Variables {
  const missing = range(blocks.length).find((index) => !blocks.some(({ block }) => block?.index === index));
  if (missing !== undefined)
    throw new InputError(`${name}: block ${missing} is missing, so the frame is truncated; give all of its files`);
  if (blocks.length === 1) return blocks[0];
  const odd = blocks.find(
    (block) => !xOf(block) || !haveSameColumns(block, blocks[0]) || block.time?.value !== blocks[0].time?.value,
  );
  if (odd)
    throw new InputError(
      `${odd.path} differs in its time or its columns from the other blocks of its frame; write them again`,
    );
  const positions = (block: Variables): Float64Array => xOf(block)?.values ?? new Float64Array();
  const ordered = blocks.toSorted((a, b) => rangeOf(positions(a))[0] - rangeOf(positions(b))[0]);
  const overlap = positions(ordered[1])[0] <= rangeOf(positions(ordered[0]))[1];
  const ghosts = overlap ? positions(ordered[0]).filter((x) => x < from).length : 0;
  const inner = ordered.map((block) =>
    2 * ghosts < lengthOf(block) ? pickRows(block, range(lengthOf(block) - 2 * ghosts, ghosts)) : block,
  );
  return { ...ascending(joinRows(inner)), path: name };
}

export function joinBlocks(pieces: readonly Variables[], domain: Interval): Variables[] {
  return pieces.flatMap((piece) => {
    if (!piece.block) return piece;
    const blocks = pieces.filter(({ block }) => block?.of === piece.block?.of);
    return piece === blocks[0] ? joinFrame(piece.block.of, blocks, domain) : [];
  });
}
