import { describe, expect, test } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { loadProblem } from "../../input/problems.js";
import { verify } from "../../suite/verify.js";
import { fluxRows } from "../kit/builders/numerical-flux.js";
import { limiters } from "../kit/limiters.js";
import { vanDerCorput } from "../kit/van-der-corput.js";
import { weno5Face, weno5Faces } from "../kit/weno.js";
import { fluxes } from "./fluxes.js";
import { roe } from "./roe.js";
import { wavePropagation } from "./wave-propagation.js";

const named = (name) => createProblem(loadProblem(name, "").spec);
const verdicts = (...args) => Object.fromEntries(verify(...args).checks.map(({ check, verdict }) => [check, verdict]));

describe("fluxes", () => {
  const burgers = named("burgers-shock");
  const scalar = (name, left, right) => fluxes[name].flux(burgers.model.law, { problem: burgers })(left, right, 0.5);
  const sod = named("sod");
  const system = (name, ...states) => {
    const [left, right] = states.map((w) => sod.model.toConserved(w).map((value) => Float64Array.of(value)));
    const out = left.map((row) => row.slice());
    fluxRows(fluxes[name], sod.model, { problem: sod })(left, right, out, 0.1);
    return out.map(([value]) => value);
  };
  const expectNear = (actual, expected) => expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 11)));

  test("across a transonic shock Engquist-Osher adds both parts, and Godunov takes the larger", () => {
    expect(scalar("engquist-osher", 2, -1)).toBeCloseTo(2 + 0.5, 14);
    expect(scalar("godunov", 2, -1)).toBe(2);
    expect(scalar("roe", 2, -1)).toBe(2);
  });

  test("in a transonic fan Godunov's flux is the sonic one, and the others lie below it", () => {
    expect(scalar("godunov", -1, 2)).toBeCloseTo(0, 14);
    expect(scalar("engquist-osher", -1, 2)).toBeCloseTo(0, 14);
    expect(scalar("hll", -1, 2)).toBeCloseTo(-1, 14);
    expect(scalar("rusanov", -1, 2)).toBeCloseTo(1.25 - 3, 14);
  });

  test.each(["godunov", "rusanov", "roe", "hll", "hllc"])("%s is consistent with the Euler flux", (name) => {
    expectNear(system(name, [2, 0.5, 3], [2, 0.5, 3]), [1, 3.5, 0.5 * (7.5 + 0.25 + 3)]);
  });

  test.each(["godunov", "roe", "hllc"])("%s keeps a contact at rest", (name) => {
    expectNear(system(name, [1, 0, 1], [0.1, 0, 1]), [0, 1, 0]);
  });

  test.each(["godunov", "roe", "hll", "hllc"])("%s keeps a standing Mach 2 shock", (name) => {
    const u = 2 * Math.sqrt(1.4);
    expectNear(system(name, [1, u, 1], [8 / 3, (3 * u) / 8, 4.5]), [u, u * u + 1, u * (3.5 + (u * u) / 2)]);
  });
});

test("the limiters have Sweby's values", () => {
  const phi = (limit) => [-1, 0.25, 1, 1.5, 4].map((r) => limit(r, 1));
  expect(phi(limiters.minmod)).toEqual([0, 0.25, 1, 1, 1]);
  expect(phi(limiters["van-leer"])).toEqual([0, 0.4, 1, 1.2, 1.6]);
  expect(phi(limiters.mc)).toEqual([0, 0.5, 1, 1.25, 2]);
  expect(phi(limiters.superbee)).toEqual([0, 0.5, 1, 1.5, 2]);
});

test("WENO with its linear weights is the five-point formula, and beside a jump it is one-sided", () => {
  expect(weno5Face(3, 1, 4, 1, 5, 1e20)).toBeCloseTo((2 * 3 - 13 + 47 * 4 + 27 - 3 * 5) / 60, 12);
  expect(weno5Face(0, 0, 0, 1, 1, 1e-6)).toBeCloseTo(0, 10);
});

test("WENO's two faces are mirror images, and follow Jiang and Shu's weights", () => {
  // For 3, 1, 4, 1, 5 the three parabolas give 43/6, 7/2 and 4/3.
  const betas = [(13 / 12) * 25 + 121 / 4, (13 / 12) * 36, (13 / 12) * 49 + 169 / 4];
  const weights = [1, 6, 3].map((weight, k) => weight / (0.5 + betas[k]) ** 2);
  const expected = (weights[0] * 43 + weights[1] * 21 + weights[2] * 8) / (6 * (weights[0] + weights[1] + weights[2]));
  expect(weno5Faces(3, 1, 4, 1, 5, 0.5).east).toBeCloseTo(expected, 13);
  expect(weno5Faces(5, 1, 4, 1, 3, 0.5).west).toBeCloseTo(expected, 13);
});

test("van der Corput's sequence mirrors binary digits", () => {
  expect([1, 2, 3, 4, 5, 6].map(vanDerCorput)).toEqual([0.5, 0.25, 0.75, 0.125, 0.625, 0.375]);
});

test.each(["godunov", "lax-friedrichs", "lax-wendroff", "wave-propagation"])(
  "%s shifts a box exactly at a Courant number of 1",
  (scheme) => {
    const { runs } = verify(scheme, "advection-box", { cfl: 1, cells: [50], checks: ["tvd"] });
    expect(runs[0].steps).toBe(35);
    expect(runs[0].errors.u.linf).toBeLessThan(1e-13);
  },
);

test("upwinding damps a sine wave as von Neumann's analysis says", () => {
  // At a Courant number of 1/2 there is no phase error, and each step multiplies the wave by cos(pi h).
  const { runs } = verify("godunov", "advection-sine", { cfl: 0.5, cells: [50], checks: ["tvd"] });
  const amplitude = Math.sin(Math.PI / 50) / (Math.PI / 50);
  expect(runs[0].errors.u.l2).toBeCloseTo((amplitude * (1 - Math.cos(Math.PI / 50) ** 70)) / Math.SQRT2, 12);
});

test.each([
  ["rusanov", "burgers-smooth", 1, [40, 80, 160]],
  ["hllc", "density-wave", 1, [20, 40, 80]],
  ["lax-wendroff", "density-wave", 2, [20, 40, 80]],
  ["wave-propagation", "acoustics-sine", 2, [20, 40, 80]],
  ["muscl:limiter=van-leer", "burgers-smooth", 2, [40, 80, 160]],
  ["weno5", "advection-sine", 5, [20, 40, 80]],
  ["weno5", "density-wave", 5, [10, 20, 40]],
])("%s on %s has order %i", (scheme, problem, order, cells) => {
  expect(verify(scheme, problem, { cells, checks: ["order"] }).checks[0].value).toBeCloseTo(order, 0);
});

test.each(["lax-friedrichs", "rusanov", "godunov", "engquist-osher"])(
  "%s obeys Kruzhkov's cell inequalities",
  (scheme) => {
    for (const problem of ["burgers-box", "buckley-leverett"]) {
      const [check] = verify(scheme, problem, { cells: [40], checks: ["entropy"] }).checks;
      expect(check).toMatchObject({ verdict: "pass", reason: expect.stringContaining("Kruzhkov") });
    }
  },
);

test("Godunov obeys the cell inequality for the physical entropy", () => {
  const [check] = verify("godunov", "toro-1", { cells: [40], checks: ["entropy"] }).checks;
  expect(check).toMatchObject({ verdict: "pass", reason: expect.stringContaining("cell entropy inequality") });
});

test("a transonic fan opens with Roe's fix, and stays a jump without it", () => {
  const options = { cells: [50, 100, 200], checks: ["convergence", "entropy"] };
  expect(verdicts("roe", "burgers-transonic", options)).toEqual({ convergence: "pass", entropy: "pass" });
  expect(verdicts("roe:fix=false", "burgers-transonic", options)).toEqual({ convergence: "fail", entropy: "fail" });
});

test("a fan converges though its error jumps up on a mesh whose middle cell holds the jump", () => {
  const options = { cells: [28, 46, 71, 115], cfl: 0.2, checks: ["convergence"] };
  expect(verdicts("muscl:limiter=mc", "burgers-transonic", options)).toEqual({ convergence: "pass" });
});

test("Glimm's scheme keeps a shock to its two states", () => {
  const { runs, checks } = verify("glimm", "burgers-shock", { cells: [50], checks: ["bounds"] });
  expect(checks[0].verdict).toBe("pass");
  expect([0, 1]).toContainEqual(expect.closeTo(runs[0].errors.u.linf, 10));
});

test("the first step of wave propagation from a subsonic jump is plain Roe's, though the flow turns at the contact", () => {
  const initial = { kind: "riemann", left: [1, -0.5, 1], right: [2, 0.5, 0.5], at: 0.5 };
  const problem = createProblem({ model: { id: "euler" }, initial, domain: [0, 1], time: 1 });
  const afterOneStep = (scheme, parameters) => {
    const simulation = scheme.start({ problem, parameters, cfl: 0.9 }, 8);
    simulation.advance(0, 1);
    return simulation.rows.flatMap((row) => [...row]);
  };
  const plain = afterOneStep(roe, { fix: false }).map((value) => expect.closeTo(value, 13));
  expect(afterOneStep(wavePropagation, { limiter: "mc" })).toEqual(plain);
  expect(afterOneStep(roe, { fix: true })).not.toEqual(plain);
});

test("a scheme declines a model that it does not serve, and says why", () => {
  expect(() => verify("hllc", "dam-break")).toThrow(
    "hllc declines dam-break: it runs on euler, euler-stiffened, euler-real, not on shallow-water",
  );
  expect(() => verify("muscl:flux=engquist-osher", "sod")).toThrow(/for scalar laws/);
  expect(() => verify("roe", "dam-break-dry")).toThrow(/vacuum/);
});
