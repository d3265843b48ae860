/** The suite for an application of Clawpack: its own method, on tubes along each of its axes. */
import type { Project } from "./project.js";

interface Equations {
  readonly problems: string;
  /** How many conserved variables a tube has. */
  readonly variables: number;
}

/** By the name of the Riemann solver. The constants of each model are set by the application, and not by the suite. */
const EQUATIONS: Readonly<Record<string, Equations>> = {
  euler: { problems: "[sod, toro-1] # setprob must give gamma = 1.4", variables: 3 },
  shallow: { problems: "[dam-break, dam-break-transonic-left] # setprob must give grav = 9.81", variables: 2 },
  burgers: { problems: "[burgers-shock, burgers-transonic]", variables: 1 },
  acoustics: { problems: "[acoustics-riemann] # setrun.py must give rho = 1 and K = 4", variables: 2 },
  advection: {
    problems:
      "[{ base: burgers-shock, name: step, model: { id: scalar, flux: u }, time: 0.5 }] # every speed must be 1",
    variables: 1,
  },
};

const UNKNOWN: Equations = { problems: "[sod] # replace it with Riemann problems of your equations", variables: 3 };

/** Four cells across a tube are far wider than they are long, so a mix-up of dx and dy cannot hide. */
const ACROSS = 4;

export const isClawpack = (project: Project): boolean => project.read("Makefile").includes("$(CLAW)");

/** Riemann data from a file: AMRClaw calls this for each patch, and has closed standard input by then. */
function qinit(dimensions: number, { variables }: Equations): string {
  const axes = [..."xyz"].slice(0, dimensions);
  const each = (text: (x: string, index: string) => string): string => axes.map((x, k) => text(x, "ijk"[k])).join(", ");
  const mesh = `${each((x) => `${x}0`)}, ${each((x) => `d${x}`)}`;
  // The mass, the momentum along the tube, and the energy.
  const slots = `[${["1", "1 + n", `${dimensions + 2}`].slice(0, variables).join(", ")}]`;
  const data = dimensions === 1 ? "ql, qr" : `ql(${slots}), qr(${slots})`;
  const centre = `[${each((x, i) => `${x}0 + (${i} - 0.5d0)*d${x}`)}]`;
  return `subroutine qinit(meqn, mbc, ${each((x) => `m${x}`)}, ${mesh}, q, maux, aux)
          real(8) :: ${mesh}, q(meqn, ${each((x) => `1-mbc:m${x}+mbc`)}), aux(*), x(${dimensions}), at, ql(meqn), qr(meqn)
          ql = 0; qr = 0; open (newunit=iu, file="tube.data"); read (iu, *) n, at, ${data}; close (iu)
          do concurrent (${each((x, i) => `${i} = 1:m${x}`)})
            x = ${centre}; q(:, ${each((_, i) => i)}) = merge(ql, qr, x(n) < at)
          end do; end`;
}

export function clawpackSuite(project: Project, claims: string): string {
  const makefile = project.read("Makefile").replace(/#.*/g, "");
  const [, digit = "1", name = ""] = /\brpn?([123])_([a-z]+)/.exec(makefile) ?? [];
  const isAdaptive = /^CLAW_PKG\s*=\s*amrclaw/m.test(makefile);
  // Each further level would multiply the cost by a power of its ratio.
  const levels = isAdaptive ? "; data.amrdata.amr_levels_max = 2" : "";
  const [dimensions, equations] = [Number(digit), EQUATIONS[name] ?? UNKNOWN];
  const schemes = ["clawpack", '"clawpack:along=2"', '"clawpack:along=3"'].slice(0, dimensions);
  const perAxis = (own: string, other: string | number): string =>
    dimensions === 1 ? `[${own}]` : `[${own} if k == {along} else ${other} for k in range(1, ${dimensions + 1})]`;
  return `solvers:
  clawpack: # This application, with its Makefile and setrun.py. Only the data and the mesh are replaced.
    parameters: { along: 1 } # the axis of the tube
    inputs:
      verify.f90: |
        ${qinit(dimensions, equations)}
      verify.mk: "xverify: $(MODULE_FILES) $(MODULE_OBJECTS) $(filter-out %qinit.o,$(OBJECTS)) verify.o ; $(LINK) $(filter %.o,$^) $(ALL_LFLAGS) -o $@"
      verify.py: |
        import setrun; data = setrun.setrun(); c = data.clawdata${levels}
        c.num_cells, c.lower, c.upper = map(list, zip(*${perAxis("({cells}, {xmin}, {xmax})", `(${ACROSS}, 0, 1)`)}))
        c.bc_lower = c.bc_upper = ["extrap"] * c.num_dim; c.t0, c.output_t0 = 0, True
        c.output_style, c.num_output_times, c.tfinal = 1, 4, {time}; data.write(r"{folder}")
        print("{along} {x0} {left.conserved} {right.conserved}", file=open(r"{folder}/tube.data", "w"))
    build: [make, -f, Makefile, -f, verify.mk, xverify]
    command: [sh, -c, 'python3 verify.py && cd "$0" && "$OLDPWD/xverify"', "{folder}"]
    claims: { order: 1, ${claims} }
studies:
  - schemes: [${schemes.join(", ")}]
    problems: ${equations.problems}
    cells: ${isAdaptive ? "[25, 50, 100, 200]" : "[100, 200, 400, 800]"}
`;
}
