/**
 * Section 3.2, the implicit schemes of the second type, which limit a correction b to the time derivative too:
 *
 *     (u + b)(n) - (u + b)(n-1) + lambda dF(u(n)) = 0.
 *
 * b(n) is half of the change u(n) - u(n-1), so that u + b is half a step ahead; the paper puts it half a step behind,
 * against the sign of (3.6a). Unlimited, this is the two-step backward difference formula. But (3.6) also limits b(n) by
 * the next change, which is not known yet. Write b~ for b without that limit:
 *
 *     form              new level   old level
 *     marching (3.8b)      b~          b~        conservative, not TVD
 *     lagged (3.8a)        b~          b         TVD, not conservative
 *     coupled (3.3)        b           b         both, at the price of solving for all levels together
 *
 * The first step is backward Euler.
 */
import type { Claims } from "../../../checks/claims.js";
import { inequalityCheck } from "../../../checks/observed.js";
import { isSmooth } from "../../../simulation/reference.js";
import { magnitudeOf, total } from "../../../trace/measures.js";
import { SOLVE_TOLERANCE } from "../../kit/implicit/equation.js";
import { implicitCells } from "../../kit/implicit/solve.js";
import { type Setting, simulationScheme } from "../../scheme.js";
import { capOf, claimsOf, isQuasimonotone, lineOf, needsKnownRange, stepCount } from "./declaration.js";
import { c0Of, type Level, Levels, SECOND_PARAMETERS } from "./levels.js";

const leadConservation = inequalityCheck(
  "lead-conservation",
  "From one level to the next, the total of u + b changes only by what passes the boundaries.",
);

function claims(setting: Setting<typeof SECOND_PARAMETERS>): Claims {
  const { limiter, form } = setting.parameters;
  const c0 = c0Of(setting.parameters);
  // With c0 = 1/2 the next change limits b wherever u slows down, which is half of a smooth solution.
  const second = limiter !== "halved" && (form === "marching" ? c0 <= 1 / 2 : c0 < 1 / 2);
  const usual = claimsOf(setting, true, second ? 2 : 1);
  const tvd = form !== "marching" && isQuasimonotone(setting.parameters);
  if (form === "lagged") {
    const { order, convergence } = usual;
    return { tvd, bounds: tvd, ...(isSmooth(setting.problem) ? { order, convergence } : { convergence: false }) };
  }
  // It is u + b that is conserved. Where b is limited, the mass of u is off by that of b, which is O(dt).
  const conservation = form === "coupled" || capOf(setting).capped ? "vanishing" : true;
  return { ...usual, tvd, bounds: tvd, conservation, [leadConservation.id]: true };
}

export const qmImplicitSecond = simulationScheme({
  id: "qm-implicit-second",
  summary:
    "An implicit quasimonotone scheme that corrects the time derivative too: second order at any Courant number.",
  cells: implicitCells,
  parameters: SECOND_PARAMETERS,
  cfl: 0.9,
  checks: [leadConservation],
  declines: (setting) => needsKnownRange(setting),
  claims,
  start(setting, count) {
    const { form } = setting.parameters;
    const line = lineOf(setting, count);
    const { values, mesh, rows, problem } = line;
    const levels = new Levels(line, setting, stepCount(line, setting.cfl));
    const { dt, steps, slope } = levels;
    const mass = ({ u, b }: Level): number => total(u, mesh.volumes) + total(b, mesh.volumes);
    let [before, now] = [levels.start, levels.start];
    let all: readonly Level[] | undefined;
    let [taken, inflow] = [0, 0];
    return {
      values,
      mesh,
      rows,
      tolerance: SOLVE_TOLERANCE,
      advance(_, remaining) {
        taken++;
        if (form === "coupled") all ??= levels.coupled();
        [before, now] = [now, all?.[taken] ?? levels.next(now, taken)];
        rows[0].set(now.u);
        // The mass that enters passes through the same difference formula.
        inflow = taken === 1 ? now.inflow : (now.inflow + slope * inflow) / (1 + slope);
        return { dt: taken < steps ? Math.min(dt, remaining) : remaining, inflow: [inflow] };
      },
      inequalities: [
        {
          check: leadConservation.id,
          quantity: "the change in the total of u + b, less what flowed in",
          identity: true,
          tolerance: SOLVE_TOLERANCE,
          residuals: () => ({
            values: [(taken === 1 ? total(now.u, mesh.volumes) : mass(now)) - mass(before) - now.inflow],
            scale: magnitudeOf(before.u) * (problem.domain[1] - problem.domain[0]) + now.flow,
          }),
        },
      ],
      measures: () => levels.measures(),
    };
  },
});
