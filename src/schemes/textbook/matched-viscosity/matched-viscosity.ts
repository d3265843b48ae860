/**
 * An entropy-conservative flux, which has no viscosity of its own, plus the problem's viscosity B at the scale of the
 * mesh. Its numerical layer therefore selects the trace that the viscous equation does.
 *
 *     F(j+1/2) = F_ec(U_j, U_j+1) - (c/2) B(j+1/2) (U_j+1 - U_j) / |B|
 */
import { viscosityOf } from "../../../../reference/boundary-layer/viscosity.js";
import { type End, endsOf } from "../../../../reference/classical/ends.js";
import { isEuler } from "../../../../reference/models/euler.js";
import { isLinear } from "../../../../reference/models/linear.js";
import type { Problem } from "../../../../reference/problem.js";
import { fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import { courantStep, fastestSpeed } from "../../../simulation/time-step.js";
import { setState, stateIn } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import { simulationScheme } from "../../scheme.js";
import { dampOddEven, matchedFaces } from "./faces.js";

/** A layer lies within this many cells for each unit of strength. */
const LAYER_CELLS = 8;

/**
 * The factor on the viscosity at each face. A layer of a few cells has the exact trace for scalar laws, linear systems
 * and a barotropic fluid with its physical viscosity. Any other must be resolved, or its trace is off by an amount
 * that no mesh lessens. Scaling B leaves the limit alone, so such a layer is widened by N^(1/3)/2: it still shrinks to
 * nothing, and the error of its trace falls as h^(2/3).
 */
function widening({ model, admissibility }: Problem, ends: readonly End[], cells: number): Row {
  const exact = model.law || isLinear(model) || (admissibility.viscosity === "physical" && !isEuler(model));
  const factor = exact || admissibility.kind !== "boundary-layer" ? 1 : Math.max(1, Math.cbrt(cells) / 2);
  return Float64Array.from({ length: cells + 1 }, (_, j) => {
    const depth = Math.min(...ends.map(({ outward }) => (outward < 0 ? j : cells - j)));
    return 1 + (factor - 1) * Math.exp(-depth / (LAYER_CELLS * factor));
  });
}

export const matchedViscosity = simulationScheme({
  id: "matched-viscosity",
  summary:
    "An entropy-conservative flux plus the problem's own viscosity, so that boundary layers select the right trace.",
  models: ["scalar", "linear", "wave", "shallow-water", "isothermal-euler", "euler"],
  problems: ["layer-singular", "layer-burgers", "layer-water-physical"],
  cfl: 0.4,
  parameters: {
    strength: { type: "number", default: 1, above: 0, description: "The viscosity, in units of c dx/2." },
  },
  claims: { order: 1, conservation: true, "boundary-trace": true },
  declines({ problem: { model, ranges, admissibility } }) {
    if (!["classical", "boundary-layer"].includes(admissibility.kind))
      return "viscosity alone selects classical shocks, which this problem does not ask for";
    return model.isVacuum && ranges[0][0] <= 0 ? "its flux is not defined in vacuum or on a dry bed" : undefined;
  },
  start({ problem, parameters: { strength }, cfl }, cells) {
    const { model, admissibility } = problem;
    const line = createLine(problem, cells, 1);
    const viscosity = viscosityOf(problem);
    const faces = matchedFaces(model, viscosity);
    const courant = courantStep(line, cfl);
    const ends = endsOf(problem).filter(({ side }) => side.kind === "dirichlet");
    const strengths = widening(problem, ends, cells).map((factor) => strength * factor);
    const strongest = strengths.reduce((a, b) => Math.max(a, b), 1);
    const damping = strengths.slice();
    let c = 0;
    return fluxForm(line, {
      // Forward Euler is unstable for a central flux in the components that B leaves undamped.
      integrator: "ssp-rk3",
      timeStep() {
        c = fastestSpeed(model, line.padded);
        for (let j = 0; j <= cells; j++) damping[j] = c * strengths[j];
        return courant(c * strongest);
      },
      fluxes(padded, fluxes) {
        const ghosts = ends.map(({ outward }) => {
          const [ghost, face, inward] = outward < 0 ? ([0, 0, 1] as const) : ([cells + 1, cells, -1] as const);
          const state = viscosity.impose(stateIn(padded, ghost), stateIn(padded, ghost + inward), inward);
          setState(padded, ghost, state);
          return { face, state };
        });
        faces(padded, fluxes, damping);
        if (admissibility.viscosity !== "physical") return;
        dampOddEven(padded, fluxes, c);
        // The mass flux is the same all through the layer, so an average across its first face would shift the trace.
        for (const { face, state } of ghosts) fluxes[0][face] = state[1];
      },
    });
  },
});
