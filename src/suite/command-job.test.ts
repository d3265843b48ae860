import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { burgers } from "../outputs/testing/runs.js";
import { runCommand } from "./command-job.js";

test("a study of a command says once how its files were read, without the scratch folder", async () => {
  const script = `const [cells, folder] = process.argv.slice(2), { writeFileSync } = require("fs");
    const rows = Array.from({ length: cells }, (_, i) => i / cells + " " + +(i < 0.6 * cells) + " 7");
    writeFileSync(folder + "/a", "x q flag\\n" + rows.join("\\n"));
    writeFileSync(folder + "/a.log", "");`;
  const command = {
    id: "s",
    command: [process.execPath, "s.cjs", "{cells}", "{folder}"],
    directory: scratch({ "s.cjs": script }),
  };
  const job = { scheme: "s", problem: "p", definition: burgers(1, 0), cells: [10, 20], timeout: 60 };
  const { sources, warnings } = await runCommand(job, command, new AbortController().signal);
  expect(sources.columns).toContainEqual({ column: "q", meaning: "u" });
  expect(sources.unused.map(({ subject }) => subject)).toEqual([
    'the column "flag"',
    expect.stringMatching(/^\w+.a\.log$/),
  ]);
  expect(warnings).toEqual([expect.stringContaining("left edges")]);
});
