import { expect, test } from "vitest";
import { verify } from "../../suite/verify.js";
import { gridMesh, uniformMesh } from "../../trace/mesh.js";
import { restrict } from "../../trace/restrict.js";

/** A smooth sound wave of finite amplitude, for which no formula is known. */
const wave = {
  model: { id: "isothermal-euler", soundSpeed: 1 },
  initial: { kind: "expression", values: ["1 + 0.1*sin(2*pi*x)", "0"] },
  boundary: "periodic",
  domain: [0, 1],
  time: 0.2,
};
const orderCheck = (scheme, options) => verify(scheme, wave, { checks: ["order"], ...options }).checks[0];

test("without an exact solution the order comes from differences of meshes, in any ratios, and is labelled so", () => {
  const result = verify("lax-wendroff", wave, { checks: ["order"], claims: { order: 2 }, cells: [60, 90, 210, 360] });
  expect(result.reference.kind).toBe("self-convergence");
  expect(result.checks[0].verdict).toBe("pass");
  expect(result.checks[0].value).toBeCloseTo(2, 0);
});

test("a first-order scheme does not pass as second order by self-convergence", () => {
  expect(orderCheck("rusanov", { claims: { order: 2 }, cells: [20, 40, 80, 160] }).verdict).toBe("fail");
});

test("Richardson's estimate is the true error of a sound wave that is small enough to be linear", () => {
  // A source, though it is zero, hides the linearised solution.
  const small = { ...wave, source: [0, 0], initial: { kind: "expression", values: ["1 + 1e-7*sin(2*pi*x)", "0"] } };
  const linear = {
    ...wave,
    model: {
      id: "linear",
      matrix: [
        [0, 1],
        [1, 0],
      ],
    },
    initial: { kind: "expression", values: ["1e-7*sin(2*pi*x)", "0"] },
  };
  const options = { checks: ["convergence"], cells: [45, 90, 180] };
  const { error, gci } = verify("lax-wendroff", small, options).checks[0].refinement.richardson;
  expect(error / verify("lax-wendroff", linear, options).runs[2].errors.u1.l1).toBeCloseTo(1, 1);
  expect(gci / error).toBeCloseTo(1.25, 6);
});

test("two meshes are too few for self-convergence, so a claim does not pass", () => {
  expect(verify("rusanov", wave, { cells: [20, 40] }).status).toBe("fail");
});

test("the averages of a polynomial are restricted exactly, between meshes that share no inner face", () => {
  const averages = ({ faces, volumes }) => volumes.map((width, i) => (faces[i + 1] ** 4 - faces[i] ** 4) / (4 * width));
  const product = ({ x, y }) =>
    Float64Array.from([...y.centres].flatMap((at) => [...averages(x)].map((value) => value * at)));
  const [fine, coarse] = [13, 5].map((n) => gridMesh(uniformMesh([0, 1], n), uniformMesh([1, 3], n + 2)));
  const restricted = restrict({ mesh: fine, values: "averages", fields: { u: product(fine) } }, "u", coarse);
  for (const [cell, value] of product(coarse).entries()) expect(restricted[cell]).toBeCloseTo(value, 11);
});
