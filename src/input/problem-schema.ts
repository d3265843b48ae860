/** The JSON schema of a problem. Models and admissibility conditions enter it through their declarations. */

import { flows, models, solvers } from "../../reference/catalogue.js";
import type { Parameter, Parameters } from "../../reference/parameters.js";
import { VARIABLE_KINDS } from "../../reference/problem/data-reader.js";
import { GEOMETRIES } from "../../reference/problem/geometry.js";
import { SIDE_NAMES } from "../../reference/problem.js";
import { mapping, type Schema } from "./validate.js";

interface Variant {
  readonly properties: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
}

const constant = (description: string): Schema => ({ type: ["number", "string"], description });

const list = (items: Schema, description: string, length?: number): Schema => ({
  type: "array",
  items,
  description,
  ...(length === undefined ? { minItems: 1 } : { minItems: length, maxItems: length }),
});

const number = constant("A number, or a constant expression such as 5/3.");
const formula = constant("A number or an expression.");
const state = (what: string): Schema => list(number, `${what}: one number for each primitive variable.`);

/** A mapping whose other keys depend on one of them. Unlike oneOf, if/then keeps messages to the variant meant. */
const tagged = (tag: string, description: string, variants: Readonly<Record<string, Variant>>): Schema => ({
  type: "object",
  description,
  required: [tag],
  properties: { [tag]: { enum: Object.keys(variants), description: Object.keys(variants).join(", ") } },
  allOf: Object.entries(variants).map(([name, { properties, required }]) =>
    conditional(
      { required: [tag], properties: { [tag]: { const: name } } },
      mapping({ [tag]: {}, ...properties }, required),
    ),
  ),
});

function conditional(condition: Schema, then: Schema, otherwise?: Schema): Schema {
  return { if: condition, then, ...(otherwise && { else: otherwise }) };
}

/** Only its shape: ranges are checked once constant expressions have been evaluated. */
function parameterSchema(parameter: Parameter): Schema {
  const common = { description: parameter.description, default: parameter.default };
  if (parameter.type === "choice") return { enum: parameter.choices, ...common };
  if (parameter.type === "boolean") return { type: "boolean", ...common };
  if (parameter.type === "list") return list({ type: ["number", "string"] }, parameter.description);
  if (parameter.type !== "matrix") return { type: ["number", "string"], ...common };
  const matrix = list(list(number, "A row."), "A square matrix, row by row.");
  return {
    ...(parameter.names ? conditional({ type: "string" }, { enum: parameter.names }, matrix) : matrix),
    ...common,
  };
}

function declaredVariant(parameters: Parameters): Variant {
  const declared = Object.entries(parameters);
  const properties = Object.fromEntries(declared.map(([name, parameter]) => [name, parameterSchema(parameter)]));
  const required = declared.filter(([, { optional, default: value }]) => !optional && value === undefined);
  return { properties, required: required.map(([name]) => name) };
}

const modelVariants = models.map(({ id, parameters }) => [id, declaredVariant(parameters)]);

/** Which solver of a kind applies depends on the model, so the keys of all are allowed here. */
function admissibilityVariant(kind: string): [string, Variant] {
  const declared = solvers.filter((s) => s.admissibility === kind).flatMap((s) => Object.entries(s.parameters));
  const properties = declared.map(([name, { description }]) => {
    const forms = declared.filter(([other]) => other === name).map(([, parameter]) => parameterSchema(parameter));
    return [name, forms.length === 1 ? forms[0] : { anyOf: forms, description }];
  });
  return [kind, { properties: Object.fromEntries(properties) }];
}

const admissibilityKinds = new Set(["classical", ...solvers.map((solver) => solver.admissibility)]);

const writtenData: Readonly<Record<string, Variant>> = {
  riemann: {
    properties: {
      left: state("The state left of the jump"),
      right: state("The state right of the jump"),
      at: constant("The jump is at x = at, or on normal . (x, y, z) = at."),
      normal: {
        ...list(number, "In more dimensions, the direction from the left state to the right one.", 2),
        maxItems: 3,
      },
    },
    required: ["left", "right"],
  },
  constant: { properties: { state: state("The state everywhere") }, required: ["state"] },
  expression: {
    properties: { values: list(formula, "One expression in x (y, z) for each primitive variable.") },
    required: ["values"],
  },
  piecewise: {
    properties: {
      breaks: list(number, "Where the pieces meet, ascending."),
      pieces: list(list(formula, "One expression in x for each primitive variable."), "One more piece than breaks."),
    },
    required: ["breaks", "pieces"],
  },
  quadrants: {
    properties: {
      at: list(number, "The point where the quadrants meet.", 2),
      states: list(state("A quadrant"), "Upper right, upper left, lower left, lower right.", 4),
    },
    required: ["at", "states"],
  },
};

const centre = list(number, "In two or three dimensions; the origin by default.");

const variables: Schema = { enum: VARIABLE_KINDS, description: "In which the data are written; primitive by default." };

const initial = tagged(
  "kind",
  "The initial data.",
  Object.fromEntries([
    ...Object.entries(writtenData).map(([kind, data]) => [
      kind,
      { ...data, properties: { ...data.properties, variables } },
    ]),
    ...flows.map(({ kind, parameters, isRadial }) => {
      const { properties, required } = declaredVariant(parameters);
      return [kind, { properties: isRadial ? { ...properties, centre } : properties, required }];
    }),
  ]),
);

const BOUNDARY_KINDS = ["outflow", "periodic", "wall", "exact"];

const kindOr = (otherwise: Schema, description: string): Schema => ({
  type: ["string", "object"],
  description,
  ...conditional({ type: "string" }, { enum: BOUNDARY_KINDS }, otherwise),
});

const side = kindOr(
  tagged("kind", "A boundary condition.", {
    ...Object.fromEntries(BOUNDARY_KINDS.map((kind) => [kind, { properties: {} }])),
    dirichlet: { properties: { state: state("The state outside") }, required: ["state"] },
  }),
  "The condition at one end or side.",
);

const domain: Schema = {
  ...list({}, "[a, b], or one such interval per axis.", 2),
  maxItems: 3,
  ...conditional(
    { contains: { type: "array" } },
    { items: list(number, "An interval.", 2) },
    { items: number, maxItems: 2 },
  ),
};

export const problemSchema: Schema = mapping(
  {
    $schema: { type: "string", description: "For editors." },
    name: { type: "string", minLength: 1, description: "Its name in reports; by default that of the file." },
    description: { type: "string" },
    model: tagged("id", "The equation and its parameters.", Object.fromEntries(modelVariants)),
    admissibility: tagged(
      "kind",
      "Which discontinuities are allowed; classical by default.",
      Object.fromEntries([...admissibilityKinds].map(admissibilityVariant)),
    ),
    geometry: { enum: GEOMETRIES, description: "Planar by default. Otherwise x is the radius." },
    tracers: list({ type: "string" }, "Names of passive scalars, whose concentrations follow the model's variables."),
    initial,
    boundary: kindOr(
      mapping(Object.fromEntries(SIDE_NAMES.flat().map((name) => [name, side])), ["left", "right"]),
      "Outflow by default.",
    ),
    domain,
    time: constant("The final time."),
    source: {
      type: ["array", "string"],
      description: "The right-hand side, or derived: whatever makes the solution exact.",
      ...conditional(
        { type: "string" },
        { enum: ["derived"] },
        list(formula, "One expression in x, t and the primitive variables for each conserved variable."),
      ),
    },
    solution: list(formula, "A known solution: one expression in x (y, z) and t for each primitive variable."),
  },
  ["model", "domain", "time"],
);
