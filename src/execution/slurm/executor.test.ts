import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { result } from "../../gate/testing/reports.js";
import { writeAtomically } from "../../input/write.js";
import { job, recorder, resultsOf } from "../testing/jobs.js";
import { until } from "../testing/process.js";
import { performTask, writeOrder } from "./exchange.js";
import { slurmExecutor } from "./executor.js";

const jobs = ["a", "b", "c", "d"].map((scheme) => job(scheme));
const never = new AbortController().signal;

/** Programs that note their arguments. sbatch numbers its arrays from 1, and squeue prints the file `queue`. */
const MOCKS = {
  sbatch: 'echo "$(($(wc -l < "$0.calls")))$CLUSTER"',
  squeue: 'test -z "$SQUEUE_PARTITION" && cat "$MOCK/queue"',
  scancel: "",
};

/** `react` plays the cluster: it hears each line that the executor says. */
function cluster(react, { mocks = {}, env = {}, ...options } = {}) {
  const [bin, out, said] = [scratch({ queue: "1_1 RUNNING\n1_2 PENDING\n" }), scratch(), []];
  for (const [name, body] of Object.entries({ ...MOCKS, ...mocks })) {
    writeFileSync(join(bin, name), `#!/bin/sh\necho "$*" >> "$0.calls"\n${body}\n`);
    chmodSync(join(bin, name), 0o755);
  }
  const node = {
    perform: (task, run = recorder(), signal = never) => performTask(join(out, readdirSync(out)[0]), task, run, signal),
    list: (...lines) => writeAtomically(join(bin, "queue"), lines.join("\n")),
  };
  const say = (line) => {
    said.push(line);
    react(line, node);
  };
  const PATH = [bin, process.env.PATH].join(delimiter);
  const settings = {
    out,
    cwd: out,
    tasks: 2,
    workers: 1,
    retries: 1,
    sbatch: [],
    waits: { pause: 1, fileDelay: 50 },
    say,
  };
  const executor = slurmExecutor({
    ...settings,
    env: { PATH, MOCK: bin, SQUEUE_PARTITION: "other", ...env },
    ...options,
  });
  const log = (name) => join(bin, `${name}.calls`);
  const calls = (name) => (existsSync(log(name)) ? readFileSync(log(name), "utf8").trim().split("\n") : []);
  return { run: (signal, these = jobs) => resultsOf(executor, these, signal), calls, said, out };
}

const expected = jobs.map(({ scheme }) => result({ scheme }));

test("an array gives every result once, with the user's options, and leaves nothing behind", async () => {
  const react = (line, { perform }) => line.includes("running") && [perform(1), perform(2)];
  const { run, calls, said, out } = cluster(react, { sbatch: ["--partition=short", "--time=5"], workers: 3 });
  expect(await run()).toEqual(expected);
  expect(calls("sbatch")).toEqual([
    expect.stringMatching(/--array=1,2 --cpus-per-task=3 .* --partition=short --time=5 /),
  ]);
  expect(said.slice(1)).toEqual(["Slurm tasks: 1 pending, 1 running", "Slurm tasks: 2 done"]);
  expect([calls("scancel"), readdirSync(out)]).toEqual([[], []]);
});

test.each([["1_2 NODE_FAIL"], ["1_2 CANCELLED"], ["1_2 COMPLETED"], [""]])(
  "a task that is listed as '%s' half-way is submitted again, and does only the rest",
  async (listing) => {
    const second = recorder();
    const { run, calls } = cluster((line, { perform, list }) => {
      if (line.startsWith("Submitted")) {
        perform(1);
        perform(2, (jobs, execution) => recorder()(jobs.slice(0, 1), execution));
        list("1_1 COMPLETED", listing, "2_2 RUNNING");
      }
      if (line.includes("running")) perform(2, second);
    });
    expect(await run()).toEqual(expected);
    expect(calls("sbatch").map((call) => /--array=(\S+)/.exec(call)[1])).toEqual(["1,2", "2"]);
    expect(second.ran).toEqual(["d"]);
  },
);

test("a task that is lost once too often ends the run, cancels the rest and keeps its log", async () => {
  const { run, calls, out } = cluster((_, { list }) => list("1_1 SUSPENDED", "1_2 TIMEOUT", "2_2 OUT_OF_MEMORY"));
  await expect(run()).rejects.toThrow(/2_2 was lost \(OUT_OF_MEMORY\) on its last attempt of 2: see .*2_2\.log/);
  expect([calls("sbatch"), calls("scancel"), readdirSync(out)].map(({ length }) => length)).toEqual([2, 1, 1]);
});

test("Ctrl-C cancels the array by its name, on the cluster that took it", async () => {
  const interrupt = new AbortController();
  const { run, calls, out } = cluster((line) => line.includes("running") && interrupt.abort(), {
    env: { CLUSTER: ";far" },
  });
  await expect(run(interrupt.signal)).rejects.toThrow("aborted");
  expect(calls("scancel")).toEqual([`--clusters=far --name=${/--job-name=(\S+)/.exec(calls("sbatch")[0])[1]}`]);
  expect(readdirSync(out)).toEqual([]);
});

test("a silent controller loses no task, but is not waited for without end", async () => {
  const down = 'echo "Socket timed out" >&2; exit 1';
  const { run, calls, said } = cluster(() => {}, {
    mocks: { squeue: down, scancel: down },
    waits: { pause: 1, patience: 50 },
  });
  await expect(run()).rejects.toThrow("squeue failed: Socket timed out");
  expect(calls("sbatch")).toHaveLength(1);
  expect(said.at(-1)).toContain("end the tasks with: scancel --name=shockproof-");
});

test.each([
  [{ mocks: { sbatch: 'echo "invalid partition" >&2; exit 1' } }, "sbatch failed: invalid partition"],
  [{ mocks: { sbatch: "echo later" } }, 'no job number, but "later"'],
  [{ sbatch: ["--arr=1-3"] }, "--sbatch=--array cannot be used"],
  [{ sbatch: ["--wait-all-nodes=1", "--quiet"] }, "--sbatch=--quiet cannot be used"],
  [{ env: { PATH: "nowhere" } }, "sbatch is not on the PATH"],
])("a submission that fails is bad usage: %j", async (options, message) => {
  const { run, out } = cluster(() => {}, options);
  await expect(run()).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
  expect(readdirSync(out)).toEqual([]);
});

const finish = (line, { perform }) => line.startsWith("Submitted") && [perform(1), perform(2)];

test.each(["--job-name=mine,2", "--job=mine,2"])(
  "with %s the array is followed by the name that it has",
  async (option) => {
    const { run, calls } = cluster(finish, { sbatch: [option] });
    expect(await run()).toEqual(expected);
    const names = [...calls("sbatch")[0].matchAll(/--job\S*=(\S+)/g)].map(([, name]) => name);
    expect(names).toEqual([expect.stringMatching(/^mine_2-shockproof-/)]);
    expect(calls("squeue")[0]).toContain(`--name=${names[0]} `);
  },
);

test.each([
  ["had not taken the array, which is submitted again", "", 2],
  ["had taken the array, which is not submitted twice", "7_1 RUNNING\n7_2 RUNNING", 1],
])("a controller that timed out %s", async (_, queue, submissions) => {
  const once = 'test -e "$0.failed" && echo 8 && exit; touch "$0.failed"; echo "Socket timed out" >&2; exit 1';
  const react = (line, node) => (line.endsWith("trying again") ? node.list(queue) : finish(line, node));
  const { run, calls } = cluster(react, { mocks: { sbatch: once }, waits: { pause: 1 } });
  expect(await run()).toEqual(expected);
  expect(calls("sbatch")).toHaveLength(submissions);
});

test("results that a shared disk shows late are waited for, however often the queue is read", async () => {
  const react = async (line, node) => {
    if (!line.startsWith("Submitted")) return;
    node.list("1_1 COMPLETED", "1_2 COMPLETED");
    await until(() => calls("squeue").length > 12);
    finish(line, node);
  };
  const { run, calls } = cluster(react, { waits: { pause: 1 } });
  expect(await run()).toEqual(expected);
  expect(calls("sbatch")).toHaveLength(1);
});

test("a task that is being cancelled records nothing", async () => {
  const interrupt = new AbortController();
  const { run, said } = cluster((line, { perform }) => {
    if (line.startsWith("Submitted")) perform(1, recorder(), AbortSignal.abort());
    else interrupt.abort();
  });
  await expect(run(interrupt.signal)).rejects.toThrow("aborted");
  expect(said.at(-1)).toBe("Slurm tasks: 1 pending, 1 running");
});

test("a task refuses the order of another build", async () => {
  const folder = scratch();
  writeOrder(folder, 1, { product: "another", jobs: new Map([[jobs[0], 0]]) });
  await expect(performTask(folder, 1, recorder(), never)).rejects.toThrow("rebuilt");
});

test.each([
  [{ output: "fort.q" }, "1"],
  [{ build: [["make"]] }, "1"],
  [{}, "1,2"],
])("the jobs of a solver with %j go to the tasks %s", async (more, array) => {
  const subject = { kind: "command", command: { id: "solver", directory: "here", ...more } };
  const { run, calls } = cluster(() => {}, { mocks: { sbatch: "exit 1" } });
  await expect(
    run(
      never,
      jobs.map((job) => ({ ...job, subject })),
    ),
  ).rejects.toThrow("sbatch failed");
  expect(calls("sbatch")[0]).toContain(`--array=${array} `);
});
