/** The package as a stranger gets it: installed in an empty folder, outside the checkout and outside git. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { scratch } from "../src/cli/testing/shockproof.js";
import { packagePath } from "../src/package.js";

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });

const USE = `import { defineScheme, type Result, verify } from "shockproof";
import { createProblem, referenceOf } from "shockproof/reference";
import type { MatcherOptions } from "shockproof/vitest";

const options: MatcherOptions = { cells: [20, 40, 80] };
const upwind = defineScheme({
  id: "upwind",
  claims: { order: 1 },
  step([u], [next], { dt, dx, law }) {
    for (let i = 1; i < u.length - 1; i++) next[i] = u[i] - (dt / dx) * (law.flux(u[i]) - law.flux(u[i - 1]));
  },
});
const result: Result = verify(upwind, "burgers-shock", options);
// @ts-expect-error The types are real ones, and not any.
const wrong: number = result.status;
const problem = createProblem({ model: { id: "euler" }, initial: { kind: "riemann", left: [1, 0, 1], right: [0.125, 0, 0.1] }, domain: [0, 1], time: 0.2 });
const reference = referenceOf(problem);
console.log(wrong, reference.kind === "exact" && reference.solution.at(0.2).value([0.6])[2].toFixed(10));
`;

const MATCHERS = `import { expect, test } from "vitest";
import "shockproof/vitest";
test("Godunov is TVD", () => expect("godunov").toBeTvd("burgers-shock", { cells: [20] }));
`;

const TYPED_MATCHERS = `${MATCHERS}// @ts-expect-error The order is a number.
expect("godunov").not.toConvergeAtOrder("one", "sod");
`;

const isForTypes = (path) => !/\.(js|map|css)$/.test(path);

const sources = {
  "a packed tarball"(folder) {
    run(packagePath(), "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(packagePath())}`,
};

test.each(Object.keys(sources))(
  "from %s, the command runs and the three entry points import with their types",
  (source) => {
    const cwd = scratch({
      "package.json": '{ "type": "module", "private": true }',
      "use.ts": USE,
      "matchers.test.ts": MATCHERS,
    });
    run(cwd, "npm", "install", "--prefer-offline", sources[source](cwd), "vitest@4.1.12", "@types/node@20.19.43");

    // The whole default suite runs in .ci/run. A shard of it shows that the bundled suites and the workers are in place.
    const report = JSON.parse(
      run(cwd, "npx", "--no", "--", "shockproof", "run", "--shard", "20/20", "--no-cache", "--json"),
    );
    expect(report).toMatchObject({ status: "pass", commit: "unversioned" });
    expect(report.results.length).toBeGreaterThan(10);
    expect(existsSync(join(cwd, "reports", "unversioned", "index.html"))).toBe(true);
    expect(readdirSync(join(cwd, "node_modules", "shockproof", "schemas"))).toHaveLength(4);

    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2023",
      types: ["node"],
      skipLibCheck: true,
      outDir: "out",
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    run(cwd, packagePath("node_modules", ".bin", "tsc"));
    expect(run(cwd, process.execPath, join("out", "use.js"))).toBe("pass 0.3031301781\n");
    expect(run(cwd, "npx", "--no", "--", "vitest", "run", "matchers.test.ts")).toMatch(/1 passed/);
  },
);

// The oldest of the peer range, and the newest, whose Matchers has other type parameters.
test.each(["3.2.4", "5.1.2"])("the matchers have their types with vitest %s", (version) => {
  const cwd = scratch({ "package.json": '{ "type": "module", "private": true }', "matchers.ts": TYPED_MATCHERS });
  run(cwd, "npm", "install", "--prefer-offline", "--ignore-scripts", `vitest@${version}`);
  for (const part of ["package.json", "dist"])
    cpSync(packagePath(part), join(cwd, "node_modules", "shockproof", part), { recursive: true, filter: isForTypes });
  // A declaration that does not merge is an error only where libraries are checked. Their other errors are not ours.
  const options = "--noEmit --strict --module nodenext matchers.ts".split(" ");
  const { stdout, error } = spawnSync(packagePath("node_modules", ".bin", "tsc"), options, { cwd, encoding: "utf8" });
  expect([error, stdout.match(/^(?:matchers\.ts|node_modules\/shockproof\/dist\/src\/vitest).*/gm)]).toEqual([
    undefined,
    null,
  ]);
});

test("shockproof/reference works in a browser bundle, with nothing of Node", () => {
  const entryPoints = [packagePath("dist", "reference", "index.js")];
  const [bundle] = buildSync({
    entryPoints,
    bundle: true,
    platform: "browser",
    globalName: "reference",
    write: false,
  }).outputFiles;
  const fan = `{ model: { id: "scalar", flux: "u^2/2" }, initial: { kind: "riemann", left: [-1], right: [1], at: 0 }, domain: [-1, 1], time: 0.5 }`;
  const value = runInNewContext(
    `${bundle.text}; reference.referenceOf(reference.createProblem(${fan})).solution.at(0.5).value([0.2])[0]`,
  );
  expect(value).toBeCloseTo(0.4, 14);
});
