/** A suite file, as it is written. */

import type { Constant } from "../../reference/problem.js";
import { mapping, type Schema } from "../input/validate.js";
import { FRAMES, type Frames, solverSchema } from "../outputs/program/command.js";
import { ORIGINS, type Origin } from "../result/result.js";
import type { Demands } from "../study/demands.js";
import { MAX_CELLS, MIN_CELLS } from "../study/limits.js";
import type { ReferenceEntry } from "./reference-source.js";

export interface FigureEntry {
  readonly quantity: string;
  readonly cells?: number | readonly number[];
  readonly value?: Constant;
  readonly values?: readonly Constant[];
  readonly tolerance: number | string;
  readonly origin?: Origin;
  readonly source?: string;
  readonly unreachable?: string;
}

/** Text, or a mapping: a built-in `id` or a `module` with `parameters`, or a solver with a `command`. */
export type SchemeEntry = string | Readonly<Record<string, unknown>>;
/** A name, a path, "standard", a problem, or a `base` with the keys to change. */
export type ProblemEntry = string | Readonly<Record<string, unknown>>;

export interface StudyEntry extends Omit<Demands, "figures"> {
  readonly name?: string;
  readonly scheme?: SchemeEntry;
  readonly schemes?: readonly SchemeEntry[];
  readonly problem?: ProblemEntry;
  readonly problems?: "standard" | readonly ProblemEntry[];
  readonly cells?: readonly number[];
  readonly refine?: boolean;
  readonly reference?: ReferenceEntry;
  readonly cfl?: Constant;
  readonly timeout?: number;
  readonly frames?: Frames;
  readonly tier?: "ordinary" | "slow";
  readonly figures?: readonly FigureEntry[];
}

export interface SuiteFile {
  readonly name?: string;
  readonly include?: readonly string[];
  readonly problems?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly solvers?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly studies?: readonly StudyEntry[];
}

const text = (description: string): Schema => ({ type: "string", minLength: 1, description });
const list = (items: Schema, description: string): Schema => ({ type: "array", items, minItems: 1, description });
const number: Schema = { type: ["number", "string"] };
const cells: Schema = { type: "integer", minimum: MIN_CELLS, maximum: MAX_CELLS };

export const moduleEntrySchema = mapping({
  id: text("A built-in scheme."),
  module: text("The path of a module, from the suite's folder."),
  parameters: { type: "object" },
  sources: list(text("A path."), "Every file that the module depends on. Only with these is it cached."),
});

const figure = mapping(
  {
    quantity: text('"l1(rho)", "max(u)", "value(u, 0.25)", "order(u)", "steps", or one of the scheme\'s measures.'),
    cells: {
      type: ["integer", "array"],
      items: cells,
      description: "The mesh of the value, or the meshes of the values.",
    },
    value: number,
    values: list(number, "One a mesh."),
    tolerance: { ...number, description: 'An absolute difference, or a relative one such as "5%".' },
    origin: {
      enum: ORIGINS,
      description: "Printed in a paper, computed by an unpublished second implementation, or known exactly.",
    },
    source: text("Where the figure comes from. Only a prototype's figure may leave it out."),
    unreachable: text("Why the figure cannot be reached. It is then shown, and not required."),
  },
  ["quantity", "tolerance"],
);

const study = (scheme: Schema, problem: Schema): Schema =>
  mapping({
    name: text("Tells apart studies of the same scheme on the same problem."),
    description: text("For readers of the file."),
    scheme: {
      ...scheme,
      description:
        'An id such as "muscl:limiter=mc", one of the `solvers`, the path of a module, or a mapping with `id`, `module` or `command`.',
    },
    schemes: list(scheme, "Each runs on each problem."),
    problem: {
      ...problem,
      description: 'A name, a path, "standard", a problem, or a mapping with `base` and the keys to change.',
    },
    problems: { anyOf: [list(problem, "By default the standard problems."), { enum: ["standard"] }] },
    cells: { ...list(cells, "The meshes."), uniqueItems: true },
    reference: {
      ...mapping({
        path: text("A file or folder with a much finer run, or with published values."),
        columns: list({ type: "string" }, "The names of its columns, where it has none."),
        values: { enum: ["averages", "points"], description: "What its numbers stand for." },
        scheme: text("In place of a path: a built-in scheme to run."),
        cells: { ...cells, description: "The mesh of that run." },
        cfl: { type: "number", exclusiveMinimum: 0, description: "Its Courant number." },
      }),
      type: ["string", "object"],
      description: "What to measure errors against, in place of an exact solution: a path, or a mapping.",
    },
    refine: {
      type: "boolean",
      description: "Whether to add finer meshes where a verdict is in doubt; by default only if no `cells` are given.",
    },
    cfl: { ...number, description: "The Courant number." },
    timeout: { type: "number", exclusiveMinimum: 0, description: "Seconds for each run." },
    frames: { enum: FRAMES, description: "Whether every frame that a solver writes is read, or only the last." },
    tier: { enum: ["ordinary", "slow"], description: "Slow studies run only when `--tier` asks for them." },
    checks: list(text("The id of a check."), "Only these checks."),
    claims: { type: "object", description: "Replace the scheme's claims of the same names." },
    expect: { type: "object", additionalProperties: { enum: ["pass", "fail", "none"] }, description: "By check." },
    because: text("Why a check is expected to fail, or is not required."),
    figures: list(figure, "Figures to reproduce."),
  });

/** Given the schemas of a scheme and of a problem, as a study writes them. */
export const suiteSchemaWith = (scheme: Schema, problem: Schema): Schema =>
  mapping({
    $schema: { type: "string" },
    format: { enum: [1], description: "The version of this format." },
    name: text("By default the name of the file."),
    description: text("For readers of the file."),
    include: list(text("A suite, or a folder of suites."), "Their studies become part of this suite."),
    problems: {
      type: "object",
      additionalProperties: { allOf: [{ type: "object" }, problem] },
      description: "Problems by name, for this file.",
    },
    solvers: {
      type: "object",
      additionalProperties: { ...solverSchema, required: ["command"] },
      description: "Programs by name, for this file. A study names one as its scheme.",
    },
    studies: list(study(scheme, problem), "What to run."),
  });

const textOrMapping: Schema = { type: ["string", "object"] };

export const suiteSchema = suiteSchemaWith(textOrMapping, textOrMapping);
