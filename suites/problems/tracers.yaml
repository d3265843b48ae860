sod-tracer:
  description: Sod's shock tube, with the gas on the left dyed.
  model: { id: euler, gamma: 1.4 }
  tracers: [dye]
  initial: { kind: riemann, left: [1, 0, 1, 1], right: [0.125, 0, 0.1, 0], at: 0.5 }
  domain: [0, 1]
  time: 0.2

dam-break-tracer:
  description: A dam break to the left, with a tracer that marks the water of the two sides.
  model: { id: shallow-water, gravity: 9.81 }
  tracers: [salt]
  initial: { kind: riemann, left: [1, 0, 0.2], right: [3, 0, 0.7], at: 0.5 }
  domain: [0, 1]
  time: 0.07

tracer-wave:
  description: A smooth tracer that rides on a wave of density.
  model: { id: euler, gamma: 1.4 }
  tracers: [dye]
  initial: { kind: expression, values: ["1 + 0.2*sin(2*pi*x)", 1, 1, "0.5 + 0.4*cos(2*pi*x)"] }
  boundary: periodic
  domain: [0, 1]
  time: 0.3
