/** A scalar conservation law in the plane or in space, u_t + f(u)_x + g(u)_y + h(u)_z = 0, with the entropy u^2/2. */
import { defineModel } from "../family.js";
import type { Model } from "../model.js";
import type { Normal } from "../plane/polygon.js";
import { type ScalarModel, scalarLaw, scalarModel } from "./scalar.js";

export interface PlaneScalarModel extends ScalarModel {
  /** The text of the flux along each axis. */
  readonly fluxes: readonly string[];
  /** The law in one dimension whose flux is nx f + ny g + nz h. Off the axes it is compiled anew for each call. */
  along(normal: Normal): ScalarModel;
}

export const isPlaneScalar = (model: Model): model is PlaneScalarModel => "fluxes" in model;

function planeScalar(...fluxes: readonly string[]): PlaneScalarModel {
  const lines = fluxes.map((flux) => scalarModel(scalarLaw(flux)));
  return {
    ...lines[0],
    id: `scalar-${fluxes.length}d`,
    dimensions: fluxes.length,
    fluxes,
    along(normal) {
      const axis = normal.indexOf(1);
      if (axis >= 0 && normal.every((component, k) => k === axis || component === 0)) return lines[axis];
      return scalarModel(scalarLaw(fluxes.map((flux, k) => `(${normal[k]}) * (${flux})`).join(" + ")));
    },
  };
}

const IN_PLANE = {
  fluxX: { type: "expression", variables: ["u"], description: "The flux f(u) along x." },
  fluxY: { type: "expression", variables: ["u"], description: "The flux g(u) along y." },
} as const;

export const planeScalarDefinition = defineModel({
  id: "scalar-2d",
  summary: "A scalar conservation law u_t + f(u)_x + g(u)_y = 0 with any continuous fluxes.",
  parameters: IN_PLANE,
  create: ({ fluxX, fluxY }) => planeScalar(fluxX, fluxY),
});

export const spaceScalarDefinition = defineModel({
  id: "scalar-3d",
  summary: "A scalar conservation law u_t + f(u)_x + g(u)_y + h(u)_z = 0 with any continuous fluxes.",
  parameters: { ...IN_PLANE, fluxZ: { type: "expression", variables: ["u"], description: "The flux h(u) along z." } },
  create: ({ fluxX, fluxY, fluxZ }) => planeScalar(fluxX, fluxY, fluxZ),
});
