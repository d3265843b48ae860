/** The suites that `init` writes, one for each kind of project. */
import { stringify } from "yaml";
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
    build: [[python3, configure.py, --prob=shock_tube], [make, clean], [make, -j4]]
    parameters: { xorder: 2 }
    command: [bin/athena, -i, inputs/hydro/athinput.sod, -d, "{folder}", "time/xorder={xorder}",
      "mesh/nx1={cells}", "mesh/x1min={xmin}", "mesh/x1max={xmax}", "time/tlim={time}",
      "hydro/gamma={gamma}", "problem/xshock={x0}", "output1/dt={time/4}", output1/data_format=%24.16e,
      "problem/dl={left.rho}", "problem/ul={left.u}", "problem/pl={left.p}",
      "problem/dr={right.rho}", "problem/ur={right.u}", "problem/pr={right.p}"]
    claims: { order: 1, ${CLAIMS} }
studies:
  - schemes: [athena, "athena:xorder=1"]
    problems: [sod, toro-1]
    cells: [100, 200, 400, 800]
`;

/** By the name of the Riemann solver. The constants of each model are set by the application, and not by the suite. */
const CLAWPACK_STUDIES: Readonly<Record<string, string>> = {
  euler: "[sod, toro-1] # setprob must give gamma = 1.4",
  shallow: "[dam-break, dam-break-transonic-left] # setprob must give grav = 9.81",
  burgers: "[burgers-shock, burgers-transonic]",
  acoustics: "[acoustics-riemann] # setrun.py must give rho = 1 and K = 4",
  advection: "[{ base: burgers-shock, name: step, model: { id: scalar, flux: u }, time: 0.5 }] # at the speed u = 1",
};

function clawpack(project: Project): string {
  const [, model = ""] = /^[^#\n]*\brp1_([a-z]+)/m.exec(project.read("Makefile")) ?? [];
  const problems = CLAWPACK_STUDIES[model] ?? "[sod] # replace it with Riemann problems of your equations";
  return `solvers:
  clawpack: # This application, with its Makefile and setrun.py. Only the data and the mesh are replaced.
    inputs:
      verify.f90: |
        subroutine qinit(meqn, mbc, mx, xlower, dx, q, maux, aux)
          real(8) :: xlower, dx, q(meqn, 1-mbc:mx+mbc), aux(*), x0, ql(meqn), qr(meqn)
          read (*, *) x0, ql, qr
          forall (i = 1:mx) q(:, i) = merge(ql, qr, xlower + (i - 0.5d0)*dx < x0)
        end
      verify.mk: "xverify: $(MODULE_FILES) $(MODULE_OBJECTS) $(filter-out %qinit.o,$(OBJECTS)) verify.o ;
        $(LINK) $(filter %.o,$^) $(ALL_LFLAGS) -o $@"
      verify.py: |
        import setrun; data = setrun.setrun(); c = data.clawdata
        c.num_cells, c.lower, c.upper, c.bc_lower, c.bc_upper = [{cells}], [{xmin}], [{xmax}], ["extrap"], ["extrap"]
        c.output_style, c.num_output_times, c.tfinal = 1, 4, {time}
        data.write(r"{folder}")
    build: [make, -f, Makefile, -f, verify.mk, xverify]
    command: [sh, -c, 'python3 verify.py && cd "$0" && "$OLDPWD/xverify"', "{folder}"]
    stdin: "{x0} {left.conserved} {right.conserved}"
    claims: { order: 1, ${CLAIMS} }
studies:
  - scheme: clawpack
    problems: ${problems}
    cells: [100, 200, 400, 800]
`;
}

export const STARTERS = { athena, clawpack, program, "built-in": builtIn };

export type Starter = keyof typeof STARTERS;

export const isClawpack = (project: Project): boolean => project.read("Makefile").includes("$(CLAW)");

export function starterFor(project: Project): Starter {
  if (project.has("src/athena.hpp") && project.has("configure.py")) return "athena";
  if (isClawpack(project)) return "clawpack";
  return project.sources.length > 0 ? "program" : "built-in";
}
