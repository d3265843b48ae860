/** What a problem may have beyond its model's plain equations. A scheme meets it only if it says that it handles it. */
import type { Problem } from "../../reference/problem.js";
import { isColdGas } from "../../reference/radial/cold-gas.js";

const FEATURES = {
  bed: { what: "a bed", isIn: ({ bed }) => bed !== undefined && !bed.isFlat },
  shores: { what: "a bed that is partly dry", isIn: ({ bed, ranges }) => bed?.isFlat === false && ranges[0][0] === 0 },
  geometry: { what: "cylindrical or spherical geometry", isIn: ({ geometry }) => geometry !== undefined },
  tracers: { what: "tracers", isIn: ({ model }) => model.carrier !== undefined },
  "cold-gas": { what: "gas at zero pressure", isIn: ({ model }) => isColdGas(model) },
  "varying-flux": { what: "a flux that depends on x", isIn: ({ model }) => model.at !== undefined },
} as const satisfies Record<string, { readonly what: string; isIn(problem: Problem): boolean }>;

export type Feature = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as readonly Feature[];

/** What the builders supply to any flux that takes the model as it comes. Beside a shore a scheme needs more care. */
export const PLAIN_FEATURES = FEATURE_NAMES.filter((name) => name !== "shores");

/** Why a scheme that handles these features, and no others, must decline a problem. */
export function unhandledFeature(handled: readonly Feature[], problem: Problem): string | undefined {
  const name = FEATURE_NAMES.find((feature) => FEATURES[feature].isIn(problem) && !handled.includes(feature));
  return name && `the problem has ${FEATURES[name].what}, and "${name}" is not among what the scheme \`handles\``;
}
