import {
  byName,
  claims,
  count,
  list,
  names,
  number,
  open,
  type Properties,
  type Schema,
  size,
  sketches,
  text,
  verdict,
} from "../result/schema.js";
import { BASELINE_FORMAT } from "./baseline.js";

/** In a baseline, a key that is not understood would be a demand that is silently dropped. */
const closed = (required: Properties, optional: Properties = {}): Schema => ({
  ...open(required, optional),
  additionalProperties: false,
});

const entry = closed(
  { ...names, cells: list(count) },
  {
    study: text,
    suite: text,
    definition: text,
    order: closed({}, { observed: number, expected: number }),
    claimed: byName(verdict),
    knownToFail: byName(verdict),
    unclaimed: byName(verdict),
    concessions: claims,
    figures: list(text),
    steps: list(count),
    times: list(number),
    overshoot: size,
    sketch: sketches,
    estimates: byName(closed({ cells: list(count), l1: list(size), floor: list(size) })),
    errors: byName(closed({ cells: list(count), l1: list(size), l2: list(size), linf: list(size), floor: list(size) })),
  },
);

export const baselineSchema: Schema = {
  title: "shockproof baseline",
  ...closed({ format: { const: BASELINE_FORMAT }, commit: text, results: { ...list(entry), minItems: 1 } }),
};
