/** MHD in files: those of Athena++, and waves that cross a mesh of more dimensions. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, shockproof } from "../cli/testing/shockproof.js";

const ATHENA = join(process.env.SHOCKPROOF_SAMPLES, "..", "fields", "athena");

async function audited(args, files = {}) {
  const { out } = await shockproof(["audit", ...args, "--json"], { cwd: scratch(files) });
  const [result] = JSON.parse(out).results;
  return { ...result, order: result.checks.find(({ check }) => check === "order") };
}

test("the fast wave of Athena++ is of second order", async () => {
  const found = await audited(["mhd-fast-wave", join(ATHENA, "fast-wave"), "--time", "0.5", "--claim", "order=2"]);
  expect(found).toMatchObject({ status: "pass", reference: { kind: "exact" }, order: { verdict: "pass" } });
  // After one period the first frame is the solution, and these are the mean differences of the two files.
  const errors = found.runs.map(({ errors }, k) => errors.rho.l1 / [1.026e-8, 2.485e-9, 5.825e-10][k]);
  expect(errors).toEqual(Array(3).fill(expect.closeTo(1, 1)));
});

test("its Brio-Wu tube passes, with the warning that the solution is not unique", async () => {
  const { status, warnings } = await audited(["brio-wu", join(ATHENA, "brio-wu")]);
  expect({ status, warnings }).toEqual({ status: "pass", warnings: [expect.stringContaining("not unique")] });
});

/**
 * `circular-alfven-wave` along the first of three unit vectors, with a phase error of second order. Each side of the box
 * holds one period, or four cells where nothing varies along it.
 */
function alfvenWave(frame, dimensions, speed) {
  const normal = frame[0].slice(0, dimensions);
  const turned = (...parts) => [0, 1, 2].map((k) => parts.reduce((sum, part, m) => sum + part * frame[m][k], 0));
  const file = (cells, time) => {
    const sides = normal.map((n) => Array.from({ length: n ? cells : 4 }, (_, i) => (i + 0.5) / cells / (n || 1)));
    const points = sides.reduce((all, side) => side.flatMap((x) => all.map((point) => [...point, x])), [[]]);
    const rows = points.map((point) => {
      const phase =
        2 * Math.PI * (normal.reduce((sum, n, k) => sum + n * point[k], 0) - speed * time * (1 - 3 / cells ** 2));
      const [by, bz] = [Math.cos(phase) / 2, Math.sin(phase) / 2];
      const values = [...point, 1, 0.5, ...turned(0.25, -by, -bz), ...turned(1, by, bz)];
      return values.map((value) => value.toExponential(16)).join(" ");
    });
    const names = `${["x1v", "x2v", "x3v"].slice(0, dimensions).join(" ")} rho press vel1 vel2 vel3 Bcc1 Bcc2 Bcc3`;
    return [`${cells}/wave.${time ? 1 : 0}.txt`, [`# time = ${time}`, names, ...rows, ""].join("\n")];
  };
  return Object.fromEntries([6, 12, 24].flatMap((cells) => [file(cells, 0), file(cells, 0.3)]));
}

const [X, Y, Z] = [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 1));
const ROOT = Math.sqrt(5);
const LEVEL = [-2 / ROOT, 1 / ROOT, 0];

test.each([
  ["y in the plane", [Y, Z, X], 2, []],
  ["z in space", [Z, X, Y], 3, []],
  ["(1, 2)", [[1 / ROOT, 2 / ROOT, 0], LEVEL, Z], 2, ["--axis", "1,2"]],
  ["(1, 2, 2)", [[1 / 3, 2 / 3, 2 / 3], LEVEL, [-2 / 3 / ROOT, -4 / 3 / ROOT, ROOT / 3]], 3, ["--axis", "1,2,2"]],
])("an Alfven wave along %s passes, and not if it runs the other way", async (_, frame, dimensions, axis) => {
  const statusAt = async (speed) =>
    (await audited(["circular-alfven-wave", ".", "--claim", "order=2", ...axis], alfvenWave(frame, dimensions, speed)))
      .status;
  expect([await statusAt(1.25), await statusAt(-0.75)]).toEqual(["pass", "fail"]);
});
