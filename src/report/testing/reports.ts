/** Reports with something of everything that a renderer shows. */
import { check, report, result } from "../../gate/testing/reports.js";

export { check, report, result };

/** Something that each format would take for its own syntax. */
const AWKWARD = '=a<b>&"c" | *d* _e_ `f` $g$ \\h{%} \u001b[2J\n::i </script><img src=x>';

export const witness = { cells: 200, step: 7, time: 0.25, cell: 99, position: [0.4975], variable: "u" };

const replay = ["run", "--scheme", "my scheme.ts", "--check", "tvd"];

export const refinement = (order = 2) => ({
  quantity: "L1 error of u",
  behaviour: "converging",
  meshes: [50, 100, 200].map((cells) => ({ cells, h: 1 / cells, error: 1 / cells ** order, fitted: cells > 50 })),
  order,
  uncertainty: 0.01,
  expected: 2,
});

const step = { x: [0, 0.5, 0.5, 1], y: [1, 1, 0, 0] };
const ramp = { x: [0, 0.4, 0.48, 0.52, 1], y: [1, 1, 1.1, 0, 0] };

export const plots = {
  solution: { cells: 200, time: 1, profiles: [{ variable: "u", computed: ramp, exact: step }] },
  history: {
    cells: 200,
    totalVariation: { x: [0, 0.25, 1], y: [1, 1.2, 1.2] },
    entropy: { x: [0, 1], y: [0, -0.1] },
    conservation: { x: [0, 1], y: [0, 2e-16] },
  },
  sharpness: { shockWidth: 2, overshoot: 0.1 },
};

export const passing = ({ order = 2, ...more } = {}) =>
  result({
    order,
    cells: [50, 100, 200],
    checks: [check("order", "pass", "pass", { refinement: refinement(order) }), check("tvd")],
    plots,
    ...more,
  });

export const brokenTvd = (more = {}) =>
  check("tvd", "fail", "pass", {
    reason: "Total variation grew by 0.2.",
    witness,
    hints: ["Lower the CFL."],
    replay,
    ...more,
  });

export const failing = (more = {}) =>
  passing({ scheme: "broken", status: "fail", checks: [passing().checks[0], brokenTvd()], ...more });

const regression = { kind: "regression", scheme: "mine", problem: "sine", description: "The order fell." };

export const baseline = (changes = [regression]) => ({ commit: "f".repeat(40), compared: 2, changes });

export const figure = (more = {}) => ({
  ...{ quantity: "l1(u)", cells: 100, published: 0.5, measured: 0.75, tolerance: 0.125, agrees: false },
  ...{ source: "Table 1", ...more },
});

/** Every text that a user can write is the awkward one. */
export const awkwardReport = () =>
  report(
    [
      failing({
        ...{ scheme: AWKWARD, problem: AWKWARD, study: AWKWARD, error: AWKWARD, warnings: [AWKWARD] },
        checks: [brokenTvd({ check: AWKWARD, reason: AWKWARD, hints: [AWKWARD], because: AWKWARD, replay: [AWKWARD] })],
        figures: [figure({ quantity: AWKWARD, source: AWKWARD })],
        plots: { solution: { ...plots.solution, profiles: [{ variable: AWKWARD, computed: ramp, exact: step }] } },
      }),
    ],
    { baseline: baseline([{ ...regression, scheme: AWKWARD, description: AWKWARD }]) },
  );

export const many = (count, make) =>
  report(Array.from({ length: count }, (_, k) => make({ scheme: `s${k % 100}:k=${k % 200}`, problem: `p${k}` })));
