# Ideal MHD, in rho, u, v, w, p, by, bz. No wave ends on a half or a whole period.

ryu-jones-2a:
  description: Ryu and Jones's tube 2a, with all seven waves as jumps.
  model: { id: mhd, gamma: 5/3, bx: 2/sqrt(4*pi) }
  initial:
    kind: riemann
    left: [1.08, 1.2, 0.01, 0.5, 0.95, 3.6/sqrt(4*pi), 2/sqrt(4*pi)]
    right: [1, 0, 0, 0, 1, 4/sqrt(4*pi), 2/sqrt(4*pi)]
    at: 0.5
  domain: [0, 1]
  time: 0.2

mhd-twist:
  description: A tube with its field twisted by a right angle. Fast and slow fans and shocks, and both rotations, lie far apart.
  model: { id: mhd, gamma: 5/3, bx: 1.5 }
  initial: { kind: riemann, left: [3, 0, 0, 0, 3, 1, 0], right: [1, 0, 0, 0, 1, 0, 1], at: 0.5 }
  domain: [0, 1]
  time: 0.2

mhd-twist-left:
  description: The mirror image of mhd-twist, which has a negative bx.
  model: { id: mhd, gamma: 5/3, bx: -1.5 }
  initial: { kind: riemann, left: [1, 0, 0, 0, 1, 0, 1], right: [3, 0, 0, 0, 3, 1, 0], at: 0.5 }
  domain: [0, 1]
  time: 0.2

brio-wu:
  description: Brio and Wu's coplanar tube. Its solution is not unique, so a scheme is compared only with itself.
  model: { id: mhd, gamma: 2, bx: 0.75 }
  initial: { kind: riemann, left: [1, 0, 0, 0, 1, 1, 0], right: [0.125, 0, 0, 0, 0.1, -1, 0], at: 0 }
  domain: [-0.5, 0.5]
  time: 0.1

circular-alfven-wave:
  description: A circularly polarised Alfven wave of large amplitude, which runs to the right through moving gas.
  model: { id: mhd, gamma: 5/3, bx: 1 }
  initial:
    kind: expression
    values: [1, 0.25, "-cos(2*pi*x)/2", "-sin(2*pi*x)/2", 0.5, "cos(2*pi*x)/2", "sin(2*pi*x)/2"]
  boundary: periodic
  domain: [0, 1]
  time: 0.3

mhd-simple-wave:
  description: A strong fast wave that runs across the field, and steepens.
  model: { id: mhd, gamma: 2, bx: 0 }
  initial:
    kind: expression
    values:
      - "(1 + sin(2*pi*x)/10)^2"
      - "0.4 * sin(2*pi*x)"
      - 0.3
      - -0.2
      - "1.5 * (1 + sin(2*pi*x)/10)^4"
      - "0.8 * (1 + sin(2*pi*x)/10)^2"
      - "0.6 * (1 + sin(2*pi*x)/10)^2"
  boundary: periodic
  domain: [0, 1]
  time: 0.1

mhd-entropy-wave:
  description: A wave of density, carried through a uniform field.
  model: { id: mhd, gamma: 5/3, bx: 1 }
  initial: { kind: expression, values: ["1 + sin(2*pi*x)/5", 1, 0, 0, 0.6, "sqrt(2)", 0.5] }
  boundary: periodic
  domain: [0, 1]
  time: 0.3

# The linear modes run to the left, on the background that Athena++ uses. Its fast, Alfven and slow speeds are 2, 1 and 1/2.

mhd-fast-wave:
  description: A fast wave of amplitude 1e-6.
  model: { id: mhd, gamma: 5/3, bx: 1 }
  initial:
    kind: expression
    values:
      - "1 + 1e-6/sqrt(5) * sin(2*pi*x)"
      - "-2e-6/sqrt(5) * sin(2*pi*x)"
      - "2e-6*sqrt(2/5)/3 * sin(2*pi*x)"
      - "1e-6/sqrt(5)/3 * sin(2*pi*x)"
      - "0.6 + 1e-6/sqrt(5) * sin(2*pi*x)"
      - "sqrt(2) + 4e-6*sqrt(2/5)/3 * sin(2*pi*x)"
      - "0.5 + 2e-6/sqrt(5)/3 * sin(2*pi*x)"
  boundary: periodic
  domain: [0, 1]
  time: 0.15

mhd-alfven-wave:
  description: A linearly polarised Alfven wave of amplitude 1e-6.
  model: { id: mhd, gamma: 5/3, bx: 1 }
  initial:
    kind: expression
    values:
      - 1
      - 0
      - "-1e-6/3 * sin(2*pi*x)"
      - "2e-6*sqrt(2)/3 * sin(2*pi*x)"
      - 0.6
      - "sqrt(2) - 1e-6/3 * sin(2*pi*x)"
      - "0.5 + 2e-6*sqrt(2)/3 * sin(2*pi*x)"
  boundary: periodic
  domain: [0, 1]
  time: 0.3

mhd-slow-wave:
  description: A slow wave of amplitude 1e-6.
  model: { id: mhd, gamma: 5/3, bx: 1 }
  initial:
    kind: expression
    values:
      - "1 + 2e-6/sqrt(5) * sin(2*pi*x)"
      - "-1e-6/sqrt(5) * sin(2*pi*x)"
      - "-4e-6*sqrt(2/5)/3 * sin(2*pi*x)"
      - "-2e-6/sqrt(5)/3 * sin(2*pi*x)"
      - "0.6 + 2e-6/sqrt(5) * sin(2*pi*x)"
      - "sqrt(2) - 2e-6*sqrt(2/5)/3 * sin(2*pi*x)"
      - "0.5 - 1e-6/sqrt(5)/3 * sin(2*pi*x)"
  boundary: periodic
  domain: [0, 1]
  time: 0.6
