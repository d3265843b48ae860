import { describe, expect, test } from "vitest";
import { smoothTarget } from "./expected.js";
import { convergenceOf, orderOf } from "./verdicts.js";

const CELLS = [50, 100, 200, 400, 800];

function series(errorAt, { cells = CELLS, kind = "smooth", floor = 1e-14, floorKind = "round-off", jitter = 0 } = {}) {
  const samples = cells.map((n, i) => ({ cells: n, h: 1 / n, error: errorAt(1 / n, i), floor, jitter: jitter / n }));
  return { quantity: "error", samples, kind, floor: floorKind };
}
/** Errors on doubled meshes with the given pairwise orders. */
const withOrders = (orders, options = {}) =>
  series((_, i) => 0.01 * 2 ** -orders.slice(0, i).reduce((sum, order) => sum + order, 0), {
    cells: CELLS.slice(0, orders.length + 1),
    ...options,
  });
const outcome = ({ verdict, refinement }) => [verdict, refinement.behaviour];
const second = smoothTarget(2);

describe("on a smooth solution", () => {
  test.each([1, 2, 3, 5])("C h^%i has that order, whatever the ratios of the meshes", (p) => {
    const finding = orderOf(
      series((h) => 7 * h ** p, { cells: [10, 17, 23, 64] }),
      smoothTarget(p),
    );
    expect(outcome(finding)).toEqual(["pass", "converging"]);
    expect(finding.value).toBeCloseTo(p, 10);
    expect(finding.refinement.uncertainty).toBeLessThan(1e-10);
  });

  test.each([
    [1, 2],
    [1.5, 2],
    [2, 3],
    [3, 4],
    [4, 5],
  ])("order %f fails a claim of %i, but converges", (p, claim) => {
    const errors = series((h) => h ** p, { floor: 0 });
    expect(orderOf(errors, smoothTarget(claim)).verdict).toBe("fail");
    expect(convergenceOf(errors).verdict).toBe("pass");
  });

  test("coarse meshes that are not asymptotic are left out of the fit", () => {
    const finding = orderOf(withOrders([0.4, 1.2, 1.97, 2]), second);
    expect(finding.verdict).toBe("pass");
    expect(finding.refinement.meshes.map(({ fitted }) => fitted)).toEqual([false, false, true, true, true]);
  });

  test("the orders of a limiter that clips extrema count as second", () => {
    expect(orderOf(withOrders([1.78, 1.83, 1.87]), second).verdict).toBe("pass");
  });

  test("errors at round-off on every mesh are exact", () => {
    expect(
      outcome(
        orderOf(
          series((_, i) => 1e-16 * (i + 1)),
          second,
        ),
      ),
    ).toEqual(["pass", "exact"]);
  });

  test("meshes at round-off are set aside, and the order before them counts", () => {
    const errors = series((h) => Math.max(1e-2 * h ** 5, 4e-15));
    expect(outcome(orderOf(errors, smoothTarget(5)))).toEqual(["pass", "at-floor"]);
    expect(orderOf(errors, smoothTarget(5)).value).toBeCloseTo(5, 10);
    expect(orderOf(errors, smoothTarget(6)).verdict).toBe("fail");
  });

  test("errors within print precision converge, but show no order", () => {
    const errors = series(() => 2e-4, { floor: 5e-4, floorKind: "print precision" });
    expect(convergenceOf(errors).verdict).toBe("pass");
    expect(orderOf(errors, second).verdict).toBe("inconclusive");
  });

  test("a plateau far above round-off is convergence to something else", () => {
    const errors = series((h) => 1e-4 + h * h);
    expect(outcome(convergenceOf(errors))).toEqual(["fail", "levelled-off"]);
    expect(orderOf(errors, second).verdict).toBe("fail");
  });

  test("a growing error diverges", () => {
    expect(outcome(convergenceOf(series((h) => 1e-4 / h)))).toEqual(["fail", "diverging"]);
  });

  test.each([3e-4, 1e-3, 3e-3])("h^2 + %f h does not pass as second order, though its mean order may", (weight) => {
    const finding = orderOf(
      series((h) => h * h + weight * h),
      second,
    );
    expect(finding.refinement.behaviour).toBe("degrading");
    expect(finding.verdict).not.toBe("pass");
  });

  test.each([[[1, 3, 1, 3]], [[3.5, 0.5, 2]], [[0.9, 3.1, 2]], [[3, 1, 2.1]]])(
    "the orders %j are not asymptotic, though their mean is 2",
    (orders) => {
      expect(outcome(orderOf(withOrders(orders), second))).toEqual(["inconclusive", "not-asymptotic"]);
    },
  );

  test("an order that is still rising towards the claim is inconclusive, and one that has settled below it fails", () => {
    expect(orderOf(withOrders([1.3, 1.5, 1.64]), second).verdict).toBe("inconclusive");
    expect(orderOf(withOrders([0.9, 0.95, 0.98]), second).verdict).toBe("fail");
  });

  test("an order that settles onto the claim from above passes", () => {
    expect(orderOf(withOrders([6.3, 5.6, 5.1], { floor: 0 }), smoothTarget(5)).verdict).toBe("pass");
  });

  test("an order that rises through the claim passes, as WENO's does at a critical point", () => {
    expect(orderOf(withOrders([4.38, 4.73, 5.28], { floor: 0 }), smoothTarget(5)).verdict).toBe("pass");
  });

  test("orders that wobble by a tenth below the claim still show it", () =>
    expect(orderOf(withOrders([1.99, 1.98, 1.91]), second).verdict).toBe("pass"));

  test("orders that leap upwards are not asymptotic, though each is above the claim", () =>
    expect(outcome(orderOf(withOrders([2.3, 4, 7], { floor: 0 }), smoothTarget(3)))).toEqual([
      "inconclusive",
      "not-asymptotic",
    ]));

  test("one mesh shows no convergence, and two show no asymptotic order", () => {
    expect(convergenceOf(series((h) => h, { cells: [100] })).verdict).toBe("inconclusive");
    expect(orderOf(withOrders([2]), second).verdict).toBe("inconclusive");
  });
});

describe("on a solution with jumps", () => {
  const shock = { expected: 0.85, limit: 0.76, basis: "at a shock" };
  const rough = { kind: "rough", jitter: 0.5 };

  test("an error that swings with the place of the shock in its cell is first order", () => {
    for (const swings of [
      [0.1, 0.4, 0.1, 0.4, 0.45],
      [0.45, 0.1, 0.1, 0.1, 0.4],
      [0.02, 0.3, 0, 0.05, 0.2],
    ]) {
      const errors = series((h, i) => swings[i] * h, rough);
      expect([convergenceOf(errors).verdict, orderOf(errors, shock).verdict]).toEqual(["pass", "pass"]);
    }
  });

  test.each([0.05, 0.005, 0.001])("a shock that is %f off its place on every mesh fails", (shift) => {
    expect(convergenceOf(series(() => shift, rough)).verdict).toBe("fail");
  });

  test("a plateau under a first-order error does not pass", () => {
    expect(convergenceOf(series((h) => 0.005 + 0.7 * h, rough)).verdict).not.toBe("pass");
  });

  test("a plateau that is only foreseen asks for finer meshes, and fails once it is seen", () => {
    const errors = (cells) => series((h) => 0.02 + Math.sqrt(h), { ...rough, cells });
    expect(convergenceOf(errors(CELLS))).toMatchObject({ verdict: "inconclusive", doubt: expect.any(String) });
    expect(convergenceOf(errors([1e3, 4e3, 16e3, 32e3, 64e3])).verdict).toBe("fail");
  });

  test("errors that fall at the rate of the waves are not in doubt, though their orders sink", () => {
    const findings = [1, 3, 10, 30, 100].map((weight) => series((h) => weight * h + Math.sqrt(h), rough));
    for (const errors of [...findings, withOrders([0.84, 0.71, 0.59], { kind: "rough" })])
      expect(convergenceOf(errors)).toMatchObject({ verdict: "pass", doubt: undefined });
  });

  test("orders that sink towards 1/4 converge only for a scheme that claims so slow a rate", () => {
    const slow = withOrders([0.45, 0.36, 0.33, 0.3], { kind: "rough" });
    expect([slow, { ...slow, rate: 1 / 4 }].map((errors) => convergenceOf(errors).verdict)).toEqual([
      "inconclusive",
      "pass",
    ]);
  });

  test("a slow start is not extrapolated to a plateau", () =>
    expect(
      convergenceOf(series((_, i) => [0.219, 0.079, 0.031, 0.015][i], { cells: CELLS.slice(1), kind: "rough" }))
        .verdict,
    ).toBe("pass"));

  test("a sampled error that is zero by luck on the coarsest mesh has not grown", () => {
    const cells = [100, 141, 200, 283, 400, 566, 800, 1131];
    const errors = series((_, i) => [0, 8.6, 7.8, 11.5, 3.9, 0, 2, 4][i] / 1e4, {
      cells,
      kind: "sampled",
      floor: 0,
      jitter: 2,
    });
    expect(outcome(convergenceOf(errors))).toEqual(["pass", "converging"]);
  });

  test("errors that wander without falling do not converge, whatever the last pair does", () => {
    expect(convergenceOf(series((_, i) => [0.05, 0.03, 0.06, 0.07, 0.04][i], rough)).verdict).toBe("fail");
  });

  test("a shock that smears like a contact converges, at too low an order", () => {
    const errors = series((h) => Math.sqrt(h), rough);
    expect([convergenceOf(errors).verdict, orderOf(errors, shock).verdict]).toEqual(["pass", "fail"]);
  });

  test("an error that stands still is a wrong limit, however far below the swings of a jump it lies", () => {
    const errors = series((h) => 1e-6 + 1e-6 * h, rough);
    expect(outcome(convergenceOf(errors))).toEqual(["fail", "levelled-off"]);
    expect(orderOf(errors, shock).verdict).toBe("fail");
  });

  test("a sampling scheme is judged on many meshes, over which its error need not fall each time", () => {
    const cellsOff = [0.3, 1.4, 0.2, 0.8, 2.1, 0.4, 1.1, 1.6];
    const sampled = { kind: "sampled", jitter: 2, cells: [100, 141, 200, 283, 400, 566, 800, 1131] };
    expect(convergenceOf(series((h, i) => cellsOff[i] * h, sampled)).verdict).toBe("pass");
    expect(convergenceOf(series((h, i) => 0.03 + cellsOff[i] * h, sampled)).verdict).toBe("fail");
    expect(convergenceOf(series((h) => h, { ...sampled, cells: [100, 200] })).verdict).toBe("inconclusive");
  });
});
