/** The picture of an exact solution: its profiles, and its waves in the x-t plane. */
import type { TopLevelSpec } from "vega-lite";
import type { Interval, Problem } from "../../reference/problem.js";
import type { ExactSolution, PlacedWave, Point } from "../../reference/solution.js";
import { edgesOf } from "../../reference/waves.js";
import { exactCurves } from "../result/exact-curves.js";
import { numberText, printable } from "../result/text.js";
import { ALARM, INK, PALETTE } from "./charts/chart.js";
import { lineChart, type Series } from "./charts/lines.js";
import { rasterChart } from "./charts/raster.js";

const [POINTS, PIXELS, RAYS] = [500, 96, 7];

/** Round a periodic domain; more would fill the picture. */
const MOST_LAPS = 20;

const STYLES: Readonly<Record<PlacedWave["kind"], Pick<Series, "colour" | "dash" | "width">>> = {
  shock: { colour: INK, width: 2.2 },
  contact: { colour: PALETTE[2], dash: [6, 3] },
  rarefaction: { colour: PALETTE[0], width: 0.9 },
  nonclassical: { colour: ALARM, width: 2.2, dash: [8, 2, 2, 2] },
  "phase-boundary": { colour: PALETTE[1], width: 2.2, dash: [2, 2] },
};

/** When two waves first meet. Beyond that they are no longer the straight lines that left the data. */
function firstMeeting(waves: readonly PlacedWave[]): number {
  const times = waves.flatMap((behind) =>
    waves.flatMap((ahead) => {
      const closing = edgesOf(behind)[1] - edgesOf(ahead)[0];
      return behind.origin < ahead.origin && closing > 0 ? (ahead.origin - behind.origin) / closing : [];
    }),
  );
  return Math.min(...times);
}

/** The part of x = origin + speed t that lies in the domain, up to a time. */
function ray(origin: number, speed: number, [from, to]: Interval, end: number): Series["curve"] {
  const still = from <= origin && origin <= to ? [0, end] : [end, 0];
  const crossings = [from, to].map((edge) => (edge - origin) / speed).sort((a, b) => a - b);
  const [enters, leaves] = speed === 0 ? still : crossings;
  const times = [Math.max(0, enters), Math.min(end, leaves)];
  return times[0] < times[1] ? { x: times.map((t) => origin + speed * t), y: times } : { x: [], y: [] };
}

/** A line for each jump and several for each fan, in the x-t plane. */
export function waveLines({ domain, boundary }: Problem, waves: readonly PlacedWave[], time: number): Series[] {
  const period = domain[1] - domain[0];
  const fastest = Math.max(...waves.flatMap((wave) => edgesOf(wave).map(Math.abs)));
  const laps = boundary.left.kind === "periodic" ? Math.min(MOST_LAPS, Math.ceil((fastest * time) / period)) : 0;
  const copies = Array.from({ length: 2 * laps + 1 }, (_, k) => (k - laps) * period).flatMap((shift) =>
    waves.map((wave) => ({ ...wave, origin: wave.origin + shift })),
  );
  const end = Math.min(time, firstMeeting(copies));
  const series = copies.flatMap((wave) => {
    const [slowest, quickest] = edgesOf(wave);
    const count = wave.kind === "rarefaction" ? RAYS : 1;
    return Array.from({ length: count }, (_, k) => ({
      label: wave.kind,
      curve: ray(wave.origin, slowest + ((quickest - slowest) * k) / (RAYS - 1), domain, end),
      ...STYLES[wave.kind],
    }));
  });
  return series.filter(({ curve }) => curve.x.length > 0);
}

function waveDiagram(problem: Problem, { waves }: ExactSolution, time: number): TopLevelSpec[] {
  const series = problem.domainY ? [] : waveLines(problem, waves, time);
  const y = { title: firstMeeting(waves) < time ? "t, until two waves meet" : "t", domain: [0, time] as const };
  return series.length > 0 ? [lineChart({ x: { title: "x", domain: problem.domain }, y, series, legend: true })] : [];
}

function profiles({ model, domain }: Problem, solution: ExactSolution, time: number): TopLevelSpec[] {
  return exactCurves(solution.at(time), domain, POINTS).map((curve, k) =>
    lineChart({
      x: { title: "x", domain },
      y: { title: model.variables[k] },
      series: [{ label: "exact", curve, colour: PALETTE[0] }],
    }),
  );
}

/** The depth alone does not show where the water stands. */
function overBed({ bed, domain }: Problem, solution: ExactSolution, time: number): TopLevelSpec[] {
  if (!bed) return [];
  const field = solution.at(time);
  const heights = ([x]: Point): number[] => [bed.height(x) + field.value([x])[0], bed.height(x)];
  const [surface, ground] = exactCurves({ ...field, value: heights }, domain, POINTS);
  const series = [
    { label: "surface", curve: surface, colour: PALETTE[0] },
    { label: "bed", curve: ground, colour: INK },
  ];
  return [lineChart({ x: { title: "x", domain }, y: { title: "height" }, series, legend: true })];
}

/** In space, of the slice through the middle. */
function fields(
  { model, domain: x, domainZ }: Problem,
  y: Interval,
  solution: ExactSolution,
  time: number,
): TopLevelSpec[] {
  const field = solution.at(time);
  const slice = domainZ ? [(domainZ[0] + domainZ[1]) / 2] : [];
  const centre = ([from, to]: Interval, i: number): number => from + ((to - from) * (i + 0.5)) / PIXELS;
  const states = Array.from({ length: PIXELS ** 2 }, (_, k) =>
    field.value([centre(x, k % PIXELS), centre(y, Math.floor(k / PIXELS)), ...slice]),
  );
  return model.variables.map((variable, k) => {
    const computed = states.map((state) => Number(state[k].toPrecision(3)));
    return rasterChart({ cells: PIXELS, time, variable, x, y, computed }, computed);
  });
}

/** One SVG file, titled with the name of the problem. */
export async function exactPlot(
  name: string,
  problem: Problem,
  solution: ExactSolution,
  time: number = problem.time,
): Promise<string> {
  const panels = problem.domainY ? fields(problem, problem.domainY, solution, time) : profiles(problem, solution, time);
  const apart = Object.fromEntries(
    ["color", "fill", "stroke", "strokeDash", "shape"].map((key) => [key, "independent"]),
  );
  const { toSvg } = await import("./charts/svg.js");
  return toSvg({
    title: printable(`${name} at t = ${numberText(time)}`),
    background: "white",
    concat: [...panels, ...overBed(problem, solution, time), ...waveDiagram(problem, solution, time)],
    columns: 2,
    resolve: { scale: apart },
  } as TopLevelSpec);
}
