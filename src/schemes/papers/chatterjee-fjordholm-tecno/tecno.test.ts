import { expect, test } from "vitest";
import { verify } from "../../../suite/verify.js";
import { enoJump } from "./eno-jumps.js";

const IDENTITIES = ["conservation", "entropy", "semi-discrete-entropy"];
const sum = (row, term) => row.reduce((total, _, i) => (i > 0 && i < row.length - 2 ? total + term(i) : total), 0);

test("ENO keeps the smaller slope even where the signs differ", () => {
  // The slopes are -1 and 2; minmod would give 0 and 2, and the jump 3.
  expect(enoJump(Float64Array.of(1, 0, 4, 6), 1)).toBe(3.5);
});

test("a train of sines needs the constant 8/3 in (2.16), which is printed as 2", () => {
  // Forty waves of 200 cells, with compact support. In units of max [u]^2, each wave gives 8/3 to the first sum and
  // 1 + pi^2/400 to the second, to which the two ends add 1.
  const u = Float64Array.from({ length: 8010 }, (_, i) =>
    i < 5 || i > 8005 ? 0 : Math.sin((Math.PI * (i - 5)) / 100),
  );
  const ratio = sum(u, (i) => Math.abs(u[i + 1] - u[i]) ** 3) / sum(u, (i) => (u[i + 1] - u[i]) * enoJump(u, i));
  expect(ratio).toBeCloseTo(((8 / 3) * 40) / (40 * (1 + Math.PI ** 2 / 400) + 1), 2);
});

test("the errors on smooth-2d are those of a second implementation", () => {
  const { runs, status } = verify("tecno2", "smooth-2d", { cells: [32], checks: [...IDENTITIES, "sign-property"] });
  expect(runs[0].errors.u.l1).toBeCloseTo(2.1e-3, 4);
  expect(status).toBe("pass");
});

test.each(["tecno2", "tecno2:diffusion=constant,Dmin=2", "entropy-conservative"])(
  "%s has its entropy identity on rough data, with unequal fluxes and cells",
  (scheme) => {
    const rough = {
      model: { id: "scalar-2d", fluxX: "sin(2*u)", fluxY: "u^3/3 - u" },
      initial: { kind: "quadrants", at: [0.9, 0.4], states: [[1], [-1], [0.3], [-0.6]] },
      boundary: "periodic",
      domain: [
        [0, 2],
        [0, 1],
      ],
      time: 0.05,
    };
    expect(verify(scheme, rough, { cells: [8], checks: IDENTITIES }).status).toBe("pass");
  },
);

test("diffusion bounds the cubed jumps past a shock, and without it they grow", () => {
  const broken = {
    model: { id: "scalar", flux: "u^2/2" },
    initial: { kind: "expression", values: ["1/4 + sin(2*pi*x)/2"] },
    boundary: "periodic",
    domain: [0, 1],
    time: 1,
  };
  const verdictOf = (scheme) => verify(scheme, broken, { cells: [20, 40], checks: ["weak-bv"] }).checks[0].verdict;
  expect(["tecno2", "entropy-conservative"].map(verdictOf)).toEqual(["pass", "fail"]);
});
