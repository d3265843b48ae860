/** Many codes for water write its surface and its bed, and no depth. */
import { isFluid, type Model } from "../../../reference/model.js";
import { plainName } from "../formats/column-names.js";
import { candidates, namingOf } from "./spellings.js";
import type { Labelled } from "./variables.js";

const SURFACE = ["stage", "eta", "level", "surface", "freesurface", "waterlevel"];
const BED = ["b", "zb", "bed", "bottom", "topo", "topography", "elevation"];

/** The columns, with the difference of those two in their place if there is no depth. */
export function withDepth(columns: readonly Labelled[], model: Model): readonly Labelled[] {
  if (!isFluid(model) || model.variables[0] !== "h") return columns;
  const among = (names: readonly string[]): Labelled | undefined =>
    columns.find(({ name = "" }) => names.includes(plainName(name)));
  const bed = among(BED);
  // Beside a small b, a capital H is the surface, as Trixi.jl has it.
  const surface = among(SURFACE) ?? columns.find(({ name }) => name === "H" && bed?.name === "b");
  const others = columns.filter((column) => column !== surface && column !== bed);
  if (!surface || !bed || candidates(others, "h", namingOf(others, model)).length > 0) return columns;
  const values = surface.values.map((level, row) => level - bed.values[row]);
  const precision = surface.values.map(
    (level, row) => surface.precision[row] + bed.precision[row] + Number.EPSILON * Math.abs(level),
  );
  return [...others, { ...surface, name: "h", label: `${surface.label} - ${bed.label}`, values, precision }];
}
