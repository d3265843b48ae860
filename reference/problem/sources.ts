/** The right-hand side of a problem: what the user wrote or asked to have derived, and what a bed or a geometry adds. */
import { InputError } from "../errors.js";
import { isShallowWater } from "../models/shallow-water.js";
import { type Problem, placeAndTime } from "../problem.js";
import { divergenceOf } from "../smooth/residual.js";
import { sidePressure } from "./geometry.js";
import type { Setting } from "./pieces.js";
import { readExpressions } from "./read.js";

type Source = NonNullable<Problem["source"]>;

function sum(terms: readonly (Source | undefined)[]): Source | undefined {
  const [first, ...rest] = terms.filter((term) => term !== undefined);
  const others = rest.length > 0 && sum(rest);
  if (!others) return first;
  return (q, point, time) => {
    const more = others(q, point, time);
    return first(q, point, time).map((value, k) => value + more[k]);
  };
}

/** -g h b': the weight of the water, along the bed. */
function bedSlope({ model, bed }: Setting): Source | undefined {
  const water = model.carrier ?? model;
  if (!bed || bed.isFlat || !isShallowWater(water)) return undefined;
  return (q, [x]) => q.map((_, k) => (k === 1 ? -water.gravity * q[0] * bed.slope(x) : 0));
}

function written({ spec, model }: Setting): Source {
  const terms = readExpressions(spec.source, model.conserved, [...placeAndTime(model), ...model.variables], "source");
  return (q, point, time) => {
    const values = [...point, time, ...model.toPrimitive(q)];
    return terms.map((term) => term.evaluate(...values));
  };
}

/** The function of place and time that, with the sources which the equations have anyway, makes the solution exact. */
function derived(setting: Setting, inherent: Source | undefined): Source {
  const { spec, model } = setting;
  if (spec.solution === undefined)
    throw new InputError("source: it can be derived only for a stated solution. Add the key solution.");
  const formulas = readExpressions(spec.solution, model.variables, placeAndTime(model), "solution");
  const divergence = divergenceOf(setting, formulas);
  return (_, point, time) => {
    const { rate } = divergence(point, time);
    const given = inherent?.(model.toConserved(formulas.map((f) => f.evaluate(...point, time))), point, time);
    return given ? rate.map((value, k) => value - given[k]) : rate;
  };
}

/** What a bed and a geometry add. It acts on the momentum alone. */
export const inherentSource = (setting: Setting): Source | undefined =>
  sum([bedSlope(setting), setting.geometry && sidePressure(setting.model, setting.geometry)]);

/** What the key `source` adds to that. */
export function addedSource(setting: Setting): Source | undefined {
  if (setting.spec.source === undefined) return undefined;
  return setting.spec.source === "derived" ? derived(setting, inherentSource(setting)) : written(setting);
}

export const readSource = (setting: Setting): Source | undefined =>
  sum([addedSource(setting), inherentSource(setting)]);
