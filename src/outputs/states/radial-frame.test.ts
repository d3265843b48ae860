import { expect, test } from "vitest";
import { audit, centres, outcome } from "../testing/runs.js";

const blast = (geometry) => ({
  model: { id: "euler" },
  geometry,
  initial: { kind: "sedov", energy: 0.01 },
  domain: [0, 1],
  time: 0.2,
});

/** Rusanov's scheme in j dimensions, with the energy in three cells and a little pressure around them. */
function solve(j, cells, time) {
  const area = (r) => 2 * (j - 1) * Math.PI * r ** (j - 1);
  const within = (face) => (area(face / cells) * face) / cells / j;
  let q = centres(cells).map((_, i) => [1, 0, i < 3 ? 0.01 / within(3) : 2.5e-7]);
  const primitive = ([rho, m, e]) => [rho, m / rho, 0.4 * (e - (m * m) / (2 * rho))];
  for (let t = 0, dt = 0; t < time; t += dt) {
    const w = q.map(primitive);
    const flux = w.map(([, u, p], i) => [q[i][1], q[i][1] * u + p, (q[i][2] + p) * u]);
    const speed = w.map(([rho, u, p]) => Math.abs(u) + Math.sqrt((1.4 * p) / rho));
    dt = Math.min(time - t, 0.25 / cells / Math.max(...speed));
    const through = (face, k) => {
      const [a, b] = [Math.max(face - 1, 0), Math.min(face, cells - 1)];
      return (area(face / cells) * (flux[a][k] + flux[b][k] - Math.max(speed[a], speed[b]) * (q[b][k] - q[a][k]))) / 2;
    };
    const push = (i, k) => (k === 1 ? w[i][2] * (area((i + 1) / cells) - area(i / cells)) : 0);
    q = q.map((state, i) =>
      state.map(
        (value, k) => value + (dt * (push(i, k) + through(i, k) - through(i + 1, k))) / (within(i + 1) - within(i)),
      ),
    );
  }
  return `# t = ${time}\nradius rho vr p\n${q.map((state, i) => [centres(cells)[i], ...primitive(state)].join(" ")).join("\n")}\n`;
}

test("a blast in a sphere keeps its weighted totals, and its first frame may spread the energy", () => {
  const { traces, warnings } = audit(blast("spherical"), { "a0.dat": solve(3, 50, 0), "a1.dat": solve(3, 50, 0.2) });
  expect(outcome(traces[0], "conservation")).toBe("holds");
  expect(traces[0].observations.filter(({ check }) => check === "convergence")).toEqual([]);
  expect(traces[0].omitted.map(({ subject }) => subject)).toContain("the conservation of momentum");
  expect(warnings.join()).toMatch(/small pressure/);
});

test("its last frame alone shows that it is no blast in a cylinder", () => {
  const files = { "a.dat": solve(3, 50, 0.2) };
  expect(outcome(audit(blast("spherical"), files).traces[0], "conservation")).toBe("holds");
  expect(outcome(audit(blast("cylindrical"), files).traces[0], "conservation")).toBe("fails");
});

test("a mesh of the plane is no radius, and the error says how to pose its problem", () => {
  const rows = centres(4).flatMap((y) => centres(4).map((x) => `${x} ${y} 1 0 0 0`));
  expect(() => audit(blast("cylindrical"), { "a.dat": `x y rho u v p\n${rows.join("\n")}\n` })).toThrow(
    /leave out geometry/,
  );
});

test("tracers are found under the names of Athena++ and PLUTO", () => {
  for (const name of ["r0", "tr1", "Dye"]) {
    const rows = centres(8).map((x) => `${x} 1 0 1 0.25`);
    const [{ frames }] = audit("sod-tracer", { "a.dat": `x rho u p ${name}\n${rows.join("\n")}\n` }).traces;
    expect(frames[0].fields.dye[0]).toBe(0.25);
  }
});
