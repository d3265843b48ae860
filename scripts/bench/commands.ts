/** The elapsed time and the peak memory of whole commands, at usual sizes and at ten times those. */
import { spawnSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../src/package.js";
import { writeReport } from "../../src/report/write.js";
import { exactFrame } from "./fields.js";

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

const manyStudies = (count: number): string =>
  JSON.stringify({
    studies: Array.from({ length: count }, (_, i) => ({
      name: `${i}`,
      scheme: "hll",
      problem: "burgers-shock",
      cells: [25, 50, 100],
    })),
  });

export async function timeCommands(folder: string): Promise<object[]> {
  const rows: object[] = [];
  const shockproof = (args: string): { seconds: number; MB: number; stdout: string } => {
    const began = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--import", REPORT_PEAK, packagePath("dist", "src", "cli", "bin.js"), ...args.split(" ")],
      {
        cwd: folder,
        env: { ...process.env, SHOCKPROOF_CACHE: join(folder, "cache") },
        encoding: "utf8",
        maxBuffer: 2 ** 30,
      },
    );
    if (status !== 0) throw new Error(`${args} failed: ${stdout}${stderr}`);
    const peak = Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map(([, kilobytes]) => Number(kilobytes)));
    return { seconds: Number(((performance.now() - began) / 1e3).toPrecision(2)), MB: Math.round(peak / 1024), stdout };
  };
  const time = (what: string, args: string): void => {
    const { seconds, MB } = shockproof(args);
    rows.push({ what, seconds, MB });
  };

  time("The default suite", "run");
  const report = JSON.parse(readFileSync(join(folder, "reports", "unversioned", "report.json"), "utf8"));
  const began = performance.now();
  const page = join(await writeReport(report, join(folder, "again")), "index.html");
  rows.push({
    what: `Its report alone, with a page of ${(statSync(page).size / 1e6).toFixed(1)} MB`,
    seconds: Number(((performance.now() - began) / 1e3).toPrecision(2)),
  });
  time("The default suite, cached", "run");
  for (const name of ["muscl-hancock-scalar", "muscl-hancock-euler"]) {
    const source = readFileSync(packagePath("scripts", "trust", "correct", `${name}.ts`), "utf8");
    writeFileSync(join(folder, `${name}.ts`), source.replace('"../../../src/index.js"', '"shockproof"'));
    time(`A user's ${name}.ts on the standard problems`, `run --scheme ${name}.ts`);
  }
  time("exact sod", "exact sod");
  for (const cells of [800, 8000])
    time(
      `hllc on sod, ${cells} cells`,
      `run --scheme hllc --problem sod --cells ${cells} --check conservation,positivity,entropy`,
    );
  for (const count of [350, 3500]) {
    writeFileSync(join(folder, "many.json"), manyStudies(count));
    time(`${count} small results`, "run many.json --no-cache");
  }
  for (const cells of [10_000, 100_000]) {
    writeFileSync(join(folder, "sod.csv"), shockproof(`exact sod --cells ${cells} --values averages`).stdout);
    time(`audit of ${cells} rows`, "audit sod sod.csv");
  }
  for (const [problem, cells] of [
    ["density-wave-2d", 512],
    ["density-wave-2d", 1024],
    ["rotated-sod", 512],
    ["rotated-sod", 1024],
  ] as const) {
    writeFileSync(join(folder, "frame.vtk"), exactFrame(problem, cells));
    time(`audit of ${problem}, ${cells} x ${cells}`, `audit ${problem} frame.vtk`);
  }
  return rows;
}
