import { InputError } from "../errors.js";
import { dimensionsOf, type Model } from "../model.js";
import { type Problem, SIDE_NAMES, type Side } from "../problem.js";
import { readMapping, readState, readWord } from "./read.js";

const KINDS = ["outflow", "periodic", "wall", "exact", "dirichlet"] as const;

function readSide(value: unknown, model: Model, place: string): Side {
  const side = typeof value === "string" ? { kind: value } : readMapping(value, place, ["kind", "state"]);
  const kind = readWord(side.kind, KINDS, typeof value === "string" ? place : `${place}.kind`);
  if (kind === "dirichlet") {
    if (side.state !== undefined) return { kind, state: readState(side.state, model, `${place}.state`) };
    throw new InputError(`${place}: a Dirichlet end needs its state, as in left: {kind: dirichlet, state: [...]}.`);
  }
  if (side.state !== undefined) throw new InputError(`${place}.state: only a Dirichlet end has a state.`);
  if (kind === "wall" && !model.reflect) {
    throw new InputError(`${place}: the model ${model.id} has no walls. Use outflow, periodic or a Dirichlet state.`);
  }
  return { kind };
}

export function readBoundary(value: unknown, model: Model): Problem["boundary"] {
  if (typeof value === "string") {
    const side = readSide(value, model, "boundary");
    return { left: side, right: side };
  }
  const all = SIDE_NAMES.slice(0, dimensionsOf(model));
  const given = readMapping(value, "boundary", all.flat());
  const pairs = all.slice(1).some((names) => names.some((name) => name in given)) ? all : all.slice(0, 1);
  const sides = pairs.flatMap((names) => {
    const [lower, upper] = names.map((name) => {
      if (pairs.length > 1 && !(name in given))
        throw new InputError(`boundary: the side ${name} is missing. Give each of ${all.flat().join(", ")}.`);
      return readSide(given[name], model, `boundary.${name}`);
    });
    if ((lower.kind === "periodic") !== (upper.kind === "periodic")) {
      const remedy = model.along ? `Make both ${names.join(" and ")} so` : "Write boundary: periodic";
      throw new InputError(`boundary: one end alone cannot be periodic. ${remedy}.`);
    }
    if (pairs.length < all.length && JSON.stringify(lower) !== JSON.stringify(upper))
      throw new InputError(`boundary: where the sides differ, give each of ${all.flat().join(", ")}.`);
    return [lower, upper].map((side, end) => [names[end], side]);
  });
  return Object.fromEntries(sides);
}
