import { expect, test } from "vitest";
import { loadProblem } from "../../src/input/problems.js";
import { verify } from "../../src/suite/verify.js";
import { reasonsOf } from "./defaults.js";
import { honestScalar } from "./scalar.js";
import { scaledProblem } from "./scaled.js";

const [, userLaxFriedrichs, , userMuscl] = honestScalar;

test.each([
  ["WENO's orders scatter at a critical point", "weno5", "burgers-smooth", 0.315, 36, 1e-3],
  ["minmod's orders wobble", userMuscl, "burgers-smooth", 0.207, 77, 1e-4],
  ["and at a larger Courant number", userMuscl, "burgers-smooth", 0.4725, 67, 1e6],
  ["a contact and a shock are smeared into each other", "lax-friedrichs", "lax", 0.423, 57, 1e6],
  ["and at a larger Courant number", "lax-friedrichs", "lax", 0.846, 99, 1e-6],
  ["Lax-Friedrichs draws a fan as stairs", userLaxFriedrichs, "buckley-leverett", 0.765, 94, 1e5],
])("a correct scheme passes on meshes 1.6 apart where %s", (_, scheme, problem, cfl, coarsest, scale) => {
  const cells = [0, 1, 2, 3].map((power) => Math.round(coarsest * 1.6 ** power));
  expect(reasonsOf(verify(scheme, scaledProblem(loadProblem(problem, "").spec, scale), { cfl, cells }))).toEqual([]);
});
