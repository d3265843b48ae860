/**
 * The second half of the build, after tsc. Node takes longer to find and link some hundreds of modules than most
 * commands take to run, so each entry of the package is replaced by one that loads a few shared chunks.
 */
import { readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { packagePath } from "../../src/package.js";

/**
 * All that a user imports, or a process or a thread starts from. They are bundled together, so that a user's scheme and
 * the worker that runs it share one copy of each module. The other modules stay as they are, for scripts/.
 */
const ENTRIES = [
  "src/index",
  "reference/index",
  "src/vitest/index",
  "src/cli/bin",
  "src/execution/worker",
  "src/execution/slurm/task",
  "src/falsify/worker",
];

/** Libraries that nearly every command loads. The rest are loaded on demand, from where they are installed. */
const INLINED = ["yaml", "csv-parse"];

const CHUNKS = "src/chunks";

const common: BuildOptions = { absWorkingDir: packagePath(), bundle: true, logLevel: "error" };

await build({
  ...common,
  entryPoints: ["src/report/browser/main.ts"],
  outfile: "dist/src/report/browser.js",
  minify: true,
});

await build({
  ...common,
  entryPoints: ["reference/math/parser.ts"],
  outfile: "dist/reference/math/parser.js",
  format: "esm",
  minify: true,
});

const { dependencies, peerDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const libraries = Object.keys({ ...dependencies, ...peerDependencies });

rmSync(packagePath("dist", CHUNKS), { recursive: true, force: true });
// Neither `minify` nor `keepNames`: they put helpers into functions, and some of ours are compiled anew from their text.
await build({
  ...common,
  entryPoints: ENTRIES.map((entry) => `dist/${entry}.js`),
  outbase: "dist",
  outdir: "dist",
  allowOverwrite: true,
  chunkNames: `${CHUNKS}/[name]-[hash]`,
  splitting: true,
  format: "esm",
  // Under "node" a library may resolve to CommonJS, whose calls of `require` would not work in a module.
  platform: "neutral",
  external: ["node:*", ...libraries.filter((name) => !INLINED.includes(name))],
});
