import { expect, test } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { readParameters } from "../../../reference/read-parameters.js";
import { createLine } from "../../simulation/line.js";
import { gradedMesh, MESH_PARAMETERS, paddedWidths } from "./graded-mesh.js";

const meshOf = (cells, given) => gradedMesh([-1, 3], cells, readParameters(MESH_PARAMETERS, given, "mesh"));

test("the mesh is uniform unless another is asked for", () => {
  expect([...meshOf(4, {}).faces]).toEqual([-1, 0, 1, 2, 3]);
});

test("a refined mesh splits the cells of its interval, given in either order", () => {
  expect([...meshOf(4, { mesh: "refined" }).faces]).toEqual([-1, 0, 0.25, 0.5, 0.75, 1, 2, 3]);
  expect([...meshOf(4, { mesh: "refined", ratio: 2, from: 1, to: 0.5 }).volumes]).toEqual([1, 1, 0.5, 0.5, 0.5, 0.5]);
});

test("a rough mesh fills the domain, with widths that spread over the ratio and follow from the seed", () => {
  const { faces, volumes } = meshOf(500, { mesh: "rough", ratio: 3 });
  expect([faces[0], faces[500]]).toEqual([-1, 3]);
  const ratio = Math.max(...volumes) / Math.min(...volumes);
  expect(ratio).toBeGreaterThan(2.9);
  expect(ratio).toBeLessThanOrEqual(3);
  expect(meshOf(500, { mesh: "rough", ratio: 3 }).faces).toEqual(faces);
  expect(meshOf(500, { mesh: "rough", ratio: 3, seed: 2 }).faces).not.toEqual(faces);
});

test.each([
  ["periodic", [0.5, 0.5, 2, 0.5, 0.5, 0.5, 0.5, 2, 0.5]],
  ["outflow", [2, 2, 2, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]],
])("%s ghost cells are as wide as the cells that they copy", (boundary, widths) => {
  const initial = { kind: "constant", state: [1] };
  const problem = createProblem({ model: { id: "scalar", flux: "u" }, initial, boundary, domain: [-1, 3], time: 1 });
  const line = createLine(problem, meshOf(2, { mesh: "refined", from: 0.5, to: 1 }), 2);
  expect([...paddedWidths(line)]).toEqual(widths);
});
