noh-planar:
  description: Noh's problem in the plane. Cold gas runs into a wall.
  model: { id: euler, gamma: 5/3 }
  initial: { kind: noh, rho: 1, speed: 1 }
  domain: [0, 1]
  time: 0.6

noh-cylindrical:
  description: Noh's implosion onto an axis.
  model: { id: euler, gamma: 5/3 }
  geometry: cylindrical
  initial: { kind: noh, rho: 1, speed: 1 }
  domain: [0, 1]
  time: 0.6

noh-spherical:
  description: Noh's implosion onto a point.
  model: { id: euler, gamma: 5/3 }
  geometry: spherical
  initial: { kind: noh, rho: 1, speed: 1 }
  domain: [0, 1]
  time: 0.6

sedov-planar:
  description: The Sedov-Taylor blast on one side of a plane. Its shock ends at 0.5.
  model: { id: euler, gamma: 1.4 }
  initial: { kind: sedov, rho: 1, energy: 0.0673185 }
  domain: [0, 1.2]
  time: 1

sedov-cylindrical:
  description: The Sedov-Taylor blast about an axis. Its shock ends at 0.75.
  model: { id: euler, gamma: 1.4 }
  geometry: cylindrical
  initial: { kind: sedov, rho: 1, energy: 0.311357 }
  domain: [0, 1.2]
  time: 1

sedov-spherical:
  description: The Sedov-Taylor blast about a point. Its shock ends at 1.
  model: { id: euler, gamma: 1.4 }
  geometry: spherical
  initial: { kind: sedov, rho: 1, energy: 0.851072 }
  domain: [0, 1.2]
  time: 1

expansion-cylindrical:
  description: A smooth column of gas, each ring of which coasts outward.
  model: { id: euler, gamma: 1.4 }
  geometry: cylindrical
  initial: { kind: expression, values: ["1 + exp(-4*x^2)", "x", 1] }
  solution: ["(1 + exp(-4*(x/(1 + t))^2)) / (1 + t)^2", "x/(1 + t)", "(1 + t)^(-2.8)"]
  boundary: { left: wall, right: exact }
  domain: [0, 1]
  time: 0.4

expansion-spherical:
  description: A smooth ball of gas, each shell of which coasts outward.
  model: { id: euler, gamma: 1.4 }
  geometry: spherical
  initial: { kind: expression, values: ["1 + exp(-4*x^2)", "x", 1] }
  solution: ["(1 + exp(-4*(x/(1 + t))^2)) / (1 + t)^3", "x/(1 + t)", "(1 + t)^(-4.2)"]
  boundary: { left: wall, right: exact }
  domain: [0, 1]
  time: 0.4
