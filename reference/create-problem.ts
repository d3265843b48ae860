import { models, solvers } from "./catalogue.js";
import { InputError } from "./errors.js";
import { constant, quote } from "./math/expression.js";
import { alongAxes, dimensionsOf, type Model, type State } from "./model.js";
import { singularityBetween } from "./models/scalar/calculus.js";
import { defaultBoundary, planeData } from "./plane/data.js";
import { readBoundary } from "./problem/boundary.js";
import { lineData, rangesOf } from "./problem/line-data.js";
import type { Setting } from "./problem/pieces.js";
import { readExpressions, readInterval, readMapping, readTuple, readWord } from "./problem/read.js";
import { allSides, COORDINATES, type Interval, type Problem, type ProblemSpec } from "./problem.js";
import { readParameters } from "./read-parameters.js";
import { didYouMean } from "./suggest.js";

const KEYS = [
  "name",
  "description",
  "model",
  "admissibility",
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
  const serving = solvers.filter((solver) => solver.serves(model));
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

const coordinatesOf = (model: Model): readonly string[] => [...COORDINATES.slice(0, dimensionsOf(model)), "t"];

function readSource({ spec, model }: Setting): Problem["source"] {
  if (spec.source === undefined) return undefined;
  const terms = readExpressions(spec.source, model.conserved, [...coordinatesOf(model), ...model.variables], "source");
  return (q, point, time) => {
    const values = [...point, time, ...model.toPrimitive(q)];
    return terms.map((term) => term.evaluate(...values));
  };
}

/** The primitive states that the ends prescribe. */
function boundaryStates({ spec, model, boundary, domain, time }: Setting): readonly State[] {
  const solution =
    spec.solution === undefined
      ? undefined
      : readExpressions(spec.solution, model.variables, coordinatesOf(model), "solution");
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

/** Checks and compiles a problem. Whatever is wrong with it is an InputError that names the key. */
export function createProblem(spec: ProblemSpec): Problem {
  readMapping(spec, "problem", KEYS);
  const planar = Array.isArray(spec.domain) && Array.isArray(spec.domain[0]);
  const dimensions = planar ? Math.max(2, Math.min(3, spec.domain.length)) : 1;
  const model = readModel(spec.model, dimensions);
  const time = constant(spec.time, "time");
  if (time <= 0) throw new InputError(`time: must be above 0, got ${time}.`);
  const boundary = readBoundary(spec.boundary ?? (planar ? defaultBoundary(spec, model) : "outflow"), model);
  const setting = { spec, model, boundary, time, ...readDomain(spec.domain, dimensions) };
  const data = planar ? planeData(spec, model) : lineData(setting);
  const extremes = [0, 1].map((end) => data.ranges.map((range) => range[end]));
  const ranges = rangesOf([...extremes, ...boundaryStates(setting)]);
  checkFlux(model, ranges[0]);
  const admissibility = readAdmissibility(spec.admissibility ?? { kind: "classical" }, model);
  return { ...setting, ...data, ...admissibility, ranges, source: readSource(setting) };
}
