import { expect, test, vi } from "vitest";
import { brokenTvd, check, failing, passing, plots, refinement, witness } from "../testing/reports.js";
import { comparisonCharts } from "./comparison.js";
import { convergenceChart } from "./convergence.js";
import { failureCharts, studyCharts } from "./study.js";
import { toSvg } from "./svg.js";
import { timelineCharts } from "./timeline.js";

const rows = ({ spec }, mark) => spec.layer.find((layer) => layer.mark.type === mark)?.data.values ?? [];
const line = (chart, label) => rows(chart, "line").filter((point) => point.label === label);
const named = (charts, name) => charts.find((chart) => chart.name === name);

const jump = (cells, right) => ({ cells, measured: { left: [4], right: [right] }, exact: { left: [4], right: [-3] } });

const everything = failing({
  checks: [
    ...failing().checks,
    check("kinetic-relation", "pass", "pass", { kinetic: [jump(100, -2.8), jump(200, -2.9)] }),
  ],
  plots: {
    ...plots,
    kinetic: { variable: "u", component: 0, exact: { x: [3, 5], y: [-2.25, -3.75] } },
    layers: [
      { side: "left", variable: "u", trace: -1, meshes: [{ cells: 200, computed: { x: [0.5, 1.5], y: [0, -1] } }] },
    ],
    field: { cells: 2, time: 1, variable: "u", x: [0, 2], y: [0, 1], computed: [1, 1, null, 2], exact: [1, 1, 2, 2] },
  },
});

test("the fitted and the expected line have their slopes, and the fit passes through errors that obey it", () => {
  const chart = convergenceChart(refinement(1));
  const slope = ([a, b]) => -Math.log(b.y / a.y) / Math.log(b.x / a.x);
  expect(slope(line(chart, "expected 2"))).toBeCloseTo(2, 12);
  expect(line(chart, "fit 1.00")).toMatchObject([100, 200].map((x) => ({ x, y: expect.closeTo(1 / x, 12) })));
  expect(rows(chart, "point").find(({ x }) => x === 50).label).toBe("not fitted");
});

test("errors of zero have no place on a logarithmic axis", () => {
  const meshes = refinement().meshes.map((mesh) => ({ ...mesh, error: 0 }));
  expect(convergenceChart({ ...refinement(), meshes })).toBeUndefined();
});

test("a witness is marked at its place and at its time, and only on its own mesh", () => {
  const [profile, variation] = failureCharts(failing());
  expect([rows(profile, "rule")[0].x, variation.name, rows(variation, "rule")[0].x]).toEqual([0.4975, "tvd", 0.25]);
  const elsewhere = failing({ checks: [brokenTvd({ witness: { ...witness, cells: 50 } })] });
  expect(failureCharts(elsewhere).flatMap((chart) => rows(chart, "rule"))).toEqual([]);
});

test("measured jumps stand over the kinetic function, and pixels in their places", () => {
  const charts = studyCharts(everything);
  expect(rows(named(charts, "kinetic-relation"), "point")).toMatchObject([
    { x: 4, y: -2.8 },
    { x: 4, y: -2.9 },
  ]);
  expect(rows(named(charts, "field-u"), "rect")).toEqual([
    { x: 0, x2: 2, y: 0, y2: 0.5, value: 1 },
    { x: 1, x2: 2, y: 0.5, y2: 1, value: 2 },
  ]);
});

test("a comparison overlays only runs on the same mesh, and closes in on the jump", () => {
  const coarse = passing({ scheme: "c", plots: { solution: { ...plots.solution, cells: 100 } } });
  const charts = comparisonCharts([passing({ scheme: "a" }), passing({ scheme: "b" }), coarse], ["a", "b", "c"]);
  expect(new Set(rows(named(charts, "profile-u"), "line").map(({ label }) => label))).toEqual(
    new Set(["exact", "a", "b"]),
  );
  // The ramp rises from (0.4, 1) to (0.48, 1.1).
  expect(line(named(charts, "jump-u"), "a")[0]).toMatchObject({ x: 0.45, y: expect.closeTo(1.0625, 12) });
});

test("every kind of chart is drawn without a warning, and with finite coordinates", async () => {
  const warn = vi.spyOn(console, "warn");
  const track = { metric: "order", values: [2, null, "failed", 1], changes: [{ at: 3, from: 2, to: 1 }] };
  const timeline = { commits: [..."abcd"].map((hash) => ({ hash })), studies: [{ order: track, error: track }] };
  const compared = comparisonCharts([everything, passing()], ["broken", "mine"]);
  const charts = [...studyCharts(everything), ...compared, ...timelineCharts(timeline, 0)];
  expect(charts).toHaveLength(15);
  for (const { spec } of charts) expect(await toSvg(spec)).toMatch(/^<svg(?!.*(NaN|undefined)).*role-mark/s);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test("the field and its error each keep their own colour bar on one page", async () => {
  const field = { ...everything.plots.field, error: [0, 0, null, 0.5] };
  const charts = studyCharts({ ...everything, plots: { field } });
  const svgs = await Promise.all(["field-u", "error-field"].map((name) => toSvg(named(charts, name).spec)));
  const defined = svgs.map((svg) => /<linearGradient id="(.*?)"/.exec(svg)[1]);
  expect(svgs.map((svg) => /fill="url\(#(.*?)\)"/.exec(svg)[1])).toEqual(defined);
  expect(defined[0]).not.toBe(defined[1]);
});
