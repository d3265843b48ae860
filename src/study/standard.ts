/**
 * The problems that a scheme meets when none is named, as far as it takes them. For each model they hold waves of every
 * family in both directions, smooth and not; a sonic point; supersonic flow; other parameters, domains and sizes of data;
 * and walls or an inflow.
 */
import type { Feature } from "../schemes/features.js";
import type { Scheme } from "../schemes/scheme.js";

const SCALAR = [
  "advection-sine",
  "advection-sine-left",
  "advection-box",
  "advection-box-left",
  "advection-inflow",
  "burgers-smooth",
  "burgers-smooth-left",
  "burgers-shock",
  "burgers-shock-left",
  "burgers-fan",
  "burgers-fan-left",
  "burgers-transonic",
  "burgers-box",
  "traffic-inflow",
  "traffic-box",
  "buckley-leverett",
  "buckley-leverett-left",
  "buckley-leverett-rising",
  "buckley-leverett-rising-left",
];

const GAS = [
  "density-wave",
  "density-wave-left",
  "gas-wave",
  "gas-wave-left",
  "sod",
  "sod-left",
  "toro-1",
  "toro-1-left",
  "lax",
  "lax-left",
  "tube-supersonic",
  "tube-supersonic-left",
  "gas-walls",
];

const WATER = [
  "water-wave",
  "water-wave-left",
  "dam-break",
  "dam-break-left",
  "dam-break-transonic",
  "dam-break-transonic-left",
  "dam-break-supercritical",
  "dam-break-supercritical-left",
  "water-walls",
];

const ISOTHERMAL = [
  "isothermal-wave",
  "isothermal-wave-left",
  "isothermal-shocks",
  "isothermal-shocks-left",
  "isothermal-transonic",
  "isothermal-transonic-left",
  "isothermal-supersonic",
  "isothermal-supersonic-left",
  "isothermal-walls",
];

const LINEAR = ["acoustics-sine", "acoustics-riemann", "acoustics-supersonic", "acoustics-supersonic-left"];

export const STANDARD_PROBLEMS: readonly string[] = [...SCALAR, ...GAS, ...WATER, ...ISOTHERMAL, ...LINEAR];

/** By model, those that only a scheme meets which names that model: "all" does not ask for them. */
const BY_NAME: Readonly<Record<string, readonly string[]>> = {
  "scalar-2d": ["smooth-unequal-2d", "rotated-unequal", "rotated-fan"],
  "euler-2d": ["density-wave-2d", "gas-vortex", "rotated-sod"],
  "shallow-water-2d": ["water-vortex", "rotated-dam-break"],
  "wave-2d": ["plane-wave", "plane-square-wave"],
  "euler-stiffened": ["water-simple-wave", "water-shock-tube", "water-shock-tube-left", "water-tension"],
  "euler-real": ["noble-abel-simple-wave", "noble-abel-sod", "jwl-shyue-left"],
  "relativistic-euler": ["relativistic-simple-wave", "relativistic-tube", "relativistic-tube-left"],
  mhd: ["circular-alfven-wave", "mhd-simple-wave", "mhd-slow-wave", "mhd-twist", "mhd-twist-left"],
  system: ["p-system-simple-wave", "p-system-tube", "p-system-tube-left", "aw-rascle-zhang"],
};

/** Those that a scheme meets which says that it handles a feature, and again names its models. */
const BY_FEATURE: Readonly<Record<Feature, readonly string[]>> = {
  bed: ["lake-bump", "hill-subcritical", "bump-jump"],
  shores: ["lake-island", "thacker"],
  geometry: ["expansion-cylindrical", "expansion-spherical"],
  "cold-gas": ["noh-planar", "noh-spherical"],
  tracers: ["tracer-wave", "sod-tracer", "dam-break-tracer"],
  "varying-flux": ["varying-advection", "varying-traffic"],
};

export const standardProblemsOf = ({
  problems,
  models,
  handles = [],
}: Pick<Scheme, "problems" | "models" | "handles">): readonly string[] =>
  problems ?? [
    ...STANDARD_PROBLEMS,
    ...models.flatMap((id) => (Object.hasOwn(BY_NAME, id) ? BY_NAME[id] : [])),
    ...(models.includes("all") ? [] : [...new Set(handles)].flatMap((feature) => BY_FEATURE[feature])),
  ];
