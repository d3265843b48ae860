/**
 * The problems that a scheme meets when none is named, as far as it takes them: rising and falling data, waves in both
 * directions, a sonic point, a flux that is not convex, and a smooth solution.
 */
export const STANDARD_PROBLEMS: readonly string[] = [
  "advection-sine",
  "advection-sine-left",
  "advection-box",
  "advection-box-left",
  "burgers-smooth",
  "burgers-shock",
  "burgers-shock-left",
  "burgers-fan",
  "burgers-fan-left",
  "burgers-transonic",
  "burgers-box",
  "buckley-leverett",
  "buckley-leverett-rising",
  "density-wave",
  "sod",
  "sod-left",
  "toro-1",
  "lax",
  "dam-break",
  "dam-break-transonic-left",
  "isothermal-shocks",
  "isothermal-transonic",
  "acoustics-sine",
  "acoustics-riemann",
];
