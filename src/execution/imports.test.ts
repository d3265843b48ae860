import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { undeclaredInputs } from "./build-inputs.js";
import { importsOf } from "./imports.js";

function imported(text) {
  const folder = scratch({
    "main.ts": text,
    "a.ts": 'export * from "./lib"; import "./main.ts";',
    "lib/index.js": 'module.exports = require("../k.json");',
    "k.json": "1",
    "node_modules/limiters/index.js": "",
  });
  return importsOf(join(folder, "main.ts"))?.map((path) => relative(folder, path));
}

test.each([
  ['import { a } from "./a.js";', ["main.ts", "a.ts", "lib/index.js", "k.json"]],
  ["const k = await import('./k.json');", ["main.ts", "k.json"]],
  ['import x from "limiters/minmod.js";', ["main.ts", "node_modules/limiters"]],
  ['import "node:fs"; import "shockproof/reference";', ["main.ts"]],
  ["await import(name);", undefined],
  ['await import("./" + name);', undefined],
  ['import "./gone.js";', undefined],
])("the imports of %s are followed, or else unknown", (text, files) => expect(imported(text)).toEqual(files));

test("source code that a build may read, and that is not declared, is named", () => {
  const directory = scratch({ "main.c": "", "flux.h": "", "src/io.c": "", "notes.txt": "" });
  const warning = (sources) =>
    undeclaredInputs({
      id: "s",
      directory,
      build: [["cc", "main.c"]],
      sources: sources.map((path) => join(directory, path)),
    });
  expect(warning(["src"])).toContain("may read flux.h, which");
  expect(warning(["src", "flux.h"])).toBeUndefined();
});
