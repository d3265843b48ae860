import { describe, expect, test } from "vitest";
import { lines } from "../formats/testing/writers.js";
import { audit, centres, gas, outcome, sodData, solveGas } from "../testing/runs.js";

const frame = (columns, time, print = undefined) =>
  `${time === undefined ? "" : `# t = ${time}\n`}x rho u p\n${lines(columns, " ", print)}`;
const traceOf = (problem, files) => audit(problem, files).traces[0];
const conservationIn = ({ observations }) => observations.find(({ check }) => check === "conservation");
const leftOut = ({ omitted }) =>
  Object.fromEntries(omitted.map(({ subject, reason }) => [subject.split(" ").at(-1), reason]));
const WALLS = ["wall", "wall"];

describe("a wall passes nothing", () => {
  test.each([
    ["beside an open end", { left: "outflow", right: "wall" }, ["outflow", "wall"], 0.3],
    ["in a box, long after the waves have come back", "wall", WALLS, 1],
  ])("%s", (_, boundary, ends, time) => {
    const withLeak = (leak) =>
      traceOf(gas({ boundary, time }), { a: frame(solveGas(sodData, 200, time, { ends, leak }).at(-1)) });
    expect(outcome(withLeak([0, 0, 0]), "conservation")).toBe("holds");
    for (const [variable, leak] of [
      ["rho", [0.01, 0, 0]],
      ["energy", [0, 0, 0.01]],
    ]) {
      const trace = withLeak(leak);
      expect(outcome(trace, "conservation")).toBe("fails");
      expect(conservationIn(trace)).toMatchObject({ witness: { variable }, value: expect.closeTo(0.01 * time, 4) });
    }
  });
});

describe("under a source", () => {
  const run = (source, leak = undefined) => solveGas(sodData, 80, 0.2, { ends: WALLS, source, leak });
  const gravity = ([rho, m]) => [0, -rho, -m];
  const every = (stride, steps) =>
    Object.fromEntries(steps.flatMap((step, n) => (n % stride ? [] : [[`a${n}`, frame(step, (0.2 * n) / 48)]])));

  test("mass has none, and the rest is named as not measured", () => {
    const problem = gas({ boundary: "wall", source: [0, "-rho", "-rho*u"] });
    const [sound, leaking] = [0, 1e-6].map((leak) => traceOf(problem, { a: frame(run(gravity, [leak, 0, 0]).at(-1)) }));
    expect([sound, leaking].map((trace) => outcome(trace, "conservation"))).toEqual(["holds", "fails"]);
    expect(leftOut(sound)).toMatchObject({
      momentum: expect.any(String),
      energy: expect.stringContaining("nine or more frames"),
    });
  });

  test("one that ignores the state is integrated: heat at the rate 1 adds 0.2", () => {
    const heated = (rate) =>
      traceOf(gas({ boundary: "wall", source: [0, 0, 1] }), { a: frame(run(() => [0, 0, rate]).at(-1)) });
    expect(outcome(heated(1), "conservation")).toBe("holds");
    expect(conservationIn(heated(1.01))).toMatchObject({
      value: expect.closeTo(0.002, 9),
      witness: { variable: "energy" },
    });
    expect(outcome(heated(1.01), "conservation")).toBe("fails");
  });

  test("one that depends on the state is summed over the frames, if there are enough", () => {
    const problem = gas({ boundary: "wall", source: [0, 0, "-rho/4"] });
    const cooled = (rate, stride) =>
      traceOf(
        problem,
        every(
          stride,
          run(([rho]) => [0, 0, -rate * rho]),
        ),
      );
    expect([0.25, 0.3].map((rate) => outcome(cooled(rate, 6), "conservation"))).toEqual(["holds", "fails"]);
    // The mass is 9/16, so a rate too large by 0.05 takes 0.05 * 9/16 * 0.2 too much.
    expect(conservationIn(cooled(0.3, 6)).value).toBeCloseTo(0.005625, 9);
    expect(leftOut(cooled(0.3, 8))).toHaveProperty("energy");
  });

  test.each([1, 5, 25])("a right solver under a gravity of %d raises no alarm from its frames", (g) => {
    const problem = gas({ boundary: "wall", source: [0, `-${g}*rho`, `-${g}*rho*u`] });
    const slowly = solveGas(sodData, 80, 0.1, { ends: WALLS, source: (q) => gravity(q).map((rate) => g * rate) });
    const files = slowly.flatMap((step, n) => (n % 3 ? [] : [[`a${n}`, frame(step, (0.1 * n) / 24)]]));
    expect(outcome(traceOf({ ...problem, time: 0.1 }, Object.fromEntries(files)), "conservation")).toBe("holds");
  });
});

describe("a run that went on to t = 0.105", () => {
  const [problem, last] = [gas({ time: 0.1 }), solveGas(sodData, 100, 0.105).at(-1)];

  test("is told that its totals fit that time", () =>
    expect(conservationIn(traceOf(problem, { a: frame(last) })).hint).toContain("fit t = 0.105."));

  test("is judged at that time if it states it", () =>
    expect(outcome(traceOf(problem, { a: frame(last, 0.105) }), "conservation")).toBe("holds"));

  test("is told no time where mass is lost as well, which no time explains", () => {
    const [x, rho, ...rest] = last;
    const trace = traceOf(problem, { a: frame([x, rho.map((value, i) => (i === 50 ? value / 2 : value)), ...rest]) });
    expect([outcome(trace, "conservation"), conservationIn(trace).hint]).toEqual(["fails", undefined]);
  });
});

test("few digits are said to hide a defect of the size that they may hide", () => {
  const printed = (decimals) => {
    const state = [centres(20), ...[0.22, 0, 1].map((value) => centres(20).map(() => value))];
    const problem = gas({ initial: { kind: "constant", state: [0.22, 0, 1] }, boundary: "periodic" });
    return leftOut(traceOf(problem, { a: frame(state, 0.2, (value) => value.toFixed(decimals)) })).rho;
  };
  // Half a unit of the last digit is 0.023% of 0.22 with four decimals, and 0.23% with three.
  expect([printed(4), printed(3)]).toEqual([undefined, expect.stringContaining("below 1% might")]);
});

test("a constant column has the digits of its table, though it shows none", () => {
  const x = centres(20);
  const problem = gas({ initial: { kind: "constant", state: [1, 1, "1/1.4"] }, boundary: "periodic" });
  const state = [x, ...[1, 1, 1 / 1.4].map((value) => x.map(() => value))];
  for (const print of [(value) => value.toFixed(4), (value) => value.toExponential(3)])
    expect(outcome(traceOf(problem, { a: frame(state, 0.2, print) }), "conservation")).toBe("holds");
});

describe("a frame at t = 0", () => {
  const [x, h] = [centres(50), 1 / 50];
  const mixed = (share) => sodData(0).map((left, k) => share * left + (1 - share) * sodData(1)[k]);
  const contradictions = (problem, data) => {
    const first = [x, ...[0, 1, 2].map((k) => x.map((at) => data(at)[k]))];
    const { observations } = traceOf(problem, { a: frame(first, 0), b: frame(first, problem.time) });
    return observations.filter(({ check }) => check === "convergence").map(({ witness }) => witness.variable);
  };
  const wave = gas({ initial: { kind: "expression", values: ["2 + sin(2*pi*x)", 1, 1] }, boundary: "periodic" });
  const sine = (size, shift) => (at) => [2 + size * Math.sin(2 * Math.PI * (at + shift)), 1, 1];

  test.each([
    ["a jump on the next face", gas(), (at) => sodData(at - h)],
    ["a jump smoothed over a cell", gas(), (at) => mixed((1 - Math.tanh((at - 0.5) / h)) / 2)],
    ["a wave sampled at the left faces", wave, sine(1, -h / 2)],
  ])("may have %s", (_, problem, data) => expect(contradictions(problem, data)).toEqual([]));

  test.each([
    ["a pressure that is 0.1% off", gas(), (at) => sodData(at).with(2, at < 0.5 ? 1.001 : 0.1), ["p"]],
    ["a velocity", gas(), (at) => sodData(at).with(1, 0.01), ["u"]],
    ["the jump four cells away", gas(), (at) => sodData(at - 4 * h), ["rho", "p"]],
    ["the states exchanged", gas(), (at) => sodData(1 - at), ["rho", "p"]],
    ["a wave 5% too high", wave, sine(1.05, 0), ["rho"]],
  ])("is of another problem if it has %s", (_, problem, data, variables) =>
    expect(contradictions(problem, data)).toEqual(variables),
  );
});
