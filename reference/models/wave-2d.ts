/** The wave system in the plane or in space: h_t + c div (u, v, w) = 0, (u, v, w)_t + c grad h = 0. */
import { defineModel } from "../family.js";
import { type IsotropicModel, isotropic } from "./isotropic.js";
import { linear } from "./linear.js";
import { wave, waveDefinition } from "./wave.js";

function planeWave(c: number, dimensions: number): IsotropicModel {
  const variables = ["h", "u", "v", "w"].slice(0, 1 + dimensions);
  const padded = (...entries: number[]): number[] => variables.map((_, k) => entries[k] ?? 0);
  // Along x, the velocities across stand still.
  const standing = [padded(0, 0, 1), padded(0, 0, 0, 1)].slice(0, dimensions - 1);
  const matrix = [padded(0, c), padded(c), ...standing.map(() => padded())];
  const right = [padded(1, -1), ...standing, padded(1, 1)];
  const left = [padded(0.5, -0.5), ...standing, padded(0.5, 0.5)];
  return isotropic(wave(c), dimensions, {
    ...linear(matrix, { speeds: [-c, ...standing.map(() => 0), c], right, left }),
    id: `wave-${dimensions}d`,
    variables,
    conserved: variables,
    roe: undefined,
    reflect: (q) => q.with(1, 0 - q[1]),
  });
}

export const planeWaveDefinition = defineModel({
  id: "wave-2d",
  summary: "The wave system h_t + c (u_x + v_y) = 0, u_t + c h_x = 0, v_t + c h_y = 0, in h, u, v.",
  parameters: waveDefinition.parameters,
  create: ({ speed }) => planeWave(Number(speed), 2),
});

export const spaceWaveDefinition = defineModel({
  id: "wave-3d",
  summary: "The wave system in space, in h, u, v, w.",
  parameters: waveDefinition.parameters,
  create: ({ speed }) => planeWave(Number(speed), 3),
});
