/** The initial data that the suite gives an application of Clawpack, compiled and called as Clawpack calls them. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratch } from "../../cli/testing/shockproof.js";
import { projectIn } from "./project.js";
import { STARTERS } from "./suites.js";

/** Two cells of width 1 along each axis, between ghost cells. It prints the first cell and the last. */
function caller(dimensions, equations) {
  const each = (text) => Array(dimensions).fill(text).join(", ");
  return `real(8) :: q(${equations}, ${each("-1:4")}), aux(1)
q = -9
call qinit(${equations}, 2, ${each("2")}, ${each("0d0")}, ${each("1d0")}, q, 0, aux)
print *, q(:, ${each("1")}), q(:, ${each("2")})
end
`;
}

test.each([
  ["rp1_euler_hlle", 1, "1 1 1,2,3 4,5,6", [1, 2, 3, 4, 5, 6]],
  ["rpn2_euler_4wave", 2, "1 1 1,2,3 4,5,6", [1, 2, 0, 3, 4, 5, 0, 6]],
  ["rpn2_shallow_hlle", 2, "2 1 1,2 4,5", [1, 0, 2, 4, 0, 5]],
  ["rpn2_burgers", 2, "2 1 1 4", [1, 4]],
  ["rpn3_euler", 3, "3 1 1,2,3 4,5,6", [1, 0, 0, 2, 3, 4, 0, 0, 5, 6]],
])("with %s the momentum lies along the tube, and the energy is last", (solver, dimensions, tube, expected) => {
  const suite = parse(STARTERS.clawpack(projectIn(scratch({ Makefile: `SOURCES = $(CLAW)/riemann/${solver}.f90` }))));
  const cwd = scratch({
    "verify.f90": suite.solvers.clawpack.inputs["verify.f90"],
    "main.f90": caller(dimensions, expected.length / 2),
    "tube.data": `${tube}\n`,
  });
  const printed = execFileSync("sh", ["-c", "gfortran -fcheck=bounds *.f90 && ./a.out"], { cwd, encoding: "utf8" });
  expect(printed.trim().split(/\s+/).map(Number)).toEqual(expected);
  expect(suite.studies[0].schemes).toHaveLength(dimensions);
});
