/** Seeded random problems of every kind that a paper treats, each of which can be stated in any units. */
import fc from "fast-check";
import { createProblem } from "../../reference/create-problem.js";
import type { InitialSpec, ProblemSpec } from "../../reference/problem.js";
import { edgesOf } from "../../reference/waves.js";

/** Of the first variable, of speed, and of length. */
export interface Units {
  readonly size: number;
  readonly speed: number;
  readonly length: number;
}

export const UNIT: Units = { size: 1, speed: 1, length: 1 };

type Between = (low: number, high: number) => number;
type Law = Pick<ProblemSpec, "model" | "admissibility">;
type Kind = (between: Between, units: Units) => ProblemSpec;

/** The jump and the time are chosen so that the waves fill the middle of the domain. */
function riemann(law: Law, left: number[], right: number[], { length }: Units): ProblemSpec {
  const spec = (at: number, time: number): ProblemSpec => ({
    ...law,
    initial: { kind: "riemann", left, right, at },
    domain: [0, length],
    time,
  });
  const { riemann, model } = createProblem(spec(length / 2, 1));
  const speeds = riemann?.solve(left, right).waves.flatMap(edgesOf) ?? [];
  const fastest = Math.max(...[left, right].map((w) => model.maxSpeed(model.toConserved(w))));
  const bus = Number(law.model.busSpeed ?? 0);
  const [from, to] = [Math.min(0, ...speeds), Math.max(bus, ...speeds)];
  const time = (0.6 * length) / Math.max(to - from, fastest / 2);
  return spec(length / 2 - ((from + to) * time) / 2, time);
}

const periodic = (law: Law, initial: InitialSpec, crossings: number, { speed, length }: Units): ProblemSpec => ({
  ...law,
  initial,
  boundary: "periodic",
  domain: [0, length],
  time: (crossings * length) / speed,
});

const sine = (mean: number, amplitude: number, { length }: Units): string =>
  `${mean} + (${amplitude}) * sin(2*pi*x / ${length})`;

const scalar = (flux: string, { size, speed }: Units): Law => ({
  model: { id: "scalar", flux: `${size * speed} * (${flux.replaceAll("u", `(u / ${size})`)})` },
});

function scalarKinds(name: string, flux: string, low: number, high: number): [string, Kind][] {
  const jump: Kind = (between, units) =>
    riemann(scalar(flux, units), [units.size * between(low, high)], [units.size * between(low, high)], units);
  const smooth: Kind = (between, units) => {
    const amplitude = between(0.05, 0.25) * (high - low);
    const mean = between(low + amplitude, high - amplitude);
    const initial = { kind: "expression", values: [sine(mean * units.size, amplitude * units.size, units)] } as const;
    // Half of the time at which the wave could break, or a crossing of the domain.
    const { law } = createProblem(periodic(scalar(flux, UNIT), { kind: "constant", state: [mean] }, 1, UNIT)).model;
    const bend = Math.max(...[-1, -0.5, 0, 0.5, 1].map((k) => Math.abs(law?.curvature(mean + k * amplitude) ?? 0)));
    return periodic(scalar(flux, units), initial, Math.min(1, 1 / (4 * Math.PI * amplitude * bend)), units);
  };
  return [
    [`${name}-jump`, jump],
    [`${name}-smooth`, smooth],
  ];
}

/** A fluid whose state is a density, a velocity and perhaps a pressure. */
function fluidKinds(id: string, parameters: (units: Units) => object, hasPressure: boolean): [string, Kind][] {
  const jump: Kind = (between, units) => {
    const { size, speed } = units;
    const state = (): number[] =>
      [size * 3 ** between(-1, 1), speed * between(-0.5, 0.5), size * speed ** 2 * 3 ** between(-1, 1)].slice(
        0,
        hasPressure ? 3 : 2,
      );
    return riemann({ model: { id, ...parameters(units) } }, state(), state(), units);
  };
  const contact: Kind = (between, units) => {
    const { size, speed } = units;
    const values = [
      sine(size, size * between(0.1, 0.5), units),
      speed * between(0.3, 1),
      size * speed ** 2 * between(0.5, 2),
    ];
    return periodic({ model: { id } }, { kind: "expression", values }, 0.3, units);
  };
  return hasPressure
    ? [
        [`${id}-jump`, jump],
        [`${id}-smooth`, contact],
      ]
    : [[`${id}-jump`, jump]];
}

/** The data straddle the inflection point of u^3, and mostly call for a nonclassical shock. */
const cubic =
  (admissibility: (between: Between, units: Units) => Law["admissibility"]): Kind =>
  (between, units) => {
    const law = { ...scalar("u^3", units), admissibility: admissibility(between, units) };
    const left = units.size * between(2, 4);
    return riemann(law, [left], [-left * between(0.4, 1.2)], units);
  };

const bar =
  (admissibility: (between: Between) => Law["admissibility"]): Kind =>
  (between, units) => {
    const { size, speed } = units;
    const model = { id: "cubic-elasticity", m: speed ** 2, a: (speed / size) ** 2 };
    const state = (sign: number): number[] => [size * speed * between(-1, 1), sign * size * between(1, 2)];
    return riemann({ model, admissibility: admissibility(between) }, state(1), state(-1), units);
  };

const crowd: Kind = (between, units) => {
  const { size } = units;
  const model = { id: "pedestrian", calmMaxDensity: 2 * size, panicMaxDensity: 3 * size };
  const admissibility = { kind: "kinetic", densityThreshold: size / 6, jumpThreshold: (5 * size) / 3 };
  return riemann({ model, admissibility }, [size * between(0.1, 1.9)], [size * between(0.1, 2.9)], units);
};

const bus: Kind = (between, units) => {
  const { size, speed } = units;
  const [busSpeed, capacityRatio] = [speed * between(0.1, 0.5), between(0.3, 0.8)];
  const model = { id: "moving-bottleneck", maxSpeed: speed, maxDensity: size, busSpeed, capacityRatio };
  return riemann({ model }, [size * between(0.1, 0.7)], [size * between(0.1, 0.7)], units);
};

const phases: Kind = (between, units) => {
  const { size, speed } = units;
  const speeds = { maxSpeed: 2 * speed, freeSpeedThreshold: speed, congestedSpeedThreshold: 0.85 * speed };
  const flows = { qRef: 0.5 * size * speed, qMinus: 0.25 * size * speed, qPlus: 1.5 * size * speed };
  const [free, dense] = [between(0.05, 0.45), between(0.6, 0.9)];
  const states = [
    [size * free, 2 * speed * (1 - free)],
    [size * dense, speed * (1 - dense) * (0.5 / dense + between(-0.2, 0.9))],
  ];
  const [left, right] = between(0, 1) < 0.5 ? states : states.toReversed();
  return riemann(
    { model: { id: "phase-transition-traffic", maxDensity: size, ...speeds, ...flows } },
    left,
    right,
    units,
  );
};

const trilinear: Kind = (between, units) => {
  const { size, speed } = units;
  const moduli = { mu1: 20 * speed ** 2, mu3: 5 * speed ** 2 };
  const model = { id: "trilinear-elasticity", ...moduli, phase1End: 0.1 * size, phase3Start: 0.2 * size };
  const [left, right] = [
    [0, size * between(0.02, 0.08)],
    [size * speed * between(-0.4, 0.4), size * between(0.25, 0.4)],
  ];
  return riemann({ model, admissibility: { kind: "kinetic", omega: between(1, 2) } }, left, right, units);
};

export const KINDS: ReadonlyMap<string, Kind> = new Map([
  ...scalarKinds("linear", "0.7*u", -1, 1),
  ...scalarKinds("burgers", "u^2/2", -1, 1),
  ...scalarKinds("concave", "u*(1 - u)", 0, 1),
  ...scalarKinds("s-shaped", "u^2/(u^2 + (1 - u)^2/2)", 0, 1),
  ...fluidKinds("euler", () => ({}), true),
  ...fluidKinds("isothermal-euler", ({ speed }) => ({ soundSpeed: speed }), false),
  ...fluidKinds("shallow-water", ({ size, speed }) => ({ gravity: speed ** 2 / size }), false),
  ["kinetic", cubic((between) => ({ kind: "kinetic", function: `${-between(0.6, 0.9)}*u` }))],
  ["dispersive", cubic((between, { speed }) => ({ kind: "diffusive-dispersive", delta: between(1, 4) / speed }))],
  ["kinetic-bar", bar((between) => ({ kind: "kinetic", beta: between(0.6, 0.95) }))],
  ["capillary-bar", bar((between) => ({ kind: "diffusive-dispersive", delta: between(1, 4) }))],
  ["crowd", crowd],
  ["bus", bus],
  ["phases", phases],
  ["trilinear", trilinear],
]);

/** More than any problem draws. */
const DRAWS = 16;

function drawn(seed: number): Between {
  const shares = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1e6 })), { seed, numRuns: DRAWS });
  return (low, high) => low + ((high - low) * (shares.pop() ?? NaN)) / 1e6;
}

/** Each unit is from about 1e-4 to 1e4. Burgers' schemes need f = u^2/2 itself, for which u is a speed. */
export function randomUnits(kind: string, seed: number): Units {
  const between = drawn(-seed);
  const [size, speed, length] = [0, 1, 2].map(() => 10 ** between(-4, 4));
  return { size, speed: kind.startsWith("burgers") ? size : speed, length };
}

export function randomProblem(kind: string, seed: number, units: Units): ProblemSpec {
  const make = KINDS.get(kind);
  if (!make) throw new Error(`there is no kind of problem "${kind}"`);
  return { name: `${kind}-${seed}`, ...make(drawn(1000 * seed + [...KINDS.keys()].indexOf(kind)), units) };
}
