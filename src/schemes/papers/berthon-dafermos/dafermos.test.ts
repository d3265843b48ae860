import { expect, it } from "vitest";
import { errorOf, plateauOf, problemOf, riemann, run, settingOf, traceOf } from "../testing/nonclassical-systems.js";
import { dafermos, dafermosPSystem } from "./dafermos.js";

const cubic = (left, right) => problemOf("wcd-cubic", { ...riemann([left], [right]), domain: [-1, 60], time: 1 });

it("the first row of Table 4.1 is reproduced", () => {
  const problem = cubic(2, 4);
  const { linf, l1 } = errorOf(problem, run(dafermos, problem, 998, { eps: 0.002, a: 0, b: 60 }), "u");
  expect([linf, l1]).toEqual([expect.closeTo(1.5185e-3, 6), expect.closeTo(3.3016e-4, 7)]);
});

it("at a fixed eps the differences are of order 4", () => {
  const [a, b, c] = [300, 600, 1200].map(
    (n) => run(dafermos, cubic(4, -2), n - 1, { eps: 1.5, a: -5, b: 40 }, []).fields.u,
  );
  const gap = (coarse, fine) => Math.max(...coarse.map((value, i) => Math.abs(value - fine[2 * i + 1])));
  expect(Math.log2(gap(a, b) / gap(b, c))).toBeGreaterThan(3.7);
});

it("the continuation for Figure 4.1 with gamma = 10 stalls, which is a failure", () => {
  const { failure } = traceOf(
    dafermos,
    settingOf(dafermos, cubic(4, 2), { eps: 0.001, gamma: 10, a: 10, b: 40 }),
    1000,
  );
  expect(failure.reason).toMatch(/stalled at eps = /);
});

it("the p-system finds its nonclassical shock, and ends on the right velocity", () => {
  const problem = problemOf("p-system-three-waves", riemann([5, -3], [-2, 10]));
  const frame = run(dafermosPSystem, problem, 800, {}, []);
  const [, { right }] = problem.riemann.solve([5, -3], [-2, 10]).waves;
  expect(plateauOf(frame, "w", -1, 1) / right[1]).toBeCloseTo(1, 2);
  expect(plateauOf(frame, "v", -1, 1) / right[0]).toBeCloseTo(1, 1);
  expect(frame.fields.v.at(-1)).toBeCloseTo(-2, 6);
});

it("with the printed sign of the capillarity it does not", () => {
  const setting = settingOf(dafermosPSystem, problemOf("p-system-three-waves"), { gamma: -20, eps: 0.025 });
  const { failure, frames } = traceOf(dafermosPSystem, setting, 500);
  expect(failure ? 0 : Math.min(...frames[1].fields.w)).toBeGreaterThan(-4);
});

it("a mesh too coarse for the gap is reported", () => {
  expect(
    traceOf(dafermosPSystem, settingOf(dafermosPSystem, problemOf("p-system-three-waves")), 20).failure.reason,
  ).toMatch(/refine/);
});

it("only Riemann problems whose waves are inside the interval are taken", () => {
  const reason = (problem, given) => dafermos.declines(settingOf(dafermos, problem, given));
  expect(reason(cubic(4, -2))).toBeUndefined();
  expect(reason(cubic(4, -2), { b: 20 })).toMatch(/hold every wave/);
  expect(reason(problemOf("burgers-smooth"))).toMatch(/only Riemann/);
});
