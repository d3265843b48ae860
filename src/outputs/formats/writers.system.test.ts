/** The readers against files from the programs that define the formats. Needs gfortran and NumPy. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../cli/testing/shockproof.js";
import { readTables } from "./catalogue.js";

const columnsOf = (cwd, name) => readTables(join(cwd, name))[0].columns;

test("every layout of NumPy holds the same columns", () => {
  const cwd = scratch();
  const script = `
import numpy as np
a = np.arange(10.0).reshape(2, 5) / 4
for name, array in dict(a=a, b=a.T, c=a.T.copy(), d=np.asfortranarray(a), e=a.astype(">f4"), f=a[:, None, :], g=np.rec.fromarrays(a)).items():
    np.save(name, array)
np.savetxt("h.txt", a.T, header="x u")`;
  execFileSync("python3", ["-c", script], { cwd });
  for (const name of [..."abcdefg"].map((letter) => `${letter}.npy`).concat("h.txt"))
    expect(columnsOf(cwd, name).map(({ values }) => [...values])).toEqual([
      [0, 0.25, 0.5, 0.75, 1],
      [1.25, 1.5, 1.75, 2, 2.25],
    ]);
});

test("every edit descriptor of Fortran is read to within the precision found for it", () => {
  const formats = ["*", "'(2D13.6)'", "'(2ES12.5)'", "'(2G15.7)'", "'(2F12.6)'", "'(2E16.7E3)'", "'(DC,2ES14.6)'"];
  const writes = formats.map((format, k) => `write(${10 + k}, ${format}) x, -exp(-9 * x)`).join("\n");
  const cwd = scratch({ "a.f90": `real(8) :: x\ndo i = 1, 90\nx = i / 3d0\n${writes}\nend do\nend\n` });
  execFileSync("gfortran", ["a.f90", "-o", "a"], { cwd });
  execFileSync(join(cwd, "a"), { cwd });
  for (const k of formats.keys()) {
    const [, { values, precision }] = columnsOf(cwd, `fort.${10 + k}`);
    expect(values).toHaveLength(90);
    for (const [i, value] of values.entries()) {
      const exact = -Math.exp(-3 * (i + 1));
      expect(Math.abs(value - exact)).toBeLessThanOrEqual(precision[i] + 1e-13 * -exact);
      expect(precision[i]).toBeLessThan(1e-6);
    }
  }
});
