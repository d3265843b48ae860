# The bump and the bowl are those of the SWASHES collection.

lake-bump:
  description: A lake at rest over a submerged bump.
  model: { id: shallow-water, gravity: 9.81, bed: "max(0, 0.2 - 0.05*(x - 10)^2)" }
  initial: { kind: lake, level: 0.5 }
  domain: [0, 25]
  time: 10

lake-island:
  description: A lake at rest, with a bump that rises out of it.
  model: { id: shallow-water, gravity: 9.81, bed: "max(0, 0.2 - 0.05*(x - 10)^2)" }
  initial: { kind: lake, level: 0.1 }
  domain: [0, 25]
  time: 10

bump-subcritical:
  description: Steady subcritical flow over a bump.
  model: { id: shallow-water, gravity: 9.81, bed: "max(0, 0.2 - 0.05*(x - 10)^2)" }
  initial: { kind: steady-flow, discharge: 4.42, depth: 2 }
  domain: [0, 25]
  time: 5

bump-transcritical:
  description: Steady flow that turns supercritical on the crest of a bump.
  model: { id: shallow-water, gravity: 9.81, bed: "max(0, 0.2 - 0.05*(x - 10)^2)" }
  initial: { kind: steady-flow, discharge: 1.53, depth: 0.66 }
  domain: [0, 25]
  time: 5

bump-jump:
  description: Steady flow over a bump, with a hydraulic jump behind the crest.
  model: { id: shallow-water, gravity: 9.81, bed: "max(0, 0.2 - 0.05*(x - 10)^2)" }
  initial: { kind: steady-flow, discharge: 0.18, depth: 0.33 }
  domain: [0, 25]
  time: 5

hill-subcritical:
  description: Steady subcritical flow over a smooth hill, which shows a scheme's order.
  model: { id: shallow-water, gravity: 9.81, bed: "0.2 * exp(-(x - 4)^2)" }
  initial: { kind: steady-flow, discharge: 3, depth: 2 }
  domain: [0, 10]
  time: 1

thacker:
  description: Water that slides to and fro in a parabolic bowl, for five eighths of a period.
  model: { id: shallow-water, gravity: 9.81, bed: "0.5*((x - 2)^2 - 1)" }
  initial: { kind: thacker, depth: 0.5, shift: -0.5 }
  domain: [0, 4]
  time: 1.25

isothermal-atmosphere:
  description: An isothermal gas at rest in gravity, between walls.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: expression, values: ["1.21 * exp(-1.21*x)", 0, "exp(-1.21*x)"] }
  source: [0, "-rho", "-rho*u"]
  solution: ["1.21 * exp(-1.21*x)", 0, "exp(-1.21*x)"]
  boundary: wall
  domain: [0, 1]
  time: 0.5

varying-advection:
  description: A wave that is carried at a speed which depends on x, and piles up where that is low.
  model: { id: scalar, flux: "(1 + sin(2*pi*x)/3) * u" }
  initial: { kind: expression, values: ["1 + cos(2*pi*x)/2"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.4

varying-traffic:
  description: Traffic on a ring road whose speed limit depends on x, before a jam forms.
  model: { id: scalar, flux: "(1 + sin(2*pi*x)/4) * u * (1 - u)" }
  initial: { kind: expression, values: ["0.3 + 0.05*cos(2*pi*x)"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.15
