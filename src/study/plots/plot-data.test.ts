import { expect, test } from "vitest";
import { createProblem } from "../../../reference/create-problem.js";
import { referenceOf } from "../../../reference/exact.js";
import { discretise, fieldsOf } from "../../trace/frame.js";
import { gridMesh, uniformMesh } from "../../trace/mesh.js";
import { plotData } from "./plot-data.js";

const frameOf = (mesh, fields, time = 1) => ({ time, mesh, values: "averages", fields });

function runOf(cells, last, exact = undefined) {
  const history = { time: [0, 1], totalVariation: [1, cells] };
  return { trace: { cells, frames: [last], observations: [], measures: {}, history }, last, exact };
}

const evidenceOf = (problem, reference, runs) => ({ problem, reference, runs, traces: runs.map(({ trace }) => trace) });

/** Runs that are exact on 50 and 100 cells, but for what `spoil` does to them. */
function study(spec, spoil = () => {}) {
  const problem = createProblem({ domain: [0, 1], ...spec });
  const reference = referenceOf(problem);
  const runs = [50, 100].map((cells) => {
    const mesh = uniformMesh([0, 1], cells);
    const rows = discretise(problem.model, reference.solution.at(problem.time), mesh, "averages");
    const [last, exact] = [0, 1].map(() => frameOf(mesh, fieldsOf(problem.model, rows), problem.time));
    spoil(last.fields, cells);
    return runOf(cells, last, exact);
  });
  return evidenceOf(problem, reference, runs);
}

/** It reaches x = 0.5 at t = 1, with either flux. */
const step = (flux) => ({
  model: { id: "scalar", flux },
  initial: { kind: "riemann", left: [1], right: [0], at: 0.25 },
  time: 1,
});
const [shock, contact] = [step("u^2/4"), step("u/4")];

const sod = {
  model: { id: "euler", gamma: 1.4 },
  initial: { kind: "riemann", left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0.5 },
  time: 0.2,
};

test("the exact jump is upright, and the computed one keeps the cells on its two sides", () => {
  const { solution, witnessed } = plotData(study(shock), []);
  expect(solution.profiles).toEqual([
    {
      variable: "u",
      exact: { x: [0, 0.5, 0.5, 1], y: [1, 1, 0, 0] },
      computed: { x: [0.005, 0.495, 0.505, 0.995], y: [1, 1, 0, 0] },
    },
  ]);
  expect(witnessed).toBeUndefined();
});

test("the mesh of a false claim is kept too, before that of an expected failure", () => {
  const failure = (expected, cells) => ({ verdict: "fail", expected, witness: { cells } });
  const { solution, witnessed, history } = plotData(study(shock), [failure("fail", 100), failure("pass", 50)]);
  expect([solution.cells, witnessed.cells, history.totalVariation.y]).toEqual([100, 50, [1, 50]]);
});

test("the defect of conservation is drawn as the largest so far", () => {
  const evidence = study(shock);
  evidence.traces[1].history = { time: [0, 1, 2, 3], conservation: [0, 3, 1, 4] };
  expect(plotData(evidence, []).history.conservation.y).toEqual([0, 3, 3, 4]);
});

test("a jump across one face is 0.8 cells wide, and a ramp across four is 3.2", () => {
  expect(plotData(study(shock), []).sharpness).toEqual({ shockWidth: expect.closeTo(0.8, 9), overshoot: 0 });
  const ramp = ({ u }, cells) => u.set([0.75, 0.5, 0.25], cells / 2 - 2);
  expect(plotData(study(contact, ramp), []).sharpness).toEqual({ contactWidth: expect.closeTo(3.2, 9), overshoot: 0 });
});

test("stairs of two cells each are no sharper than the ramp that they follow", () => {
  const stairs = ({ u }, cells) => u.set([0.8, 0.8, 0.6, 0.6, 0.4, 0.4, 0.2, 0.2], cells / 2 - 4);
  expect(plotData(study(contact, stairs), []).sharpness.contactWidth).toBeCloseTo(8, 9);
});

test("in Sod's problem the shock and the contact are measured apart, and an overshoot of velocity is seen", () => {
  // Toro's star state: u = 0.92745, with rho = 0.42632 and 0.26557 beside the contact at x = 0.6855.
  const spoil = ({ rho, u }) => {
    rho.set(
      [1, 2, 3, 4].map((k) => 0.42632 - (k * (0.42632 - 0.26557)) / 5),
      rho.length > 50 ? 66 : 0,
    );
    u[Math.floor(0.8 * u.length)] = 1.1 * 0.92745;
  };
  const { shockWidth, contactWidth, overshoot } = plotData(study(sod, spoil), []).sharpness;
  // The shock at x = 0.85043 has crossed 4.3% of its cell.
  expect([shockWidth, contactWidth, overshoot]).toEqual([0.8 / 0.957, 4, 0.1].map((value) => expect.closeTo(value, 2)));
});

test("a study that produced nothing has no plots; one without an exact solution has its own curve alone", () => {
  expect(plotData({ traces: [], runs: [] }, [])).toEqual({});
  const { solution, sharpness } = plotData({ ...study(shock), reference: { kind: "unknown" } }, []);
  expect([solution.profiles[0].exact, sharpness]).toEqual([undefined, undefined]);
});

test("a layer is read from its boundary inwards", () => {
  const evidence = study(shock, ({ u }) => u.set([0.25, 0.5], u.length - 2));
  const solution = { ...evidence.reference.solution, layers: [{ side: "right", trace: [0] }] };
  const [layer] = plotData({ ...evidence, reference: { kind: "exact", solution } }, []).layers;
  expect(layer.meshes.map(({ computed }) => computed.y.slice(0, 3))).toEqual(Array(2).fill([0.5, 0.25, 0]));
});

test("the kinetic function is sampled around the measured jump, as far as it is defined", () => {
  const evidence = study(shock);
  const kinetic = ([u]) => {
    if (u > 4.5) throw new Error("outside the theory");
    return { left: [u], right: [-0.75 * u] };
  };
  const checks = [{ kinetic: [{ exact: { left: [4], right: [-3] } }] }];
  const { exact } = plotData(
    { ...evidence, problem: { ...evidence.problem, riemann: { ...evidence.problem.riemann, kinetic } } },
    checks,
  ).kinetic;
  expect(exact).toEqual({ x: [3, 4.5], y: [-2.25, -3.375] });
});

test("each pixel takes the value of the cell that it lies in, on a grid and on triangles", () => {
  const problem = { model: { variables: ["u"] }, domain: [0, 1], domainY: [0, 1] };
  const corners = (mesh, u) => {
    const runs = [runOf(2, frameOf(mesh, { u: Float64Array.from(u) }))];
    const { computed } = plotData(evidenceOf(problem, { kind: "unknown" }, runs), []).field;
    expect(computed).not.toContain(null);
    return [computed[1], computed[47], computed[48 * 47], computed.at(-2)];
  };
  expect(corners(gridMesh(uniformMesh([0, 1], 2), uniformMesh([0, 1], 2)), [1, 2, 3, 4])).toEqual([1, 2, 3, 4]);
  const [vertices, volumes] = [Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1), Float64Array.of(0.5, 0.5)];
  const triangles = { kind: "triangles", vertices, volumes, corners: Uint32Array.of(0, 1, 2, 0, 2, 3) };
  expect(corners(triangles, [1, 2])).toEqual([1, 1, 2, 2]);
});
