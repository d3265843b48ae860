import type { Parameters, Values } from "../../reference/parameters.js";
import type { Problem } from "../../reference/problem.js";
import type { Check } from "../checks/check.js";
import type { Claims } from "../checks/claims.js";
import type { Simulation } from "../simulation/simulation.js";
import { type Feature, unhandledFeature } from "./features.js";

/** A scheme's circumstances in one study. */
export interface Setting<Declared extends Parameters = Parameters> {
  readonly problem: Problem;
  readonly parameters: Values<Declared>;
  readonly cfl: number;
}

/** What every scheme declares, however it is built. */
export interface Declaration<Declared extends Parameters = Parameters> {
  readonly id: string;
  /** One line, for `list` and the catalogue. */
  readonly summary?: string;
  /** The paper, by author and title. */
  readonly source?: string;
  /** The ids of the models that it runs on. "scalar" is every scalar law and "all" every model, in one dimension. */
  readonly models?: string | readonly string[];
  /** What it can deal with beyond the plain equations, such as "bed". It declines a problem that has anything else. */
  readonly handles?: readonly Feature[];
  /** The named problems that it meets when none is given, where the standard ones do not suit it. */
  readonly problems?: readonly string[];
  readonly parameters?: Declared;
  /** The default Courant number. */
  readonly cfl?: number;
  readonly claims?: Claims | ((setting: Setting<Declared>) => Claims);
  /** Why a problem is outside the scheme's hypotheses, if it is. */
  declines?(setting: Setting<Declared>): string | undefined;
  /** The meshes to use where a study names none, if the usual ones do not suit. */
  cells?(setting: Setting<Declared>): readonly number[] | undefined;
  /** Checks of properties that only this scheme has. */
  readonly checks?: readonly Check[];
}

/** The general form of a scheme: it starts a simulation on a mesh of so many cells. */
export interface SchemeDefinition<Declared extends Parameters = Parameters> extends Declaration<Declared> {
  start(setting: Setting<Declared>, cells: number): Simulation;
}

/** A scheme with its defaults filled in, as the builders return it. */
export interface Scheme extends SchemeDefinition {
  readonly models: readonly string[];
  readonly parameters: Parameters;
  readonly cfl: number;
  readonly claims: (setting: Setting) => Claims;
  declines(setting: Setting): string | undefined;
}

const DEFAULT_CFL = 0.45;

function outsideModels(models: readonly string[], { model, domainZ }: Problem): string | undefined {
  if (domainZ) return "schemes run in one or two dimensions; in three, audit the files of a solver";
  const general = !model.along && (models.includes("all") || (models.includes("scalar") && (model.law || model.at)));
  if (general || models.includes((model.carrier ?? model).id)) return undefined;
  return `it runs on ${models.includes("all") ? "models in one dimension" : models.join(", ")}, not on ${model.id}`;
}

/** A scheme in the general form. The other builders end here. */
export function simulationScheme<const Declared extends Parameters>(typed: SchemeDefinition<Declared>): Scheme {
  // Settings are checked against the declared parameters before a scheme sees them, which the types cannot express.
  const definition = typed as unknown as SchemeDefinition;
  const { claims = {}, cfl = DEFAULT_CFL, parameters = {} } = definition;
  const models = [definition.models ?? "scalar"].flat();
  return {
    ...definition,
    models,
    parameters,
    cfl,
    claims: typeof claims === "function" ? claims : () => claims,
    declines: (setting) =>
      outsideModels(models, setting.problem) ??
      unhandledFeature(definition.handles ?? [], setting.problem) ??
      definition.declines?.(setting),
  };
}

/** The order in space that a declaration claims in a setting, which is what the harness's own part must not cap. */
export function claimedOrder<Declared extends Parameters>(
  { claims }: Declaration<Declared>,
  setting: Setting<Declared>,
): number {
  const { order, "space-order": inSpace } = (typeof claims === "function" ? claims(setting) : claims) ?? {};
  return Math.max(order || 1, inSpace || 1);
}
