# Systems that are given by their flux alone.

p-system-tube:
  description: A fan and a shock in isentropic gas, in Lagrangian form, with the specific volume v.
  model: { id: system, variables: [v, u], flux: ["-u", "v^(-1.4)"], physical: ["v > 0"] }
  initial: { kind: riemann, left: [1, 0], right: [2, 0], at: 0 }
  domain: [-2, 2]
  time: 1

p-system-tube-left:
  description: The mirror image of p-system-tube.
  model: { id: system, variables: [v, u], flux: ["-u", "v^(-1.4)"], physical: ["v > 0"] }
  initial: { kind: riemann, left: [2, 0], right: [1, 0], at: 0 }
  domain: [-2, 2]
  time: 1

p-system-simple-wave:
  description: A strong sound wave in the same gas, which steepens.
  model: { id: system, variables: [v, u], flux: ["-u", "v^(-1.4)"], physical: ["v > 0"] }
  initial: { kind: expression, values: ["1 + sin(2*pi*x)/5", "5*sqrt(1.4) * ((1 + sin(2*pi*x)/5)^(-0.2) - 1)"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.2

aw-rascle-zhang:
  description: Traffic that brakes in a shock behind a slow platoon, whose tail is a contact.
  model: { id: system, variables: [r, y], flux: ["y - r^3", "y^2/r - y*r^2"], physical: ["r > 0"] }
  initial: { kind: riemann, left: [0.5, 0.375], right: [0.4, 0.114], at: 0 }
  domain: [-1, 1]
  time: 1
