import { describe, expect, test } from "vitest";
import { reconstructionScheme } from "../../schemes/kit/builders/reconstruction.js";
import { twoPointScheme } from "../../schemes/kit/builders/two-point.js";
import { fluxes } from "../../schemes/textbook/fluxes.js";
import { verify } from "../../suite/verify.js";

const convergence = (scheme, problem, options) => {
  const result = verify(scheme, problem, { checks: ["convergence"], ...options });
  return { ...result.checks[0], cells: result.runs.map(({ cells }) => cells), runs: result.runs, plots: result.plots };
};

const koren = reconstructionScheme({
  id: "koren",
  reconstruction: () => ({
    width: 3,
    face(a, b, c) {
      const [back, ahead] = [b - a, c - b];
      const size = Math.min(2 * Math.abs(back), Math.abs(back + 2 * ahead) / 3, 2 * Math.abs(ahead));
      return back * ahead > 0 ? b + (Math.sign(back) * size) / 2 : b;
    },
  }),
  flux: () => fluxes.godunov,
  integrator: "ssp-rk3",
});

describe("a wrong limit is found, and where", () => {
  const cells = [200, 400, 800];

  // The shock leaves the fan where its chord is a tangent, at u = 1/sqrt(5).
  test.each(["buckley-leverett", "buckley-leverett-left"])("the state at a shock that ends a fan, on %s", (problem) =>
    expect(convergence(koren, problem, { cells }).reason).toMatch(/behind the shock u tends to 0\.4[56]\d, not 0\.447/),
  );

  test("a state between waves that is off by far less than the L1 error", () => {
    const otherGas = twoPointScheme({
      id: "other-gas",
      systemFlux: (model, context) => {
        const flux = fluxes.rusanov.systemFlux(model, context);
        // The pressure is 2% too high in the flux of momentum.
        return (left, right, ratio) => {
          const all = flux(left, right, ratio);
          return all.with(1, all[1] + 0.01 * (model.toPrimitive(left)[2] + model.toPrimitive(right)[2]));
        };
      },
    });
    const { verdict, reason, witness } = convergence(otherGas, "sod", { cells });
    expect([verdict, reason]).toEqual(["fail", expect.stringMatching(/u tends to 0\.9[34]\d*, not 0\.927/)]);
    expect(witness.position[0]).toBeGreaterThan(0.48);
  });

  test("a shock that is 2% too fast: from x = 0.2 it reaches 0.71, not 0.7", () => {
    const fast = twoPointScheme({
      id: "fast",
      flux: (law) => (left, right) => 1.02 * law.flux(law.godunovState(left, right)),
    });
    const { verdict, reason, hints, plots } = convergence(fast, "burgers-shock", { cells });
    expect([verdict, reason]).toEqual(["fail", expect.stringMatching(/the shock tends to x = 0\.71\d*, not 0\.7\b/)]);
    expect(hints[0]).toMatch(/100% of the error of u lies at the shock/);
    expect(Math.max(...plots.error.meshes[1].curve.y)).toBeCloseTo(1, 2);
  });

  test("one mesh fails if no stable scheme smears so much, and is undecided otherwise", () => {
    const still = twoPointScheme({ id: "still", flux: () => () => 0 });
    expect(convergence(still, "burgers-shock", { cells: [800] }).reason).toMatch(/most diffusive stable scheme/);
    expect(convergence("lax-friedrichs", "lax", { cells: [50], cfl: 0.02 }).verdict).toBe("inconclusive");
  });
});

test.each(["godunov", "muscl"])("%s converges on Lax's tube, on the default meshes alone", (scheme) =>
  expect(convergence(scheme, "lax")).toMatchObject({ verdict: "pass", cells: [100, 200, 400, 800] }),
);

test.each(["godunov", "hll"])(
  "the thin edge of a fan on a dry bed, which %s leaves empty, is no wrong state",
  (scheme) => expect(convergence(scheme, "dam-break-dry", { cells: [400, 800, 1600] }).verdict).toBe("pass"),
);

describe("refining on doubt", () => {
  // Twenty periods are wiped out on coarse meshes, so the error falls only from some hundreds of cells on.
  const short = {
    model: { id: "scalar", flux: "u" },
    initial: { kind: "expression", values: ["sin(40*pi*x)"] },
    boundary: "periodic",
    domain: [0, 1],
    time: 0.2,
  };
  const options = { cfl: 0.5, cells: [50, 100, 200] };

  test("named meshes are kept, and what would settle the doubt is said", () =>
    expect(convergence("godunov", short, options)).toMatchObject({
      verdict: "inconclusive",
      cells: [50, 100, 200],
      hints: expect.arrayContaining(["Runs on 400 and 800 cells as well would settle it."]),
    }));

  test("on request meshes are added, each with its reason, until the verdict is decided", () => {
    const { verdict, runs } = convergence("godunov", short, { ...options, refine: true });
    expect(verdict).toBe("pass");
    expect(runs[2].added).toBeUndefined();
    expect(runs[3]).toMatchObject({ cells: 400, added: expect.stringContaining("convergence was in doubt") });
  });

  test("the budget ends it", () => {
    const { cells, verdict } = convergence(
      "godunov",
      { ...short, time: 40 },
      { cfl: 0.5, cells: [40, 80, 160], refine: true },
    );
    // N cells take 80 N^2 updates, so the study has 2.7 million and its budget 43. The next meshes take 8, 33 and 131.
    expect(cells).toEqual([40, 80, 160, 320, 640]);
    expect(verdict).not.toBe("pass");
  });
});

test("round-off that a scheme amplifies in a constant variable is no wrong limit", () => {
  const noisy = twoPointScheme({
    id: "noisy",
    systemFlux: (model, context) => {
      const flux = fluxes.rusanov.systemFlux(model, context);
      return (left, right, ratio) =>
        flux(left, right, ratio).map((value, k) => value + (k === 2 ? 1e-10 * Math.sin(1e3 * left[0]) : 0));
    },
  });
  expect(convergence(noisy, "density-wave", { cells: [25, 50, 100, 200] }).verdict).toBe("pass");
});

test("a blow-up is one failure, whose witness is the first bad cell", () => {
  // Roe's linearisation empties the two cells beside the jump in the first step. The first of them is cell 24 of 50.
  const { checks } = verify("roe", "toro-2", { cells: [50] });
  const failures = checks.filter(({ verdict }) => verdict === "fail");
  expect(new Set(failures.map(({ reason }) => reason)).size).toBe(1);
  expect(failures.map(({ witness }) => witness.cell)).toEqual(failures.map(() => 24));
  expect(failures.map(({ check }) => check)).toContain("positivity");
});

test("a jump that a moving bottleneck holds up is not called inadmissible", () =>
  expect(verify("bottleneck-reconstruction", "bus-isolated", { cells: [25, 50, 100] }).warnings).toBeUndefined());

test("the round-off of an unstable scheme in conservation form is no second failure", () => {
  const downwind = twoPointScheme({ id: "downwind", flux: (law) => (_, right) => law.flux(right) });
  const { checks } = verify(downwind, "advection-box", { cells: [100], checks: ["conservation", "positivity"] });
  expect(checks.map(({ verdict }) => verdict)).toEqual(["inconclusive", "fail"]);
});
