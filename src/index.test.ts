/** Whatever is exported is promised to every later release. Add to these lists with care, and take nothing from them. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "./package.js";

/** Values and types alike, from the declarations that the build writes. */
function exportsOf(entry) {
  const { exports } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  expect(Object.keys(exports)).toEqual([".", "./reference", "./vitest"]);
  const text = readFileSync(packagePath(exports[entry].types), "utf8");
  expect(text).not.toMatch(/export \*/);
  const listed = [...text.matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(([, names]) =>
    names.match(/\w+(?=\s*(,|$))/g),
  );
  return [...listed, ...[...text.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name)]
    .sort()
    .join(" ");
}

test("shockproof exports the builders and verify", () => {
  expect(exportsOf(".")).toBe(
    "CheckResult Claims Report Result Scheme Setting Simulation VerifyOptions defineScheme fluxes methodOfLines reconstructionScheme simulationScheme twoPointScheme uniformMesh verify",
  );
});

test("shockproof/reference exports problems, exact solutions and the certificate", () => {
  expect(exportsOf("./reference")).toBe(
    "ExactSolution Fan Field InputError Jump Model OutsideTheoryError PlacedWave Problem ProblemSpec Reference Region RiemannSolution RiemannSolver ScalarLaw State Wave certificateFlaw createProblem referenceOf stateAt",
  );
});

test("shockproof/vitest exports the types of its matchers", () => {
  expect(exportsOf("./vitest")).toBe("MatcherOptions SchemeMatchers");
});
