# Boundary Riemann problems: a constant state beside a Dirichlet end.

layer-identity:
  description: A linear system with B = I, whose trace is that of the Riemann problem.
  model: { id: linear, matrix: [[1, 2], [1, 1]] }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [3, 1] }
  boundary: { left: { kind: dirichlet, state: [2, 1] }, right: outflow }
  domain: [0, 1]
  time: 0.25

layer-singular:
  description: The same data with viscosity in the second equation only, which moves the trace.
  model: { id: linear, matrix: [[1, 2], [1, 1]] }
  admissibility: { kind: boundary-layer, viscosity: [[0, 0], [0, 1]] }
  initial: { kind: constant, state: [3, 1] }
  boundary: { left: { kind: dirichlet, state: [2, 1] }, right: outflow }
  domain: [0, 1]
  time: 0.25

layer-diagonal:
  description: The same data with unequal viscosities.
  model: { id: linear, matrix: [[1, 2], [1, 1]] }
  admissibility: { kind: boundary-layer, viscosity: [[1, 0], [0, 5]] }
  initial: { kind: constant, state: [3, 1] }
  boundary: { left: { kind: dirichlet, state: [2, 1] }, right: outflow }
  domain: [0, 1]
  time: 0.25

layer-outgoing:
  description: The inviscid component leaves the domain, so its boundary value is ignored.
  model: { id: linear, matrix: [[-1, 2], [1, -1]] }
  admissibility: { kind: boundary-layer, viscosity: [[0, 0], [0, 1]] }
  initial: { kind: constant, state: [3, 1] }
  boundary: { left: { kind: dirichlet, state: [2, 2] }, right: outflow }
  domain: [0, 1]
  time: 1

layer-characteristic:
  description: A standing mode, whose layer is sqrt(eps) thick, between one that enters and one that leaves.
  model: { id: linear, matrix: [[0, 1, 0], [1, 0, 1], [0, 1, 0]] }
  admissibility: { kind: boundary-layer, viscosity: [[1, 0, 0], [0, 2, 0], [0, 0, 3]] }
  initial: { kind: constant, state: [0, 0, 0] }
  boundary: { left: { kind: dirichlet, state: [1, 0.5, 0] }, right: outflow }
  domain: [0, 1]
  time: 0.5

layer-burgers:
  description: A transonic fan, of which only the half that enters is seen.
  model: { id: scalar, flux: u^2/2 }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [1] }
  boundary: { left: { kind: dirichlet, state: [-1] }, right: outflow }
  domain: [0, 1]
  time: 0.5

layer-water-physical:
  description: A subsonic inflow that sends in a bore.
  model: { id: shallow-water, gravity: 1 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [1, 0.2] }
  boundary: { left: { kind: dirichlet, state: [2, 0.5] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-water-laplacian:
  description: The same inflow with B = I.
  model: { id: shallow-water, gravity: 1 }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [1, 0.2] }
  boundary: { left: { kind: dirichlet, state: [2, 0.5] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-water-fan-physical:
  description: A subsonic inflow that sends in a fan.
  model: { id: shallow-water, gravity: 1 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [2, 0.6] }
  boundary: { left: { kind: dirichlet, state: [1.5, 0.5] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-water-fan-laplacian:
  description: The same inflow with B = I.
  model: { id: shallow-water, gravity: 1 }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [2, 0.6] }
  boundary: { left: { kind: dirichlet, state: [1.5, 0.5] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-water-outflow:
  description: A subsonic outflow on the right, where only the velocity is prescribed.
  model: { id: shallow-water, gravity: 1 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [1, 0.1] }
  boundary: { right: { kind: dirichlet, state: [3, 0.4] }, left: outflow }
  domain: [0, 1]
  time: 0.6

layer-isothermal:
  description: A subsonic inflow of isothermal gas.
  model: { id: isothermal-euler, soundSpeed: 1 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [1, 0.2] }
  boundary: { left: { kind: dirichlet, state: [2, 0.5] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-navier-stokes:
  description: A subsonic inflow of gas, which sends in a contact and a shock.
  model: { id: euler, gamma: 1.4 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [1, 0.5, 1] }
  boundary: { left: { kind: dirichlet, state: [1.5, 0.7, 1.2] }, right: outflow }
  domain: [0, 1]
  time: 0.5

layer-navier-stokes-outflow:
  description: A subsonic outflow on the right, through a thermal layer.
  model: { id: euler, gamma: 1.4 }
  admissibility: { kind: boundary-layer, viscosity: physical }
  initial: { kind: constant, state: [1, 0.3, 1] }
  boundary: { right: { kind: dirichlet, state: [1, 0.6, 1.3] }, left: outflow }
  domain: [0, 1]
  time: 0.6

layer-gas-laplacian:
  description: A subsonic inflow of gas, with the same viscosity in all three equations.
  model: { id: euler, gamma: 1.4 }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [1, 0.5, 1] }
  boundary: { left: { kind: dirichlet, state: [2, 0.2, 3] }, right: outflow }
  domain: [0, 1]
  time: 0.4

layer-gas-laplacian-outflow:
  description: A subsonic outflow of gas on the right, with the same viscosity in all three equations.
  model: { id: euler, gamma: 1.4 }
  admissibility: { kind: boundary-layer, viscosity: laplacian }
  initial: { kind: constant, state: [1, 0.3, 1] }
  boundary: { right: { kind: dirichlet, state: [1.5, 0.8, 0.8] }, left: outflow }
  domain: [0, 1]
  time: 0.6
