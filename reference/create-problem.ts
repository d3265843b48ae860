import { readBed } from "./balance/bed.js";
import { flows, models, solvers } from "./catalogue.js";
import { InputError } from "./errors.js";
import { constant, quote } from "./math/expression.js";
import { alongAxes, dimensionsOf, type Model, type State } from "./model.js";
import { singularityBetween } from "./models/scalar/calculus.js";
import { defaultBoundary, planeData } from "./plane/data.js";
import { readBoundary } from "./problem/boundary.js";
import { type FlowDefinition, flowData } from "./problem/flow.js";
import { radialBoundary, readGeometry } from "./problem/geometry.js";
import { lineData, rangesOf } from "./problem/line-data.js";
import type { Setting } from "./problem/pieces.js";
import { readExpressions, readInterval, readMapping, readTuple, readWord } from "./problem/read.js";
import { readSource } from "./problem/sources.js";
import { allSides, type Interval, type Problem, type ProblemSpec, placeAndTime, type StatedSpec } from "./problem.js";
import { isColdGas } from "./radial/cold-gas.js";
import { radialData } from "./radial/in-space.js";
import { readParameters } from "./read-parameters.js";
import { didYouMean } from "./suggest.js";
import { readTracers } from "./tracers/model.js";
import { tracerSolver } from "./tracers/solver.js";
import { checkVarying, placed } from "./varying/model.js";

const KEYS = [
  "name",
  "description",
  "model",
  "admissibility",
  "geometry",
  "tracers",
  "initial",
  "boundary",
  "domain",
  "time",
  "source",
  "solution",
];
/** Times at which a given solution is sampled for the values that it feeds in at an exact end. */
const BOUNDARY_SAMPLES = 1024;

const DOMAINS = ["[a, b]", "[[a, b], [c, d]]", "[[a, b], [c, d], [e, f]]"];

function readModel(value: unknown, dimensions: number): Model {
  const { id, ...parameters } = readMapping(value, "model");
  const ids = models.map((definition) => definition.id);
  const word = readWord(id, ids, "model.id");
  const definition = models[ids.indexOf(ids.includes(`${word}-${dimensions}d`) ? `${word}-${dimensions}d` : word)];
  const model = definition.create(readParameters(definition.parameters, parameters, "model"));
  if (dimensions === dimensionsOf(model)) return model;
  throw new InputError(`domain: the model ${word} needs a domain of the form ${DOMAINS[dimensionsOf(model) - 1]}.`);
}

function readAdmissibility(value: unknown, model: Model): Pick<Problem, "admissibility" | "riemann"> {
  const { kind, ...given } = readMapping(value, "admissibility");
  if (model.carrier && kind === "classical") {
    const { admissibility, riemann } = readAdmissibility(value, model.carrier);
    return { admissibility, riemann: riemann && tracerSolver(model.carrier, riemann) };
  }
  // The exact solvers of a gas need a speed of sound.
  const serving = isColdGas(model) ? [] : solvers.filter((solver) => solver.serves(model));
  const solver = serving.find((candidate) => candidate.admissibility === kind);
  if (!solver && kind !== "classical") {
    const kinds = [...new Set(["classical", ...serving.map((candidate) => candidate.admissibility)])];
    throw new InputError(
      `admissibility.kind: the model ${model.id} has no condition ${quote(kind)}; it has ${kinds.join(", ")}.` +
        didYouMean(String(kind), kinds),
    );
  }
  const parameters = readParameters(solver?.parameters ?? {}, given, "admissibility");
  return { admissibility: { ...parameters, kind: String(kind) }, riemann: solver?.create(model, parameters) };
}

function readDomain(value: unknown, dimensions: number): Pick<Problem, "domain" | "domainY" | "domainZ"> {
  if (dimensions === 1) return { domain: readInterval(value, "domain") };
  const sides = readTuple(value, ["[a, b]", "[c, d]", "[e, f]"].slice(0, dimensions), "domain");
  const [domain, domainY, domainZ] = sides.map((side, axis) => readInterval(side, `domain[${axis}]`));
  return { domain, domainY, ...(domainZ && { domainZ }) };
}

/** The primitive states that the ends prescribe. */
function boundaryStates({ spec, model, boundary, domain, time }: Setting): readonly State[] {
  const solution =
    spec.solution === undefined
      ? undefined
      : readExpressions(spec.solution, model.variables, placeAndTime(model), "solution");
  return allSides({ boundary }).flatMap((side, end) => {
    if (side.kind === "dirichlet") return [side.state];
    if (side.kind !== "exact" || !solution || model.along) return [];
    const times = Array.from({ length: BOUNDARY_SAMPLES }, (_, i) => (time * (i + 1)) / BOUNDARY_SAMPLES);
    return times.map((t) => solution.map((w) => w.evaluate(domain[end], t))).filter((w) => w.every(Number.isFinite));
  });
}

function checkFlux(model: Model, [low, high]: Interval): void {
  for (const { law } of alongAxes(model)) {
    const flaw = law && singularityBetween(law, low, high);
    if (flaw) throw new InputError(`model: the flux ${flaw}, within the range [${low}, ${high}] of the data.`);
  }
}

/** A stated solution is its own initial data. */
function withData(spec: ProblemSpec | StatedSpec): ProblemSpec {
  if ("initial" in spec && spec.initial !== undefined) return spec;
  if (spec.solution === undefined) throw new InputError("initial: it is missing. Give the data, or a solution.");
  return { ...spec, initial: { kind: "expression", values: spec.solution } };
}

function usualBoundary(spec: ProblemSpec, model: Model, flow: FlowDefinition | undefined): ProblemSpec["boundary"] {
  if (model.along) return flow ? "exact" : defaultBoundary(spec, model);
  return flow?.boundary ?? "outflow";
}

function readSetting(spec: ProblemSpec, flow: FlowDefinition | undefined): Setting {
  const dimensions =
    Array.isArray(spec.domain) && Array.isArray(spec.domain[0]) ? Math.max(2, Math.min(3, spec.domain.length)) : 1;
  const written = readTracers(spec.tracers, readModel(spec.model, dimensions));
  const time = constant(spec.time, "time");
  if (time <= 0) throw new InputError(`time: must be above 0, got ${time}.`);
  const extents = readDomain(spec.domain, dimensions);
  const model = placed(flow?.adapt(written) ?? written, extents);
  const geometry = readGeometry(spec.geometry, model, extents);
  const sides = readBoundary(spec.boundary ?? usualBoundary(spec, model, flow), model);
  const boundary = geometry ? radialBoundary(sides, extents.domain) : sides;
  return { spec, model, boundary, time, ...extents, geometry, bed: readBed(model, extents.domain) };
}

function readData(setting: Setting, flow: FlowDefinition | undefined): Pick<Problem, "initial" | "ranges"> {
  const { spec, model } = setting;
  if (!flow) return model.along ? planeData(spec, model) : lineData(setting);
  if (model.along) return radialData(setting, createProblem);
  const { kind: _, ...parameters } = spec.initial;
  return flowData(setting, flow.create(setting, readParameters(flow.parameters, parameters, "initial")));
}

/** Checks and compiles a problem. Whatever is wrong with it is an InputError that names the key. */
export function createProblem(given: ProblemSpec | StatedSpec): Problem {
  readMapping(given, "problem", KEYS);
  const spec = withData(given);
  const flow = flows.find(({ kind }) => kind === readMapping(spec.initial, "initial").kind);
  const setting = readSetting(spec, flow);
  // This reads the solution, which is to blame for a fault in data that were copied from it.
  const prescribed = boundaryStates(setting);
  const data = readData(setting, flow);
  const extremes = [0, 1].map((end) => data.ranges.map((range) => range[end]));
  const ranges = rangesOf([...extremes, ...prescribed]);
  checkFlux(setting.model, ranges[0]);
  checkVarying({ ...setting, ranges });
  const admissibility = readAdmissibility(spec.admissibility ?? { kind: "classical" }, setting.model);
  return { ...setting, ...data, ...admissibility, ranges, source: readSource(setting) };
}
