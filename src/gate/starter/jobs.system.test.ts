/** From a repository with one Fortran file to a gate: the steps of both jobs, as written, each in a clean clone. */
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratch, shockproof } from "../../cli/testing/shockproof.js";
import { packagePath } from "../../package.js";
import { commit, git, repository } from "../testing/reports.js";

const FAULTY = readFileSync(packagePath("examples/tutorial/tube.f90"), "utf8");
const SOUND = FAULTY.replace("- rho*u**2)", "- rho*u**2/2)");
/** It keeps every claim, so only the baseline can tell. */
const DIFFUSIVE = SOUND.replace("max(speed(i), speed(i + 1))", "maxval(speed)");

/** GitHub gives each step a shell, and runs those with a condition after a failure too. GitLab has one shell. */
const STEPS = {
  ".github/workflows/shockproof.yml": ({ jobs }) => jobs.shockproof.steps.filter(({ run }) => run),
  ".gitlab-ci.yml": ({ shockproof: job }) => [{ run: job.script.join("\n") }],
};

/** A machine whose packages are only noted, so that a test changes nothing outside its folders. */
function runner() {
  const home = scratch({ "bin/sudo": '#!/bin/sh\nexec "$@"', "bin/apt-get": '#!/bin/sh\necho "$*" >> "$0.calls"' });
  for (const tool of ["sudo", "apt-get"]) chmodSync(join(home, "bin", tool), 0o755);
  const env = {
    ...process.env,
    PATH: `${join(home, "bin")}:${process.env.PATH}`,
    npm_config_prefix: home,
    npm_config_prefer_offline: "true",
    SHOCKPROOF_CACHE: join(home, "cache"),
    GITHUB_STEP_SUMMARY: join(home, "summary"),
  };
  const run = (origin, file) => {
    const cwd = scratch();
    git(cwd, "clone", origin, ".");
    let [status, log] = [0, ""];
    for (const step of STEPS[file](parse(readFileSync(join(cwd, file), "utf8")))) {
      if (status !== 0 && !step.if) continue;
      const exit = spawnSync("bash", ["-eo", "pipefail", "-c", step.run], { cwd, env, encoding: "utf8" });
      [status, log] = [status || exit.status, log + exit.stdout + exit.stderr];
    }
    return { status, log, hasJunit: existsSync(join(cwd, "reports", git(cwd, "rev-parse", "HEAD"), "junit.xml")) };
  };
  /** Installing takes most of the time, and would give the same again. */
  const keepInstallation = () => writeFileSync(join(home, "bin", "npm"), "#!/bin/sh\n", { mode: 0o755 });
  return { run, keepInstallation, read: (file) => readFileSync(join(home, file), "utf8") };
}

test("both jobs pass a sound solver, and fail one with a planted bug", async () => {
  const cwd = repository({ ".gitignore": "/solver\n", "tube.f90": SOUND });
  const { out } = await shockproof(["init"], { cwd });
  const printed = out.match(/(?<=^ {2}shockproof ).*/gm).map((line) => line.split(" "));
  for (const args of [["init", "--ci", "gitlab"], ...printed])
    expect(await shockproof(args, { cwd })).toMatchObject({ status: 0 });
  commit(cwd, "first");
  expect(git(cwd, "ls-files", "reports", "package.json")).toBe("reports/.gitignore\nreports/baseline.json");

  const { run, keepInstallation, read } = runner();
  const files = Object.keys(STEPS);
  for (const file of files) expect(run(cwd, file)).toMatchObject({ status: 0, hasJunit: true });
  expect(read("bin/apt-get.calls").match(/^install .* gfortran$/gm)).toHaveLength(2);

  keepInstallation();
  for (const [file, source, words] of [
    [files[0], FAULTY, "FAIL my-solver on sod"],
    [files[1], DIFFUSIVE, "regression my-solver on sod"],
  ]) {
    writeFileSync(join(cwd, "tube.f90"), source);
    commit(cwd, "change");
    expect(run(cwd, file)).toMatchObject({ status: 1, hasJunit: true, log: expect.stringContaining(words) });
  }
  expect(read("summary")).toMatch(/✅ pass.*❌ fail/s);
});
