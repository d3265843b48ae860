import type { Curve } from "../../result/plots.js";
import type { Refinement } from "../../result/result.js";
import { numberText, orderText } from "../../result/text.js";
import { fitText } from "../tables.js";
import { type Chart, INK, PALETTE } from "./chart.js";
import { lineChart, type Series } from "./lines.js";

type Meshes = Refinement["meshes"];

const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Errors on log-log axes, with the slope that was fitted and the one that was expected. */
export function convergenceChart(refinement: Refinement): Chart | undefined {
  const { quantity, order, expected } = refinement;
  const meshes = refinement.meshes.filter(({ error }) => error > 0);
  if (meshes.length < 2) return undefined;
  const byCells = meshes.every(({ cells }) => cells !== undefined);
  const curve = (of: Meshes, y: (mesh: Meshes[number]) => number): Curve => ({
    x: of.map(({ cells, h }) => (byCells ? (cells as number) : h)),
    y: of.map(y),
  });
  const [fitted, others] = [true, false].map((used) => meshes.filter((mesh) => mesh.fitted === used));
  const span = fitted.length > 1 ? fitted : meshes;
  const slope = (p: number, through: Meshes): Curve => {
    const constant = geometricMean(through.map(({ h, error }) => error / h ** p));
    return curve([span[0], span[span.length - 1]], ({ h }) => constant * h ** p);
  };
  const dots = (label: string, of: Meshes, marker: string): Series => {
    return { label, curve: curve(of, ({ error }) => error), colour: PALETTE[0], marker, width: 0 };
  };
  const series: Series[] = [
    dots("error", fitted.length > 0 ? fitted : others, "circle"),
    dots("not fitted", fitted.length > 0 ? others : [], "diamond"),
  ];
  // A least-squares line passes through the centre of its points. The expected one starts on the first, to part from it.
  if (order !== undefined)
    series.push({ label: `fit ${orderText(order)}`, curve: slope(order, span), colour: PALETTE[0] });
  if (expected !== undefined)
    series.push({
      label: `expected ${numberText(expected, 3)}`,
      curve: slope(expected, [span[0]]),
      colour: INK,
      dash: [3, 2],
    });
  const ticks = byCells ? curve(meshes, () => 0).x : undefined;
  return {
    name: "convergence",
    caption: `${[quantity, fitText(refinement)].filter(Boolean).join(": ")}.`,
    spec: lineChart({
      x: { title: byCells ? "cells" : "h", log: true, ticks },
      y: { title: quantity, log: true },
      series,
    }),
  };
}
