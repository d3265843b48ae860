import { describe, expect, test } from "vitest";
import { baselineOf } from "./baseline.js";
import { applyBaseline } from "./compare.js";
import { check, definition, report, result } from "./testing/reports.js";

const partial = { suites: [] };
const gate = (before, after, { tolerance, ...more } = {}) =>
  applyBaseline(report([after].flat(), more), baselineOf(report([before].flat())), { tolerance });
const said = (gated) => gated.baseline.changes.map(({ kind, description }) => `${kind}: ${description}`);
const withCheck = (...args) => result({ checks: [check(...args)] });
const withRuns = (change) => result({ runs: result().runs.map(change) });
const asking = (expected) => withCheck("order", "pass", "pass", { refinement: { order: 2, expected } });
const claiming = (claims) => result({ claims, checks: [check("convergence"), check("entropy")] });
const figure = { quantity: "l1(u)", cells: 100, agrees: true };

describe("is a regression", () => {
  test.each([
    ["an error 5% larger at the same order", result(), result({ size: 1.05 }), "grew by 5.0%"],
    ["an error 2.1% larger", result(), result({ size: 1.021 }), "grew by 2.1%"],
    ["a lost order", result(), result({ order: 1 }), "on 200 cells grew 200 times"],
    ["an error that rises off the floor", result({ size: 0 }), result({ size: 1e-9 }), "grew, from 0.000e+0"],
    ["an error that is NaN", result(), result({ size: Number.NaN }), "to NaN"],
    ["an error hidden by fewer printed digits", result(), result({ size: 2, floor: 1 }), "grew by 100.0%"],
    ["a vanished result", [result(), result({ scheme: "other" })], result(), "vanished from the suite main"],
    ["a vanished mesh", result(), result({ cells: [100] }), "Vanished: the mesh of 200 cells"],
    ["a vanished check", result(), withCheck("order"), "Vanished: the check tvd"],
    ["a vanished figure", result({ figures: [figure] }), result(), "agreement with l1(u) on 100 cells"],
    [
      "a figure that is newly called unreachable",
      result({ figures: [figure] }),
      result({ figures: [{ ...figure, unreachable: "why" }] }),
      "agreement with l1(u)",
    ],
    ["a vanished variable", result(), withRuns((run) => ({ ...run, errors: {} })), "u is no longer measured"],
    ["a run that blows up", result(), withRuns(({ cells }) => ({ cells, failure: "NaN" })), "no longer reaches"],
    ["a study that crashes", result(), result({ error: "boom", runs: [], checks: [] }), "does not run: boom"],
    ["a dropped claim", withCheck("tvd"), withCheck("tvd", "pass", "none"), "was claimed, and no longer is"],
    ["a claim turned into an expected failure", withCheck("tvd"), withCheck("tvd", "fail", "fail"), "expected to fail"],
    [
      "a claim that holds only in the limit",
      claiming({ entropy: true }),
      claiming({ entropy: "limit" }),
      "entropy: limit",
    ],
    ["a raised error floor", claiming({ errorFloor: 1e-6 }), claiming({ errorFloor: 1e-3 }), "errorFloor: 0.001"],
    ["a scheme that starts to sample", claiming({ sampling: false }), claiming({ sampling: true }), "sampling: true"],
    ["a lowered order", asking(2), asking(1), "lowered from 2 to 1"],
    ["another problem", result(), result({ size: 0.1, definition: { ...definition, time: 0.1 } }), "no longer the one"],
    ["a run with nothing in the baseline", result({ suite: "old" }), result({ scheme: "b" }), "nothing was compared"],
    ...["fail", "inconclusive", "not-applicable"].map((verdict) => [
      `an unclaimed check that goes from pass to ${verdict}`,
      withCheck("tvd", "pass", "none"),
      withCheck("tvd", verdict, "none", { value: 1e-9, limit: 1e-14 }),
      `from pass to ${verdict}`,
    ]),
    [
      "a claimed check that fails by a hair",
      withCheck("tvd"),
      withCheck("tvd", "fail", "pass", { value: 1.1e-14, limit: 1e-14 }),
      "from pass to fail",
    ],
    [
      "an unclaimed shock that widens by a cell",
      withCheck("sharp-shock", "pass", "none"),
      withCheck("sharp-shock", "fail", "none", { value: 2, limit: 1 }),
      "from pass to fail",
    ],
  ])("%s", (_, before, after, words) => {
    const gated = gate(before, after);
    expect(gated.status).toBe("fail");
    expect(said(gated).find((line) => line.includes(words))).toMatch(/^regression/);
  });

  test("one norm that grows on one mesh, while the rest fall", () => {
    const after = result({ size: 0.5 });
    after.runs[0].errors.u.linf = 3.3e-4;
    expect(said(gate(result(), after))).toEqual([
      "regression: The maximum error of u on 100 cells grew by 10.0%, from 3.000e-4 to 3.300e-4. 5 other errors fell.",
    ]);
  });

  test("a larger error or a dropped claim in a partial run", () => {
    expect(gate(result(), result({ size: 1.05, cells: [200] }), partial).status).toBe("fail");
    expect(gate(withCheck("tvd"), withCheck("tvd", "pass", "none"), partial).status).toBe("fail");
  });

  test("on a short domain, an L1 error that grows by less than the floor at a point", () => {
    const short = (l1) =>
      result({
        definition: { ...definition, domain: [0, "1/1000"] },
        runs: [{ cells: 10, errors: { u: { l1, l2: 0, linf: 0 } }, floors: { u: 1e-12 } }],
      });
    expect(gate(short(1e-13), short(2e-13)).status).toBe("fail");
    expect(gate(short(1e-16), short(9e-16)).status).toBe("pass");
  });
});

describe("is no change", () => {
  const square = { ...definition, domain: [0, 1].map(() => [0, 10]) };
  const overSquare = (l1) =>
    result({ definition: square, runs: [{ ...result().runs[0], errors: { u: { l1, l2: 0, linf: 0 } } }] });
  const reworded = Object.fromEntries([...Object.entries(definition).reverse(), ["description", "A sine"]]);
  test.each([
    ["a few ulps", result(), result({ size: 1 + 4 * Number.EPSILON })],
    ["a few ulps at no tolerance", result({ size: 1 / 3 }), result({ size: 1 / 3 + 1e-16 }), { tolerance: 0 }],
    ["an error 1.9% larger", result(), result({ size: 1.019 })],
    ["5% within a tolerance of 10%", result(), result({ size: 1.05 }), { tolerance: 0.1 }],
    ["an error that triples below the floor", result({ size: 1e-11 }), result({ size: 3e-11 })],
    ["round-off summed over a large area", overSquare(0), overSquare(9e-13)],
    ["a slower run", result(), withRuns((run) => ({ ...run, seconds: 99 }))],
    ["a problem described in other words", result(), result({ definition: reworded })],
    [
      "a lowered error floor",
      claiming({ errorFloor: 1e-3, sampling: true }),
      claiming({ errorFloor: 1e-6, sampling: true }),
    ],
    ["a result outside a partial run", [result(), result({ scheme: "other" })], result(), partial],
    ["a result of another suite", [result(), result({ scheme: "other", suite: "slow" })], result()],
    ["a result in another shard", [result(), result({ scheme: "other" })], result(), { shard: { index: 1 } }],
    [
      "an unclaimed check that sits on round-off",
      withCheck("tvd", "pass", "none"),
      withCheck("tvd", "fail", "none", { value: 3e-14, limit: 1e-14 }),
    ],
  ])("%s", (_, before, after, options) => {
    expect(gate(before, after, options)).toMatchObject({ status: "pass", baseline: { compared: 1, changes: [] } });
  });
});

describe("passes, and is named as not compared", () => {
  const twice = (run) => ({ ...run, errors: { ...run.errors, v: run.errors.u } });
  test.each([
    [
      "a mesh and a check outside a partial run",
      result(),
      result({ cells: [100], checks: [check("tvd")] }),
      "so not compared: the mesh of 200 cells, the check order",
    ],
    [
      "an unclaimed verdict on fewer meshes",
      withCheck("convergence", "pass", "none"),
      result({ cells: [100], checks: [check("convergence", "inconclusive", "none")] }),
      "so not compared: the mesh of 200 cells",
    ],
    ["a variable that the baseline lacks", result(), withRuns(twice), "nothing of v to compare"],
    ["errors where the baseline has none", withRuns(({ cells }) => ({ cells })), result(), "the baseline has none"],
  ])("%s", (_, before, after, words) => {
    const gated = gate(before, after, partial);
    expect(gated.status).toBe("pass");
    expect(said(gated)).toEqual([expect.stringMatching(new RegExp(`^gap: .*${words}`))]);
  });
});

test("improvements and new results are reported, and pass", () => {
  const before = result({ checks: [check("tvd", "fail", "none")] });
  const gated = gate(before, [result({ size: 0.9 }), result({ study: "more" })]);
  expect(gated.status).toBe("pass");
  expect(gated.baseline.changes.map(({ kind }) => kind)).toEqual([...Array(4).fill("improvement"), "new"]);
  expect(gated.baseline.changes.at(-1)).toMatchObject({ scheme: "mine", problem: "sine", study: "more" });
});

test("a failure that the baseline shares still fails the report", () => {
  const failed = result({ status: "fail", checks: [check("tvd", "fail")] });
  expect(gate(failed, failed)).toMatchObject({ status: "fail", baseline: { changes: [] } });
});

test("a partial run says how much of the baseline it left out", () => {
  expect(gate([result(), result({ scheme: "other" })], result(), partial).baseline.notRun).toBe(1);
});

describe("on meshes that the baseline lacks", () => {
  const before = result({ cells: [100, 200, 400] });
  const after = (more) => result({ cells: [128, 256], reference: { smooth: true }, ...more });

  test.each([
    ["the same errors are compared by interpolation, and that is said", after(), /^gap: Compared only .* is 1 times/],
    ["errors a fifth larger are a regression", after({ size: 1.2 }), /^regression: .* is 1.2 times the baseline's/],
    [
      "meshes beyond the baseline's compare nothing",
      after({ cells: [800, 1600] }),
      /^regression: Nothing was compared/,
    ],
    ["one more mesh is named as not compared", after({ cells: [100, 200, 400, 800] }), /^gap: The errors on 800 cells/],
  ])("%s", (_, now, text) => expect(said(gate(before, now, partial))).toEqual([expect.stringMatching(text)]));

  test("of meshes between and beyond the baseline's, only the first are said to be compared", () =>
    expect(said(gate(before, after({ cells: [128, 512] }), partial))).toEqual([
      expect.stringMatching(/^gap: Compared only by interpolation on 128 cells/),
      expect.stringMatching(/^gap: The errors on 512 cells.*not compared/),
    ]));

  test("a mesh that the harness added is neither compared nor missed", () => {
    const refined = result({ runs: [...result().runs, { ...after({ cells: [400] }).runs[0], added: "doubt" }] });
    expect([said(gate(result(), refined)), said(gate(refined, result()))]).toEqual([[], []]);
  });
});

test("the maximum norm does not gate a solution with jumps, and L2 does", () => {
  const scaled = (norm) => {
    const { runs } = withRuns((run) => ({
      ...run,
      errors: { u: { ...run.errors.u, [norm]: 2 * run.errors.u[norm] } },
    }));
    return gate(result(), result({ runs, reference: { jumps: true } })).status;
  };
  expect([scaled("linf"), scaled("l2")]).toEqual(["pass", "fail"]);
});

test("a regression says that the steps and the final time changed too", () => {
  const runs = result({ size: 2 }).runs.map((run) => ({ ...run, steps: 7, time: 1.01 }));
  expect(said(gate(result(), result({ runs })))[0]).toMatch(/steps changed too, from \d+ to 7.*time changed too.*1.01/);
});

describe("where no exact solution is known", () => {
  const sketched = (shift) =>
    result({ runs: [{ cells: 100 }], sketch: { u: { means: [1 + shift, 3 + shift], error: 0.1 } } });

  test("a move within the discretisation error passes, and a larger one does not", () => {
    expect(said(gate(sketched(0), sketched(0.09)))).toEqual([]);
    expect(said(gate(sketched(0), sketched(0.3)))).toEqual([
      "regression: The solution moved: u by 15% of its mean size, 3 times its own discretisation error.",
    ]);
  });

  test("a run that goes on to a finer mesh is compared on the baseline's finest", () => {
    const finer = (shift) => {
      const coarser = [{ cells: 100, means: sketched(shift).sketch.u.means }];
      return result({ runs: [{ cells: 100 }, { cells: 200 }], sketch: { u: { ...sketched(0.3).sketch.u, coarser } } });
    };
    expect([0, 0.3].map((shift) => gate(sketched(0), finer(shift)).status)).toEqual(["pass", "fail"]);
    expect(baselineOf(report([finer(0)])).results[0].sketch.u).toEqual({ means: [1.3, 3.3], error: 0.1 });
  });

  test("an entry without a sketch is said to have nothing to compare", () =>
    expect(said(gate(result({ runs: [{ cells: 100 }] }), sketched(0)))).toEqual([
      expect.stringMatching(/^gap: .*nothing to compare/),
    ]));
});

test.each([
  ["pass", /^regression: The overshoot grew from 1% to 2%/],
  ["none", /^gap: Some errors fell, but the overshoot grew/],
])("smaller errors with more overshoot are no improvement, where it is expected to %s", (expected, text) => {
  const overshooting = (size, value) => result({ size, checks: [check("overshoot", "pass", expected, { value })] });
  expect(said(gate(overshooting(1, 0.01), overshooting(0.5, 0.02)))).toEqual([expect.stringMatching(text)]);
});
