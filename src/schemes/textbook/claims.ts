import type { Problem } from "../../../reference/problem.js";
import type { Claims } from "../../checks/claims.js";
import { exactSolutionOf } from "../../simulation/reference.js";
import { fluxShape } from "../kit/shape.js";
import type { Setting } from "../scheme.js";

/** What a first-order scheme that obeys every entropy inequality has, up to the Courant number of its theorem. */
export function firstOrderClaims({ cfl }: Pick<Setting, "cfl">, bound = 1): Claims {
  const proved = cfl <= bound;
  return { order: 1, conservation: true, tvd: proved, bounds: proved, entropy: proved };
}

/** An approximate solver for a system only estimates its wave speeds, so no discrete entropy inequality is proved. */
export const approximateClaims = (setting: Pick<Setting, "cfl" | "problem">): Claims => ({
  ...firstOrderClaims(setting),
  ...(!setting.problem.model.law && { entropy: "limit" }),
});

/** What a scheme with one of the usual limiters has. The steeper the limiter, the more it does to a fan. */
export function limitedClaims(problem: Problem, limiter: string, order: number, tvd: boolean): Claims {
  const stable = { conservation: true, tvd, bounds: tvd };
  // Beyond minmod it may steepen the fan of a composite wave into its shock, which Oleinik's condition forbids.
  if (limiter !== "minmod" && fluxShape(problem)?.convex === false) return { ...stable, convergence: false };
  // Superbee is antidiffusive on any slope, and cuts a fan into terraces that shrink only like the root of h.
  const terraced = limiter === "superbee" && exactSolutionOf(problem)?.waves.some(({ kind }) => kind === "rarefaction");
  return { ...stable, order, entropy: "limit", rate: terraced ? 1 / 2 : undefined };
}
