import { describe, expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { studyCharts } from "../report/charts/study.js";
import { auditFields, solvePlane } from "./testing/fields.js";

const SQUARE = [
  [0, 1],
  [0, 1],
];
const [LEFT, RIGHT] = [
  [1, 0, 0, 1],
  [0.125, 0, 0, 0.1],
];
const euler = (initial, rest) =>
  createProblem({ model: { id: "euler" }, initial, domain: SQUARE, time: 0.05, ...rest });
const each = (meshes, solve) => Object.fromEntries(meshes.map((mesh) => [`${mesh.join("x")}.dat`, solve(mesh)]));
const l1 = ({ runs }) => runs.map(({ errors }) => errors.rho.l1);

describe("a tube in the plane", () => {
  const tube = euler({ kind: "riemann", left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0.5 }, { domain: [0, 1] });
  const alongY = (options) =>
    each([[4, 32]], (mesh) => solvePlane((_, y) => (y < 0.5 ? LEFT : RIGHT), mesh, 0.05, options));

  test("along y it has the errors of one line of it, per unit cross-section", async () => {
    const files = alongY();
    const rows = files["4x32.dat"].split("\n").filter((row) => row.startsWith("0.125 "));
    const line = await auditFields(tube, { "a.dat": rows.join("\n") }, { columns: ["_", "x", "rho", "_", "u", "p"] });
    const plane = await auditFields(tube, files);
    expect(plane.runs[0]).toMatchObject({
      cells: 32,
      errors: { u: { l1: expect.closeTo(line.runs[0].errors.u.l1, 14) } },
    });
    expect(plane.verdicts).toMatchObject({ conservation: "pass", planarity: "pass" });
    expect(studyCharts(plane).map(({ name }) => name)).toEqual(
      expect.arrayContaining(["profile-u", "field-rho", "error-field", "cells-rho"]),
    );
  });

  /** A frame of Clawpack, from patches on [0, 1] across the tube, each with its level, its start and its cells along y. */
  const clawpack = (folder, patches, stateAt) => {
    const texts = patches.map(([level, from, width, count], k) => {
      const head = [k + 1, level, 2 * level, count, 0, from, 0.5 / level, width];
      const names = "grid_number AMR_level mx my xlow ylow dx dy".split(" ");
      const rows = Array.from({ length: count }, (_, j) => `${stateAt(from + (j + 0.5) * width).join(" ")}\n`);
      return `${head.map((value, i) => `${value} ${names[i]}`).join("\n")}\n\n${rows.map((row) => row.repeat(2 * level)).join("\n")}\n`;
    });
    return {
      [`${folder}/fort.t0001`]: `0.05 time\n${stateAt(0).length} meqn\n${patches.length} ngrids\n0 naux\n2 ndim\n`,
      [`${folder}/fort.q0001`]: texts.join(""),
    };
  };

  test("where a band of a fixed number of cells is refined, h halves although the cells do not double", async () => {
    const run = (n) =>
      clawpack(
        n,
        [
          [1, 0, 1 / n, n],
          [2, 0.5 - 2 / n, 0.5 / n, 8],
        ],
        (y) => (y < 0.5 ? [1, 0, 0, 2.5] : [0.125, 0, 0, 0.25]),
      );
    const { checks } = await auditFields(tube, { ...run(8), ...run(16) });
    expect(checks[0].refinement.meshes.map(({ h }) => h)).toEqual([1 / 8, 1 / 16]);
  });

  test("the second variable of acoustics is the velocity along it", async () => {
    const sound = {
      model: {
        id: "linear",
        matrix: [
          [0, 4],
          [1, 0],
        ],
      },
      initial: { kind: "constant", state: [1, 2] },
      domain: [0, 1],
      time: 0.05,
    };
    const audited = (across) =>
      auditFields(
        sound,
        clawpack("a", [[1, 0, 1 / 8, 8]], () => [1, across, 2]),
        { axis: "y" },
      );
    const [still, flowing] = [await audited(0), await audited(0.001)];
    expect([still.runs[0].errors.u2.l1, still.verdicts.planarity]).toEqual([0, "pass"]);
    expect(flowing.verdicts.planarity).toBe("fail");
  });

  test("ghost cells are dropped across it as along it", async () => {
    const block = (first) => {
      const places = [-1, 0, 1, 2].flatMap((i) => [-1, 0, 1, 2, 3, 4].map((j) => [first + i + 0.5, (j + 0.5) / 4]));
      return `# time=0.05\nx1v x2v rho\n${places.map(([x, y]) => `${x} ${y} ${x < 0 || x > 4 || y < 0 || y > 1 ? 9 : 1 - y}`).join("\n")}`;
    };
    const { traces } = await auditFields(tube, {
      "a.block0.out1.00001.tab": block(0),
      "a.block1.out1.00001.tab": block(2),
    });
    const [{ fields, whole }] = traces[0].frames;
    expect([[...fields.rho], whole.mesh.volumes.length]).toEqual([[0.875, 0.625, 0.375, 0.125], 16]);
  });

  test.each([
    [
      "varies across",
      (flux, axis, i) => (axis === 1 && i === 2 ? flux.map((value) => 1.00001 * value) : flux),
      /variation across/,
    ],
    ["flows across", (flux, axis) => (axis === 1 ? flux.with(1, 1e-5 * flux[2]) : flux), /should vanish in u/],
  ])("one that %s by 1e-5 fails", async (_, fault, reason) => {
    const { status, checks } = await auditFields(tube, alongY({ fault }));
    expect([status, checks.find(({ check }) => check === "planarity").reason]).toEqual([
      "fail",
      expect.stringMatching(reason),
    ]);
  });

  test("posed in the plane, what its open sides let in and out balances", async () => {
    const posed = euler({ kind: "riemann", left: LEFT, right: RIGHT, normal: [0, 1], at: 0.5 });
    const leak = (flux, axis, _, j) => (axis === 1 && j === 0 ? flux.with(0, 1e-3) : flux);
    const [sound, leaking] = [await auditFields(posed, alongY()), await auditFields(posed, alongY({ fault: leak }))];
    expect([sound.verdicts.conservation, sound.traces[0].omitted]).toEqual(["pass", []]);
    expect(sound.verdicts.symmetry).toBe("pass");
    expect(leaking.verdicts.symmetry).toBe("pass");
    expect(leaking.traces[0].observations.find(({ check }) => check === "conservation").value).toBeCloseTo(
      0.05 * 1e-3,
      12,
    );
  });
});

describe("a wave that crosses the square", () => {
  const data = (x, y) => [1 + 0.2 * Math.sin(2 * Math.PI * (x + y)), 0.5, 0.5, 1];
  const wave = euler(
    { kind: "expression", values: ["1 + 0.2 * sin(2*pi*(x + y))", 0.5, 0.5, 1] },
    { boundary: "periodic" },
  );
  const solve = (fault) => (mesh) => solvePlane(data, mesh, 0.05, { periodic: true, fault });
  const sound = each(
    [8, 16, 24].map((n) => [n, n]),
    solve(),
  );

  test("as a problem of one dimension along the diagonal it has the same mean error", async () => {
    const initial = { kind: "expression", values: ["1 + 0.2 * sin(2*pi*sqrt(2)*x)", "sqrt(1/2)", 1] };
    const line = await auditFields(euler(initial, { boundary: "periodic", domain: [0, "sqrt(1/2)"] }), sound, {
      axis: "1,1",
    });
    const plane = await auditFields(wave, sound);
    expect(l1(line).map((error) => error * Math.SQRT2)).toEqual(l1(plane).map((error) => expect.closeTo(error, 10)));
    for (const { verdicts } of [line, plane]) expect(verdicts).toMatchObject({ conservation: "pass", entropy: "pass" });
    expect(line.verdicts.planarity).toBe("pass");
  });

  test("a leak of 1e-9 through one periodic side is seen", async () => {
    const leak = (flux, axis, _, j) => (axis === 1 && j === 0 ? flux.with(3, flux[3] + 1e-9) : flux);
    const { checks } = await auditFields(wave, each([[8, 8]], solve(leak)));
    expect(checks.find(({ check }) => check === "conservation")).toMatchObject({
      verdict: "fail",
      witness: { variable: "energy" },
    });
  });

  test("where one axis alone is refined, h is the width along it", async () => {
    const { runs, checks, warnings } = await auditFields(
      wave,
      each(
        [
          [6, 6],
          [6, 12],
        ],
        solve(),
      ),
    );
    expect(runs.map(({ cells }) => cells)).toEqual([6, 12]);
    expect(checks[0].refinement.meshes.map(({ h }) => h)).toEqual([1 / 6, 1 / 12]);
    expect(warnings.join()).toMatch(/not refined alike.*along y/);
  });

  test("meshes that are finer along no one axis are refused", () =>
    expect(
      auditFields(
        wave,
        each(
          [
            [8, 4],
            [4, 12],
            [10, 6],
          ],
          solve(),
        ),
      ),
    ).rejects.toThrow(/do not grow finer/));

  test("a first frame of other data fails", async () => {
    const first = (shift) => ({ ...sound, "first.dat": solvePlane((x, y) => data(x + shift, y), [24, 24], 0) });
    const reasonWith = async (shift) => (await auditFields(wave, first(shift))).checks[0].reason;
    expect(await reasonWith(0.25)).toMatch(/another problem was solved/);
    expect(await reasonWith(0.5 / 24)).not.toMatch(/another problem/);
  });
});

test("in space the error is the sum of volume times error, and a slice is shown", async () => {
  const centres = (count, width) => Array.from({ length: count }, (_, i) => (i + 0.5) * width);
  const rows = centres(2, 0.5).flatMap((x) =>
    centres(3, 1).flatMap((y) => centres(4, 0.5).map((z) => [x, y, z, Number(z < 1) + (x < 0.5 ? 0.01 : 0)])),
  );
  const posed = {
    model: { id: "scalar-3d", fluxX: "0", fluxY: "0", fluxZ: "u" },
    initial: { kind: "riemann", left: [1], right: [0], normal: [0, 0, 1], at: 0.5 },
    domain: [
      [0, 1],
      [0, 3],
      [0, 2],
    ],
    time: 0.5,
  };
  const { runs, plots, verdicts } = await auditFields(posed, {
    "a.dat": `x y z u\n${rows.map((row) => row.join(" ")).join("\n")}`,
  });
  expect(runs[0]).toMatchObject({ cells: 2, errors: { u: { l1: expect.closeTo(0.03, 12) } } });
  expect(plots.field.slice).toEqual({ axis: "z", at: 1 });
  expect(verdicts.symmetry).toBe("fail");
});
