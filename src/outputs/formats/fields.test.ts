import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { InputError } from "../../../reference/errors.js";
import { scratch } from "../../cli/testing/shockproof.js";
import { centreOf } from "../../trace/mesh.js";
import { findFiles } from "../find-files.js";
import { notebook } from "../notes.js";
import { readRuns } from "../read-runs.js";
import { loadFormats } from "./catalogue.js";
import { hdf5, unstructured } from "./testing/encoders.js";
import { FIELDS, u } from "./testing/fields.js";

const problem = createProblem({
  model: { id: "scalar-2d", fluxX: "0", fluxY: "0" },
  initial: { kind: "constant", state: [1] },
  domain: [
    [0, 2],
    [0, 1],
  ],
  time: 0.5,
});

async function frameIn(folder, layout) {
  const files = findFiles([folder]);
  await loadFormats(files);
  return readRuns(files, { problem, ...layout, ...notebook().notes })[0].at(-1);
}
const read = (files, layout) => frameIn(scratch(files), layout);
const integral = ({ mesh }, f) =>
  mesh.volumes.reduce((sum, volume, cell) => sum + volume * f(...centreOf(mesh, cell)), 0);

describe.each(Object.entries(FIELDS))("%s", (format, [files, cells, layout]) => {
  test("gives each value at its place, once", async () => {
    const frame = await read(files, layout);
    expect([...frame.fields.u]).toEqual(Array.from({ length: cells }, (_, cell) => u(...centreOf(frame.mesh, cell))));
    expect(integral(frame, u)).toBeCloseTo(14, 13);
  });

  test("is refused by name when its largest file is cut short", async () => {
    const [name, whole] = Object.entries(files).toSorted((a, b) => b[1].length - a[1].length)[0];
    const cut = read({ ...files, [name]: Buffer.from(whole).subarray(0, Math.floor(0.6 * whole.length)) }, layout);
    await expect(cut).rejects.toThrow(InputError);
    await expect(cut).rejects.toThrow(/shock proof-/);
  });

  test("with any stretch replaced is read or refused, and never crashes", async () => {
    const folder = scratch(files);
    const noise = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.constantFrom("-1", "0", "999999999999", "\n", "NaN").map((text) => Buffer.from(text)),
    );
    const damage = fc
      .tuple(fc.constantFrom(...Object.keys(files)), fc.nat(), fc.nat(4), noise)
      .filter(([, , length, bytes]) => !format.startsWith("HDF5") || length === bytes.length);
    for (const [name, place, length, bytes] of fc.sample(damage, {
      seed: 18,
      numRuns: Number(process.env.SHOCKPROOF_FUZZ ?? 20),
    })) {
      const whole = Buffer.from(files[name]);
      const at = place % whole.length;
      writeFileSync(join(folder, name), Buffer.concat([whole.subarray(0, at), bytes, whole.subarray(at + length)]));
      const outcome = await frameIn(folder, layout).catch((error) => error);
      expect(outcome instanceof InputError || "mesh" in outcome, `${name} at ${at}: ${outcome.stack}`).toBe(true);
      writeFileSync(join(folder, name), whole);
    }
  });
});

describe("cells that are no boxes", () => {
  const corners = [0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 0, 0.5, 0.25, 0];
  const triangles = [0, 1, 2, 3].map((k) => [(k + 1) % 4, k, 4]);

  test("triangles, listed clockwise, have their areas and centroids", async () => {
    const frame = await read({ "a.vtu": unstructured(corners, triangles, 5, [1, 2, 3, 4]) });
    expect([...frame.mesh.volumes]).toEqual([0.25, 0.75, 0.75, 0.25]);
    expect(integral(frame, u)).toBeCloseTo(14, 13);
  });

  test("their vertices have weights that integrate a plane", async () => {
    const frame = await read({ "a.vtu": unstructured(corners, triangles, 5, [1, 2, 3, 4, 5], "PointData") });
    expect([frame.values, integral(frame, u)]).toEqual(["points", expect.closeTo(14, 13)]);
  });

  test.each([
    ["even", 1 / 3, 3],
    ["Lobatto", 1 / Math.sqrt(5), 5],
  ])("an element with %s nodes integrates the degree of their rule", async (_, inner, degree) => {
    const nodes = [-1, -inner, inner, 1];
    const listed = "00 30 33 03 10 20 31 32 13 23 01 02 11 21 12 22".split(" ");
    const points = listed.flatMap(([i, j]) => [1 + nodes[i], (1 + nodes[j]) / 2, 0]);
    const frame = await read({
      "a.vtu": unstructured(points, [[...listed.keys()]], 70, [...listed.keys()], "PointData"),
    });
    expect(integral(frame, (x, y) => x ** degree * y * y)).toBeCloseTo(2 ** (degree + 1) / (degree + 1) / 3, 13);
  });

  test("one that is not convex is refused", () =>
    expect(
      read({
        "a.vtu": unstructured(
          corners,
          [
            [1, 2, 3, 4],
            [0, 1, 4, 3],
          ],
          9,
          [1, 2],
        ),
      }),
    ).rejects.toThrow(/cell 2, at \(0, 0\), is flat or not convex/));
});

describe("refusals", () => {
  const filesOf = (format) => FIELDS[format][0];
  const edited = (format, name, from, to) => ({
    ...filesOf(format),
    [name]: Buffer.from(Buffer.from(filesOf(format)[name]).toString("latin1").replace(from, to), "latin1"),
  });
  const without = (format, name) =>
    Object.fromEntries(Object.entries(filesOf(format)).filter(([other]) => other !== name));

  test.each([
    [
      edited("VTK structured grid, zlib", "a.vts", "0 4 0 2", "0 99999 0 99999"),
      /100000 x 100000 x 1 values, above the limit/,
    ],
    [
      edited("VTK structured grid, zlib", "a.vts", "0 4 0 2", "0 9999 0 9999"),
      /has 64 bytes where 799840008 are needed/,
    ],
    [edited("VTK structured grid, zlib", "a.vts", "ZLib", "LZ4"), /compressed by vtkLZ4DataCompressor/],
    [edited("VTK pieces that overlap, in a collection", "a.pvti", "a_1.vti", "a.pvd"), /listed already/],
    [without("VTK pieces that overlap, in a collection", "a_1.vti"), /needs .*a_1.vti, which is missing/],
    [without("Athena++ tables", "a.block1.out1.00001.tab"), /x runs from 0.25 to 0.75, but the domain .* is \[0, 2\]/],
    [edited("Clawpack, ASCII", "fort.q0001", "2 AMR_level", "1 AMR_level"), /two blocks of one level overlap/],
    [edited("PLUTO, dbl", "grid.out", "CARTESIAN", "POLAR"), /has polar coordinates/],
    [filesOf(".npy"), /--layout/],
    [
      { "a.h5": hdf5({ u: { data: [1, 2, 3, 4], shape: [2, 2] } }) },
      /does not say what the indices of u \(2, 2\) stand for/,
    ],
    [
      { "a.h5": hdf5({ old: {}, now: {}, "old/u": { data: [1, 2] }, "now/u": { data: [1, 2] } }) },
      /has both now\/u and old\/u; .* --datasets u=now\/u/,
    ],
    [
      {
        "a.h5": hdf5({
          x: { data: [0.5, 1.5] },
          y: { data: [0, 0.25, 0.5, 0.75, 1] },
          u: { data: [1, 2, 3, 4, 5, 6, 7, -99], shape: [4, 2], _FillValue: -99 },
        }),
      },
      /u is "NaN"/,
    ],
    [{ "a.txt.gz": gzipSync("x y u\n0.5 0.25 1\n1.5 0.25 1\n0.5 0.75 1\n") }, /3 rows at 2 x 2 places/],
  ])("the cause is named (%#)", (files, message) => expect(read(files)).rejects.toThrow(message));

  test("a link out of an HDF5 file is not followed, though its target is there", async () => {
    const folder = scratch({ "b.h5": hdf5({ f: { data: [1, 2, 3, 4, 5, 6, 7, 8], shape: [2, 4] } }) });
    const linked = hdf5({ x: { data: [0, 1, 2] } }, (file) =>
      file.create_external_link(join(folder, "b.h5"), "/f", "f"),
    );
    await expect(read({ "a.h5": linked }, { datasets: { u: "f" }, layout: "y,x" })).rejects.toThrow(
      /f is not read: it is a link out of the file/,
    );
  });
});
