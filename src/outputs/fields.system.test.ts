/** Real codes' files of more dimensions. The errors were computed from the same files with h5py and NumPy. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { loadProblem } from "../input/problems.js";
import { auditResult } from "../study/audit.js";
import { describeFile } from "./describe.js";
import { findFiles } from "./find-files.js";
import { loadFormats } from "./formats/catalogue.js";
import { notebook } from "./notes.js";
import { readFrames } from "./read-files.js";
import { tracesOf } from "./traces.js";

const FIELDS = join(process.env.SHOCKPROOF_SAMPLES, "..", "fields");

async function found(...paths) {
  const files = findFiles(paths.map((path) => join(FIELDS, path)));
  await loadFormats(files);
  return files;
}

async function audited(spec, ...paths) {
  const problem = createProblem(spec);
  const { traces } = tracesOf(problem, await found(...paths), { values: "points" });
  const result = auditResult({ scheme: "solver", problem: "sample" }, problem, traces, []);
  return { ...result, l1: result.runs.map(({ errors }) => Object.values(errors)[0].l1) };
}

const square = (from, to, axes = 2) => Array(axes).fill([from, to]);
const advection = (fluxX, fluxY, value, domain, time) => ({
  model: { id: "scalar-2d", fluxX, fluxY },
  initial: { kind: "expression", values: [value] },
  boundary: "periodic",
  domain,
  time,
});
const wave = () => loadProblem(join(FIELDS, "athena/wave-2d/problem.yaml"), ".").spec;
const sod = () => loadProblem("sod", ".").spec;
const trixi = () => advection("0.2*u", "-0.7*u", "1 + 0.5*sin(pi*(x + y))", square(-1, 1), 1);
const TRIXI = ["00", "18"].map((step) => `hdf5/trixi-cuda/solution_0000000${step}.h5`);

test.each([
  // Twice the mean errors, since the area is 2.
  [["athena/wave-2d"], wave, [6.4512e-2, 2.1044e-2, 6.1758e-3]],
  [["athena/wave-2d-refined"], wave, [5.90894e-2, 1.97069e-2, 6.03621e-3]],
  [["hdf5/pyro2/sod_x_0076.h5"], sod, [3.942149e-3]],
  [["pluto/sod-1d"], sod, [1.691553e-3]],
  [
    ["hdf5/pyro2/smooth_0040.h5"],
    () => advection("u", "u", "1 + exp(-60*((x - 0.5)^2 + (y - 0.5)^2))", square(0, 1), 1),
    [3.843357e-3],
  ],
  [TRIXI, trixi, [3.595397e-5]],
])("%s has the errors of a second computation", async (paths, spec, errors) => {
  const { l1 } = await audited(spec(), ...paths);
  expect(l1.map((error, k) => error / errors[k])).toEqual(errors.map(() => expect.closeTo(1, 4)));
});

test("the run of TrixiCUDA gains the mass that its quadrature sums show", async () => {
  const { checks } = await audited(trixi(), ...TRIXI);
  expect(checks.find(({ check }) => check === "conservation").value / 1.815165e-8).toBeCloseTo(1, 5);
});

/** The frames of some files for a scalar law on a domain. */
async function framesOf(paths, domain, layout) {
  const model = { id: `scalar-${domain.length}d`, fluxX: "u", fluxY: "u", ...(domain.length > 2 && { fluxZ: "u" }) };
  const problem = createProblem({ model, initial: { kind: "constant", state: [1] }, domain, time: 1 });
  return readFrames(await found(...paths), { problem, ...layout, ...notebook().notes });
}

test.each([
  ["amrex", square(0, 1), 1],
  ["clawpack-2d/advection-amr-binary", square(0, 1), 1],
  ["vtk-xml/readvtk/celldata_inline_binary_compressed.vtu", square(-64, 64), 128 ** 2, { datasets: { u: "levels" } }],
  ["vtk-xml/trixi2vtk/dgsem_sedov_amr_no_reinterp_10.vtu", square(-2, 2), 16],
  ["vtk-xml/trixi2vtk/dgsem_euler_reinterp_01.vtu", square(-1, 1), 4],
])("the cells of %s fill their domain once", async (path, domain, area, layout) => {
  const [{ mesh }] = await framesOf([path], domain, layout);
  expect(mesh.volumes.reduce((a, b) => a + b) / area).toBeCloseTo(1, 9);
});

test.each([
  ["pluto/2d", 2, 6],
  ["pluto/3d", 3, 3],
])("the formats in %s hold one frame", async (path, axes, formats) => {
  const frames = await framesOf([path], square(0, 2 * Math.PI, axes), { datasets: { u: "Bx2" } });
  const rows = frames.map(({ data }) => [...data.u.values]);
  expect(rows).toEqual(Array(formats).fill(rows[0].map((value) => expect.closeTo(value, 5))));
});

test("every file is read, but for these", async () => {
  const files = (await found(...readdirSync(FIELDS))).filter(
    ({ beside, path }) => !beside && !path.endsWith("README.md"),
  );
  const refused = files.map((file) => describeFile(file, {})).filter(({ isRead }) => !isRead);
  expect(refused.map(({ lines: [reason] }) => reason)).toEqual(
    [
      /mesh.h5 is a mesh of Trixi.jl/,
      /solution_000000040.h5 .* it is the mesh of another run/,
      /dflow1d_map.nc .* no name is that of a variable/,
      /results_3di.nc .* no name is that of a variable/,
      /pressure.npz does not say what the indices/,
      /multicomb_0.vts holds a curved mesh in three dimensions/,
    ].map((reason) => expect.stringMatching(reason)),
  );
});
