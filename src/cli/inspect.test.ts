import { expect, test } from "vitest";
import { FIELDS } from "../outputs/formats/testing/fields.js";
import { scratch, shockproof } from "./testing/shockproof.js";

const problem =
  "model: {id: scalar-2d, fluxX: u, fluxY: u}\ninitial: {kind: constant, state: [1]}\ndomain: [[0, 2], [0, 1]]\ntime: 9\n";

test("it lists the time, the mesh and the range of each array, and what an audit would make of them", async () => {
  const folder = scratch({ ...FIELDS.AMReX[0], "p.yaml": problem });
  const { out } = await shockproof(["inspect", "plt5", "--problem", "p.yaml"], { cwd: folder });
  expect(out).toContain(
    "plt5/Header: AMReX plotfile\n  t = 0.5; 12 cells; 2 blocks on 2 levels, x in [0, 2], y in [0, 1]",
  );
  expect(out).toMatch(/phi +\[-99, 11.625\]/);
  expect(out).toContain("11 cell averages, on a mesh of 4 x 2 (refined to 8 x 4)\n  phi is read as u");
});

test("a file that cannot be read is listed with the reason, beside those that can", async () => {
  const folder = scratch({ ...FIELDS["VTK unstructured grid of boxes"][0], "b.bin": Buffer.alloc(64) });
  const { out } = await shockproof(["inspect", "."], { cwd: folder });
  expect(out).toMatch(/8 unstructured cells.*not read: b.bin is binary.*--binary f8/s);
});
