/** Initial data that are named by the flow which follows from them, such as `lake` or `sedov`. */
import { equationFlaw } from "../candidate/boxes.js";
import { candidateOf, fieldOf } from "../candidate/candidate.js";
import { boundaryFlaw } from "../candidate/ends.js";
import { jumpFlaw, roughPlacesAt } from "../candidate/jumps.js";
import { distinct } from "../math/sign-changes.js";
import type { Model, State } from "../model.js";
import type { Parameters, Values } from "../parameters.js";
import type { Problem, ProblemSpec } from "../problem.js";
import type { ExactSolution, Field, Reference } from "../solution.js";
import { rangesOf } from "./line-data.js";
import type { Setting } from "./pieces.js";
import { samplesOf } from "./profile.js";

/** A solution in closed form, or nearly, on the whole line. It is certified before it is used. */
export interface Flow extends Pick<ExactSolution, "method" | "regularity" | "measures" | "accuracy"> {
  /** Primitive. */
  value(x: number, t: number): State;
  /** Where it jumps or has a kink. The list is equally long at all times, and each entry moves continuously. */
  breaks(t: number): readonly number[];
  /** The amount of each conserved variable that sits in the point x = 0 at t = 0, for x >= 0. */
  readonly pointMass?: State;
  /** The bed that schemes are given, where it is not the model's. */
  readonly bed?: Problem["bed"];
  /** What is wrong with it, among the things that the equations and the jump conditions cannot see. */
  flaw?(): string | undefined;
}

export interface FlowDefinition<Declared extends Parameters = Parameters> {
  /** The `kind` of the initial data. */
  readonly kind: string;
  readonly parameters: Declared;
  /** It may be posed in the plane or in space too, around a `centre`. */
  readonly isRadial?: true;
  /** The boundary of a problem that names none. */
  readonly boundary: NonNullable<ProblemSpec["boundary"]>;
  /** The problem's model as this flow needs it. Throws an InputError for one that it does not serve. */
  adapt(model: Model): Model;
  create(setting: Setting, parameters: Values<Declared>): Flow;
}

/** Types the parameters of `create` from their declarations. */
export const defineFlow = <const Declared extends Parameters>(definition: FlowDefinition<Declared>): FlowDefinition =>
  definition;

function fieldAt(setting: Setting, { value, breaks, pointMass }: Flow, t: number): Field {
  const field = fieldOf(setting, (x) => value(x, t), distinct(breaks(t)));
  if (t > 0 || !pointMass) return field;
  return {
    ...field,
    average(region) {
      const mean = field.average(region);
      if (region.kind !== "interval" || region.from === region.to) return mean;
      const { from, to } = region;
      const halves = Number(from <= 0 && to > 0) + Number(from < 0 && to >= 0);
      const volume = (to - from) * (setting.geometry?.meanArea(from, to) ?? 1);
      return mean.map((density, k) => density + (halves * pointMass[k]) / volume);
    },
  };
}

/** The ranges are those of the whole flow: data that are cold, or at rest, do not show its scales. */
export function flowData(setting: Setting, flow: Flow): Pick<Problem, "initial" | "ranges" | "flow" | "bed"> {
  const states = [0, setting.time / 2, setting.time].flatMap((t) =>
    samplesOf(setting.domain, 256).map((x) => flow.value(x, t)),
  );
  return { initial: fieldAt(setting, flow, 0), ranges: rangesOf(states), flow, bed: flow.bed ?? setting.bed };
}

/** Boxes cannot start on a point mass, so they start after this share of the time. */
const AFTER_THE_BANG = 1 / 16;

export function flowMethod(problem: Problem): Reference | undefined {
  const { flow, spec, time } = problem;
  if (!flow || spec.solution !== undefined) return undefined;
  const { method, regularity, measures, accuracy } = flow;
  if (spec.source !== undefined) return { kind: "unknown", reason: `the ${method} has no source of that kind` };
  // Most searches run along x, at one time.
  let latest = { t: 0, breaks: flow.breaks(0) };
  const switches = latest.breaks.map((_, i) => (x: number, t: number) => {
    if (t !== latest.t) latest = { t, breaks: flow.breaks(t) };
    return x - latest.breaks[i];
  });
  const candidate = candidateOf(problem, flow.value, switches);
  const unfit = boundaryFlaw(candidate);
  if (unfit) return { kind: "unknown", reason: `the ${method} needs boundary: exact here, since ${unfit}` };
  const jumps = samplesOf([0, time], 4).flatMap((t) => roughPlacesAt(candidate, t).jumps);
  const flaw =
    equationFlaw(candidate, flow.pointMass && AFTER_THE_BANG * time) ??
    jumps.map((jump) => jumpFlaw(candidate, jump)).find((reason) => reason !== undefined) ??
    flow.flaw?.();
  if (flaw) throw new Error(`the ${method} fails its certificate: ${flaw}`);
  const at = (t: number): Field => fieldAt(problem, flow, t);
  return { kind: "exact", solution: { method, regularity, measures, accuracy, waves: [], at } };
}
