/** An exact solution as plain data, which `exact` prints as JSON or CSV. */
import type { Model, State } from "../../reference/model.js";
import type { BoundaryLayer, PlacedWave } from "../../reference/solution.js";

/** Columns of one length, by name. */
export type Columns = Readonly<Record<string, readonly (number | null)[]>>;

const PROFILE_INTERVALS = 200;

/** A primitive state, with null for the velocity of a vacuum, which has none. */
function shown(model: Model, w: State): (number | null)[] {
  const vacuum = model.isVacuum?.(model.toConserved(w));
  return w.map((value, k) => (vacuum && ["u", "v"].includes(model.variables[k]) ? null : value));
}

export function byVariable(model: Model, states: readonly State[]): Columns {
  const rows = states.map((w) => shown(model, w));
  return Object.fromEntries(model.variables.map((name, k) => [name, rows.map((row) => row[k])]));
}

export const waveData = (model: Model, wave: PlacedWave): object => ({
  ...wave,
  left: shown(model, wave.left),
  right: shown(model, wave.right),
});

interface LayerData extends Omit<BoundaryLayer, "profile"> {
  readonly profile: { readonly y: readonly number[]; readonly values: Columns };
}

export function layerData(model: Model, layer: BoundaryLayer): LayerData {
  const { side, trace, thickness } = layer;
  const y = Array.from(
    { length: thickness > 0 ? PROFILE_INTERVALS + 1 : 1 },
    (_, i) => (thickness * i) / PROFILE_INTERVALS,
  );
  return {
    side,
    trace,
    thickness,
    profile: {
      y,
      values: byVariable(
        model,
        y.map((at) => layer.profile(at)),
      ),
    },
  };
}

/** Every number with the digits that give it back exactly, and an empty field for null. A piece of text for each part. */
export function* csv(parts: Iterable<Columns>): Generator<string> {
  let header: string | undefined;
  for (const columns of parts) {
    const all = Object.values(columns);
    header = header === undefined ? `${Object.keys(columns).join(",")}\n` : "";
    yield header + all[0].map((_, i) => `${all.map((column) => column[i]).join(",")}\n`).join("");
  }
}

/** The members of a JSON object whose columns come in parts, without its braces. */
export function* jsonMembers(parts: readonly Columns[]): Generator<string> {
  for (const [k, name] of Object.keys(parts[0]).entries()) {
    yield `${k === 0 ? "" : ","}${JSON.stringify(name)}:[`;
    for (const [i, columns] of parts.entries()) yield (i === 0 ? "" : ",") + JSON.stringify(columns[name]).slice(1, -1);
    yield "]";
  }
}
