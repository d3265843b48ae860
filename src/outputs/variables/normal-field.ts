/** In MHD the field along the problem is a parameter. A column that holds it shows whether the same one was used. */
import { isMhd } from "../../../reference/models/mhd/mhd.js";
import { magnitudeOf, rangeOf } from "../../trace/measures.js";
import { SINGLE_ROUND_OFF } from "../formats/numbers.js";
import type { Audit } from "../layout.js";
import { candidates, type Naming } from "./spellings.js";
import { figure, type Labelled, subjectOf } from "./variables.js";

export const isNormalField = (column: Labelled, naming: Naming): boolean =>
  isMhd(naming.model.carrier ?? naming.model) && candidates([column], "bx", naming).length > 0;

/** On an oblique mesh the column scatters by the truncation error, so it need only have bx within its range. */
export function checkNormalField(column: Labelled, { problem, used, warn }: Audit): void {
  const model = problem.model.carrier ?? problem.model;
  if (!isMhd(model)) return;
  const [least, most] = rangeOf(column.values);
  const slack = magnitudeOf(column.precision) + SINGLE_ROUND_OFF * Math.abs(model.bx);
  used(column.label, "the field along the problem, to be compared with bx");
  if (least - slack <= model.bx && model.bx <= most + slack) return;
  warn(
    `${subjectOf(column)} has ${figure((least + most) / 2)}, and the problem has bx = ${figure(model.bx)}; ` +
      "check its sign and its units, in which the magnetic pressure is B^2/2",
  );
}
