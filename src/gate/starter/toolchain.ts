/** What a CI job must install before a suite's solvers can be built and run. */

import { basename } from "node:path";
import type { SolverCommand } from "../../outputs/program/command.js";
import { isClawpack } from "./clawpack.js";
import { LANGUAGES, type Project } from "./project.js";

export interface Toolchain {
  /** Of Debian and Ubuntu. */
  readonly packages: readonly string[];
  /** Clawpack's library lies outside an application's repository. */
  readonly clawpack: boolean;
}

const PACKAGES: readonly (readonly [program: RegExp, ...packages: string[]])[] = [
  [/^(?:gfortran|f95|f77)$/, "gfortran"],
  [/^(?:gcc|cc)$/, "gcc"],
  [/^[gc]\+\+$/, "g++"],
  [/^clang(?:\+\+)?$/, "clang"],
  [/^(?:mpif90|mpifort)$/, "gfortran", "libopenmpi-dev"],
  [/^mpi(?:cc|cxx|c\+\+|run|exec)$/, "g++", "libopenmpi-dev"],
  [/^make$/, "make"],
  [/^cmake$/, "cmake", "make"],
  [/^python3$/, "python3", "python3-numpy"],
  [/^python$/, "python-is-python3", "python3-numpy"],
];

/** These do not name their compiler, so the project's files must. */
const INDIRECT = /^(?:make|cmake|sh|bash|.*\.sh)$/;

export function toolchainOf(solvers: readonly SolverCommand[], project: Project): Toolchain {
  // A word may be a script, with programs of its own.
  const programsOf = (words: readonly string[]): string[] =>
    words.flatMap((word) => word.split(/[\s;&|()=]+/)).map((word) => basename(word));
  const building = programsOf(solvers.flatMap(({ build = [] }) => build.flat()));
  const isIndirect = building.some((program) => INDIRECT.test(program));
  const clawpack = solvers.length > 0 && isClawpack(project);
  const programs = [
    ...building,
    ...programsOf(solvers.flatMap(({ command }) => command)),
    ...(isIndirect ? project.sources.map(([language]) => LANGUAGES[language].compiler) : []),
    ...(isIndirect ? programsOf([project.read("Makefile").replace(/#.*/g, "")]) : []),
    ...(clawpack ? ["gfortran", "make", "python", "python3"] : []),
  ];
  const needed = PACKAGES.filter(([name]) => programs.some((program) => name.test(program)));
  return { packages: [...new Set(needed.flatMap(([, ...packages]) => packages))], clawpack };
}
