import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { packagePath } from "../package.js";

const SCHEMES = ["wave-propagation", "weno5", "muscl", "rusanov"].flatMap((scheme) => ["--scheme", scheme]);
const PROBLEMS = ["toro-1", "dam-break", "buckley-leverett"].flatMap((problem) => ["--problem", problem]);

function resultsOf(...command) {
  const args = [packagePath("dist", "src", "cli", "bin.js"), "run", ...SCHEMES, ...PROBLEMS, "--no-cache", "--json"];
  const printed = execFileSync(command[0], [...command.slice(1), ...args, "--jobs", "1"], {
    cwd: scratch({}),
    stdio: "pipe",
    maxBuffer: 2 ** 26,
  });
  return JSON.parse(printed, (key, value) => (key === "seconds" ? undefined : value)).results;
}

test("results are the same to the bit without WebAssembly, and without the address space that it reserves", () => {
  const usual = resultsOf(process.execPath);
  expect(usual).toHaveLength(12);
  expect(resultsOf(process.execPath, "--no-expose-wasm")).toEqual(usual);
  expect(resultsOf("sh", "-c", 'ulimit -v 4000000 && exec "$@"', "sh", process.execPath)).toEqual(usual);
});
