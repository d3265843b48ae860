import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, shockproof } from "./testing/shockproof.js";

/** The problem is a name or a definition. */
function exact(problem, ...args) {
  const cwd = scratch({ "p.json": JSON.stringify(problem) });
  return shockproof(["exact", typeof problem === "string" ? problem : "p.json", ...args], { cwd });
}

const json = async (...args) => JSON.parse((await exact(...args, "--json")).out);
const riemann = (model, left, right, time = 1) => ({
  model,
  initial: { kind: "riemann", left, right, at: 0 },
  domain: [-1, 1],
  time,
});
const shock = riemann({ id: "scalar", flux: "u^2/2" }, [1], [0]);

test("Sod's problem has the published star state, between a fan, a contact and a shock", async () => {
  const { x, values, waves } = await json("sod", "--at=1/10,0.6");
  expect([x, values.rho[0]]).toEqual([[0.1, 0.6], 1]);
  expect([values.u[1], values.p[1]]).toEqual([expect.closeTo(0.92745262, 9), expect.closeTo(0.3031301781, 9)]);
  expect(waves.map(({ kind }) => kind)).toEqual(["rarefaction", "contact", "shock"]);
});

test("a shock at speed 1/2 is sampled at the centres, or averaged over its cell", async () => {
  expect((await exact(shock, "--cells", "2", "--time", "1/2")).out).toBe("x,u\n-0.5,1\n0.5,0\n");
  expect((await exact(shock, "--cells", "2", "--time", "1/2", "--values", "averages")).out).toBe(
    "x,u\n-0.5,1\n0.5,0.25\n",
  );
  expect((await exact(shock, "--cells", "2", "--time", "0", "--values", "averages")).out).toBe("x,u\n-0.5,1\n0.5,0\n");
});

test("vacuum has no velocity", async () => {
  const parting = riemann({ id: "euler" }, [1, -10, 1], [1, 10, 1], 0.05);
  expect((await json(parting, "--at=0")).values).toEqual({ rho: [0], u: [null], p: [0] });
  expect((await exact(parting, "--at=0")).out).toBe("x,rho,u,p\n0,0,,0\n");
});

test("an outgoing characteristic leaves a layer, which for u_t - u_x = eps u_xx is exp(-y)", async () => {
  const problem = {
    model: { id: "linear", matrix: [[-1]] },
    admissibility: { kind: "boundary-layer", viscosity: [[1]] },
    initial: { kind: "constant", state: [0] },
    boundary: { left: { kind: "dirichlet", state: [1] }, right: "outflow" },
    domain: [0, 1],
    time: 0.25,
  };
  const [{ side, trace, profile }] = (await json(problem)).layers;
  expect([side, trace]).toEqual(["left", [0]]);
  expect(profile.values.u1).toEqual(profile.y.map((y) => expect.closeTo(Math.exp(-y), 10)));
  expect((await exact(problem, "--layer=left")).out).toMatch(/^y,u1\n0,1\n/);
  expect((await exact(problem)).err).toBe("left trace: 0\n");
});

test("in two dimensions x runs fastest, and a point has two coordinates", async () => {
  const plane = {
    model: { id: "scalar-2d", fluxX: "u", fluxY: "u^2/2" },
    initial: { ...shock.initial, normal: [0, 1] },
    domain: [
      [-1, 1],
      [-1, 1],
    ],
    time: 0.5,
  };
  expect((await exact(plane, "--cells=2")).out).toBe("x,y,u\n-0.5,-0.5,1\n0.5,-0.5,1\n-0.5,0.5,0\n0.5,0.5,0\n");
  expect(await json(plane, "--at=0:0.2,0:0.3")).toMatchObject({ y: [0.2, 0.3], values: { u: [1, 0] } });
});

test("a plot is written beside the numbers", async () => {
  const { cwd, out } = await exact(shock, "--at=0", "--plot", "figures/shock.svg");
  expect([out, readFileSync(join(cwd, "figures/shock.svg"), "utf8")]).toEqual([
    "x,u\n0,1\n",
    expect.stringContaining("<svg"),
  ]);
});

test("a warning goes to standard error alone", async () => {
  expect(await exact(shock, "--at=-2")).toMatchObject({
    status: 0,
    out: "x,u\n-2,1\n",
    err: expect.stringMatching(/^warning: -2 is outside/),
  });
});

test("beyond its validity there is no exact solution, but a reason", async () => {
  const walled = { ...riemann({ id: "euler" }, [1, 0, 1], [0.125, 0, 0.1], 5), boundary: "wall" };
  expect(await exact(walled)).toMatchObject({
    status: 2,
    out: "",
    err: expect.stringMatching(/no known exact solution at t = 5: .*wall/),
  });
  expect((await exact(walled, "--time=0", "--at=0.5")).out).toBe("x,rho,u,p\n0.5,0.125,0,0.1\n");
});

test.each([
  [["--cells", "0"], "--cells"],
  [["--cells", "1e9"], "--cells"],
  [["--at=1,,2"], "--at"],
  [["--at=1:2"], "X,X"],
  [["--at=1", "--cells=2"], "cannot be used with"],
  [["--at=1", "--values=averages"], "needs --cells"],
  [["--time=-1"], "negative"],
  [["--plot=a.png"], "must end in .svg"],
  [["--layer=left"], "no boundary layer"],
])("%j is bad usage", async (args, message) => {
  expect(await exact(shock, ...args)).toMatchObject({ status: 2, out: "", err: expect.stringContaining(message) });
});

test("output in several parts is one table, and one JSON object with the same numbers", async () => {
  const cells = 5000;
  const [header, ...rows] = (await exact(shock, "--cells", `${cells}`, "--time", "1/2")).out.trimEnd().split("\n");
  const { x, values } = JSON.parse((await exact(shock, "--cells", `${cells}`, "--time", "1/2", "--json")).out);
  expect([header, rows]).toEqual(["x,u", x.map((at, i) => `${at},${values.u[i]}`)]);
  expect(values.u).toEqual(Array.from({ length: cells }, (_, i) => (i < 0.625 * cells ? 1 : 0)));
});
