import { expect, test } from "vitest";
import { jump, named, run, settingOf } from "../testing/nonclassical-scalar.js";
import { bottleneckBusOnly as busOnly, bottleneckReconstruction as scheme } from "./bottleneck-reconstruction.js";
import { busPosition } from "./bus-position.js";

const [HI, LO] = [0.35 * (1 + Math.sqrt(0.4)), 0.35 * (1 - Math.sqrt(0.4))];
const shock = (left, right) => named("bus-isolated", jump(left, right, 0.5));

test.each([
  [HI, LO],
  [LO - 1e-4, HI + 1e-4],
  [0.02, 0.1],
  [0.6, 0.9],
  [0.1, 0.9],
])("the isolated shock from %d to %d has exact cell averages", (left, right) => {
  for (const cells of [37, 50]) expect(run(scheme, shock(left, right), cells).linf).toBeLessThan(1e-13);
});

test("without the classical reconstruction the bus's own shock is exact, but one that rides with it is not", () => {
  expect(run(busOnly, shock(HI, LO), 50).linf).toBeLessThan(1e-13);
  expect(run(busOnly, shock(LO - 1e-4, HI + 1e-4), 100).linf).toBeCloseTo(0.42, 2);
  const claimed = (problem) => busOnly.claims(settingOf(busOnly, problem))["sharp-shock"];
  expect([claimed(shock(HI, LO)), claimed(shock(0.6, 0.9))]).toEqual([true, false]);
});

test.each([
  ["bus-enters-fan", 0.53729],
  ["bus-meets-jam", 0.46592],
])("in %s the bus ends where a second implementation has it, and cars are conserved", (name, position) => {
  expect(run(scheme, named(name), 100)).toMatchObject({
    broken: [],
    measures: { busPosition: expect.closeTo(position, 5) },
  });
});

test("a bus that leaves the domain goes on", () => {
  expect(run(scheme, named("bus-isolated", { time: 2 }), 20).measures.busPosition).toBeCloseTo(1.1, 12);
});

test("bus-position passes an error that falls with the mesh, and fails one that stays", () => {
  const { problem } = settingOf(scheme, named("bus-isolated"));
  const reference = { kind: "exact", solution: { measures: () => ({ busPosition: 0.6 }) } };
  const verdict = (error) => {
    const runs = [100, 200, 400, 800].map((cells) => ({
      trace: { cells, steps: cells, measures: { busPosition: 0.6 + error(cells) } },
      last: { mesh: { kind: "line", volumes: [1 / cells] } },
    }));
    return busPosition.judge({ problem, reference, runs, claims: {} }).verdict;
  };
  expect([() => 0, (cells) => 3 / cells, () => 0.01, () => Number.NaN].map(verdict)).toEqual([
    "pass",
    "pass",
    "fail",
    "fail",
  ]);
  expect(busPosition.judge({ problem, reference: { kind: "unknown" } }).verdict).toBe("inconclusive");
});

test.each([
  [{ initial: { kind: "constant", state: [0.4] } }, /give model.busPosition/],
  [{ boundary: "periodic" }, /not on a ring/],
  [{ model: { ...named("bus-fan").model, busPosition: 2 } }, /outside the domain/],
])("a problem with %j is declined", (changes, reason) => {
  expect(scheme.declines(settingOf(scheme, named("bus-fan", changes)))).toMatch(reason);
});
