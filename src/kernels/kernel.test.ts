import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formula, formulas } from "../../reference/math/formulas.js";
import { Kernel } from "./kernel.js";
import { Workspace } from "./workspace.js";

const workspaces = { vector: new Workspace(WebAssembly), plain: new Workspace() };

const rowOf = (length, at) => Float64Array.from({ length }, (_, i) => at(i));

/** What calling a formula at each entry gives. */
const called = (f, rows, width, length, parameters) =>
  Array.from({ length }, (_, i) =>
    f(
      Array.from({ length: width }, (_, s) => rows.map((row) => row[i + s])),
      parameters,
    ),
  );

function mapped(kernel, rows, outputs, length, parameters) {
  const out = Array.from({ length: outputs }, () => new Float64Array(length).fill(-7));
  kernel.toRows(outputs)(rows, out, parameters);
  return Array.from({ length }, (_, i) => out.map((row) => row[i]));
}

/** The text of a number that is computed from a to d, p and those before it, with every kind of operation and branch. */
const numberText = (names) =>
  fc.letrec((tie) => {
    const number = tie("number");
    const text = (strings, ...parts) =>
      fc.tuple(...parts).map((texts) => strings.reduce((whole, string, i) => whole + texts[i - 1] + string));
    const among = fc.constantFrom;
    return {
      test: fc.oneof(
        { maxDepth: 4 },
        text`(${among(...names)} ${among("<", "<=", ">", ">=", "===", "!==")} ${number})`,
        text`(${tie("test")} ${among("&&", "||")} ${tie("test")})`,
        text`!${tie("test")}`,
        text`Number.isFinite(${number})`,
      ),
      number: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        among(...names, ...names, "0", "(-0)", "1", "2", "0.1", "Infinity"),
        { weight: 4, arbitrary: text`(${number} ${among("+", "-", "*", "/", "/")} ${number})` },
        text`${among("Math.abs", "Math.sqrt", "Math.sign", "Math.exp", "foreign", "- ")}(${number})`,
        text`Math.${among("min", "max")}(${number}, ${number})`,
        { weight: 2, arbitrary: text`(${tie("test")} ? ${number} : ${number})` },
        fc.tuple(among(...names), among(...names)).map(([x, y]) => `(${x} < ${y} ? ${x} : ${y})`),
        fc.tuple(among(...names), among(...names)).map(([x, y]) => `(${x} < ${y} ? ${y} : ${x})`),
      ),
    };
  });

const NAMES = ["a", "b", "c", "d", "p"];
const anyFormula = fc
  .tuple(
    numberText(NAMES).number,
    numberText([...NAMES, "x"]).test,
    ...Array(3).fill(numberText([...NAMES, "x"]).number),
    numberText(["x", "y"]).number,
  )
  .map(
    ([x, test, early, y, first, second]) => `return ([[a, b], [c, d]], [p]) => {
      const x = ${x};
      if (${test}) return [${early}, x];
      const y = ${y};
      return [${first}, ${second}];
    };`,
  );

const anyValue = fc.oneof(
  fc.constantFrom(0, -0, 1, -1, 2, Infinity, -Infinity, NaN, 5e-324, 1e308),
  fc.integer({ min: -300, max: 300 }).map((n) => n / 97),
);

describe.each(Object.entries(workspaces))("the %s loop", (_, workspace) => {
  test("gives the bits that calling the formula gives, whatever the formula and the numbers", () => {
    const values = fc.array(anyValue, { minLength: 1, maxLength: 40, size: "max" });
    fc.assert(
      fc.property(anyFormula, values, values, fc.integer({ min: 1, max: 150 }), anyValue, (text, u, v, length, p) => {
        const f = formulas({ foreign: (x) => 3 * x + 1 }, new Function("{ foreign }", text));
        const rows = [u, v].map((pattern) => rowOf(length + 1, (i) => pattern[i % pattern.length]));
        const kernel = Kernel.over({ rows: 2, parameters: 1, workspace }).stencil(2, f);
        expect(mapped(kernel, rows, 2, length, [p])).toEqual(called(f, rows, 2, length, [p]));
      }),
      { numRuns: 300, seed: 1 },
    );
  });

  test.each([1, 2, 63, 4095, 4096, 4097, 9001])(
    "finds the third difference of i^3 to be 6 at each of %i entries",
    (length) => {
      const kernel = Kernel.over({ rows: 1, workspace })
        .stencil(
          2,
          formula(([[left], [right]]) => ({ slope: right - left, unused: left, same: 1 })),
        )
        .stencil(
          3,
          formula(([a, b, c]) => [a.slope - 2 * b.slope + c.slope, b.same]),
        );
      expect(mapped(kernel, [rowOf(length + 3, (i) => i ** 3)], 2, length)).toEqual(Array(length).fill([6, 1]));
    },
  );

  test.each([1, 2, 7, 4096, 8193])("carries one sum along the even and one along the odd of %i entries", (length) => {
    const fold = Kernel.over({ rows: 1, workspace }).fold(
      1,
      [0, 0, NaN],
      formulas({ twice: (x) => 2 * x }, ({ twice }) => ([count, sum], [[x]]) => [
        count + 1,
        sum + (x === 4 ? twice(2) : x),
        x,
      ]),
    );
    const [evens, odds] = [Math.ceil(length / 2), Math.floor(length / 2)];
    expect(fold([rowOf(length, (i) => i)])).toEqual([
      [evens, evens * (evens - 1), 2 * evens - 2],
      [odds, odds * odds, odds > 0 ? 2 * odds - 1 : NaN],
    ]);
  });

  test("runs a formula that reads no row", () => {
    const fold = Kernel.over({ rows: 1, workspace }).fold(
      1,
      [0],
      formula(([count]) => [count + 1]),
    );
    expect(fold([new Float64Array(5)])).toEqual([[3], [2]]);
  });

  test("calls a function that is no formula once for each entry that needs it, in order", () => {
    const seen = [];
    const note = (x) => -seen.push(x);
    const kernel = Kernel.over({ rows: 1, workspace }).stencil(
      1,
      formulas({ note }, ({ note }) => ([[x]]) => [x > 0 ? note(x) : x]),
    );
    const row = rowOf(3000, (i) => (i % 701 === 3 ? i : 0));
    const results = mapped(kernel, [row], 1, 3000).flat();
    expect(seen).toEqual([3, 704, 1405, 2106, 2807]);
    expect(results.filter((value) => value !== 0)).toEqual([-1, -2, -3, -4, -5]);
  });

  test("reads what a function returned before it calls that again, since it may be the same array", () => {
    const reused = [0, 0];
    const powers = (x) => Object.assign(reused, [x * x, x * x * x]);
    const f = formulas({ powers }, ({ powers }) => ([[x]]) => {
      const [square, cube] = powers(x);
      const [nextSquare, nextCube] = powers(x + 1);
      return [nextSquare - square, nextCube - cube];
    });
    expect(mapped(Kernel.over({ rows: 1, workspace }).stencil(1, f), [Float64Array.of(1, 2)], 2, 2)).toEqual([
      [3, 7],
      [5, 19],
    ]);
  });

  test("survives a function that runs another kernel, or that throws", () => {
    const inner = Kernel.over({ rows: 1, parameters: 1, workspace }).stencil(
      1,
      formula(([[x]], [p]) => [p * x + 0.5]),
    );
    const viaKernel = (x) => {
      if (x < 0) throw new Error("negative");
      return mapped(inner, [Float64Array.of(x, 9, 9)], 1, 3, [10])[0][0];
    };
    const outer = Kernel.over({ rows: 1, parameters: 1, workspace }).stencil(1, ([[x]], [p]) => [viaKernel(x) + p]);
    const { top } = workspace;
    expect(() => mapped(outer, [Float64Array.of(-1)], 1, 1, [0])).toThrow("negative");
    expect(workspace.top).toBe(top);
    expect(mapped(outer, [Float64Array.of(1, 2, 3)], 1, 3, [100]).flat()).toEqual([110.5, 120.5, 130.5]);
  });

  test("skips an entry that repeats the one before only when it is told to", () => {
    const callsWith = (skipsRepeats) => {
      let calls = 0;
      const kernel = Kernel.over({ rows: 2, skipsRepeats, workspace }).stencil(1, ([[a, b]]) => [a + b + 0 * calls++]);
      expect(
        mapped(
          kernel,
          [
            [1, 1, 1, 2],
            [5, 5, 6, 6],
          ],
          1,
          4,
        ).flat(),
      ).toEqual([6, 6, 7, 8]);
      return calls;
    };
    expect([callsWith(false), callsWith(true)]).toEqual([4, 3]);
  });

  test("takes a system of hundreds of variables in shorter chunks", () => {
    const reversed = Kernel.over({ rows: 300, workspace }).stencil(
      1,
      formula(([q]) => q.toReversed()),
    );
    const rows = Array.from({ length: 300 }, (_, k) => rowOf(500, (i) => 1000 * k + i));
    expect(mapped(reversed, rows, 300, 500)[499]).toEqual(rows.map((_, k) => 1000 * (299 - k) + 499));
  });
});

test.each([
  ["([[x]]) => [x + outside]", "names outside, which it was not given"],
  ["([[x]]) => { let y = x; y += 1; return [y]; }", "may not hold this ExpressionStatement"],
  ["([[x]]) => [x % 2]", "may not use %"],
  ["([[x]]) => [x ? 1 : 0]", "takes a number for a condition"],
  ["([q]) => [q.some((x) => x > 0) ? 1 : 0]", "may not use an array's some"],
  ["([q]) => [q[q[0]]]", "an index that varies"],
  ["([[x]]) => (x > 0 ? [x] : [x, x])", "an array whose length varies"],
  ["([[x]]) => [(x > 0) + 1]", "not a number"],
  ["([[x]]) => [(x > 0 ? true : undefined) ?? 1]", "whether an unknown is defined"],
])("a formula that cannot be read exactly is refused: %s", (text, reason) => {
  const f = formulas({}, new Function(`return ${text}`));
  expect(() => Kernel.over({ rows: 1 }).stencil(1, f)).toThrow(reason);
});
