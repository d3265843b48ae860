import type { Model } from "../../../../reference/model.js";
import type { Parameters } from "../../../../reference/parameters.js";
import { type FaceFluxes, fluxForm } from "../../../simulation/flux-form.js";
import { createLine } from "../../../simulation/line.js";
import type { Integrator } from "../../../simulation/runge-kutta.js";
import { oncePer, specialise, unrolled } from "../../../simulation/specialise.js";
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

const functionsOf = (reconstruction: Reconstruction): Record<string, unknown> =>
  "faces" in reconstruction ? { faces: reconstruction.faces } : { face: reconstruction.face };

/** The source text of both face values of a stencil, as `west` and `east`. */
const facesOf = (reconstruction: Reconstruction, stencil: readonly string[]): string =>
  "faces" in reconstruction
    ? `const { west, east } = faces(${stencil});`
    : `const west = face(${stencil.toReversed()}), east = face(${stencil});`;

export interface ReconstructionDefinition<Declared extends Parameters = Parameters> extends Declaration<Declared> {
  reconstruction(setting: Setting<Declared>): Reconstruction;
  flux(setting: Setting<Declared>): NumericalFlux;
  readonly integrator: Integrator;
  /** A factor on the time step, for a mesh of so many cells. */
  stepFactor?(setting: Setting<Declared>, cells: number): number;
}

/** Entry i of `west` and `east` gets the face values of padded cell i + (width - 1)/2. */
type Reconstruct = (padded: readonly Row[], west: readonly Row[], east: readonly Row[]) => void;

/** For a scalar law the reconstruction and the flux share one loop, whose stencil slides along in registers. */
function scalarFluxes(reconstruction: Reconstruction, flux: ScalarFlux): FaceFluxes {
  const { width } = reconstruction;
  const stencil = Array.from({ length: width }, (_, s) => `u${s}`);
  const older = unrolled(width - 1);
  const loop = specialise<(u: Row, out: Row, ratio: number) => void>(
    { ...functionsOf(reconstruction), flux },
    `(u, out, ratio) => {
      ${older.each((s) => `let u${s} = u[${s}];`)}
      for (let j = -1, n = out.length, left = u0; j < n; j++) {
        const u${width - 1} = u[j + ${width}];
        ${facesOf(reconstruction, stencil)}
        if (j >= 0) out[j] = flux(left, west, ratio);
        left = east;
        ${older.each((s) => `u${s} = u${s + 1};`)}
      }
    }`,
  );
  return (padded, fluxes, ratio) => loop(padded[0], fluxes[0], ratio);
}

/**
 * Reconstructs the waves of each cell's own eigensystem, since limiting the conserved variables one by one oscillates.
 * Where that leaves the physical domain the cell stays constant. k counts waves, m variables and s the stencil's cells.
 */
function systemReconstruction(reconstruction: Reconstruction, model: Model): Reconstruct {
  const { width } = reconstruction;
  const middle = width >> 1;
  const { each, sum, unpack } = unrolled(model.conserved.length);
  const unit = model.conserved.map((_, k) => model.conserved.map((_, m) => (k === m ? 1 : 0)));
  const { characteristics = () => ({ left: unit, right: unit }), violation } = model;
  const offsets = Array.from({ length: width }, (_, s) => s);
  const wave = (k: number): string[] =>
    offsets.map((s) => (s === middle ? "0" : sum((m) => `left[${k}][${m}] * (q${m}[i + ${s}] - c${m})`)));
  const stateOf = (name: string): string => `[${each((m) => `${name}${m},`)}]`;
  return specialise(
    { ...functionsOf(reconstruction), characteristics, violation },
    `(q, atWest, atEast) => {
      ${unpack("q")} ${unpack("atWest")} ${unpack("atEast")}
      for (let i = 0; i < atEast0.length; i++) {
        ${each((m) => `const c${m} = q${m}[i + ${middle}]; atWest${m}[i] = atEast${m}[i] = c${m};`)}
        if (true ${each((m) => offsets.map((s) => `&& q${m}[i + ${s}] === c${m}`).join(" "))}) continue;
        const { left, right } = characteristics(${stateOf("c")});
        ${each((m) => `let w${m} = c${m}, e${m} = c${m};`)}
        ${each((k) => `{ ${facesOf(reconstruction, wave(k))} ${each((m) => `w${m} += west * right[${k}][${m}]; e${m} += east * right[${k}][${m}];`)} }`)}
        if (!Number.isFinite(${sum((m) => `w${m} + e${m}`)}) || violation(${stateOf("w")}) || violation(${stateOf("e")})) continue;
        ${each((m) => `atWest${m}[i] = w${m}; atEast${m}[i] = e${m};`)}
      }
    }`,
  );
}

function systemFluxes(reconstruct: Reconstruct, faces: FluxRows, ghosts: number): FaceFluxes {
  const work = oncePer((padded: readonly Row[]) => {
    const [west, east] = [0, 1].map(() => makeRows(padded.length, padded[0].length - 2 * ghosts + 2));
    return { west, east, nextWest: west.map((row) => row.subarray(1)) };
  });
  return (padded, fluxes, ratio) => {
    const { west, east, nextWest } = work(padded);
    reconstruct(padded, west, east);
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
    return {
      ghosts,
      fluxes: systemFluxes(systemReconstruction(stencil, model), fluxRows(numerical, model, setting), ghosts),
    };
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
