import { expect, test } from "vitest";
import { scratch, shockproof } from "./testing/shockproof.js";

const table = (errorAt, cells = [20, 40, 80, 160, 320]) =>
  `cells,L1\n${cells.map((n) => `${n},${errorAt(1 / n)}`).join("\n")}\n`;

async function order(content, ...options) {
  const { status, out, err } = await shockproof(["order", "errors.csv", "--json", ...options], {
    cwd: scratch({ "errors.csv": content }),
  });
  return { status, err, ...(out ? JSON.parse(out) : {}) };
}

test("errors of 3 h^2 have order 2, and miss order 3 with a hint at the cause", async () => {
  const errors = table((h) => (3 * h * h).toExponential(6));
  expect(await order(errors, "--expect", "2")).toMatchObject({
    status: 0,
    check: "order",
    verdict: "pass",
    value: expect.closeTo(2, 5),
  });
  expect(await order(errors, "--expect", "3")).toMatchObject({
    status: 1,
    verdict: "fail",
    hints: expect.arrayContaining([expect.stringContaining("point values")]),
  });
});

test("a tail at round-off is set aside", async () => {
  const errors = table((h) => Math.max(h ** 6, 2e-13).toExponential(4), [10, 20, 40, 80, 160, 320, 640]);
  expect(await order(errors, "--expect", "6")).toMatchObject({
    status: 0,
    value: expect.closeTo(6, 3),
    refinement: { behaviour: "at-floor" },
  });
});

test("tiny errors that fall at first order are not taken for round-off", async () => {
  expect(
    await order(
      table((h) => (1e-11 * h).toExponential(4)),
      "--expect",
      "2",
    ),
  ).toMatchObject({ status: 1, verdict: "fail" });
});

test("a plateau fails, unless it is declared to be the floor", async () => {
  const errors = table((h) => Math.max(h ** 4, 3e-8).toExponential(4), [10, 20, 40, 80, 160, 320]);
  expect(await order(errors)).toMatchObject({ status: 1, refinement: { behaviour: "levelled-off" } });
  expect(await order(errors, "--floor", "1e-7", "--expect", "4")).toMatchObject({ status: 0 });
});

test("the text shows each pairwise order", async () => {
  const { out } = await shockproof(["order", "e.txt"], {
    cwd: scratch({ "e.txt": "h error\n0.3 9.00e-2\n0.2 4.00e-2\n0.1 1.00e-2\n" }),
  });
  expect(out).toMatch(/0\.2 +4\.000e-2 +2\.00/);
});

test("one mesh, or an unknown column, is bad input", async () => {
  expect((await order("cells,L1\n10,0.1\n")).status).toBe(2);
  expect(
    await order(
      table((h) => h),
      "--column",
      "L2",
    ),
  ).toMatchObject({ status: 2, err: expect.stringContaining('no column "L2"') });
});

test("a column is chosen by its number, and must be where its name is not its own", async () => {
  const errors = "N,err,err\n10,0.16,0.4\n20,0.04,0.2\n40,0.01,0.1\n";
  expect((await order(errors, "--column", "2")).value).toBeCloseTo(2, 9);
  expect((await order(errors, "--column", "3")).value).toBeCloseTo(1, 9);
  for (const column of ["err", "1", "4"]) expect((await order(errors, "--column", column)).status).toBe(2);
});

test("every method must reach the order, unless one is chosen", async () => {
  const rows = [10, 20, 40, 80].flatMap((n) => [`muscl,${n},${1 / n ** 2}`, `upwind,${n},${1 / n}`]);
  const errors = `method,N,error\n${rows.join("\n")}\n`;
  const { status, out } = await shockproof(["order", "e.csv", "--expect", "2"], { cwd: scratch({ "e.csv": errors }) });
  expect([status, out]).toEqual([1, expect.stringMatching(/^muscl\n.*pass:.*\nupwind\n.*fail:/s)]);
  expect(await order(errors, "--expect", "2", "--method", "MUSCL")).toMatchObject({ status: 0, method: "muscl" });
});

const orderOf = (text, ...args) => shockproof(["order", "e.txt", ...args], { cwd: scratch({ "e.txt": text }) });

test("zeros printed to two decimals are no exact solution", async () => {
  const zeros = (zero) => orderOf(`N err\n${[50, 100, 200].map((n) => `${n} ${zero}\n`).join("")}`, "--expect=2");
  expect(await zeros("0.00")).toMatchObject({ status: 1, out: expect.stringContaining("print precision") });
  expect((await zeros("0.000e+00")).status).toBe(0);
});

test("without a header, a column of h is not taken for an error of the first order", async () => {
  const { status, err } = await orderOf(
    "30 0.0333 4e-3\n60 0.0167 4e-3\n120 0.0083 4e-3\n240 0.0042 4e-3\n",
    "--expect=1",
  );
  expect([status, err]).toEqual([1, expect.stringContaining("judging column 3")]);
});

test("a column that is not judged, and would fail, is named", async () => {
  const text = "N,L1_rho,L1_u\n50,4e-1,4e-3\n100,1e-1,2e-3\n200,2.5e-2,1e-3\n400,6.2e-3,5e-4\n";
  expect(await orderOf(text, "--expect=2")).toMatchObject({
    status: 0,
    err: expect.stringContaining("warning: L1_u is not judged"),
  });
  expect((await orderOf(text, "--expect=1")).err).not.toContain("warning");
});

test("a column with a name and no values is passed over", async () =>
  expect((await orderOf("N,L1,L2\n50,4e-3,\n100,1e-3,\n200,2.5e-4,\n", "--expect=2")).status).toBe(0));
