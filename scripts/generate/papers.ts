/** The table of the papers: what each one's suite checks, and which of its printed values it reproduces. */
import { papers } from "../../src/schemes/catalogue.js";
import type { Paper } from "../../src/schemes/papers/paper.js";
import type { Figure } from "../../src/study/demands.js";
import { readSuite } from "../../src/suite/suite-file.js";

interface Counts {
  readonly reproduced: number;
  readonly missed: number;
  readonly prototype: number;
  readonly exact: number;
}

/** A study's figures count once, whatever its number of schemes and problems. */
const figuresOf = ({ id }: Paper): Figure[] => readSuite(id, "").flatMap(({ figures = [] }) => figures);

/** A printed value may be held against several schemes. It counts once, and is reproduced if one of them reaches it. */
function printed(figures: readonly Figure[]): { reproduced: Figure[]; missed: Figure[] } {
  const byValue = new Map<string, Figure>();
  for (const figure of figures.filter(({ origin }) => origin === "paper")) {
    const key = JSON.stringify([figure.source, figure.quantity, figure.cells, figure.value]);
    if (!byValue.has(key) || figure.unreachable === undefined) byValue.set(key, figure);
  }
  const all = [...byValue.values()];
  return {
    reproduced: all.filter(({ unreachable }) => unreachable === undefined),
    missed: all.filter(({ unreachable }) => unreachable !== undefined),
  };
}

function countsOf(figures: readonly Figure[]): Counts {
  const { reproduced, missed } = printed(figures);
  const met = (wanted: Figure["origin"]): number =>
    figures.filter(({ origin, unreachable }) => origin === wanted && unreachable === undefined).length;
  return { reproduced: reproduced.length, missed: missed.length, prototype: met("prototype"), exact: met("exact") };
}

const countCells = ({ reproduced, missed, prototype, exact }: Counts): string =>
  [reproduced, missed, prototype, exact].map((count) => count || "").join(" | ");

function row(paper: Paper): string {
  const theorems = Object.entries(paper.theorems).map(([name, checks]) => `${name} (${checks.join(", ")})`);
  return `| ${paper.authors}: \`${paper.id}\` | ${theorems.join("; ") || "None that a run can test"} | ${countCells(countsOf(figuresOf(paper)))} |`;
}

function misses(paper: Paper): string[] {
  const { missed } = printed(figuresOf(paper));
  const groups = new Map<string, number>();
  for (const { source, unreachable } of missed) {
    const key = `${source} | ${unreachable}`;
    groups.set(key, (groups.get(key) ?? 0) + 1);
  }
  return [...groups].map(([text, count]) => `| \`${paper.id}\` | ${count} | ${text} |`);
}

export function papersPage(): string {
  const counts = papers.map((paper) => countsOf(figuresOf(paper)));
  const sum = (key: keyof Counts): number => counts.reduce((total, count) => total + count[key], 0);
  const printing = counts.filter(({ reproduced, missed }) => reproduced + missed > 0).length;
  const all = {
    reproduced: sum("reproduced"),
    missed: sum("missed"),
    prototype: sum("prototype"),
    exact: sum("exact"),
  };
  return `# The papers

<!-- Made by \`npm run generate\` from the papers' declarations and suites. -->

Each of the ${papers.length} papers has [its schemes](schemes.md) and a suite, which \`shockproof run NAME\` runs; \`--tier all\` adds its slow
studies. A suite checks the paper's theorems on runs, shows where their hypotheses are needed, and compares numbers of
three kinds:

- **Printed** values stand in the paper. The suites of ${printing} papers have some; the others give plots, or no experiments.
- **Prototype** values come from a second implementation that was written from each paper before this one. It was never
  published and is not in the repository, so nobody can run it again. Agreement shows that two readings of a paper give
  the same numbers, and not that the authors' code does.
- **Exact** values follow from a theorem or an exact solution.

A theorem is followed by the checks that test it. A value is reproduced if it is met within the tolerance that the suite
states beside it. That is as wide as 25% where a paper leaves out its time step.

| Paper and suite | Theorems checked | Printed, reproduced | Printed, missed | Prototype | Exact |
| --- | --- | --- | --- | --- | --- |
${papers.map(row).join("\n")}
| All | | ${countCells(all)} |

## Printed values that are missed

Reports show them beside the measured values. The [errata](errata.md) say where a scheme departs from its printed form.

| Suite | Values | Source | Why |
| --- | --- | --- | --- |
${papers.flatMap(misses).join("\n")}

## Other data

Papers state constants that carry units, or leave them out. Here the defaults of such constants follow the sizes of the
data, and a constant that you give is used as it is. To run every scheme with all its claims on random problems within
its hypotheses, in random units from 1e-4 to 1e4:

\`\`\`sh
npm run any-data -- 1    # the seed
\`\`\`
`;
}
