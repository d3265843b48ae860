/** From files to runs, one folder a stage: formats, variables, meshes, times, states. */

import type { Found } from "./find-files.js";
import type { Audit } from "./layout.js";
import { readFrames } from "./read-files.js";
import { meanAcross } from "./states/mean-across.js";
import { withAmbientPressure, withGeometry } from "./states/radial-frame.js";
import { checkRedundant } from "./states/redundant-columns.js";
import { settleColumns } from "./states/settle-columns.js";
import { type Snapshot, snapshotOf } from "./states/snapshot.js";
import { groupRuns } from "./times/group-runs.js";

/** The runs in some files, coarsest first, each as its frames in order of time. */
export function readRuns(files: readonly Found[], audit: Audit): Snapshot[][] {
  const runs = groupRuns(readFrames(files, audit), audit);
  const settled = settleColumns(runs.flat(), audit);
  const snapshots = settled.map(({ frame }) => snapshotOf(frame, audit));
  checkRedundant(
    settled.flatMap(({ redundant }, i) => redundant.map((column) => ({ ...column, snapshot: snapshots[i] }))),
    audit,
  );
  const finished = snapshots.map((snapshot) => withGeometry(meanAcross(withAmbientPressure(snapshot, audit)), audit));
  return runs.map((run) => finished.splice(0, run.length));
}
