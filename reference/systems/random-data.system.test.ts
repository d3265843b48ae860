/** Seeded random data for every solver of this folder. A solution that is returned has passed its certificate. */
import { expect, test } from "vitest";
import { expectNear, problemOf, riemann } from "../testing/problems.js";
import { GAS_SYSTEM, NOBLE_ABEL, seeded, system, TRAFFIC, tube, wavesOf } from "./testing/tubes.js";

const twice = (draw) => [draw(), draw()];
const isSolved = ({ kind, candidate }) => kind === "exact" || candidate !== undefined;
const declined = (problems) => problems.map((problem) => tube(...problem)).filter((reference) => !isSolved(reference));

/** A state, and one that differs from it by 1e-15 to 1e-2. */
function weakJump(w, even, spread) {
  const size = spread(1e-15, 1e-2);
  return [w, w.map((value) => value * (1 + size * even(-1, 1)))];
}

test("the stiffened gas is solved unless it cavitates", () => {
  const problems = seeded(300, (even, spread) => {
    const [gamma, pInf] = [even(1.1, 7), spread(1, 1e9)];
    const states = twice(() => {
      const [rho, shifted] = [spread(0.1, 1e3), pInf * spread(1e-3, 1e3)];
      return [rho, even(-1, 1) * spread(1e-6, 1) * Math.sqrt((gamma * shifted) / rho), shifted - pInf];
    });
    return [{ id: "euler", gamma, pInf }, ...states];
  });
  const reasons = declined(problems).map(({ reason }) => reason);
  expect(reasons.filter((reason) => !reason.includes("cavitates"))).toEqual([]);
  expect(reasons.length).toBeLessThanOrEqual(3);
});

test("the Noble-Abel gas has the star pressure and velocity of an ideal gas in the volume 1/rho - b", () => {
  const gas = (even, spread) => [spread(0.03, 3), even(-0.3, 0.3), spread(0.3, 300)];
  for (const data of seeded(20, (even, spread) => twice(() => gas(even, spread)))) {
    const ideal = data.map((w) => w.with(0, 1 / (1 / w[0] - 0.3)));
    const [[, u, p], [, uIdeal, pIdeal]] = [wavesOf(NOBLE_ABEL, ...data), wavesOf({ id: "euler" }, ...ideal)].map(
      ([{ right }]) => right,
    );
    expectNear([u, p / pIdeal], [uIdeal, 1], 1e-11);
  }
  expect(declined(seeded(20, (even, spread) => [NOBLE_ABEL, ...weakJump(gas(even, spread), even, spread)]))).toEqual(
    [],
  );
});

test("the relativistic gas is always solved, up to W = 27 and for the weakest waves", () => {
  const problems = seeded(400, (even, spread) => {
    const gas = () => [spread(1e-3, 1e3), Math.tanh(even(-4, 4) * spread(1e-3, 1)), spread(1e-5, 1e4)];
    const states = even(0, 1) < 0.7 ? twice(gas) : weakJump(gas(), even, spread).map((w) => w.with(1, 0.98 * w[1]));
    return [{ id: "relativistic-euler", gamma: even(1.1, 2) }, ...states];
  });
  expect(declined(problems)).toEqual([]);
});

function plasma(even, spread, { b = 1, p = 1 }) {
  const [angle, field] = [even(0, 2 * Math.PI), b * spread(0.3, 3)];
  return [
    spread(0.1, 10),
    even(-1, 1),
    even(-1, 1),
    even(-1, 1),
    p * spread(0.1, 10),
    field * Math.cos(angle),
    field * Math.sin(angle),
  ];
}

// The manual quotes these counts.
test.each([
  ["ratios up to 100", 200, 0, {}],
  ["gamma from 2 to 5", 40, 1, { gamma: [2, 5] }],
  ["bx near 1e-3", 40, 0, { bx: 1e-3 }],
  ["b near 1e-3", 40, 3, { b: 1e-3 }],
  ["p near 1e-3", 40, 7, { p: 1e-3 }],
  ["jumps of 1e-15 to 1e-2", 40, 0, { weak: true }],
])(
  "MHD with %s: of %i problems at most %i are declined",
  (_, count, most, { gamma = [1.2, 2], bx = 1, weak, ...sizes }) => {
    const problems = seeded(count, (even, spread) => {
      const model = { id: "mhd", gamma: even(...gamma), bx: bx * Math.sign(even(-1, 1)) * spread(0.3, 3) };
      const draw = () => plasma(even, spread, sizes);
      return [model, ...(weak ? weakJump(draw(), even, spread) : twice(draw))];
    });
    expect(declined(problems).length).toBeLessThanOrEqual(most);
  },
);

/** Each draws data that open no vacuum, and gives the first middle state from a closed form or another solver. */
const SYSTEMS = {
  Euler(even, spread, ratio, mach) {
    const sound = (w) => Math.sqrt((1.4 * w[2]) / w[0]);
    const data = twice(() => [spread(1, ratio), even(-mach, mach), spread(1, ratio)]).map((w) =>
      w.with(1, w[1] * sound(w)),
    );
    if (data[1][1] - data[0][1] >= 5 * (sound(data[0]) + sound(data[1]))) return undefined;
    const conserved = ([r, u, p]) => [r, r * u, 2.5 * p + (r * u * u) / 2];
    return [GAS_SYSTEM, ...[...data, wavesOf({ id: "euler" }, ...data)[0].right].map(conserved)];
  },
  "shallow water"(even, spread, ratio, mach) {
    const data = twice(() => spread(1, ratio)).map((h) => [h, even(-mach, mach) * Math.sqrt(h)]);
    if (data[1][1] - data[0][1] >= 2 * (Math.sqrt(data[0][0]) + Math.sqrt(data[1][0]))) return undefined;
    const middle = wavesOf({ id: "shallow-water", gravity: 1 }, ...data)[0].right;
    return [system(["h", "m"], ["m", "m^2/h + h^2/2"]), ...[...data, middle].map(([h, u]) => [h, h * u])];
  },
  traffic(even, spread, ratio, mach) {
    const [left, right] = twice(() => [spread(1 / ratio, 1), even(0, mach)]);
    const middle = [Math.sqrt(left[1] + left[0] ** 2 - right[1]), right[1]];
    return middle[0] > 0 ? [TRAFFIC, ...[left, right, middle].map(([r, u]) => [r, r * (u + r * r)])] : undefined;
  },
};

test.each([
  ["Euler", 10, 1, 0],
  ["shallow water", 10, 1, 0],
  ["traffic", 10, 1, 0],
  ["Euler", 1000, 3, 0],
  ["shallow water", 1000, 3, 0],
  ["traffic", 1000, 3, 1],
])(
  "%s as a system, with ratios to %i and speeds to %i: of 20 at most %i are declined, and none is wrong",
  (name, ratio, mach, most) => {
    let unknown = 0;
    for (const [model, left, right, middle] of seeded(20, (even, spread) => SYSTEMS[name](even, spread, ratio, mach))) {
      const { solution } = tube(model, left, right);
      const error = (value, k) => (value - middle[k]) / Math.max(...[left, right, middle].map((q) => Math.abs(q[k])));
      // Round-off is amplified where two speeds nearly coincide, as in traffic that is near vacuum.
      const speeds = problemOf(model, riemann(left, right)).model.speeds(left);
      const gap = (speeds[1] - speeds[0]) / Math.max(...speeds.map(Math.abs));
      if (solution)
        expectNear(
          solution.waves[0].right.map(error),
          middle.map(() => 0),
          Math.max(1e-10, (16 * Number.EPSILON) / gap),
        );
      else unknown++;
    }
    expect(unknown).toBeLessThanOrEqual(most);
  },
);
