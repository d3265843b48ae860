/** The suites that `init` writes, one for each kind of project. */
import { stringify } from "yaml";
import { clawpackSuite, isClawpack } from "./clawpack.js";
import { inOrderOfUse, LANGUAGES, type Project } from "./project.js";

export const SUITE_FILE = "verification.yaml";

const CLAIMS = "conservation: true, positivity: true, entropy: true";

const list = (words: readonly string[]): string =>
  stringify(words, { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 }).trim();

const builtIn = (): string => `# Built-in schemes, to show a passing run. Put yours in their place, as ./mine.ts.
# For a program in another language, remove this file and run: shockproof init --solver program
studies:
  - schemes: [godunov, "muscl:limiter=mc"]
    problems: [advection-sine, burgers-shock, burgers-transonic, sod]
    cells: [50, 100, 200, 400]
    claims: { conservation: true, positivity: true, entropy: limit }
`;

/** The build step, if one can be guessed, and the program that it makes. */
function programOf(project: Project): { build?: readonly string[]; program: string } {
  const makefile = project.read("Makefile") || project.read("makefile");
  if (makefile) {
    const variable = /^(?:PROG(?:RAM)?|EXEC?|TARGET|BIN)\s*[:?]?=\s*([\w./-]+)\s*$/m;
    const rule = /^(?!(?:all|clean|default|install|test|check|run)\b)(\w[\w/-]*(?:\.(?:x|exe|out))?)\s*:(?!=)/m;
    return { build: ["make"], program: (variable.exec(makefile) ?? rule.exec(makefile))?.[1] ?? "solver" };
  }
  if (project.sources.length === 0) return { program: "solver" };
  const [[language, files]] = project.sources;
  const { compiler, libraries } = LANGUAGES[language];
  // A folder of that name may well hold the sources.
  const program = files.some((file) => file.startsWith("solver/")) ? "solver.x" : "solver";
  return { build: [compiler, "-O2", "-o", program, ...inOrderOfUse(files, project), ...libraries], program };
}

function program(project: Project): string {
  const { build, program: name } = programOf(project);
  return `solvers:
  my-solver:
    ${build ? `build: ${list(build)}` : "# build: [make]"}
    # Its arguments. There are also {left}, {right}, {x0}, {gamma}, {xmin} and {xmax}.
    command: ${list([`./${name}`, "{cells}", "{time}", "{output}"])}
    # What it writes to {output}, one row per cell.
    columns: [x, rho, u, p]
    claims: { order: 1, ${CLAIMS} }
studies:
  - scheme: my-solver
    problems: [sod]
    cells: [100, 200, 400, 800]
`;
}

const athena = (): string => `solvers:
  athena:
    # This configures the tree anew. Athena++'s Makefile does not follow headers, hence the clean.
    build: [[python3, configure.py, --prob=shock_tube], [make, clean], [make, -j4],
      [sed, -n, "/_slice/!w bin/athinput.verify", inputs/hydro/athinput.sod]]
    # A tube along the axis 2 or 3 has four wide cells across it.
    parameters: { xorder: 2, along: 1 }
    command: [bin/athena, -i, bin/athinput.verify, -d, "{folder}", "time/xorder={xorder}", "time/tlim={time}",
      mesh/nx1=4, "mesh/nx2={max(1, 4*along - 8)}", "mesh/nx{along}={cells}", "problem/shock_dir={along}",
      "mesh/x{along}min={xmin}", "mesh/x{along}max={xmax}", "mesh/ix{along}_bc=outflow", "mesh/ox{along}_bc=outflow",
      "hydro/gamma={gamma}", "problem/xshock={x0}", "output1/dt={time/4}", output1/data_format=%24.16e,
      "problem/dl={left.rho}", "problem/ul={left.u}", "problem/pl={left.p}",
      "problem/dr={right.rho}", "problem/ur={right.u}", "problem/pr={right.p}"]
    claims: { order: 1, ${CLAIMS} }
studies:
  - schemes: [athena, "athena:xorder=1"]
    problems: [sod, toro-1]
    cells: [100, 200, 400, 800]
  - schemes: ["athena:along=2", "athena:along=3"]
    problems: [sod]
    cells: [100, 200, 400]
`;

const clawpack = (project: Project): string => clawpackSuite(project, CLAIMS);

export const STARTERS = { athena, clawpack, program, "built-in": builtIn };

export type Starter = keyof typeof STARTERS;

export function starterFor(project: Project): Starter {
  if (project.has("src/athena.hpp") && project.has("configure.py")) return "athena";
  if (isClawpack(project)) return "clawpack";
  return project.sources.length > 0 ? "program" : "built-in";
}
