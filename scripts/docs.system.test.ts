/** Runs the commands, files and code that the manual shows, each page in an empty project that has the package. */
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../src/cli/testing/shockproof.js";
import { packagePath } from "../src/package.js";

const PAGES = [
  "README.md",
  ...readdirSync(packagePath("docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(packagePath(page), "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map(([, text]) => text);

/** Lines that run in another place: .ci/run, the tests of units and of Slurm, and the gate's tests with their ten commits. */
const RUN_ELSEWHERE = /^npm (ci|run bench|run any-data)|run boundary-layers|--executor slurm|^git bisect|^cp reports/;
const FAILS = /# fails\b/;
/** A row of a table of errors. The words of a verdict may change, but a page's numbers must be those that are printed. */
const ROW = /^ +\d+ +\d\.\d+e-\d+ .*$/gm;

const STARTER = "shockproof init --ci none && shockproof run verification.yaml && shockproof accept";
const [scheme] = blocksOf("docs/writing-a-scheme.md", "ts");

const TUBE = read("examples/tutorial/tube.f90");
const SOLVER = {
  "solver.f90": TUBE.replace("- rho*u**2)", "- rho*u**2/2)"),
  "verify.yaml": blocksOf("docs/solvers.md", "yaml")[0],
};

/** What a page takes for granted. */
const GIVEN = {
  "docs/tutorial.md": { files: { "tube.f90": TUBE } },
  "docs/solvers.md": { files: SOLVER },
  "docs/auditing.md": { files: SOLVER, before: "gfortran -o solver solver.f90" },
  "docs/gating.md": {
    files: { "mine.ts": blocksOf("docs/writing-a-scheme.md", "ts")[2] },
    before: "git init -q -b main && git commit -q --allow-empty -m start",
  },
  "docs/scaling.md": { files: { "mine.ts": scheme, "lib/none.ts": "", "package-lock.json": "{}" }, before: STARTER },
  "docs/suites.md": { files: { "my-suite.yaml": blocksOf("docs/suites.md", "yaml")[0] } },
  "docs/writing-a-scheme.md": { files: { "mine.ts": scheme } },
};

function project(files) {
  const cwd = scratch({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(cwd, "node_modules", ".bin"), { recursive: true });
  const bin = packagePath("dist", "src", "cli", "bin.js");
  chmodSync(bin, 0o755);
  symlinkSync(bin, join(cwd, "node_modules", ".bin", "shockproof"));
  symlinkSync(packagePath(), join(cwd, "node_modules", "shockproof"));
  symlinkSync(packagePath("node_modules", "vitest"), join(cwd, "node_modules", "vitest"));
  const env = {
    ...process.env,
    SHOCKPROOF_CACHE: join(cwd, "cache"),
    GITHUB_ACTIONS: "",
    ...{ GIT_AUTHOR_NAME: "Test", GIT_COMMITTER_NAME: "Test", EMAIL: "test@example.org" },
    PATH: `${join(cwd, "node_modules", ".bin")}:${process.env.PATH}`,
  };
  const printed = [];
  return {
    printed,
    write: (name, text) => writeFileSync(join(cwd, name), text),
    run(line) {
      try {
        printed.push(execFileSync("bash", ["-c", line], { cwd, env, stdio: "pipe" }));
        return "";
      } catch ({ status, stdout, stderr }) {
        printed.push(stdout);
        return `exit ${status}\n${stdout}${stderr}`;
      }
    },
  };
}

function argumentsFor(yaml) {
  if (yaml.includes("studies:")) return "run doc.yaml";
  if (/kind: sedov/.test(yaml)) return "exact doc.yaml --cells 8";
  const scheme = /id: mhd|id: system|pressure:|flux: .*\bx\b/.test(yaml) ? "hll" : "godunov";
  return `run --scheme ${scheme} --problem doc.yaml --cells 16 --check conservation`;
}

function commandFor(code) {
  if (code.includes('from "vitest"')) return ["doc.test.ts", "node node_modules/vitest/vitest.mjs run doc.test.ts"];
  // One that names its problems, or a model in the plane, meets those.
  if (/problems: \[|-2d"/.test(code)) return ["doc.ts", "shockproof run --scheme doc.ts"];
  if (code.includes("export default"))
    return ["doc.ts", "shockproof run --scheme doc.ts --problem burgers-smooth --problem burgers-box"];
  return ["doc.mjs", "node doc.mjs"];
}

test.each(PAGES.filter((page) => /^```(sh|ts|yaml)$/m.test(read(page))))("all that %s shows works", (page) => {
  const { files, before = "true" } = GIVEN[page] ?? {};
  const { run, write, printed } = project(files);
  expect(run(before)).toBe("");
  const lines = blocksOf(page, "sh").flatMap((block) => block.trim().split("\n"));
  for (const line of lines.filter((text) => !RUN_ELSEWHERE.test(text)))
    expect(run(line), line).toMatch(FAILS.test(line) ? /^exit 1\n/ : /^$/);
  for (const row of blocksOf(page, "text").join("").match(ROW) ?? []) expect(printed.join("")).toContain(row);
  for (const text of blocksOf(page, "yaml")) {
    write("doc.yaml", text);
    expect(run(`shockproof ${argumentsFor(text)}`), text).toBe("");
  }
  for (const code of blocksOf(page, "ts")) {
    const [file, line] = commandFor(code);
    write(file, code);
    expect(run(line), code).toBe("");
  }
});

test("every link leads to a file and a heading, and the README lists every page", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const page of PAGES) {
    expect(page === "README.md" || read("README.md").includes(`(${page})`), page).toBe(true);
    for (const [, path, anchor] of read(page)
      .replace(/`[^`]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(packagePath(target)), `${page}: ${path}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${page}: ${path}#${anchor}`).toContain(anchor);
    }
  }
});

test("no page lets npx fetch whatever has this name in the registry", () => {
  expect(PAGES.filter((page) => /npx +(?:-y +|--yes +)?shockproof/.test(read(page)))).toEqual([]);
});
