import { formulas } from "../../../../reference/math/formulas.js";
import { identity } from "../../../../reference/math/linear-algebra.js";
import type { Model, State } from "../../../../reference/model.js";
import { oncePer } from "../../../../reference/once-per.js";
import type { Parameters } from "../../../../reference/parameters.js";
import { dotProduct } from "../../../kernels/arithmetic.js";
import { Kernel } from "../../../kernels/kernel.js";
import { type FaceFluxes, fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import type { Integrator } from "../../../simulation/runge-kutta.js";
import { courantStep } from "../../../simulation/time-step.js";
import { makeRows } from "../../../trace/frame.js";
import type { Row } from "../../../trace/mesh.js";
import { claimedOrder, type Declaration, type Scheme, type Setting, simulationScheme } from "../../scheme.js";
import type { FaceValues } from "../weno.js";
import { type FluxRows, fluxRows, type NumericalFlux, type ScalarFlux } from "./numerical-flux.js";

type Stencil<Value> = (...averages: number[]) => Value;

/** From the three or five averages centred on a cell to the values at its faces. */
type Reconstruction = { readonly width: 3 | 5 } & (
  | {
      /** The value at the right face. That at the left one is the same function of the averages in reverse. */
      readonly face: Stencil<number>;
    }
  | { readonly faces: Stencil<FaceValues> }
);

function facesOf(reconstruction: Reconstruction): (stencil: State) => FaceValues {
  if ("faces" in reconstruction)
    return formulas(
      { faces: reconstruction.faces },
      ({ faces }) =>
        (stencil) =>
          faces(...stencil),
    );
  return formulas({ face: reconstruction.face }, ({ face }) => (stencil) => ({
    west: face(...stencil.toReversed()),
    east: face(...stencil),
  }));
}

export interface ReconstructionDefinition<Declared extends Parameters = Parameters> extends Declaration<Declared> {
  reconstruction(setting: Setting<Declared>): Reconstruction;
  flux(setting: Setting<Declared>): NumericalFlux;
  readonly integrator: Integrator;
  /** A factor on the time step, for a mesh of so many cells. */
  stepFactor?(setting: Setting<Declared>, cells: number): number;
}

function scalarFluxes(reconstruction: Reconstruction, flux: ScalarFlux): FaceFluxes {
  const faces = facesOf(reconstruction);
  const loop = Kernel.over({ rows: 1, parameters: 1 })
    .stencil(
      reconstruction.width,
      formulas({ faces }, ({ faces }) => (cells): FaceValues => {
        const { west, east } = faces(cells.map(([u]) => u));
        return { west, east };
      }),
    )
    .stencil(
      2,
      formulas({ flux }, ({ flux }) => ([left, right], [ratio]) => [flux(left.east, right.west, ratio)]),
    )
    .toRows(1);
  return (padded, fluxes, ratio) => loop(padded, fluxes, [ratio]);
}

/**
 * The states at the west and the east face of the middle cell, one after the other. It reconstructs the waves of that
 * cell's own eigensystem, since limiting the conserved variables one by one oscillates. Where that leaves the physical
 * domain the cell stays constant. k counts waves, and m variables.
 */
function faceStates(reconstruction: Reconstruction, model: Model): (cells: readonly State[]) => State {
  const unit = identity(model.conserved.length);
  return formulas(
    { faces: facesOf(reconstruction), middle: reconstruction.width >> 1, model, unit, dotProduct },
    ({ faces, middle, model, unit, dotProduct }) =>
      (cells) => {
        const centre = cells[middle];
        const isFlat = cells
          .flatMap((q, s) => (s === middle ? [] : q.map((value, m) => value === centre[m])))
          .reduce((all, each) => all && each);
        if (isFlat) return [...centre, ...centre];
        const { left, right } = model.characteristics ? model.characteristics(centre) : { left: unit, right: unit };
        const jumps = cells.map((q) => q.map((value, m) => value - centre[m]));
        const waves = centre.map((_, k) =>
          faces(jumps.map((jump, s) => (s === middle ? 0 : dotProduct(jump, left[k])))),
        );
        const west = centre.map((value, m) => waves.reduce((sum, wave, k) => sum + wave.west * right[k][m], value));
        const east = centre.map((value, m) => waves.reduce((sum, wave, k) => sum + wave.east * right[k][m], value));
        const areFinite = Number.isFinite([...west, ...east].reduce((sum, value) => sum + value));
        return areFinite && !model.violation(west) && !model.violation(east)
          ? [...west, ...east]
          : [...centre, ...centre];
      },
  );
}

function systemFluxes(reconstruction: Reconstruction, model: Model, faces: FluxRows): FaceFluxes {
  const { width } = reconstruction;
  const size = model.conserved.length;
  const reconstruct = Kernel.over({ rows: size, skipsRepeats: true })
    .stencil(width, faceStates(reconstruction, model))
    .toRows(2 * size);
  const work = oncePer((padded: readonly Row[]) => {
    const both = makeRows(2 * size, padded[0].length - width + 1);
    return { both, east: both.slice(size), nextWest: both.slice(0, size).map((row) => row.subarray(1)) };
  });
  return (padded, fluxes, ratio) => {
    const { both, east, nextWest } = work(padded);
    reconstruct(padded, both);
    faces(east, nextWest, fluxes, ratio);
  };
}

/** The method of lines: a reconstruction, a two-point flux between its face values, and a time integrator. */
export function reconstructionScheme<const Declared extends Parameters>(
  definition: ReconstructionDefinition<Declared>,
): Scheme {
  const { reconstruction, flux, integrator, stepFactor, ...declaration } = definition;
  const kernels = oncePer((setting: Setting<Declared>) => {
    const { model } = setting.problem;
    const stencil = reconstruction(setting);
    const numerical = flux(setting);
    const ghosts = (stencil.width + 1) / 2;
    const scalar = model.law && numerical.flux?.(model.law, setting);
    if (scalar) return { ghosts, fluxes: scalarFluxes(stencil, scalar) };
    return { ghosts, fluxes: systemFluxes(stencil, model, fluxRows(numerical, model, setting)) };
  });
  return simulationScheme<Declared>({
    ...declaration,
    start(setting, cells) {
      const { ghosts, fluxes } = kernels(setting);
      const line = createLine(setting.problem, cells, ghosts);
      return fluxForm(line, {
        integrator,
        order: claimedOrder(definition, setting),
        timeStep: courantStep(line, setting.cfl * (stepFactor?.(setting, cells) ?? 1)),
        fluxes,
      });
    },
  });
}
