import { resolve } from "node:path";
import { refusalOf } from "../gate/git.js";
import { requireWritable } from "../input/write.js";
import { printable } from "../result/text.js";
import type { Context } from "./command.js";

const WRITERS = ["run", "audit", "merge", "compare"];

/** For a command with a folder of reports: finds what is wrong with its surroundings before the work, and not after. */
export function preflight(command: string, out: string, { cwd, err }: Context): void {
  if (WRITERS.includes(command)) requireWritable(resolve(cwd, out), "--out");
  const refusal = refusalOf(cwd);
  if (refusal)
    err(`warning: git will not read this checkout, so its commit counts as "unversioned": ${printable(refusal)}\n`);
}
