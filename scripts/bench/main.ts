/**
 * Times the kernels, the exact solvers, whole commands and audits, or those parts that are named. It needs gcc and NumPy.
 *
 *     npm run bench -- [--peer PROGRAM] [kernels] [solvers] [commands] [audits]
 *
 * The peer is another code, such as Clawpack, behind the same command line as kernels.c.
 */

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { timeAudits } from "./audits.js";
import { timeCommands } from "./commands.js";
import { timeKernels } from "./kernels.js";
import { timeSolvers } from "./solvers.js";

const { values, positionals } = parseArgs({ options: { peer: { type: "string" } }, allowPositionals: true });
const peer = values.peer?.split(" ").map((word, i) => (i === 0 && word.includes("/") ? resolve(word) : word));

const PARTS: Readonly<Record<string, (folder: string) => object[] | Promise<object[]>>> = {
  kernels: (folder) => timeKernels(folder, peer),
  solvers: timeSolvers,
  commands: timeCommands,
  audits: timeAudits,
};

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`there is no part "${unknown}"; say some of ${Object.keys(PARTS).join(", ")}`);

const folder = mkdtempSync(join(tmpdir(), "shockproof-"));
try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
    console.table(await PARTS[name](folder));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
