import { expect, test } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { createLine } from "../../../simulation/line.js";
import { paddedWidths } from "../../kit/graded-mesh.js";
import { engquistOsher } from "../../textbook/engquist-osher.js";
import { cellsOf, distance, residualsOf, started } from "../testing/entropic-muscl.js";
import { burgersEvolution, linearEvolution } from "./closed-forms.js";
import { profileOf } from "./profile.js";
import { projectedSlope } from "./projection.js";
import { bbpBurgers, bbpBurgersNonsonic, bbpLinear, bbpTransportCollapse } from "./schemes.js";
import { evolveProfile } from "./simulation.js";

/** One step of 0.4, by default under Burgers' equation, from averages and slopes on periodic cells of width 1. */
function stepped(u, s, evolve = (old) => burgersEvolution(old, true)) {
  const line = createLine(createProblem(cellsOf("u^2/2", u)), u.length, 1);
  const now = profileOf(paddedWidths(line), line.padded[0], Float64Array.from([s.at(-1), ...s, s[0]]));
  const simulation = evolveProfile(line, now, Infinity, evolve);
  const sawtooth = Math.max(...residualsOf(simulation, "no-sawtooth"));
  simulation.advance(0, 0.4);
  return { simulation, sawtooth, slopes: now.s.subarray(1, -1), entropy: residualsOf(simulation, "entropy") };
}

function after(steps, scheme, spec, given, cfl) {
  const simulation = started(scheme, spec, spec.domain[1], given, cfl);
  for (let n = 0; n < steps; n++) simulation.advance(0, 10);
  return simulation.rows[0];
}

test("a step through a sonic point agrees with a second implementation", () => {
  const { simulation, slopes, entropy } = stepped([-0.5, 0.25, 1, 0.5, -0.75], [0, 0.5, 0, -0.5, 0]);
  expect(distance(simulation.rows[0], [-0.45, 0.2083333333, 0.8416666667, 0.571875, -0.671875])).toBeLessThan(1e-10);
  expect(distance(slopes, [0.1, 0.4166666667, 0.3166666667, -0.85625, 0])).toBeLessThan(1e-10);
  expect(distance(entropy, [-0.0066666667, 0, -0.0210185185, -0.1280013021, -0.0188883464])).toBeLessThan(1e-10);
});

test("the averages alone can gain variation, range and entropy", () => {
  // The first two cells hold a tent, and its peak moves into the second.
  const { simulation, entropy } = stepped([1, 1, 0.5, 0.5], [1, -1, 0, 0]);
  for (const check of ["averages-tvd", "averages-range", "averages-entropy"])
    expect(Math.max(...residualsOf(simulation, check))).toBeGreaterThan(0.01);
  expect(Math.max(...entropy, ...residualsOf(simulation, "tvd"), ...residualsOf(simulation, "bounds"))).toBeLessThan(
    1e-15,
  );
});

test("a sawtooth is seen, and a step from one produces entropy", () => {
  const { sawtooth, entropy } = stepped([0, 0.8, 1.6, 2.4], [1, 1, 1, 1], (old) => linearEvolution(old, 1.25));
  expect(sawtooth).toBeCloseTo(1, 14);
  // A cell then holds two halves of slope 1, with means 0.3 apart, and its node values give it the slope 0.8.
  expect(entropy[2]).toBeCloseTo((0.8 ** 2 / 12 - (0.15 ** 2 + 0.5 ** 2 / 12)) / 2, 14);
});

test("a sonic cell needs its halves to limit its slope", () => {
  const data = [
    [0.5, 0, -0.5, 0.75],
    [0, 0, 0, 0],
  ];
  expect(Math.max(...stepped(...data, (old) => burgersEvolution(old, false)).entropy)).toBeGreaterThan(1e-3);
  expect(Math.max(...stepped(...data).entropy)).toBeLessThan(1e-15);
});

const ROUGH = [0.3, "x/2", 1.4, "4.2 - x", 0.1, 0.9];

test("for u >= 0 the half cells change nothing", () => {
  const spec = cellsOf("u^2/2", ROUGH);
  expect(distance(after(5, bbpBurgers, spec, {}, 0.45), after(5, bbpBurgersNonsonic, spec, {}, 0.45))).toBeLessThan(
    1e-14,
  );
});

test.each(["u", "-2*u"])("transport and collapse is the linear scheme for the flux %s", (flux) => {
  const [spec, mesh] = [cellsOf(flux, ROUGH), { mesh: "rough" }];
  const general = after(5, bbpTransportCollapse, spec, { ...mesh, levels: 5 }, 0.7);
  expect(distance(general, after(5, bbpLinear, spec, mesh, 0.7))).toBeLessThan(1e-14);
});

test("transport and collapse tends to the nonsonic scheme as its polygon is refined", () => {
  const spec = cellsOf("u^2/2", ROUGH);
  const limit = after(3, bbpBurgersNonsonic, spec, {}, 0.8);
  // The polygon's speeds are within half a level of the true ones.
  for (const levels of [16, 512])
    expect(distance(after(3, bbpTransportCollapse, spec, { levels }, 0.8), limit)).toBeLessThan(0.5 / levels);
});

test("without slopes, transport and collapse is Engquist and Osher's scheme (Theorem 6.1)", () => {
  // The data and the sonic point lie on levels, where the polygon is the flux.
  const spec = cellsOf("u^2/2", [-1, 0.5, 1, -0.25, 0.75]);
  const collapsed = after(1, bbpTransportCollapse, spec, { levels: 8, start: "flat" }, 0.9);
  expect(distance(collapsed, after(1, engquistOsher, spec, {}, 0.9))).toBeLessThan(1e-15);
});

test("the projection keeps a line, flattens a tent, and takes the least zeta even between knots", () => {
  const jump = (y, size) => ({ y, jump: size, bend: 0 });
  expect(projectedSlope(3, [])).toBe(3);
  expect(projectedSlope(1, [{ y: 0.5, jump: 0, bend: -2 }])).toBe(0);
  expect(projectedSlope(0, [jump(0.25, 1)])).toBeCloseTo(2 * 0.25, 15);
  // With v = 0, 1, 2 on the three parts zeta is 2 at both ends, and 2 (0.1)/(1/4) in the middle.
  expect(projectedSlope(0, [jump(0.1, 1), jump(0.9, 1)])).toBeCloseTo(0.8, 15);
});
