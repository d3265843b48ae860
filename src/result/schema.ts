/** The JSON Schema of a report, and the parts that a baseline's shares with it. */
import { ORIGINS, REPORT_FORMAT } from "./result.js";

export type Schema = Readonly<Record<string, unknown>>;
export type Properties = Readonly<Record<string, Schema>>;

export const text = { type: "string" };
export const number = { type: "number" };
export const size = { type: "number", minimum: 0 };
export const count = { type: "integer", minimum: 0 };
const flag = { type: "boolean" };
const oneOf = (...words: string[]): Schema => ({ type: "string", enum: words });
export const list = (items: Schema): Schema => ({ type: "array", items });
export const byName = (values: Schema): Schema => ({ type: "object", additionalProperties: values });

/** A report may gain keys within its format, so those that this version does not know are let through. */
export const open = (required: Properties, optional: Properties = {}): Schema => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const status = oneOf("pass", "fail");
export const verdict = oneOf("pass", "fail", "inconclusive", "not-applicable");
export const names = { scheme: text, problem: text };
export const claims = byName({ type: ["boolean", "number", "string"] });
const jump = open({ left: list(number), right: list(number) });

const refinement = open(
  {
    quantity: text,
    behaviour: text,
    meshes: list(open({ h: number, error: number, fitted: flag }, { cells: number, order: number })),
  },
  { order: number, uncertainty: number, expected: number, richardson: open({ error: number, gci: number }) },
);

const check = open(
  { check: text, verdict, expected: oneOf("pass", "fail", "none"), reason: text },
  {
    value: number,
    limit: number,
    witness: open(
      { cells: count },
      { step: count, time: number, cell: number, position: list(number), variable: text },
    ),
    hints: list(text),
    refinement,
    kinetic: list(open({ cells: count, measured: jump, exact: jump })),
    because: text,
    replay: list(text),
  },
);

const run = open(
  { cells: count },
  {
    steps: count,
    errors: byName(open({ l1: size, l2: size, linf: size })),
    floors: byName(size),
    measures: byName(number),
    estimates: byName(size),
    time: number,
    added: text,
    failure: text,
    seconds: number,
  },
);

const figure = open(
  { quantity: text, published: number, tolerance: number, agrees: flag, source: text },
  { cells: count, origin: oneOf(...ORIGINS), measured: number, unreachable: text },
);

export const sketches = byName(
  open({ means: list(number), error: size }, { coarser: list(open({ cells: count, means: list(number) })) }),
);

const omissions = list(open({ subject: text, reason: text }));

const result = open(
  { ...names, runs: list(run), checks: list(check) },
  {
    study: text,
    suite: text,
    status,
    claims,
    definition: open({ model: open({ id: text }), domain: { type: "array", minItems: 1 } }),
    cfl: number,
    reference: open(
      { kind: oneOf("exact", "self-convergence", "finer-run"), description: text },
      { smooth: flag, jumps: flag },
    ),
    error: text,
    warnings: list(text),
    paper: open({ id: text, authors: text, title: text }),
    textbook: { type: "boolean" },
    sources: open({ columns: list(open({ column: text, meaning: text })), unused: omissions }),
    gaps: omissions,
    sketch: sketches,
    figures: list(figure),
    plots: { type: "object" },
  },
);

const change = open(
  { ...names, kind: oneOf("regression", "gap", "improvement", "new"), description: text },
  { study: text },
);

export const reportSchema: Schema = {
  title: "shockproof report",
  ...open(
    // The commit names a folder.
    { format: { const: REPORT_FORMAT }, commit: { ...text, pattern: "^\\w[\\w.-]*$" }, status, results: list(result) },
    {
      suites: list(text),
      diagnoses: list(open({ scheme: text, text })),
      shard: open(
        { index: { ...count, minimum: 1 }, count: { ...count, minimum: 1, maximum: 1000 }, plan: text },
        { size: count },
      ),
      baseline: open({ commit: text, compared: count, changes: list(change) }, { notRun: count }),
    },
  ),
};
