import { expect, test } from "vitest";
import { piecewiseField } from "../../reference/field.js";
import { euler } from "../../reference/models/euler.js";
import { discretise } from "./frame.js";
import { MANY_CELLS, mergedOver } from "./long-line.js";
import { total } from "./measures.js";
import { lineMesh, uniformMesh } from "./mesh.js";

const model = euler(1.4);
const even = uniformMesh([0, 1], MANY_CELLS);
const worstOf = (row, exact) => row.reduce((worst, value, i) => Math.max(worst, Math.abs(value - exact(i))), 0);

// The density is 1, then 2 + cos(3 x) with a slab of 5 narrower than a cell in it, then 3.
const breaks = [0.8, 0.850001, 0.850011, 0.900017];
const wave = (x) => [2 + Math.cos(3 * x), 0, 1];
const field = piecewiseField(model, breaks, [[1, 0, 1], wave, [5, 0, 1], wave, [3, 0, 1]]);
const ofWave = (a, b) => 2 * (b - a) + (2 / 3) * Math.cos(1.5 * (a + b)) * Math.sin(1.5 * (b - a));
const masses = [(a, b) => b - a, ofWave, (a, b) => 5 * (b - a), ofWave, (a, b) => 3 * (b - a)];
const massOn = (a, b) =>
  masses.reduce((sum, of, k) => {
    const [from, to] = [Math.max(a, breaks[k - 1] ?? a), Math.min(b, breaks[k] ?? b)];
    return from < to ? sum + of(from, to) : sum;
  }, 0);

test.each([
  ["even", even],
  ["stretched", lineMesh(even.faces.map((x) => (x + x * x) / 2))],
])("the averages on a long %s line are the integrals, to round-off", (_, mesh) => {
  const { faces } = mesh;
  const [rho] = discretise(model, field, mesh, "averages");
  expect(worstOf(rho, (i) => massOn(faces[i], faces[i + 1]) / (faces[i + 1] - faces[i]))).toBeLessThan(4e-15);
});

test("the point values on a long line are the field's own", () =>
  expect(worstOf(discretise(model, field, even, "points")[0], (i) => field.value([even.centres[i]])[0])).toBe(0));

test("merging constant stretches keeps the total", () => {
  const merged = mergedOver(field, even);
  expect(merged.volumes.length).toBeLessThan(MANY_CELLS / 9);
  expect(total(discretise(model, field, merged, "averages")[0], merged.volumes)).toBeCloseTo(massOn(0, 1), 12);
});
