# The mirror images of the classical standard problems, and what those never vary: the models' parameters, the domain,
# the size of the data, supersonic flow, walls and inflow. Each changes several at once, so that few are needed.
#
# Very small data are smooth and very large ones have jumps. A scheme with an absolute epsilon, such as WENO, is linear
# on the former and at its most nonlinear on the latter, and is right on both.
advection-inflow:
  description: A sine wave of size 1e-6 that comes in from the left.
  model: { id: scalar, flux: "1.5*u" }
  initial: { kind: expression, values: ["1e-6 * sin(2*x)"] }
  boundary: exact
  domain: [-1, 2]
  time: 0.9
traffic-inflow:
  description: A smooth wave in dense traffic that comes in from the right, before it breaks.
  model: { id: scalar, flux: "u*(1 - u)" }
  initial: { kind: expression, values: ["0.8 + 0.1*sin(pi*x)"] }
  boundary: exact
  domain: [1, 3]
  time: 0.6
burgers-smooth-left:
  description: The mirror image of burgers-smooth, four times as long.
  model: { id: scalar, flux: "u^2/2" }
  initial: { kind: expression, values: ["-1/4 + sin(pi*x/2)/2"] }
  boundary: periodic
  domain: [-2, 2]
  time: 0.6
traffic-box:
  description: A periodic box of size 1e6 under a concave flux, whose fan crosses the sonic point at 1e6.
  model: { id: scalar, flux: "u*(1 - u/2e6)" }
  initial: { kind: piecewise, breaks: [3, 7], pieces: [[5e5], [2e6], [5e5]] }
  boundary: periodic
  domain: [0, 10]
  time: 4
buckley-leverett-left:
  description: The mirror image of buckley-leverett.
  model: { id: scalar, flux: "-4*u^2 / (4*u^2 + (1 - u)^2)" }
  initial: { kind: riemann, left: [0], right: [1], at: -0.2 }
  domain: [-1, 0]
  time: 0.3
buckley-leverett-rising-left:
  description: The mirror image of buckley-leverett-rising.
  model: { id: scalar, flux: "-4*u^2 / (4*u^2 + (1 - u)^2)" }
  initial: { kind: riemann, left: [1], right: [0], at: -0.2 }
  domain: [-1, 0]
  time: 0.3

gas-wave:
  description: A simple wave to the right in a thin monatomic gas, before it breaks.
  model: { id: euler, gamma: 5/3 }
  initial:
    kind: expression
    values: ["1e-5 * (1 + 0.05*sin(pi*x))^3", "0.3 + 0.15*sin(pi*x)", "6e-6 * (1 + 0.05*sin(pi*x))^5"]
  boundary: periodic
  domain: [-1, 1]
  time: 0.6
gas-wave-left:
  description: A simple wave to the left in a gas with gamma = 1.25, before it breaks.
  model: { id: euler, gamma: 1.25 }
  initial:
    kind: expression
    values: ["(1 + 0.02*sin(2*pi*x/3))^8", "-0.3 - 0.16*sin(2*pi*x/3)", "0.8 * (1 + 0.02*sin(2*pi*x/3))^10"]
  boundary: periodic
  domain: [0, 3]
  time: 1
density-wave-left:
  description: A smooth density profile carried to the left at twice the speed of sound.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: expression, values: ["1 + 0.2*sin(2*pi*x)", "-2.5", "1"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.15
toro-1-left:
  description: The mirror image of Toro's first test, in a monatomic gas.
  model: { id: euler, gamma: 5/3 }
  initial: { kind: riemann, left: [0.125, 0, 0.1], right: [1, -0.75, 1], at: 0.7 }
  domain: [0, 1]
  time: 0.2
lax-left:
  description: The mirror image of Lax's tube, in units in which the pressure is of size 1e9.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: riemann, left: [500, 0, 5.71e8], right: [445, -698, 3.528e9], at: 0 }
  domain: [-50, 50]
  time: 0.013
tube-supersonic:
  description: Sod's tube in a stream to the right that outruns all its waves.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: riemann, left: [1, 1.5, 1], right: [0.125, 1.5, 0.1], at: 0.1 }
  domain: [0, 1]
  time: 0.23
tube-supersonic-left:
  description: The mirror image of tube-supersonic, with gamma = 1.3.
  model: { id: euler, gamma: 1.3 }
  initial: { kind: riemann, left: [0.125, -1.5, 0.1], right: [1, -1.5, 1], at: 1.8 }
  domain: [0, 2]
  time: 0.46
gas-walls:
  description: A gas that moves between walls, which sends a fan from the left one and a shock from the right.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: constant, state: [1, 0.5, 1] }
  boundary: wall
  domain: [0, 1]
  time: 0.25

water-wave:
  description: A simple wave to the right in shallow water, before it breaks.
  model: { id: shallow-water, gravity: 1 }
  initial: { kind: expression, values: ["(1 + 0.08*sin(pi*x))^2", "0.3 + 0.16*sin(pi*x)"] }
  boundary: periodic
  domain: [-1, 1]
  time: 0.5
water-wave-left:
  description: A simple wave to the left in very shallow water, before it breaks.
  model: { id: shallow-water, gravity: 9.81 }
  initial:
    kind: expression
    values: ["0.001 * (1 + 0.08*sin(4*pi*x))^2", "-sqrt(0.00981) * (0.3 + 0.16*sin(4*pi*x))"]
  boundary: periodic
  domain: [0, 0.5]
  time: 1.25
dam-break-left:
  description: The mirror image of dam-break, in feet, at the depth of an ocean.
  model: { id: shallow-water, gravity: 32.2 }
  initial: { kind: riemann, left: [5000, 0], right: [10000, 0], at: 0 }
  domain: [-1e5, 1e5]
  time: 110
dam-break-transonic:
  description: The mirror image of dam-break-transonic-left, under the gravity of Mars.
  model: { id: shallow-water, gravity: 3.71 }
  initial: { kind: riemann, left: [1, 0.92], right: [0.1, 0], at: 0.3 }
  domain: [0, 1]
  time: 0.16
dam-break-supercritical:
  description: A dam break in a stream to the right that outruns both its waves.
  model: { id: shallow-water, gravity: 9.81 }
  initial: { kind: riemann, left: [1, 4], right: [0.4, 4], at: 0.1 }
  domain: [0, 1]
  time: 0.11
dam-break-supercritical-left:
  description: The mirror image of dam-break-supercritical.
  model: { id: shallow-water, gravity: 9.81 }
  initial: { kind: riemann, left: [0.4, -4], right: [1, -4], at: 0.9 }
  domain: [0, 1]
  time: 0.11
water-walls:
  description: Water that moves between walls, which sends a bore from the left one and a fan from the right.
  model: { id: shallow-water, gravity: 9.81 }
  initial: { kind: constant, state: [1, -1] }
  boundary: wall
  domain: [0, 1]
  time: 0.1

isothermal-wave:
  description: A simple wave to the right in an isothermal gas, before it breaks.
  model: { id: isothermal-euler, soundSpeed: 2 }
  initial: { kind: expression, values: ["exp(0.15*sin(pi*x))", "0.6 + 0.3*sin(pi*x)"] }
  boundary: periodic
  domain: [-1, 1]
  time: 0.35
isothermal-wave-left:
  description: A simple wave to the left in a thin isothermal gas, before it breaks.
  model: { id: isothermal-euler, soundSpeed: 1 }
  initial: { kind: expression, values: ["1e-5 * exp(0.15*sin(2*pi*x))", "-0.3 - 0.15*sin(2*pi*x)"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.35
isothermal-shocks-left:
  description: The mirror image of isothermal-shocks, in a dense gas with the speed of sound of air.
  model: { id: isothermal-euler, soundSpeed: 340 }
  initial: { kind: riemann, left: [2e4, 170], right: [1e4, -510], at: 0 }
  domain: [-170, 170]
  time: 0.25
isothermal-transonic-left:
  description: The mirror image of isothermal-transonic.
  model: { id: isothermal-euler, soundSpeed: 1 }
  initial: { kind: riemann, left: [0.5, 0], right: [4, -0.6], at: 0.7 }
  domain: [0, 1]
  time: 0.25
isothermal-supersonic:
  description: A fan and a shock in an isothermal stream to the right that outruns both.
  model: { id: isothermal-euler, soundSpeed: 1 }
  initial: { kind: riemann, left: [3, 1.3], right: [1, 1.3], at: 0.1 }
  domain: [0, 1]
  time: 0.3
isothermal-supersonic-left:
  description: The mirror image of isothermal-supersonic.
  model: { id: isothermal-euler, soundSpeed: 1 }
  initial: { kind: riemann, left: [1, -1.3], right: [3, -1.3], at: 0.9 }
  domain: [0, 1]
  time: 0.3
isothermal-walls:
  description: An isothermal gas that moves between walls.
  model: { id: isothermal-euler, soundSpeed: 1 }
  initial: { kind: constant, state: [1, 0.5] }
  boundary: wall
  domain: [0, 1]
  time: 0.25

acoustics-supersonic:
  description: Faint sound waves in a stream to the right that outruns them.
  model: { id: linear, matrix: [[1.5, 2], [0.5, 1.5]] }
  initial: { kind: expression, values: ["1e-6 * sin(pi*x)", "1e-6 * cos(pi*x)/4"] }
  boundary: periodic
  domain: [-1, 1]
  time: 0.3
acoustics-supersonic-left:
  description: Two loud sound waves out of a jump, in a stream to the left that outruns them.
  model: { id: linear, matrix: [[-1.5, 0.5], [2, -1.5]] }
  initial: { kind: riemann, left: [0, 0], right: [1e6, -5e5], at: 2.6 }
  domain: [0, 3]
  time: 0.7

water-vortex:
  description: A smooth vortex in shallow water that drifts with the velocity (1, -0.5).
  model: { id: shallow-water-2d, gravity: 2 }
  initial:
    kind: expression
    values:
      - 1 - exp(1 - x^2 - y^2) / 16
      - 1 - y * exp((1 - x^2 - y^2) / 2) / 2
      - -0.5 + x * exp((1 - x^2 - y^2) / 2) / 2
  solution:
    - 1 - exp(1 - (x-t)^2 - (y+t/2)^2) / 16
    - 1 - (y+t/2) * exp((1 - (x-t)^2 - (y+t/2)^2) / 2) / 2
    - -0.5 + (x-t) * exp((1 - (x-t)^2 - (y+t/2)^2) / 2) / 2
  boundary: exact
  domain: [[-3, 3], [-2.5, 2.5]]
  time: 0.4
gas-vortex:
  description: A smooth vortex in a gas with gamma = 2 that drifts with the velocity (-0.5, 1).
  model: { id: euler-2d, gamma: 2 }
  initial:
    kind: expression
    values:
      - 1 - exp(1 - x^2 - y^2) / 16
      - -0.5 - y * exp((1 - x^2 - y^2) / 2) / 2
      - 1 + x * exp((1 - x^2 - y^2) / 2) / 2
      - (1 - exp(1 - x^2 - y^2) / 16)^2
  solution:
    - 1 - exp(1 - (x+t/2)^2 - (y-t)^2) / 16
    - -0.5 - (y-t) * exp((1 - (x+t/2)^2 - (y-t)^2) / 2) / 2
    - 1 + (x+t/2) * exp((1 - (x+t/2)^2 - (y-t)^2) / 2) / 2
    - (1 - exp(1 - (x+t/2)^2 - (y-t)^2) / 16)^2
  boundary: exact
  domain: [[-2.5, 2.5], [-3, 3]]
  time: 0.4
