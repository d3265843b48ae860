import { Argument } from "commander";
import { models, solvers } from "../../reference/catalogue.js";
import type { Parameters } from "../../reference/parameters.js";
import { checks } from "../checks/catalogue.js";
import { readDocument } from "../input/document.js";
import { namedProblems } from "../input/problems.js";
import { paperOf, papers, schemes } from "../schemes/catalogue.js";
import { bundledSuites } from "../suite/suite-file.js";
import type { Definition } from "./command.js";

interface Item {
  readonly id: string;
  readonly summary?: string;
  readonly parameters?: Parameters;
}

const describeSuite = (path: string): string | undefined =>
  path.endsWith(".yaml") ? (readDocument(path) as { description?: string }).description : "Every paper's suite.";

const lists = {
  schemes: () =>
    schemes.map((scheme) => {
      const { id, summary, source, models, cfl, parameters } = scheme;
      return { id, summary, source, paper: paperOf(scheme)?.id, models, cfl, parameters };
    }),
  papers: () =>
    papers.map(({ id, authors, title, schemes }) => ({
      id,
      summary: `${authors}, "${title}": ${schemes.map((scheme) => scheme.id).join(", ")}`,
    })),
  problems: () =>
    Object.entries(namedProblems()).map(([id, { description, model }]) => ({
      id,
      summary: description,
      model: model.id,
    })),
  models: () => models.map(({ id, summary, parameters }) => ({ id, summary, parameters })),
  solvers: () =>
    solvers.map(({ id, summary, admissibility, parameters }) => ({ id, summary, admissibility, parameters })),
  checks: () => checks.map(({ id, summary }) => ({ id, summary })),
  suites: () => Object.entries(bundledSuites()).map(([id, path]) => ({ id, summary: describeSuite(path) })),
} satisfies Record<string, () => Item[]>;

type Kind = keyof typeof lists;

function section(kind: string, items: readonly Item[]): string {
  const width = Math.max(...items.map(({ id }) => id.length));
  const lines = items.map(({ id, summary = "", parameters = {} }) => {
    const names = Object.keys(parameters);
    const first = summary.trim().replace(/\s+/g, " ");
    return `  ${id.padEnd(width)}  ${first}${names.length > 0 ? ` [${names.join(", ")}]` : ""}`.trimEnd();
  });
  return `${kind}\n${lines.join("\n")}\n`;
}

export const define: Definition = (command, context) => {
  command
    .addArgument(new Argument("[kind]", "what to list; by default everything").choices(Object.keys(lists)))
    .option("--json", "print the lists, with every parameter, as JSON")
    .action((kind: Kind | undefined, { json }: { json?: boolean }) => {
      const kinds = kind ? [kind] : (Object.keys(lists) as Kind[]);
      const found = kinds.map((name): [string, Item[]] => [name, lists[name]()]);
      context.out(
        json
          ? `${JSON.stringify(Object.fromEntries(found))}\n`
          : found.map(([name, items]) => section(name, items)).join("\n"),
      );
    });
};
