import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { projectIn } from "../gate/starter/project.js";
import { ownSource } from "../gate/starter/source.js";
import { commit, git, repository } from "../gate/testing/reports.js";
import { plan } from "../suite/plan.js";
import { scratch, shockproof } from "./testing/shockproof.js";

const read = (...parts) => readFileSync(join(...parts), "utf8");
const FROM = ["--from", "https://example.org/shockproof.git#v1"];

async function scriptOf(files, ...args) {
  const { cwd } = await shockproof(["init", "--ci", "gitlab", ...(args.length ? args : FROM)], { cwd: scratch(files) });
  return parse(read(cwd, ".gitlab-ci.yml")).shockproof.script;
}

const ATHENA = { "configure.py": "", "src/athena.hpp": "", "src/main.cpp": "" };
const clawpack = (solver) => ({ Makefile: `SOURCES = $(CLAW)/riemann/src/${solver}.f90`, "qinit.f90": "" });

test.each([
  [{}, "godunov", undefined],
  [{ "a.f90": "" }, "my-solver", "gfortran"],
  [{ "a.c": "", Makefile: "all: euler\neuler: a.c" }, "my-solver", "gcc make"],
  [ATHENA, "athena", "g++ make python3 python3-numpy"],
  ...["rp1_euler_hlle", "rp1_shallow_hlle", "rp1_burgers", "rp1_advection", "rpn2_acoustics", "rpn3_euler"].map(
    (solver) => [clawpack(solver), "clawpack", "gfortran make python3 python3-numpy python-is-python3"],
  ),
])("the files %j get a short suite of %s, and a job that installs %s", async (files, scheme, packages) => {
  const { cwd } = await shockproof(["init", "--ci", "gitlab", ...FROM], { cwd: scratch(files) });
  const suite = read(cwd, "verification.yaml");
  expect(suite.trimEnd().split("\n").length).toBeLessThanOrEqual(25);
  expect(suite).toMatch(/conservation: true, positivity: true, entropy: /);
  expect((await plan({ suites: ["verification.yaml"] }, cwd)).jobs[0].scheme).toBe(scheme);
  expect(/recommends (.*)/.exec(read(cwd, ".gitlab-ci.yml"))?.[1]).toBe(packages);
});

test("a Fortran module is compiled before the files that use it", async () => {
  const files = { "a main.f90": "use flux", "b.f90": "module flux\n  use :: kinds", "c.F90": "MODULE Kinds ! reals" };
  const { cwd } = await shockproof(["init", "--ci", "none"], { cwd: scratch(files) });
  expect(parse(read(cwd, "verification.yaml")).solvers["my-solver"].build.slice(4)).toEqual(
    Object.keys(files).reverse(),
  );
});

test("the job installs the compiler of a suite that the user wrote", async () => {
  const suite = "studies: [{ scheme: { id: a, build: [sh, -c, 'cd src && mpif90 a.f'], command: [./a] } }]";
  expect((await scriptOf({ "verification.yaml": suite }))[0]).toMatch(/recommends gfortran libopenmpi-dev$/);
});

test.each([
  ["tools/it's here.tgz", "npm install --global './tools/it'\\''s here.tgz'"],
  ["git@example.org:a/b.git", "npm pack git+ssh://git@example.org/a/b.git &&"],
  ["git+file:///srv/shockproof", "npm pack git+file:///srv/shockproof &&"],
])("--from %s is installed by %s", async (from, line) => {
  expect((await scriptOf({ "tools/it's here.tgz": "" }, "--from", from))[0]).toContain(line);
});

test.each([
  ["shockproof", "neither a git URL nor"],
  ["absent.tgz", "there is no file"],
  ["../beside.tgz", "outside the repository"],
  ["https://token@example.org/a.git", "password or token"],
])("--from %s is refused before anything is written", async (from, message) => {
  const cwd = join(scratch({ "beside.tgz": "", "project/a.c": "" }), "project");
  const { status, err } = await shockproof(["init", "--from", from], { cwd });
  expect([status, err, readdirSync(cwd)]).toEqual([2, expect.stringContaining(message), ["a.c"]]);
});

test("by default CI installs from where this installation came, if it can reach that, and else from a copy", () => {
  const sourceOf = (resolved) => {
    const lock = JSON.stringify({ packages: { "node_modules/shockproof": { resolved } } });
    const cwd = scratch({ "node_modules/.package-lock.json": lock });
    return ownSource(projectIn(cwd), join(cwd, "node_modules", "shockproof"));
  };
  expect(sourceOf("git+https://example.org/a.git#1")).toEqual({ kind: "git", url: "git+https://example.org/a.git#1" });
  for (const local of ["git+file:///a#1", "file:../a.tgz", undefined]) expect(sourceOf(local).isOwnCopy).toBe(true);
  const locked = projectIn(scratch({ "package-lock.json": '{ "packages": { "node_modules/shockproof": {} } }' }));
  expect(ownSource(locked)).toEqual({ kind: "dependency" });
});

test("a clone is its own source only at a commit that has been pushed", () => {
  const clone = repository();
  const hash = commit(clone, "first");
  git(clone, "remote", "add", "origin", "https://example.org/a.git");
  expect(ownSource(projectIn(clone), clone).isOwnCopy).toBe(true);
  git(clone, "update-ref", "refs/remotes/origin/main", hash);
  expect(ownSource(projectIn(clone), clone).url).toBe(`git+https://example.org/a.git#${hash}`);
});

test("from a folder of a repository the workflow goes to its root, and what git ignores is named", async () => {
  const root = repository({ "apps/tube/a.f90": "" });
  const { err } = await shockproof(["init", ...FROM], { cwd: join(root, "apps/tube") });
  const { defaults, steps } = parse(read(root, ".github/workflows/shockproof.yml")).jobs.shockproof;
  expect([defaults.run["working-directory"], steps.at(-1).with.path]).toEqual(["apps/tube/", "apps/tube/reports/"]);
  expect(err).toContain("git ignores reports/baseline.json");
});

test("no file is overwritten, and the job for an existing CI file is printed", async () => {
  const cwd = scratch({ "verification.yaml": "mine", ".gitlab-ci.yml": "mine" });
  const { out } = await shockproof(["init", ...FROM], { cwd });
  expect([read(cwd, "verification.yaml"), read(cwd, ".gitlab-ci.yml")]).toEqual(["mine", "mine"]);
  expect(out).toContain("junit: reports/*/junit.xml");
  expect(readdirSync(cwd)).not.toContain(".github");
  const again = await shockproof(["init", "--ci", "none", "--json"], { cwd });
  expect(JSON.parse(again.out)).toEqual({ written: [], kept: ["verification.yaml", "reports/.gitignore"] });
});
