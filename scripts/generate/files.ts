/** The files that are made from the code's own declarations, by path. A test holds the committed ones to these. */

import type { Parameter } from "../../reference/parameters.js";
import { baselineSchema } from "../../src/gate/baseline-schema.js";
import { problemSchema } from "../../src/input/problems.js";
import { solverSchema } from "../../src/outputs/program/command.js";
import { reportSchema } from "../../src/result/schema.js";
import { schemes } from "../../src/schemes/catalogue.js";
import type { Scheme } from "../../src/schemes/scheme.js";
import { moduleEntrySchema, suiteSchemaWith } from "../../src/suite/suite-schema.js";
import { usualClaims } from "./claims.js";
import { papersPage } from "./papers.js";

const schemaFile = (title: string, schema: object): string =>
  `${JSON.stringify({ $schema: "http://json-schema.org/draft-07/schema#", title: `A shockproof ${title}`, ...schema }, null, 1)}\n`;

/** The loader checks schemes and problems one at a time, for better messages. An editor needs them in place. */
function suiteForEditors(): object {
  const problem = { $ref: "problem.json" };
  const amended = { type: "object", required: ["base"] };
  return suiteSchemaWith(
    { anyOf: [{ type: "string" }, moduleEntrySchema, solverSchema] },
    { anyOf: [{ type: "string" }, problem, amended] },
  );
}

const cell = (text: string): string => text.replace(/[|*<]/g, "\\$&").replace(/\s+/g, " ");

function describe(name: string, parameter: Parameter): string {
  const usual =
    parameter.default === undefined
      ? ""
      : `=${typeof parameter.default === "number" ? Number(parameter.default.toPrecision(6)) : parameter.default}`;
  const choices = parameter.type === "choice" ? ` One of ${parameter.choices.join(", ")}.` : "";
  return `\`${name}${usual}\`: ${cell(parameter.description + choices)}`;
}

function section(source: string | undefined, members: readonly Scheme[]): string {
  const rows = members.map((scheme) => {
    const { id, summary = "", models, cfl } = scheme;
    return `| \`${id}\` | ${cell(summary)} | ${models.join(", ")} | ${Number(cfl.toPrecision(3))} | ${usualClaims(scheme)} |`;
  });
  const users = new Map<string, string[]>();
  for (const { id, parameters } of members)
    for (const text of Object.entries(parameters).map(([name, parameter]) => describe(name, parameter)))
      users.set(text, [...(users.get(text) ?? []), id]);
  const notes = [...users].map(
    ([text, ids]) => `- ${text}${ids.length < members.length ? ` (${ids.join(", ")})` : ""}`,
  );
  return [
    `## ${source ?? "General schemes"}`,
    "",
    "| Scheme | What it is | Models | CFL | Claims |",
    "| --- | --- | --- | --- | --- |",
    ...rows,
    ...(notes.length > 0 ? ["", ...notes] : []),
  ].join("\n");
}

function catalogue(): string {
  const sources = [...new Set(schemes.map(({ source }) => source))];
  const introduction = `# Built-in schemes

<!-- Made by \`npm run generate\` from the schemes' declarations. -->

Set parameters as in \`--scheme muscl:limiter=mc\`. The claims are those at the defaults, on the problem named; they may
depend on the problem, the parameters and the Courant number. Convergence and positivity are claimed unless it says
otherwise. Each paper has [a suite](papers.md), and [errata](errata.md) where it is wrong as printed.`;
  return `${[
    introduction,
    ...sources.map((source) =>
      section(
        source,
        schemes.filter((scheme) => scheme.source === source),
      ),
    ),
  ].join("\n\n")}\n`;
}

export const generatedFiles = (): Readonly<Record<string, string>> => ({
  "docs/schemes.md": catalogue(),
  "docs/papers.md": papersPage(),
  "schemas/problem.json": schemaFile("problem", problemSchema),
  "schemas/suite.json": schemaFile("suite", suiteForEditors()),
  "schemas/report.json": schemaFile("report", reportSchema),
  "schemas/baseline.json": schemaFile("baseline", baselineSchema),
});
