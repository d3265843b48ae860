import { describe, expect, test } from "vitest";
import { verify } from "../../../suite/verify.js";
import { methodOfLines } from "./method-of-lines.js";

/** u = 2 + sin(2 pi (x - t/2)) solves Burgers' equation with this source, which depends on the state too. */
const manufactured = (boundary) => ({
  model: { id: "scalar", flux: "u^2/2" },
  initial: { kind: "expression", values: ["2 + sin(2*pi*x)"] },
  source: ["2*pi*cos(2*pi*(x - t/2)) * (u - 1/2)"],
  solution: ["2 + sin(2*pi*(x - t/2))"],
  boundary,
  domain: [0, 1],
  time: 0.1,
});

const failures = (...study) =>
  verify(...study).checks.flatMap(({ check, verdict, expected, reason }) =>
    expected === "pass" && verdict !== "pass" ? `${check}: ${reason}` : [],
  );

/** The linear upwind scheme of fifth order, for waves to the right. */
const upwind5 = (integrator, claims) =>
  methodOfLines({
    id: "upwind5",
    ghosts: 3,
    integrator,
    claims: { conservation: true, ...claims },
    rhs([u], [out], { dx, law }) {
      const flux = (i) => law.flux((2 * u[i - 2] - 13 * u[i - 1] + 47 * u[i] + 27 * u[i + 1] - 3 * u[i + 2]) / 60);
      for (let i = 3; i < u.length - 3; i++) out[i] = (flux(i - 1) - flux(i)) / dx;
    },
  });

const richtmyer = {
  id: "richtmyer",
  claims: { order: 2, conservation: true },
  step([u], [next], { dt, dx, law: { flux } }) {
    const through = (i) => flux((u[i] + u[i + 1] - (dt / dx) * (flux(u[i + 1]) - flux(u[i]))) / 2);
    for (let i = 1; i < u.length - 1; i++) next[i] = u[i] - (dt / dx) * (through(i) - through(i - 1));
  },
};

const cells = [20, 40, 80, 160];

describe.each(["periodic", "exact"])("between %s ends a source does not cap the order of", (boundary) => {
  test.each([
    ["a two-point flux", "lax-wendroff"],
    ["a reconstruction", "weno5"],
    ["a whole step", richtmyer],
    ["the method of lines", upwind5("rk4", { order: 4 })],
  ])("%s", (_, scheme) => expect(failures(scheme, manufactured(boundary), { cells })).toEqual([]));
});

test("a leak is seen beside a source", () => {
  const step = (rows, next, context) => {
    richtmyer.step(rows, next, context);
    next[0][9] += 1e-9;
  };
  expect(
    failures({ ...richtmyer, step }, manufactured("periodic"), { cells: [20], checks: ["conservation"] }),
  ).toHaveLength(1);
});

test("a whole step of higher order declines a source that it does not add itself", () =>
  expect(() => verify({ ...richtmyer, claims: { order: 3 } }, manufactured("periodic"))).toThrow(/cap its order/));

test("an inflow that depends on time does not cap the order of a Runge-Kutta method", () =>
  expect(failures(upwind5("rk4", { order: 4 }), "advection-inflow")).toEqual([]));

test("nor does it cap the fifth order of a reconstruction with short steps", () =>
  expect(verify("weno5", "advection-inflow", { cells: [20, 40, 80, 160] }).checks[1].value).toBeCloseTo(5, 0));

test("an implicit tableau, that of the midpoint rule, has its order", () => {
  const claims = { "time-order": 2 };
  expect(
    failures(upwind5({ a: [[1 / 2]], b: [1] }, claims), "advection-sine", { cells: [20], checks: ["time-order"] }),
  ).toEqual([]);
});

test("a tableau of the wrong shape is refused", () =>
  expect(() => upwind5({ a: [[]], b: [1, 2] })).toThrow(/one row of a for each weight/));

test.each([
  [5, 3, []],
  [6, 3, ["space-order"]],
  // Steps that would do for fourth order in time leave the third-order error in sight.
  [5, 4, ["space-order", "time-order"]],
])("fifth order in space and third in time, claimed as %i and %i, fails %j", (inSpace, inTime, failing) => {
  const scheme = upwind5("ssp-rk3", { "space-order": inSpace, "time-order": inTime });
  const found = failures(scheme, "advection-sine", { cells: [10, 20, 40, 80] });
  expect(found.map((text) => text.split(":")[0])).toEqual(failing);
});

describe("a whole step in the plane", () => {
  /** Lax-Friedrichs; with the fault, dx stands for dy. */
  const scheme = (faulty) => ({
    id: "plane",
    models: ["scalar-2d", "euler-2d"],
    cfl: 0.5,
    claims: { conservation: true },
    step(rows, next, { dt, dx, dy, cells: n, stride, along }) {
      const at = (cell) => rows.map((row) => row[cell]);
      for (let j = 1; j <= n; j++)
        for (let cell = j * stride + 1; cell <= j * stride + n; cell++) {
          const around = [cell - 1, cell + 1, cell - stride, cell + stride].map(at);
          const [west, east, south, north] = around.map((q, side) => along[side >> 1].flux(q));
          for (const [k, row] of next.entries())
            row[cell] =
              around.reduce((sum, q) => sum + q[k] / 4, 0) -
              (dt / 2) * ((east[k] - west[k]) / dx + (north[k] - south[k]) / (faulty ? dx : dy));
        }
    },
  });
  const drift = {
    model: { id: "scalar-2d", fluxX: "u", fluxY: "-2*u" },
    initial: { kind: "expression", values: ["x + 3*y"] },
    solution: ["x + 3*y + 5*t"],
    boundary: "exact",
    domain: [
      [0, 2],
      [0, 1],
    ],
    time: 0.1,
  };
  const errorOf = (faulty) => verify(scheme(faulty), drift, { cells: [8] }).runs[0].errors.u.linf;

  test("carries a plane exactly, unless it takes dx for dy", () => {
    expect(errorOf(false)).toBeLessThan(1e-13);
    expect(errorOf(true)).toBeGreaterThan(0.1);
  });

  test("conserves across periodic sides", () =>
    expect(failures(scheme(false), "density-wave-2d", { cells: [8], checks: ["conservation"] })).toEqual([]));
});
