import { describe, expect, it } from "vitest";
import { createProblem } from "../../../../reference/create-problem.js";
import { euler } from "../../../../reference/models/euler.js";
import { eulerJump } from "./euler-jump.js";
import { nessyahuTadmorFlux } from "./nessyahu-tadmor.js";
import { rec, recFull, recNt, staggeredLf, staggeredNt } from "./schemes.js";
import { riemann, run } from "./testing/runs.js";

const EXACT = 1e-10;
const scalar = (flux) => ({ id: "scalar", flux });
const isothermal = (soundSpeed) => ({ id: "isothermal-euler", soundSpeed });
const gas = (gamma = 1.4) => ({ id: "euler", gamma });
const mirrored = (states) => states.toReversed().map((w) => w.with(1, -w[1]));

/** The states of a 1-shock of the given Mach number and speed, from the Rankine-Hugoniot conditions. */
const isothermalShock = (mach, s) => [
  [1, s + mach],
  [mach ** 2, s + 1 / mach],
];
function eulerShock(gamma, mach, s) {
  const [u, rho] = [mach * Math.sqrt(gamma), ((gamma + 1) * mach ** 2) / ((gamma - 1) * mach ** 2 + 2)];
  return [
    [1, s + u, 1],
    [rho, s + u / rho, (2 * gamma * mach ** 2 - gamma + 1) / (gamma + 1)],
  ];
}

describe.each([rec, recNt])("$id keeps the exact cell averages", (scheme) => {
  it.each([
    ["u^2/2", 2, -1],
    ["u^2/2", 1, -1],
    ["exp(u)", 1, -2],
    ["u*(1 - u)", 0.3, 0.9],
  ])("of a shock of the flux %s from %f to %f", (flux, left, right) => {
    expect(run(scheme, riemann(scalar(flux), [left], [right], 0.77, 0.013), 16, 0.5).linf).toBeLessThan(EXACT);
  });

  it.each([0, 1e-7, 0.11, -2])("of a Mach 3 shock of either family at the speed %f", (speed) => {
    const states = eulerShock(1.4, 3, speed);
    for (const pair of [states, mirrored(states)])
      expect(run(scheme, riemann(gas(), ...pair, 0.3), 12).linf).toBeLessThan(EXACT);
  });

  it.each([
    [0, 0.001, 0.15],
    [7e-6, 0.2, 2],
    [0.27, 0.001, 0.15],
    [-3, 8, 0.2],
  ])("of a contact at the speed %f with the density ratio %f", (u, ratio, time) => {
    expect(run(scheme, riemann(gas(), [1, u, 1], [ratio, u, 1], time), 12, 0.4).linf).toBeLessThan(EXACT);
  });
});

describe.each([rec, recFull, recNt])("$id keeps the exact cell averages of an isothermal shock", (scheme) => {
  it.each([
    [1.01, 0.5, 1],
    [4.3, 3e-11, 1],
    [4.5, -0.2, 1],
    [21, 0, 0.3],
  ])("of Mach number %f at the speed %f", (mach, speed, time) => {
    const states = isothermalShock(mach, speed);
    for (const pair of [states, mirrored(states)])
      expect(run(scheme, riemann(isothermal(1), ...pair, time), 12, 0.5).linf).toBeLessThan(EXACT);
  });
});

it("a strong slow shock is not rejected for a sliver that round-off opens between its positions", () => {
  const states = mirrored(eulerShock(3, 29, -0.043));
  expect(run(rec, riemann(gas(3), ...states, 0.2, 0.0377), 12, 0.3).linf).toBeLessThan(1e-12 * states[0][2]);
});

it("velocity and pressure stay constant to round-off in a density wave", () => {
  const initial = { kind: "expression", values: ["1 + 0.2*sin(pi*x)", "1", "1"] };
  const { fields } = run(recNt, { model: gas(), initial, boundary: "periodic", domain: [0, 2], time: 1 }, 40);
  for (const value of [...fields.u, ...fields.p]) expect(value).toBeCloseTo(1, 13);
});

it("a fan is not rebuilt", () => {
  const spec = riemann(scalar("u^2/2"), [-1], [1], 0.5);
  expect(run(rec, spec, 20).fields.u).toEqual(run(staggeredLf, spec, 20).fields.u);
  expect(run(recNt, spec, 20).fields.u).toEqual(run(staggeredNt, spec, 20).fields.u);
});

it("behind a slow shock with a second one, only the half conservative scheme keeps below the exact momentum", () => {
  const spec = riemann(isothermal(0.5), [1, 2.6361], [20, 1.2361 / 20], 1);
  const star = 25.876236609 * 0.1909577697;
  const half = run(rec, spec, 100);
  expect(half.l1).toBeCloseTo(0.122, 3); // a second implementation
  expect(Math.max(...half.fields.momentum)).toBeLessThan(star);
  expect(Math.max(...run(recFull, spec, 100).fields.momentum)).toBeGreaterThan(star);
});

it("rebuilding takes most of the heating out of a wall", () => {
  const initial = { kind: "constant", state: [1, 4, 1] };
  const spec = { model: gas(5 / 3), initial, boundary: { left: "outflow", right: "wall" }, domain: [0, 1], time: 0.4 };
  const shockSpeed = 8 / 3 + Math.sqrt(64 / 9 + 5 / 3);
  const hollow = (scheme) => Math.abs(run(scheme, spec, 30, 0.4).fields.rho[29] - shockSpeed / (shockSpeed - 4));
  expect(hollow(rec)).toBeLessThan(hollow(staggeredLf) / 5);
});

it.each([
  [[1, -4, 0.4], [1, 4, 0.4], 0.1],
  [[1, 0, 1], [0, 0, 0], 0.1],
  [[1, 0, 1000], [1, 0, 0.01], 0.02],
])("the gas stays physical between %o and %o", (left, right, time) => {
  for (const scheme of [rec, recNt]) {
    const spec = riemann(gas(), left, right, time);
    expect(run(scheme, spec, 40).l1).toBeLessThan(run(staggeredLf, spec, 40).l1 * 1.1);
  }
});

describe("a cell of gas between the two sides of a shock", () => {
  const model = euler(1.4);
  const [left, right] = eulerShock(1.4, 3, -5).map(model.toConserved);
  const rebuilt = (shares) =>
    eulerJump(model, 0.45)(
      left,
      shares.map((share, k) => share * left[k] + (1 - share) * right[k]),
      right,
    );

  it("is rebuilt with a position for each variable", () => {
    const { positions, speed } = rebuilt([0.5, 0.52, 0.49]);
    expect(speed).toBeCloseTo(-5, 12);
    expect(positions).toEqual([0.5, 0.52, 0.49].map((share) => expect.closeTo(share, 12)));
  });

  it.each([
    ["the density is not between its neighbours'", [1.1, 0.5, 0.5]],
    ["the energy does not fit inside", [0.5, 0.5, -0.1]],
    ["a piece would have no internal energy", [0.5, 0.5, 0.6]],
    ["the velocity is not between its neighbours'", [0.01, 0.9, 0.01]],
  ])("is not rebuilt if %s", (_, shares) => {
    expect(rebuilt(shares)).toBeUndefined();
  });
});

it("a face that moves by half a cell gives the staggered scheme of Nessyahu and Tadmor", () => {
  const { model } = createProblem(riemann(scalar("u^2/2"), [0], [1], 1));
  const [u, lambda] = [[0, 1, 3, 4], 0.1];
  const [into, outOf] = [1, 2].map(
    (i) => nessyahuTadmorFlux(model, [u[i - 1]], [u[i]], [u[i + 1]], { speed: 0.5 / lambda, dt: lambda, dx: 1 })[0],
  );
  // Both slopes of u are 1, and those of f are 1/2 and 7/2.
  const classical = (1 + 3) / 2 - lambda * ((3 - (lambda * 3.5) / 2) ** 2 / 2 - (1 - (lambda * 0.5) / 2) ** 2 / 2);
  expect(u[1] - lambda * (outOf - into)).toBeCloseTo(classical, 13);
});

describe("the hypotheses", () => {
  const setting = (model, left, right, cfl = 0.5) => ({
    problem: createProblem(riemann(model, left, right, 0.1)),
    cfl,
  });

  it.each([rec, recNt])("of $id ask for a flux that is strictly convex or concave", (scheme) => {
    expect(scheme.declines(setting(scalar("u^3"), [1], [-1]))).toMatch(/strictly convex/);
    expect(scheme.declines(setting(scalar("u"), [1], [-1]))).toMatch(/strictly convex/);
    expect(scheme.declines(setting(scalar("u^3"), [2], [1]))).toBeUndefined();
  });

  it("of the baselines allow any model, and those of rec-full only the isothermal gas", () => {
    const water = setting({ id: "shallow-water" }, [2, 0], [1, 0]);
    expect([staggeredLf, staggeredNt].map((scheme) => scheme.declines(water))).toEqual([undefined, undefined]);
    expect(recFull.declines(water)).toMatch(/isothermal-euler/);
    expect(recFull.declines(setting(isothermal(1), [2, 0], [1, 0]))).toBeUndefined();
  });

  it("of exactness leave out a shock that is born at a wall, where two streams collide", () => {
    const initial = { kind: "constant", state: [1, 1, 1] };
    const problem = createProblem({ model: gas(), initial, boundary: "wall", domain: [0, 1], time: 0.1 });
    expect(rec.claims({ problem, cfl: 0.45 })["sharp-shock"]).toBe(false);
  });

  it.each([
    [0.5, true],
    [0.51, false],
  ])("at the Courant number %f make exactness and the maximum principle %s", (cfl, claimed) => {
    const burgers = setting(scalar("u^2/2"), [1], [0], cfl);
    expect(rec.claims(burgers)).toMatchObject({ "sharp-shock": claimed, bounds: claimed });
    expect(staggeredLf.claims(burgers)).toMatchObject({ tvd: claimed, bounds: claimed });
  });
});
