/** The charts of one result. */

import type { Curve, Profile, Snapshot } from "../../result/plots.js";
import { isAsExpected, type Result } from "../../result/result.js";
import { numberText } from "../../result/text.js";
import type { Witness } from "../../trace/trace.js";
import { refinementOf } from "../tables.js";
import { type Chart, INK, PALETTE } from "./chart.js";
import { convergenceChart } from "./convergence.js";
import { rasterCharts, scatterChart } from "./fields.js";
import { hasPoints, lineChart, type Series } from "./lines.js";

/** Where the required checks failed on one mesh. */
const witnessesOn = ({ checks }: Result, cells: number): (Witness & { check: string })[] =>
  checks.flatMap(({ check, verdict, expected, witness }) =>
    verdict !== "pass" && expected !== "none" && witness?.cells === cells ? [{ ...witness, check }] : [],
  );

export const exactSeries = (curve: Curve | undefined): Series[] =>
  curve ? [{ label: "exact", curve, colour: INK, width: 1 }] : [];

function profileChart(result: Result, { cells, time }: Snapshot, profile: Profile, kind: string): Chart {
  const { variable, computed, exact } = profile;
  const marks = witnessesOn(result, cells).flatMap(({ check, position, time: when = time }) =>
    position?.length === 1
      ? [{ x: position[0], label: when === time ? check : `${check}, at t = ${numberText(when, 3)}` }]
      : [],
  );
  const series = [...exactSeries(exact), { label: "computed", curve: computed, colour: PALETTE[0] }];
  const earlier = witnessesOn(result, cells).some(({ position, time: when = time }) => position && when < time);
  const witnessed = marks.length === 0 ? "" : ` Dashed: the witness${earlier ? ", from an earlier time" : ""}.`;
  return {
    name: `${kind}-${variable}`,
    caption: `${variable} on ${cells} cells at t = ${numberText(time)}.${witnessed}`,
    spec: lineChart({ x: { title: "x" }, y: { title: variable }, series, marks }),
  };
}

function profileCharts(result: Result): Chart[] {
  const { solution, witnessed } = result.plots ?? {};
  const charts = (snapshot: Snapshot | undefined, kind: string): Chart[] =>
    snapshot?.profiles.map((profile) => profileChart(result, snapshot, profile, kind)) ?? [];
  return [...charts(witnessed, "witness"), ...charts(solution, "profile")];
}

function errorCharts({ plots }: Result): Chart[] {
  if (!plots?.error) return [];
  const { variable, meshes } = plots.error;
  const series = meshes
    .toReversed()
    .map(({ cells, curve }, k) => ({ label: `${cells} cells`, curve, colour: PALETTE[k] }));
  const spec = lineChart({ x: { title: "x" }, y: { title: `error of ${variable}` }, series });
  const caption = `The computed ${variable} less the exact one. Where the curves lie on each other, the error is not falling.`;
  return [{ name: `error-${variable}`, caption, spec }];
}

function fieldCharts(result: Result): Chart[] {
  const { field, scatter } = result.plots ?? {};
  if (!field) return [];
  const marks = witnessesOn(result, field.cells).flatMap(({ position }) => (position ? [position] : []));
  return [...rasterCharts(field, marks), ...(scatter ? [scatterChart(scatter)] : [])];
}

const TOTALS = [
  ["totalVariation", "tvd", "total variation", "Total variation"],
  ["entropy", "entropy", "entropy produced", "Total entropy, less its initial value and what flowed in,"],
  ["conservation", "conservation", "relative defect", "The largest defect of conservation so far,"],
] as const;

function historyCharts(result: Result): Chart[] {
  const history = result.plots?.history;
  return TOTALS.flatMap(([key, name, title, subject]) => {
    const curve = history?.[key];
    if (!curve) return [];
    const marks = witnessesOn(result, history.cells).flatMap(({ check, time }) =>
      check === name && time !== undefined ? [{ x: time, label: "witness" }] : [],
    );
    const series = [{ label: title, curve, colour: PALETTE[0] }];
    const spec = lineChart({ x: { title: "t" }, y: { title }, series, marks });
    return { name, caption: `${subject} on ${history.cells} cells.`, spec };
  });
}

function kineticCharts({ checks, plots }: Result): Chart[] {
  const jumps = checks.flatMap(({ kinetic }) => kinetic ?? []);
  if (jumps.length === 0) return [];
  const { variable = "state", component = 0, exact } = plots?.kinetic ?? {};
  const finest = Math.max(...jumps.map(({ cells }) => cells));
  const dots = (label: string, of: typeof jumps, side: "measured" | "exact", style: Partial<Series>): Series => ({
    label,
    curve: { x: of.map((jump) => jump[side].left[component]), y: of.map((jump) => jump[side].right[component]) },
    colour: INK,
    width: 0,
    ...style,
  });
  const [fine, coarse] = [true, false].map((is) => jumps.filter(({ cells }) => (cells === finest) === is));
  const series = [
    ...(exact?.x.length ? exactSeries(exact) : [dots("exact", jumps, "exact", { marker: "cross" })]),
    dots("coarser meshes", coarse, "measured", { marker: "diamond", colour: PALETTE[1] }),
    dots(`${finest} cells`, fine, "measured", { marker: "circle", colour: PALETTE[0] }),
  ];
  const spec = lineChart({ x: { title: `${variable} on the left` }, y: { title: `${variable} on the right` }, series });
  return [
    { name: "kinetic-relation", caption: "The nonclassical jumps as measured, over the kinetic function.", spec },
  ];
}

const layerCharts = ({ plots }: Result): Chart[] =>
  (plots?.layers ?? []).map(({ side, variable, trace, meshes }) => {
    const reach = Math.max(...meshes.map(({ computed }) => computed.x.length));
    const series = [
      { label: "exact trace", curve: { x: [0, reach], y: [trace, trace] }, colour: INK, width: 1 },
      ...meshes.toReversed().map(({ cells, computed }, k) => {
        return { label: `${cells} cells`, curve: computed, colour: PALETTE[k], marker: k ? "diamond" : "circle" };
      }),
    ];
    return {
      name: `layer-${side}-${variable}`,
      caption: `The numerical layer of ${variable} at the ${side} boundary.`,
      spec: lineChart({ x: { title: "distance from the boundary, in cells" }, y: { title: variable }, series }),
    };
  });

export function studyCharts(result: Result): Chart[] {
  const refinement = refinementOf(result);
  const convergence = refinement && convergenceChart(refinement);
  return [
    ...profileCharts(result),
    ...errorCharts(result),
    ...fieldCharts(result),
    ...(convergence ? [convergence] : []),
    ...kineticCharts(result),
    ...layerCharts(result),
    ...historyCharts(result),
  ].filter(({ spec }) => hasPoints(spec));
}

/** The start of the name of the chart that shows a check, where that is not its id. */
const SHOWN_BY: Readonly<Record<string, string>> = {
  order: "convergence",
  "boundary-trace": "layer",
  planarity: "cells",
};

/** Those that show why a result failed: its solution, then one for each check that went wrong. */
export function failureCharts(result: Result): Chart[] {
  const charts = studyCharts(result);
  const wrong = result.checks.filter((check) => !isAsExpected(check));
  const variable = wrong.find(({ witness }) => witness?.variable)?.witness?.variable;
  const solutions = charts.filter(({ name }) => /^(witness|profile|field)-/.test(name));
  const chosen = [
    solutions.find(({ name }) => name.endsWith(`-${variable}`)) ?? solutions[0],
    charts.find(({ name }) => name.startsWith("error-")),
    ...wrong.map(({ check }) => charts.find(({ name }) => name.startsWith(SHOWN_BY[check] ?? check))),
  ];
  return [...new Set(chosen)].filter((chart) => chart !== undefined);
}
