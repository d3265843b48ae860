import { describe, expect, it } from "vitest";
import { createProblem } from "../create-problem.js";
import { referenceOf } from "../exact.js";

const CUBE = [
  [0, 1],
  [0, 1],
  [0, 1],
];
const box = (...sides) => ({ kind: "box", sides });
const scalar = (changes) => ({
  model: { id: "scalar-3d", fluxX: "u", fluxY: "-2*u", fluxZ: "3*u" },
  domain: CUBE,
  time: 0.1,
  ...changes,
});
const sod = (normal, changes) => ({
  model: { id: "euler" },
  initial: { kind: "riemann", left: [1, 0, 0, 0, 1], right: [0.125, 0, 0, 0, 0.1], normal, at: 0 },
  domain: CUBE.map(() => [-1, 1]),
  time: 0.2,
  ...changes,
});
const solved = (spec) => referenceOf(createProblem(spec)).solution.at(spec.time);
const reason = (spec) => referenceOf(createProblem(spec)).reason;
const sides = (x, y, z) => ({ left: x, right: x, bottom: y, top: y, back: z, front: z });

describe("means over boxes", () => {
  it("a plane cuts off a corner of the volume abc/6", () => {
    const initial = { kind: "riemann", left: [1], right: [0], normal: [1 / 0.3, 1 / 0.5, 1 / 0.7], at: 1 };
    const [mean] = createProblem(scalar({ initial })).initial.average(box(...CUBE));
    expect(mean).toBeCloseTo((0.3 * 0.5 * 0.7) / 6, 14);
  });

  it("the same plane in a formula cuts off the same", () => {
    const initial = { kind: "expression", values: ["x/0.3 + y/0.5 + z/0.7 < 1 ? 1 : 0"] };
    expect(createProblem(scalar({ initial })).initial.average(box(...CUBE))[0]).toBeCloseTo(0.0175, 13);
  });

  it("the cells of a mesh add up to the volume of a ball", () => {
    const { initial } = createProblem(
      scalar({ initial: { kind: "expression", values: ["x^2 + y^2 + z^2 < 0.81 ? 1 : 0"] } }),
    );
    const cells = [0, 1, 2, 3, 4, 5].map((i) => [i / 6, (i + 1) / 6]);
    const means = cells.flatMap((x) => cells.flatMap((y) => cells.map((z) => initial.average(box(x, y, z))[0])));
    expect(means.reduce((a, b) => a + b) / 216).toBeCloseTo((Math.PI * 0.9 ** 3) / 6, 8);
  });
});

describe("exact solutions in space", () => {
  it("periodic data are carried by a different speed along each axis", () => {
    const field = solved(
      scalar({ initial: { kind: "expression", values: ["x + 10*y + 100*z"] }, boundary: "periodic" }),
    );
    expect(field.value([0.05, 0.9, 0.5])[0]).toBeCloseTo(0.95 + 1 + 20, 12);
    // In x, half of the cell comes from [0.9, 1] and half from [0, 0.1].
    expect(field.average(box([0, 0.2], [0.1, 0.3], [0.4, 0.6]))[0]).toBeCloseTo(0.5 + 4 + 20, 10);
  });

  it.each([[[0, 0, 1]], [[-1, 0, 0]], [[2 / 7, -3 / 7, 6 / 7]], [[-6 / 7, 2 / 7, 3 / 7]]])(
    "Sod's star state moves along the normal %j",
    (normal) => {
      const [rho, u, v, w, p] = solved(sod(normal)).value(normal.map((n) => 0.1 * n));
      // Toro, table 4.3.
      const expected = [0.42632, ...normal.map((n) => 0.92745 * n), 0.30313];
      for (const [k, value] of [rho, u, v, w, p].entries()) expect(value).toBeCloseTo(expected[k], 5);
    },
  );

  it("both velocities across a tube jump at the contact alone", () => {
    const initial = { ...sod([0, 1, 0]).initial, left: [1, 2, 0, 3, 1], right: [0.125, -1, 0, 5, 0.1] };
    const field = solved(sod(undefined, { initial, boundary: sides("periodic", "outflow", "outflow") }));
    expect([0.18, 0.19].map((y) => field.value([0, y, 0])).map(([, u, , w]) => [u, w])).toEqual([
      [2, 3],
      [-1, 5],
    ]);
  });

  it("Burgers' equation keeps u = (x + y + z)/(1 + 3t)", () => {
    const model = { id: "scalar-3d", fluxX: "u^2/2", fluxY: "u^2/2", fluxZ: "u^2/2" };
    const field = solved(scalar({ model, initial: { kind: "expression", values: ["x + y + z"] }, boundary: "exact" }));
    expect(field.value([0.2, 0.3, 0.8])[0]).toBeCloseTo(1, 13);
  });

  it("a sound wave at rest splits into two that run along its normal", () => {
    const initial = { kind: "expression", values: ["sin(x + 2*y + 2*z)", 0, 0, 0] };
    const [h, , , w] = solved(scalar({ model: { id: "wave" }, initial, boundary: "exact" })).value([0.1, 0.2, 0.3]);
    expect(h).toBeCloseTo(Math.sin(1.1) * Math.cos(0.3), 13);
    expect(w).toBeCloseTo((-2 / 3) * Math.cos(1.1) * Math.sin(0.3), 13);
  });

  it("a stated solution must satisfy the equation along z too", () => {
    const stated = (speed) => ({
      ...sod(),
      initial: { kind: "expression", values: ["2 + sin(x + z)", 1, 0, 2, 1] },
      solution: [`2 + sin(x + z - ${speed}*t)`, 1, 0, 2, 1],
      boundary: "exact",
    });
    expect(solved(stated(3)).value([0.6, 0, 0])[0]).toBeCloseTo(2, 14);
    expect(() => solved(stated(1))).toThrow(/residual .* for rho at x = .*, z = /);
  });
});

describe("a condition for each side", () => {
  it("walls beside a tube leave it straight, unless the flow runs into them", () => {
    expect(reason(sod([1, 0, 0], { boundary: sides("outflow", "wall", "periodic") }))).toBeUndefined();
    const initial = { ...sod([1, 0, 0]).initial, left: [1, 0, 0, 1, 1] };
    expect(reason(sod(undefined, { initial, boundary: sides("outflow", "wall", "periodic") }))).toBeUndefined();
    expect(reason(sod(undefined, { initial, boundary: sides("outflow", "periodic", "wall") }))).toMatch(
      /runs into a wall/,
    );
  });

  it("a wall stops the gas on its own side, whichever way the normal points", () => {
    const [left, right] = [0, 1].map(() => [1, 0, -1, 0, 1]);
    const initial = { kind: "riemann", left, right, normal: [0, -1, 0] };
    const field = solved(
      sod(undefined, { initial, boundary: { ...sides("periodic", "outflow", "periodic"), bottom: "wall" } }),
    );
    expect([-0.99, 0.99].map((y) => field.value([0, y, 0])[2])).toEqual([expect.closeTo(0, 12), -1]);
  });

  it("a side that is left out, or periodic alone, is named", () => {
    expect(() => createProblem(sod(undefined, { boundary: { left: "wall", right: "wall", top: "wall" } }))).toThrow(
      /bottom is missing/,
    );
    expect(() =>
      createProblem(sod(undefined, { boundary: { ...sides("wall", "wall", "wall"), back: "periodic" } })),
    ).toThrow(/both back and front/);
  });
});
