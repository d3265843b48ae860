import { describe, expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { twoPointScheme } from "../schemes/kit/builders/two-point.js";
import { verify } from "../suite/verify.js";
import { total } from "../trace/measures.js";
import { createLine } from "./line.js";
import { rungeKutta } from "./runge-kutta.js";

/** Upwinding for speeds above zero, and then whatever else is asked. */
const upwind = (then = () => {}, claims = {}) => ({
  id: "upwind",
  cfl: 0.5,
  claims,
  step([u], [next], context) {
    const { dt, dx, law } = context;
    for (let i = 1; i < u.length - 1; i++) next[i] = u[i] - (dt / dx) * (law.flux(u[i]) - law.flux(u[i - 1]));
    then(next, context);
  },
});
const checkOf = (scheme, problem, check, cells = [20]) => verify(scheme, problem, { cells, checks: [check] }).checks[0];

describe("ghost cells", () => {
  const spec = {
    model: { id: "isothermal-euler", soundSpeed: 1 },
    initial: {
      kind: "piecewise",
      breaks: [1, 2],
      pieces: [
        [1, 1],
        [2, 1],
        [3, 1],
      ],
    },
    domain: [0, 3],
    time: 0.1,
  };
  const momentum = (boundary) => [...createLine(createProblem({ ...spec, boundary }), 3, 2).padded[1]];

  test("copy, wrap, mirror or hold a state", () => {
    expect(momentum("outflow")).toEqual([1, 1, 1, 2, 3, 3, 3]);
    expect(momentum("periodic")).toEqual([2, 3, 1, 2, 3, 1, 2]);
    expect(momentum({ left: "wall", right: { kind: "dirichlet", state: [4, 2] } })).toEqual([-2, -1, 1, 2, 3, 8, 8]);
  });

  test("follow the exact solution, so that Lax-Wendroff carries a parabola in without error", () => {
    const parabola = {
      model: { id: "scalar", flux: "u" },
      initial: { kind: "expression", values: ["x^2"] },
      boundary: "exact",
      domain: [0, 1],
      time: 0.5,
    };
    expect(verify("lax-wendroff", parabola, { cells: [10] }).runs[0].errors.u.linf).toBeLessThan(1e-14);
  });
});

test.each([
  ["euler", 1],
  ["ssp-rk2", 2],
  ["ssp-rk3", 3],
])("a step of %s is the Taylor polynomial of degree %i", (integrator, degree) => {
  const row = Float64Array.of(1, 0);
  const step = rungeKutta(integrator, [row], (time, dt) => {
    const gain = dt * row[0];
    row[0] += gain;
    row[1] += dt * degree * time ** (degree - 1);
    return [gain];
  });
  const [inflow] = step(0, 0.5);
  expect(row[0]).toBeCloseTo([1.5, 1.625, 1.625 + 0.125 / 6][degree - 1], 15);
  expect(row[1]).toBeCloseTo(0.5 ** degree, 15);
  expect(inflow).toBeCloseTo(row[0] - 1, 15);
});

test("a total over a million cells is good to an ulp or two", () => {
  const row = new Float64Array(1e6).fill(0.1);
  expect(Math.abs(total(row, new Float64Array(1e6).fill(1)) - 1e5)).toBeLessThan(4e5 * Number.EPSILON);
});

test("the time step is taken over the whole interval of the data, and the last one ends on the final time", () => {
  const steps = [];
  verify(
    upwind((_, { dt }) => steps.push(dt)),
    "buckley-leverett",
    { cells: [20], checks: ["tvd"] },
  );
  // f' vanishes at both states, and peaks at 2.33203 between them.
  expect(steps[0]).toBeCloseTo((0.5 * 0.05) / 2.33203, 7);
  expect(steps.reduce((sum, dt) => sum + dt)).toBeCloseTo(0.3, 14);
});

describe("a fault in one step alone", () => {
  const once = (change) => upwind((next, { step }) => step === 2 && change(next));

  test.each([1, 10, 20])("a leak of 1e-12 in cell %i breaks conservation, with open ends", (cell) => {
    const leaky = upwind((next, { step }) => {
      if (step === 0) next[cell] -= 1e-12;
    });
    const shock = {
      model: { id: "scalar", flux: "u^2/2" },
      initial: { kind: "riemann", left: [1], right: [0], at: 0.5 },
      domain: [0, 1],
      time: 0.1,
    };
    const check = checkOf(leaky, shock, "conservation", [40]);
    expect(check).toMatchObject({ verdict: "fail", witness: { cells: 40, step: 1, variable: "u" } });
    expect(check.value / (1e-12 / 40)).toBeCloseTo(1, 1);
  });

  test("an overshoot that is smoothed away again breaks TVD and the bounds, at its cell", () => {
    const spike = once((next) => next.fill(1.001, 3, 4));
    for (const check of ["tvd", "bounds"])
      expect(checkOf(spike, "burgers-shock", check)).toMatchObject({ verdict: "fail", witness: { step: 3, cell: 2 } });
  });

  test("NaN ends the run, and nothing passes", () => {
    const result = verify(
      once((next) => next.fill(NaN, 5, 6)),
      "burgers-shock",
    );
    expect(result.status).toBe("fail");
    expect(result.checks.filter(({ verdict }) => verdict === "pass")).toEqual([]);
    expect(result.checks.find(({ check }) => check === "positivity").witness).toMatchObject({ step: 3, cell: 4 });
  });

  test("NaN fails a run that asked only for an unclaimed check", () => {
    expect(
      verify(
        once((next) => next.fill(NaN)),
        "burgers-shock",
        { checks: ["tvd"] },
      ).status,
    ).toBe("fail");
  });

  test("a crash does not count as an expected failure", () => {
    const crash = once(() => {
      throw new Error("out of tea");
    });
    const result = verify(crash, "burgers-shock", { checks: ["convergence"], expect: { convergence: "fail" } });
    expect(result).toMatchObject({ status: "fail", error: expect.stringContaining("out of tea") });
  });
});

test("an unstable scheme is stopped, though its shrinking steps keep it finite", () => {
  const result = verify("lax-friedrichs", "burgers-box", { cfl: 5, cells: [100], checks: ["positivity"] });
  expect(result.checks[0]).toMatchObject({ verdict: "fail", reason: expect.stringMatching(/grown to|Infinity|NaN/) });
});

test("what a source adds and what leaves through the ends are both accounted for", () => {
  const problem = {
    model: { id: "scalar", flux: "u^2/2" },
    initial: { kind: "riemann", left: [2], right: [1], at: 0.5 },
    source: ["-u"],
    domain: [0, 1],
    time: 1,
  };
  const check = checkOf("muscl", problem, "conservation");
  expect(check.verdict).toBe("pass");
  expect(check.limit).toBeLessThan(1e-13);
});

test("the central scheme exceeds its entropy budget", () => {
  const central = twoPointScheme({
    id: "central",
    claims: { entropy: true },
    flux: (law) => (a, b) => (law.flux(a) + law.flux(b)) / 2,
  });
  expect(checkOf(central, "advection-sine", "entropy")).toMatchObject({
    verdict: "fail",
    reason: expect.stringContaining("budget"),
  });
});

test("an entropy flux that is not consistent is refused, since it could prove anything", () => {
  const scheme = twoPointScheme({ id: "upwind", flux: (law) => (left) => law.flux(left), entropyFlux: () => () => 0 });
  expect(verify(scheme, "burgers-shock").error).toMatch(/not consistent/);
});
