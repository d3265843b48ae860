/** A reference that is another run's output, or published values. */

import { basename, dirname, sep } from "node:path";
import { InputError } from "../../reference/errors.js";
import type { Problem } from "../../reference/problem.js";
import type { Yardstick } from "../checks/check.js";
import { exceeds } from "../checks/observed.js";
import { findFiles } from "../outputs/find-files.js";
import { loadFormats } from "../outputs/formats/catalogue.js";
import type { Layout } from "../outputs/layout.js";
import { relocated } from "../outputs/notes.js";
import { tracesOf } from "../outputs/traces.js";
import { yardstickOf } from "../study/yardstick.js";

/** The checks that one run can fail beyond doubt: by an unphysical state, or by a first frame of another problem. */
const DISQUALIFYING = ["positivity", "convergence"];

async function read(problem: Problem, path: string, layout: Layout): Promise<ReturnType<typeof tracesOf>> {
  try {
    const files = findFiles([path]);
    await loadFormats(files);
    return tracesOf(problem, files, layout);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`the reference: ${error.message.replaceAll("--columns", "--reference-columns")}`);
  }
}

export async function yardstickOfFiles(problem: Problem, path: string, layout: Layout): Promise<Yardstick> {
  const { traces, ...account } = await read(problem, path, layout);
  const fault = traces
    .flatMap(({ observations }) => observations)
    .find((observation) => DISQUALIFYING.includes(observation.check) && exceeds(observation));
  if (fault) throw new InputError(`the reference ${path} is no solution of the problem: ${fault.quantity}`);
  const yardstick = yardstickOf(problem, traces, basename(path));
  const { warnings } = relocated(account, dirname(path) + sep, "");
  return { ...yardstick, description: [yardstick.description, ...warnings].join("; ") };
}
