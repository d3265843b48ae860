import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/testing/shockproof.js";
import { readSuite } from "./suite-file.js";

const SOLVERS = `solvers:
  mine: { command: [./a, "{limiter}"], parameters: { limiter: 1 }, sources: ["src/**/*.f90"] }
`;

const commandsOf = (studies, cwd = scratch({ "s.yaml": `${SOLVERS}studies: ${studies}` })) =>
  readSuite("s.yaml", cwd).flatMap(({ subjects }) => subjects.map(({ command }) => command));

test("one solver serves many studies, each with its own parameters and frames", () => {
  const studies =
    '[{ scheme: mine }, { schemes: ["mine:limiter=2", { id: mine, parameters: { limiter: 3 } }], frames: last }]';
  expect(commandsOf(studies).map(({ id, parameters, frames }) => [id, String(parameters.limiter), frames])).toEqual([
    ["mine", "1", undefined],
    ["mine:limiter=2", "2", "last"],
    ["mine:limiter=3", "3", "last"],
  ]);
});

test("sources and includes may be globs", () => {
  const files = { "s.yaml": 'include: ["*.yaml"]', "t.yaml": `${SOLVERS}studies: [{ scheme: mine }]` };
  const cwd = scratch({ ...files, "src/a.f90": "", "src/flux/b.f90": "", "src/a.o": "" });
  expect(commandsOf("", cwd)[0].sources).toEqual([join(cwd, "src/a.f90"), join(cwd, "src/flux/b.f90")]);
});

test.each([
  ["mien", '"solvers" has no "mien". Did you mean "mine"?'],
  ['"mine:limitr=2"', 'mine has no parameter "limitr". Did you mean "limiter"?'],
])("the scheme %s is refused", (name, message) => expect(() => commandsOf(`[{ scheme: ${name} }]`)).toThrow(message));
