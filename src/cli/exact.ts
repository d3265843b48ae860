import { resolve } from "node:path";
import { Option } from "commander";
import { createProblem } from "../../reference/create-problem.js";
import { InputError } from "../../reference/errors.js";
import { referenceOf } from "../../reference/exact.js";
import type { State } from "../../reference/model.js";
import { COORDINATES, extentsOf, isPeriodic, type Problem } from "../../reference/problem.js";
import type { ExactSolution, Field, Point } from "../../reference/solution.js";
import { loadProblem, untilTime } from "../input/problems.js";
import type { ValueKind } from "../trace/frame.js";
import { centreOf, productMesh, regionOf, uniformMesh } from "../trace/mesh.js";
import type { Context, Definition } from "./command.js";
import { byVariable, type Columns, csv, jsonMembers, layerData, waveData } from "./exact-output.js";
import { numbersIn, timeIn } from "./numbers.js";

interface Options {
  readonly at?: string;
  readonly cells?: string;
  readonly values: ValueKind;
  readonly time?: string;
  readonly layer?: "left" | "right";
  readonly plot?: string;
  readonly json?: boolean;
}

interface Samples {
  readonly count: number;
  pointAt(index: number): Point;
  stateAt(index: number): State;
}

/** Some rows of the output. */
interface Part {
  readonly positions: Columns;
  readonly values: Columns;
}

const PART_ROWS = 2048;

const DEFAULT_CELLS = "100";

/** With all their digits, these are about as much as an audit reads of one file. */
const MOST_CELLS = 2_000_000;

function atPoints(problem: Problem, field: Field, at: string): Samples {
  const axes = COORDINATES.slice(0, extentsOf(problem).length);
  const form = axes.join(":").toUpperCase();
  const points = at.split(",").map((point) => numbersIn(point.replaceAll(":", ","), "--at"));
  if (points.some((point) => point.length !== axes.length))
    throw new InputError(`--at: write the points of this problem as ${form},${form},...`);
  return { count: points.length, pointAt: (i) => points[i], stateAt: (i) => field.value(points[i]) };
}

function onCells(problem: Problem, field: Field, { cells = DEFAULT_CELLS, values }: Options): Samples {
  const [model, extents] = [problem.model, extentsOf(problem)];
  const most = Math.floor(MOST_CELLS ** (1 / extents.length));
  const count = Number(cells);
  if (!Number.isInteger(count) || count < 1 || count > most)
    throw new InputError(`--cells: must be one whole number from 1 to ${most}, got "${cells}".`);
  const mesh = productMesh(extents.map((extent) => uniformMesh(extent, count)));
  const stateAt = (cell: number): State =>
    values === "points" ? field.value(centreOf(mesh, cell)) : model.toPrimitive(field.average(regionOf(mesh, cell)));
  return { count: mesh.volumes.length, pointAt: (cell) => centreOf(mesh, cell), stateAt };
}

function* partsOf({ model }: Problem, { count, pointAt, stateAt }: Samples): Generator<Part> {
  for (let first = 0; first < count; first += PART_ROWS) {
    const rows = Array.from({ length: Math.min(PART_ROWS, count - first) }, (_, i) => first + i);
    const points = rows.map(pointAt);
    const positions = Object.fromEntries(points[0].map((_, k) => [COORDINATES[k], points.map((point) => point[k])]));
    yield { positions, values: byVariable(model, rows.map(stateAt)) };
  }
}

function* tableOf(parts: Iterable<Part>): Generator<Columns> {
  for (const { positions, values } of parts) yield { ...positions, ...values };
}

/** JSON has one column after the other, so all the numbers are held, but never all the text. */
function* json(before: object, parts: readonly Part[], after: object): Generator<string> {
  yield `${JSON.stringify(before).slice(0, -1)},`;
  yield* jsonMembers(parts.map(({ positions }) => positions));
  yield ',"values":{';
  yield* jsonMembers(parts.map(({ values }) => values));
  yield `},${JSON.stringify(after).slice(1)}\n`;
}

/** No faster than the reader takes it, and no further than it reads. */
async function print(pieces: Iterable<string>, context: Context): Promise<void> {
  for (const piece of pieces) {
    context.signal.throwIfAborted();
    context.out(piece);
    if ((await context.drained?.()) === false) return;
  }
}

function solve(name: string, problem: Problem, time: number): ExactSolution {
  const reference = referenceOf(problem);
  if (reference.kind === "exact") return reference.solution;
  if (reference.candidate) return reference.candidate;
  if (time === 0) return { method: "initial data", regularity: "discontinuous", waves: [], at: () => problem.initial };
  throw new InputError(`${name} has no known exact solution at t = ${time}: ${reference.reason}`);
}

function outsideDomain(problem: Problem, points: readonly Point[]): string[] {
  const extents = extentsOf(problem);
  const outside = points.find((point) =>
    point.some((x, k) => !isPeriodic(problem, k) && (x < extents[k][0] || x > extents[k][1])),
  );
  return outside ? [`${outside.join(":")} is outside the domain, where the solution is only continued`] : [];
}

async function plot(
  path: string,
  name: string,
  problem: Problem,
  solution: ExactSolution,
  time: number,
): Promise<void> {
  if (!/\.svg$/i.test(path)) throw new InputError(`--plot: the plot is SVG, so ${path} must end in .svg.`);
  const [{ exactPlot }, { writeAtomically }] = await Promise.all([
    import("../report/exact-plot.js"),
    import("../input/write.js"),
  ]);
  writeAtomically(path, await exactPlot(name, problem, solution, time));
}

export const define: Definition = (command, context) => {
  command
    .argument("<problem>", "the name of a built-in problem, or a YAML or JSON file")
    .addOption(new Option("--at <x,...>", "at these points; in more dimensions X:Y,X:Y or X:Y:Z").conflicts("cells"))
    .option("--cells <n>", `on so many even cells, along each side in more dimensions (default: ${DEFAULT_CELLS})`)
    .addOption(
      new Option("--values <kind>", "values at the centres, or cell averages")
        .choices(["points", "averages"])
        .default("points"),
    )
    .option("--time <t>", "at this time, instead of the problem's")
    .addOption(
      new Option("--layer <side>", "print the profile of a boundary layer instead")
        .choices(["left", "right"])
        .conflicts(["at", "cells", "json"]),
    )
    .option("--plot <file>", "also draw the profiles and the waves, as SVG")
    .option("--json", "print JSON, with the waves and any boundary layers, instead of CSV")
    .action(async (nameOrPath: string, options: Options) => {
      if (options.at !== undefined && options.values === "averages")
        throw new InputError("--values averages needs --cells, not --at.");
      const asked = options.time === undefined ? undefined : timeIn(options.time, "--time");
      // A problem cannot end at t = 0, but its solution can be shown there.
      const { name, spec } = untilTime(loadProblem(nameOrPath, context.cwd), asked || undefined);
      const problem = createProblem(spec);
      const { model } = problem;
      const time = asked ?? problem.time;
      const solution = solve(name, problem, time);
      const field = time === 0 ? problem.initial : solution.at(time);
      const samples =
        options.at === undefined ? onCells(problem, field, options) : atPoints(problem, field, options.at);
      const asPoints = Array.from({ length: options.at === undefined ? 0 : samples.count }, (_, i) =>
        samples.pointAt(i),
      );
      const layers = solution.layers?.map((layer) => layerData(model, layer));
      const measures = solution.measures?.(time);
      const warnings = [...(solution.warnings ?? []), ...outsideDomain(problem, asPoints)];
      for (const warning of warnings) context.err(`warning: ${warning}\n`);
      if (options.plot !== undefined) await plot(resolve(context.cwd, options.plot), name, problem, solution, time);
      if (options.json) {
        const waves = solution.waves.map((wave) => waveData(model, wave));
        const about = { problem: name, time, method: solution.method };
        await print(json(about, [...partsOf(problem, samples)], { waves, layers, measures, warnings }), context);
      } else if (options.layer) {
        const profile = layers?.find(({ side }) => side === options.layer)?.profile;
        if (!profile) throw new InputError(`--layer: ${name} has no boundary layer on the ${options.layer}.`);
        await print(csv([{ y: profile.y, ...profile.values }]), context);
      } else {
        for (const { side, trace } of layers ?? []) context.err(`${side} trace: ${trace.join(", ")}\n`);
        for (const [quantity, value] of Object.entries(measures ?? {})) context.err(`${quantity}: ${value}\n`);
        await print(csv(tableOf(partsOf(problem, samples))), context);
      }
    });
};
