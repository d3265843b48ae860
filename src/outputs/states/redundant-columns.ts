/** A column that says again what others do is not judged, but it must agree with them. */

import { magnitudeOf } from "../../trace/measures.js";
import { ROUND_OFF } from "../../trace/round-off.js";
import { plainName } from "../formats/column-names.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import { placeOf } from "../formats/table.js";
import type { Audit } from "../layout.js";
import { figure, groupBy, type Labelled, subjectOf } from "../variables/variables.js";
import { evaluated, type Meaning } from "./meanings.js";
import type { Snapshot } from "./snapshot.js";

export interface Redundant {
  readonly column: Labelled & { readonly path: string };
  readonly meaning: Meaning;
  /** How that meaning was found, as a clause to follow it. */
  readonly basis: string;
}

type InFrame = Redundant & { readonly snapshot: Snapshot };

/** Beside a full state these are more often something else: a radius, a velocity across, a viscous pressure, a speed. */
const WEAK_NAMES = /^(?:r|d|u|v|q|vel|velocity)$/;

/** The worst disagreement that rounding does not explain, as a reason. */
function contradiction({ column, meaning, snapshot }: InFrame): string | undefined {
  const { fields, precision, single } = snapshot;
  const others = meaning.needs.map((name) => ({ values: fields[name], precision: precision[name] }));
  const expected = evaluated(meaning.of, others);
  // A pressure is a difference of energies, so round-off counts against the largest value and not each one.
  const unit = single || column.single ? (SINGLE_ROUND_OFF * ROUND_OFF) / Number.EPSILON : Math.sqrt(Number.EPSILON);
  const arithmetic = unit * magnitudeOf(expected.values.filter(Number.isFinite));
  let [worst, most] = [-1, 0];
  for (let cell = 0; cell < column.values.length; cell++) {
    const own = meaning.id === "mach" ? Math.abs(column.values[cell]) : column.values[cell];
    const excess =
      Math.abs(own - expected.values[cell]) - 2 * (column.precision[cell] + expected.precision[cell]) - arithmetic;
    // In vacuum a quotient is anything.
    if (Number.isFinite(expected.values[cell]) && most < Infinity && !(excess <= most))
      [worst, most] = [cell, Number.isNaN(excess) ? Infinity : excess];
  }
  if (worst < 0) return undefined;
  return (
    `as ${meaning.phrase} it contradicts the columns that are judged: ${placeOf(column.path, column, worst)} has ` +
    `${figure(column.values[worst])} where they give ${figure(expected.values[worst])}`
  );
}

export function checkRedundant(all: readonly InFrame[], { warn, used, unused }: Audit): void {
  for (const group of groupBy(all, ({ column }) => column.label)) {
    const [{ column, meaning, basis }] = group;
    const checkable = group.filter(({ snapshot }) =>
      meaning.needs.every((name) => Object.hasOwn(snapshot.fields, name)),
    );
    const reason = checkable.map(contradiction).findLast((found) => found !== undefined);
    if (checkable.length === 0)
      unused(subjectOf(column), `it is ${meaning.phrase}, from which no missing variable follows`);
    else if (reason === undefined) used(column.label, `${meaning.phrase}${basis}; it agrees with the other columns`);
    else {
      unused(subjectOf(column), reason);
      if (!WEAK_NAMES.test(plainName(column.name ?? ""))) warn(`${subjectOf(column)} is not used: ${reason}`);
    }
  }
}
