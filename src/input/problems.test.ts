import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { InputError } from "../../reference/errors.js";
import { scratch } from "../cli/testing/shockproof.js";
import { parseText } from "./document.js";
import { checkProblem, loadProblem, namedProblems } from "./problems.js";

const tube = {
  model: { id: "euler", gamma: "5/3" },
  initial: { kind: "riemann", left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0.5 },
  boundary: { left: "wall", right: { kind: "dirichlet", state: [1, 0, 1] } },
  domain: [0, 1],
  time: 0.2,
};

test("every built-in problem is valid as it stands", () => {
  expect(Object.keys(namedProblems())).toContain("sod");
  for (const [name, spec] of Object.entries(namedProblems())) expect(checkProblem(spec, name)).toEqual(spec);
});

test("a problem found by its name is the one in the list", () => {
  for (const [name, spec] of Object.entries(namedProblems())) expect(loadProblem(name, ".")).toEqual({ name, spec });
});

test("a name comes before a folder of that name, and a file is named after itself", () => {
  const cwd = scratch({ "sod/a.dat": "", "my tube.json": JSON.stringify({ $schema: "x", ...tube }) });
  expect(loadProblem("SOD", cwd)).toMatchObject({ name: "sod", spec: { time: 0.2 } });
  expect(loadProblem("my tube.json", cwd)).toEqual({ name: "my tube", spec: tube });
  expect(() => loadProblem("sodd", cwd)).toThrow('Did you mean "sod"?');
  expect(() => loadProblem("none.yaml", cwd)).toThrow(/none.yaml: no such file/);
});

test("an empty key is as none", () => {
  const empty = { ...tube, description: null, model: { id: "euler", gamma: null } };
  expect(checkProblem(empty, "p")).toEqual({ ...tube, model: { id: "euler" } });
  expect(() => checkProblem({ ...tube, time: null }, "p")).toThrow('the key "time" is missing');
});

test("keys and choices may have any letter case", () => {
  expect(checkProblem(JSON.parse(JSON.stringify(tube).toUpperCase()), "p")).toEqual(tube);
});

test.each([
  [{ tiem: 1, time: undefined }, 'p: unknown key "tiem". Did you mean "time"?'],
  [{ time: undefined }, 'p: the key "time" is missing (The final time)'],
  [{ Time: 1 }, 'p: unknown key "Time"'],
  [{ model: { id: "eulr" } }, 'p: model.id: it cannot be "eulr". Did you mean "euler"?'],
  [{ model: { id: "euler", gama: 2 } }, 'p: model: unknown key "gama". Did you mean "gamma"?'],
  [{ model: "euler" }, 'p: model: it must be a mapping of keys to values, but is "euler"'],
  [{ boundary: "open" }, 'p: boundary: it cannot be "open". Use one of: outflow, periodic, wall, exact.'],
  [{ domain: [0] }, "p: domain: its length must be at least 2, but is 1"],
  [{ time: Number.NaN }, "p: time: it must be a finite number or text, but is NaN"],
  [
    { initial: { ...tube.initial, left: [1, null, 1] } },
    "p: initial.left[1]: it must be a finite number or text, but is empty",
  ],
  [{ initial: { ...tube.initial, left: [1, 0] } }, "p: initial.left"],
])("a fault is named with its key and what was meant (%#)", (change, message) => {
  const entries = Object.entries({ ...tube, ...change }).filter(([, value]) => value !== undefined);
  expect(() => checkProblem(Object.fromEntries(entries), "p")).toThrow(message);
});

function expectProblemOrRefusal(load) {
  try {
    expect(load()).toHaveProperty("model.id");
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^p[:, ]/);
  }
}

const pathsIn = (value) =>
  typeof value === "object"
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];

test("a problem with any one value replaced is loaded or refused, and never crashes", () => {
  const odd = fc.constantFrom(
    0,
    -1,
    1e308,
    5e-324,
    "1/0",
    "x",
    "sqrt(-1)",
    "__proto__",
    "constructor",
    "import(1)",
    [],
    [[]],
    {},
  );
  const specs = fc.constantFrom(...Object.values(namedProblems()));
  const property = fc.property(
    specs,
    fc.nat(),
    fc.oneof(odd, fc.jsonValue({ maxDepth: 2 })),
    (original, choice, value) => {
      const spec = structuredClone(original);
      const path = pathsIn(spec)[choice % pathsIn(spec).length];
      path.slice(0, -1).reduce((node, key) => node[key], spec)[path.at(-1)] = value;
      expectProblemOrRefusal(() => checkProblem(spec, "p"));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a problem's text with any stretch replaced is loaded or refused, and never crashes", () => {
  const texts = fc.constantFrom(JSON.stringify(tube), stringify(tube));
  const property = fc.property(
    texts,
    fc.nat(200),
    fc.nat(5),
    fc.string({ maxLength: 3 }),
    (text, at, length, insert) => {
      expectProblemOrRefusal(() =>
        checkProblem(parseText(text.slice(0, at) + insert + text.slice(at + length), "p"), "p"),
      );
    },
  );
  fc.assert(property, { seed: 2, numRuns: 100 });
});
