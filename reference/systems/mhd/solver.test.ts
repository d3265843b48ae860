import { expect, test } from "vitest";
import { certificateFlaw } from "../../certificate.js";
import { identity, multiplyMatrices, transpose } from "../../math/linear-algebra.js";
import { findRoot } from "../../math/roots.js";
import { expectNear, formulas, problemOf, reasonOf, riemann, solutionOf } from "../../testing/problems.js";
import { expectDigits, kindsOf, speedsOf, tube, wavesOf } from "../testing/tubes.js";
import { magnetosonicWave } from "./curves.js";

const mhd = (bx, gamma = "5/3") => ({ id: "mhd", gamma, bx });
const modelOf = (bx, w = [1, 0, 0, 0, 1, 1, 0]) => problemOf(mhd(bx), riemann(w, w)).model;

const GAUSS = Math.sqrt(4 * Math.PI);
const fromGaussian = (w) => w.map((value, k) => (k > 4 ? value / GAUSS : value));
const TUBE_2A = [
  [1.08, 1.2, 0.01, 0.5, 0.95, 3.6, 2],
  [1, 0, 0, 0, 1, 4, 2],
].map(fromGaussian);
const BRIO_WU = [
  [1, 0, 0, 0, 1, 1, 0],
  [0.125, 0, 0, 0, 0.1, -1, 0],
];

test("Ryu and Jones's tube 2a has the states of Dai and Woodward's table", () => {
  const waves = wavesOf(mhd(2 / GAUSS), ...TUBE_2A);
  expect(kindsOf(waves)).toEqual(["shock", "contact", "shock", "contact", "shock", "contact", "shock"]);
  const table = [
    [1.4903, 0.60588, 0.11235, 0.55686, 1.6558, 5.0987, 2.8326],
    [1.6343, 0.57538, 0.047601, 0.24734, 1.9317, 5.0074, 1.5517],
    [1.4735, 0.57538, 0.047601, 0.24734, 1.9317, 5.0074, 1.5517],
    [1.309, 0.53432, -0.094572, -0.047286, 1.5844, 5.3452, 2.6726],
  ];
  expectDigits([waves[0].right, waves[2].right, waves[4].left, waves[6].left], table.map(fromGaussian), 4e-5);
  // These are from a second implementation.
  const speeds = [-0.9578398052, 0.1437284728, 0.2596910626, 0.5753833155, 0.9021239816, 1.0274524286, 2.2637875353];
  expectNear(speedsOf(waves), speeds, 1e-10);
});

test("the fans of Ryu and Jones's tube 4a reach their published states", () => {
  const model = modelOf(1);
  const fast = magnetosonicWave(model, "fast", -1, [1, 0, 0, 0, 1, 1, 0], Math.log(0.28431), 1e-12).state;
  expectNear([fast[1], fast[2], fast[4]], [0.81237, -0.59961, 0.42629], 2e-5);
  const slow = magnetosonicWave(model, "slow", -1, fast, Math.log(0.55151 / fast[0]), 1e-12).state;
  expectNear([slow[1], slow[2], slow[5]], [0.89416, -0.5447, 0.31528], 2e-5);
});

test("reversing the whole field changes nothing else", () => {
  const reversed = (w) => w.map((value, k) => (k > 4 ? -value : value));
  const [waves, others] = [wavesOf(mhd(2 / GAUSS), ...TUBE_2A), wavesOf(mhd(-2 / GAUSS), ...TUBE_2A.map(reversed))];
  expectNear(
    others.map(({ right }) => right),
    waves.map(({ right }) => reversed(right)),
    1e-12,
  );
});

test("Athena++'s background has the speeds 2, 1 and 1/2", () => {
  const model = modelOf(1);
  expectNear(model.speeds(model.toConserved([1, 0, 0, 0, 0.6, Math.SQRT2, 0.5])), [-2, -1, -0.5, 0, 0.5, 1, 2]);
});

test.each([
  ["bx is 0", 0, [1, 0.1, 0.2, 0.3, 1, 1, 0.5]],
  ["b is 0, below the speed of sound", 0.5, [1, 0.1, 0.2, 0.3, 1, 0, 0]],
  ["b is 0, above it", -2, [1, 0.1, 0.2, 0.3, 1, 0, 0]],
  ["three speeds meet", 1, [1, 0.1, 0.2, 0.3, 0.6, 1e-9, 0]],
])("the eigenvectors stay independent where %s", (_, bx, w) => {
  const model = modelOf(bx);
  const { left, right } = model.characteristics(model.toConserved(w));
  expectNear(multiplyMatrices(left, transpose(right)), identity(7));
});

test("a rotation alone is one wave", () => {
  const waves = wavesOf(mhd(2), [4, 0, 0, 0, 1, 1, 0], [4, 0, 0.5, -0.5, 1, 0, 1]);
  expect(kindsOf(waves)).toEqual(["contact"]);
  expectNear(waves[0].speed, 1, 1e-12);
});

test("coplanar data with fields of one sign stay in their plane, with no rotation and no warning", () => {
  const { solution } = tube(mhd(0.75, 2), BRIO_WU[0], BRIO_WU[1].with(5, 1));
  expect(solution.waves.map(({ right }) => Math.abs(right[3]) + Math.abs(right[6]))).toEqual([0, 0, 0, 0, 0]);
  expect(solution.warnings).toBeUndefined();
});

test("Brio and Wu's tube has a regular solution with a rotation by pi, which is no ground truth", () => {
  const { kind, reason, candidate } = tube(mhd(0.75, 2), ...BRIO_WU);
  expect([kind, reason]).toEqual(["unknown", expect.stringContaining("not unique")]);
  expect(candidate.warnings).toEqual([reason]);
  expectNear(candidate.waves[1].right[5], -candidate.waves[1].left[5]);
});

test("the certificate refuses an intermediate shock, though it meets the jump conditions and raises the entropy", () => {
  // In its own frame, with the mass flux 1: B (u - Bx^2) is the same on both sides, and so are the other fluxes.
  const left = [1, 1, 0, 0, 0.3, 0.1, 0];
  const { model, riemann: solver } = problemOf(mhd(0.9), riemann(left, left));
  const behind = (u) => {
    const by = (0.1 * (1 - 0.81)) / (u - 0.81);
    return [1 / u, u, 0.9 * (by - 0.1), 0, 1.305 - u - (by * by) / 2, by, 0];
  };
  const energyFlux = (w) => model.flux(model.toConserved(w))[4];
  const right = behind(findRoot((u) => energyFlux(behind(u)) - energyFlux(left), 0.5, 0.7));
  expect(right[5]).toBeLessThan(0);
  expect(right[4] / right[0] ** (5 / 3)).toBeGreaterThan(0.3);
  const waves = [{ kind: "shock", speed: 0, left, right }];
  expect(certificateFlaw(model, solver, { left, right, waves })).toMatch(/more than one family/);
});

test.each([
  [0, [1, 0, 0, 0, 1, 1, 0], "bx is 0"],
  [1, [1, 0, 0, 0, 1, 0, 0], "the transverse field is 0"],
  [1, [1, -50, 0, 0, 1, 1, 0], "no regular solution"],
])("data outside the regular solution have no reference (%#)", (bx, left, reason) => {
  expect(tube(mhd(bx), left, [0.5, 0, 0, 0, 0.5, 0, 1]).reason).toContain(reason);
});

const circular = (share) =>
  formulas(4, 0.5, `${share}*cos(2*pi*x)`, `${share}*sin(2*pi*x)`, 1, "cos(2*pi*x)", "sin(2*pi*x)");

test.each([
  [0.5, 1.5],
  [-0.5, -0.5],
])("a circularly polarised wave with V = %d B, against a negative bx, moves at %d", (share, speed) => {
  const phase = 2 * Math.PI * (0.3 - speed * 0.1);
  const field = solutionOf(mhd(-2), circular(share), { boundary: "periodic" }).at(0.1);
  expectNear(field.value([0.3]).slice(5), [Math.cos(phase), Math.sin(phase)]);
});

test("one whose velocity is off by a part in 1e7 has no reference", () => {
  expect(reasonOf(mhd(-2), circular(0.50000005), { boundary: "periodic" })).toMatch(/no exact solution/);
});
