/** What the paper's formulas and data do as they are printed. */
import { expect, it } from "vitest";
import { isothermalGas } from "../../../../reference/classical/gases.js";
import { starState } from "../../../../reference/classical/star.js";
import { createProblem } from "../../../../reference/create-problem.js";
import { isothermalEuler } from "../../../../reference/models/isothermal-euler.js";
import { exactSolutionOf } from "../../../simulation/reference.js";
import { movingFlux } from "../../kit/sliding/moving-face.js";
import { slidingSimulation } from "../../kit/sliding/sliding-mesh.js";
import { isothermalJump } from "./isothermal-jump.js";
import { placeInGas } from "./placement.js";
import { riemann, run } from "./testing/runs.js";

const c = 0.5;
const [model, gas] = [isothermalEuler(c), isothermalGas(c)];
const isothermal = { id: "isothermal-euler", soundSpeed: c };
const [ahead, behind] = [
  [1, 0.1 + c * Math.sqrt(20)],
  [20, 0.1 + c / Math.sqrt(20)],
];
const rebuilding = (jumpIn) => ({
  start: ({ problem, cfl }, cells) => slidingSimulation(problem, cells, { cfl, shift: cfl, jumpIn }),
});

it("with (12) as printed, a 2-shock is rebuilt between equal states, and smeared", () => {
  function printed(qL, mean, qR) {
    const [left, right] = [qL, qR].map(model.toPrimitive);
    if (left[1] <= right[1]) return undefined;
    const { z, u } = starState(gas, left, right);
    return placeInGas(
      model,
      mean,
      left[0] < right[0]
        ? { left, right, speed: left[1] - gas.shockSpeed(z, left) }
        : { left: [z, u], right: [z, u], speed: right[1] + gas.shockSpeed(z, right) },
    );
  }
  const spec = riemann(isothermal, [behind[0], -behind[1]], [ahead[0], -ahead[1]], 0.5);
  expect(run(rebuilding(printed), spec, 20).linf).toBeGreaterThan(1);
  expect(run(rebuilding(isothermalJump(model, "half")), spec, 20).linf).toBeLessThan(1e-10);
});

it("with (13) as printed, a 1-shock moves at the speed of a 2-shock, and is not exact", () => {
  function printed(qL, mean, qR) {
    const jump = isothermalJump(model, "half")(qL, mean, qR);
    const [left, right] = [qL, qR].map(model.toPrimitive);
    return jump && { ...jump, speed: right[1] + gas.shockSpeed(starState(gas, left, right).z, right) };
  }
  expect(run(rebuilding(printed), riemann(isothermal, ahead, behind, 0.5), 20).linf).toBeGreaterThan(0.1);
});

it("with (17) and (18) as assigned, a face is fed by the cell that it leaves, and one step makes a density negative", () => {
  // No cell of Riemann data is rebuilt, so in these steps every flux is that of a constant cell.
  const cells = [ahead, ahead, behind, behind].map(model.toConserved);
  const densities = (speed, feeder) =>
    [1, 2].map((i) => {
      const [into, outOf] = [i - 1, i].map((j) => movingFlux(model, cells[j + feeder], speed)[0]);
      return cells[i][0] - (0.45 * (outOf - into)) / Math.abs(speed);
    });
  const speed = model.maxSpeed(cells[0]);
  for (const rho of [...densities(speed, 1), ...densities(-speed, 0)]) expect(rho >= 1 && rho <= 20).toBe(true);
  expect(densities(speed, 0)[1]).toBeGreaterThan(28);
  expect(densities(-speed, 1)[0]).toBeLessThan(-7);
});

it("the printed momenta of the slow shock give a second wave", () => {
  const { waves } = exactSolutionOf(createProblem(riemann(isothermal, [1, 2.4361], [20, 3.2361 / 20], 1)));
  expect(waves).toHaveLength(2);
  expect(waves[1].left[0]).toBeGreaterThan(21);
});

it("the printed density of Example 3.3 leaves a contact behind the shock", () => {
  const contact = (rho) => {
    const { waves } = exactSolutionOf(
      createProblem(riemann({ id: "euler" }, [rho, 2.629369, 10.33333], [1, 0, 1], 0.1)),
    );
    const { left, right } = waves.find(({ kind }) => kind === "contact");
    return left[0] - right[0];
  };
  expect(contact(3.897143)).toBeCloseTo(0.04, 4);
  expect(contact(3.857143)).toBeCloseTo(0, 4);
});

it("the ramp of section 1.2 is 3 - (x + 3 - 3t)/(1 - t), which the printed one misses by 6/(1 - t)", () => {
  const initial = { kind: "piecewise", breaks: [-3, -1], pieces: [[3], ["-x"], [1]] };
  const [x, t] = [-0.8, 0.5];
  const problem = createProblem({ model: { id: "scalar", flux: "u^2/2" }, initial, domain: [-4, 2], time: t });
  const [u] = exactSolutionOf(problem).at(t).value([x]);
  expect(u).toBeCloseTo(3 - (x + 3 - 3 * t) / (1 - t), 10);
  expect(3 - (x - (3 + 3 * t)) / (1 - t) - u).toBeCloseTo(6 / (1 - t), 10);
});
