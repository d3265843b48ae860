import { InputError } from "../errors.js";
import { constant, type Expression, quote } from "../math/expression.js";
import type { State } from "../model.js";
import type { Problem } from "../problem.js";
import { type DataReader, dataReader } from "./data-reader.js";
import { type Mapping, readMapping, readWord } from "./read.js";

/** What is known of a problem before its initial data are read. */
export type Setting = Pick<
  Problem,
  "spec" | "model" | "boundary" | "domain" | "domainY" | "domainZ" | "time" | "geometry" | "bed"
>;

/** Initial data in one dimension as they were written: one more piece than breaks, each a state or its formulas. */
export interface Pieces {
  readonly breaks: readonly number[];
  readonly pieces: readonly ({ readonly state: State } | { readonly formulas: readonly Expression[] })[];
}

const KEYS = {
  riemann: ["left", "right", "at"],
  constant: ["state"],
  expression: ["values"],
  piecewise: ["breaks", "pieces"],
} as const;

const MAX_BREAKS = 10_000;

function readBreak(value: unknown, { domain, boundary }: Setting, place: string): number {
  const x = constant(value, place);
  // Only an exact boundary lets in what happens beyond it.
  if ((x > domain[0] || boundary.left.kind === "exact") && (x < domain[1] || boundary.right.kind === "exact")) return x;
  throw new InputError(`${place}: ${x} is not inside the domain [${domain.join(", ")}].`);
}

function readPiece(value: unknown, reader: DataReader, place: string): Pieces["pieces"][number] {
  const formulas = reader.formulas(value, ["x"], place);
  return formulas.some(({ uses }) => uses("x") || uses("t")) ? { formulas } : { state: reader.state(value, place) };
}

function readPiecewise({ breaks, pieces }: Mapping, setting: Setting, reader: DataReader): Pieces {
  if (!Array.isArray(breaks) || breaks.length > MAX_BREAKS) {
    throw new InputError(`initial.breaks: expected a list of at most ${MAX_BREAKS} positions, got ${quote(breaks)}.`);
  }
  if (!Array.isArray(pieces) || pieces.length !== breaks.length + 1) {
    throw new InputError(`initial.pieces: expected a list of ${breaks.length + 1} pieces, one more than the breaks.`);
  }
  const positions = breaks.map((x, i) => readBreak(x, setting, `initial.breaks[${i}]`));
  if (positions.some((x, i) => i > 0 && x <= positions[i - 1])) {
    throw new InputError(`initial.breaks: the positions must increase, got ${quote(positions)}.`);
  }
  return { breaks: positions, pieces: pieces.map((piece, i) => readPiece(piece, reader, `initial.pieces[${i}]`)) };
}

export function readPieces(setting: Setting): Pieces {
  const { spec, model, domain } = setting;
  const initial = readMapping(spec.initial, "initial");
  if (initial.kind === "quadrants" || "normal" in initial) {
    throw new InputError("initial: quadrants and normals need a domain in two dimensions, [[a, b], [c, d]].");
  }
  const kind = readWord(initial.kind, Object.keys(KEYS) as (keyof typeof KEYS)[], "initial.kind");
  readMapping(initial, "initial", ["kind", "variables", ...KEYS[kind]]);
  const reader = dataReader(initial, model);
  const stateAt = (key: string): { state: State } => ({ state: reader.state(initial[key], `initial.${key}`) });
  switch (kind) {
    case "riemann":
      return {
        breaks: [readBreak(initial.at ?? (domain[0] + domain[1]) / 2, setting, "initial.at")],
        pieces: [stateAt("left"), stateAt("right")],
      };
    case "constant":
      return { breaks: [], pieces: [stateAt("state")] };
    case "expression":
      return { breaks: [], pieces: [readPiece(initial.values, reader, "initial.values")] };
    case "piecewise":
      return readPiecewise(initial, setting, reader);
  }
}
