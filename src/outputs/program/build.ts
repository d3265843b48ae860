/** Building a solver no more often than its placeholders require. */
import { resolve } from "node:path";
import { writeAtomically } from "../../input/write.js";
import type { Call } from "./call.js";
import { execute } from "./process.js";

export const SOURCE_FILE =
  /\.(?:[ch]|cc|cpp|cxx|hpp|cu|f|f\d\d|for|inc|rs|go|jl|mk|cmake)$|^(?:GNU)?makefile$|^CMakeLists\.txt$/i;

const BUILD_SECONDS = 1800;

/** Inputs that are source code, such as a header with the number of cells, are a part of what is built. */
const compiledInputs = ({ inputs }: Call): Call["inputs"] => inputs.filter(([name]) => SOURCE_FILE.test(name));

export function writeInputs({ directory }: Call, inputs: Call["inputs"]): void {
  for (const [name, text] of inputs) writeAtomically(resolve(directory, name), text);
}

/** Calls with the same recipe can share a program. */
export const recipeOf = (call: Call): string =>
  call.build.length === 0 ? "" : JSON.stringify([call.build, compiledInputs(call)]);

/** Resolves to why it failed, if it did. */
export async function build(call: Call, signal: AbortSignal): Promise<string | undefined> {
  writeInputs(call, compiledInputs(call));
  for (const step of call.build) {
    const { fault, lastWords } = await execute(step, { directory: call.directory, timeout: BUILD_SECONDS, signal });
    if (fault) return `the build step "${step.join(" ")}" ${fault}${lastWords}`;
  }
  return undefined;
}
