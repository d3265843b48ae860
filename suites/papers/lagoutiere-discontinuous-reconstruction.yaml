description: Lagoutière, "Non-dissipative entropy satisfying discontinuous reconstruction schemes for hyperbolic conservation laws".

# `entropy` is Lemma 1 and the inequality (12), for the entropy of the reconstruction.
#
# The smooth reconstruction switches where two differences are equal, so it amplifies round-off: changing the Courant
# number by 1e-15 to 1e-13 moves its errors on fine meshes and in long runs by up to 7% either way. Those get 10%.
problems:
  sine-once: { base: advection-sine, time: 1 }
  sawtooth: { base: burgers-box-positive, time: 100 }
  box-left:
    base: burgers-box-positive
    initial: { kind: piecewise, breaks: [0.4, 0.9], pieces: [[-1], [-2], [-1]] }
  # The second branch is printed 1/(5 - u), which is neither continuous at 1 nor matched by the printed entropy flux.
  kinked-flux:
    model: { id: scalar, flux: "u <= 1 ? 1/(5 - 4*u) : 4/(5 - u)" }
    initial: { kind: piecewise, breaks: [0.1, 0.4], pieces: [[0], [2], [0]] }
    boundary: periodic
    domain: [0, 1]
    time: 5/8
  contact: { base: burgers-shock, model: { id: scalar, flux: "0.7*u" } }
  shock-left: { base: burgers-shock, initial: { kind: riemann, left: [-0.25], right: [-1], at: 0.8 } }
  box-off-the-faces:
    base: advection-box
    initial: { kind: piecewise, breaks: [0.2, 0.61], pieces: [[0], [1], [0]] }
    time: 10
  stairs:
    base: advection-box
    initial: { kind: piecewise, breaks: [0.2, 0.35, 0.5, 0.65], pieces: [[0], [1], [3], [-1], [0]] }
    time: 2.37
  chirp-positive:
    base: burgers-chirp
    initial: { kind: expression, values: ["1.1 + sin(40*pi*x^2) * (2 + cos(6*pi*x)) / 3"] }
  chirp-cubic-left: { base: burgers-chirp, model: { id: scalar, flux: "-u^3 - u/4" }, time: 0.03 }

studies:
  - name: sine
    scheme: discontinuous-reconstruction-max
    problem: sine-once
    cfl: 0.8
    cells: &sine [128, 256, 512, 1024]
    figures:
      - { quantity: l1(u), values: [0.0068, 0.0039, 0.0017, 0.0009], tolerance: 25%, origin: paper, source: Figure 9 }
      - { quantity: l1(u), values: [0.00795, 0.00391, 0.00196, 0.000975], tolerance: 5%, origin: prototype }

  - name: sine
    scheme: discontinuous-reconstruction-smooth
    problem: sine-once
    cfl: 0.8
    cells: *sine
    figures:
      - { quantity: l1(u), values: [0.0039, 0.002, 0.001, 0.00042], tolerance: 25%, origin: paper, source: Figure 9 }
      - { quantity: l1(u), values: [0.00298, 0.00164, 0.000801, 0.000407], tolerance: 5%, origin: prototype }

  # The rest of Figure 9, on meshes too coarse for an order.
  - name: coarse-sine
    scheme: discontinuous-reconstruction-max
    problem: sine-once
    cfl: 0.8
    cells: [16, 32, 64]
    checks: &of-a-step [conservation, tvd, bounds, upwind-bounds, entropy]
    figures:
      - { quantity: l1(u), cells: [16, 64], values: [0.05, 0.017], tolerance: 25%, origin: paper, source: Figure 9 }
      - quantity: l1(u)
        cells: 32
        value: 0.035
        tolerance: 25%
        origin: paper
        source: Figure 9
        unreachable: &courant The paper states no Courant number, and on coarse meshes it moves the error by a factor of 2.

  - name: coarse-sine
    scheme: discontinuous-reconstruction-smooth
    problem: sine-once
    cfl: 0.8
    cells: [16, 32, 64]
    checks: *of-a-step
    figures:
      - { quantity: l1(u), cells: [32, 64], values: [0.027, 0.0095], tolerance: 25%, origin: paper, source: Figure 9 }
      - quantity: l1(u)
        cells: 16
        value: 0.048
        tolerance: 25%
        origin: paper
        source: Figure 9
        unreachable: *courant

  - name: not-second-order
    schemes: &entropic [discontinuous-reconstruction-max, discontinuous-reconstruction-smooth]
    problem: sine-once
    cfl: 0.8
    checks: [order]
    claims: { order: 2 }
    expect: { order: fail }
    because: A jump in each cell is a first-order picture of a smooth function.

  - name: harten
    scheme: limited-downwind
    problem: harten-profile
    cfl: 0.8
    cells: [50, 200]
    checks: *of-a-step
    figures: [{ quantity: l1(u), values: [0.203, 0.0527], tolerance: 5%, origin: prototype }]

  - name: harten
    scheme: discontinuous-reconstruction-max
    problem: harten-profile
    cfl: 0.8
    cells: [50, 200]
    checks: *of-a-step
    figures: [{ quantity: l1(u), values: [0.0863, 0.0166], tolerance: 5%, origin: prototype }]

  - name: harten
    scheme: discontinuous-reconstruction-smooth
    problem: harten-profile
    cfl: 0.8
    cells: [50, 200]
    checks: *of-a-step
    figures: [{ quantity: l1(u), values: [0.0781, 0.0524], tolerance: 10%, origin: prototype }]

  - name: box
    scheme: discontinuous-reconstruction-max
    problem: burgers-box-positive
    cfl: 0.3
    cells: &box [50, 200, 800]
    figures: [{ quantity: l1(u), values: [0.0157, 0.00726, 0.00256], tolerance: 5%, origin: prototype }]

  - name: box
    scheme: discontinuous-reconstruction-smooth
    problem: burgers-box-positive
    cfl: 0.3
    cells: *box
    figures: &smooth-box [{ quantity: l1(u), values: [0.00118, 0.00052, 0.000179], tolerance: 10%, origin: prototype }]

  - name: mirrored-box
    scheme: discontinuous-reconstruction-smooth
    problem: box-left
    cfl: 0.3
    cells: *box
    figures: *smooth-box

  - name: box
    scheme: "discontinuous-reconstruction-max:flux=half-cell"
    problem: burgers-box-positive
    cfl: 0.3
    cells: *box
    figures: [{ quantity: l1(u), values: [0.0174, 0.00724, 0.00258], tolerance: 5%, origin: prototype }]

  - name: box
    scheme: "discontinuous-reconstruction-smooth:flux=half-cell"
    problem: burgers-box-positive
    cfl: 0.3
    cells: *box
    figures: [{ quantity: l1(u), values: [0.00174, 0.000577, 0.000187], tolerance: 10%, origin: prototype }]

  - name: box
    scheme: limited-downwind
    problem: burgers-box-positive
    cfl: 0.3
    cells: *box
    expect: { convergence: fail, entropy: fail }
    because: With no budget to keep, it rebuilds the expansion shock at every step.
    figures:
      - { quantity: l1(u), value: 0.05, tolerance: 5%, origin: exact, source: The area between the fan and that shock }

  - name: long-time
    scheme: discontinuous-reconstruction-max
    problem: sawtooth
    cfl: 0.3
    cells: [50]
    checks: *of-a-step
    figures: [{ quantity: l1(u), value: 7.0e-4, tolerance: 5%, origin: prototype }]

  - name: long-time
    scheme: discontinuous-reconstruction-smooth
    problem: sawtooth
    cfl: 0.3
    cells: [50]
    checks: *of-a-step
    figures:
      - quantity: l1(u)
        value: 7.0e-5
        tolerance: 5%
        origin: prototype
        unreachable: Round-off decides it. Courant numbers within 1e-13 of this one give 7.6e-5 to 9.3e-5.

  - name: not-convex
    scheme: "discontinuous-reconstruction-max:flux=half-cell"
    problem: kinked-flux
    cfl: 0.3
    cells: &kinked [100, 200, 400]
    expect: { convergence: fail }
    because: &one-entropy The jump from 0 to 2 dissipates u^2/2, so it survives, though Oleinik's condition forbids it.
    figures: [{ quantity: l1(u), value: 0.47, tolerance: 5%, origin: prototype }]

  - name: not-convex
    scheme: "discontinuous-reconstruction-smooth:flux=half-cell"
    problem: kinked-flux
    cfl: 0.3
    cells: *kinked
    expect: { convergence: fail }
    because: *one-entropy
    figures: [{ quantity: l1(u), value: 0.44, tolerance: 5%, origin: prototype }]

  - name: not-convex
    scheme: godunov
    problem: kinked-flux
    cfl: 0.3
    cells: [100, 200, 400, 800]
    checks: [convergence]
    figures: [{ quantity: l1(u), cells: [100, 800], values: [0.055, 0.0091], tolerance: 5%, origin: prototype }]

  # Proposition 4. These meshes have a face at the jump.
  - name: exact-jumps
    schemes:
      - limited-downwind
      - discontinuous-reconstruction-max
      - discontinuous-reconstruction-smooth
      - "discontinuous-reconstruction-max:flux=half-cell"
    problems: [burgers-shock, shock-left, contact]
    cells: [50, 100]
    checks: [sharp-shock]
    claims: { sharp-shock: true }

  - name: jump-inside-a-cell
    scheme: "discontinuous-reconstruction-max:budget=data"
    problem: box-off-the-faces
    cfl: 0.8
    cells: [50]
    checks: *of-a-step
    figures: [{ quantity: l1(u), value: 0, tolerance: 1e-11, origin: exact, source: Proposition 4 }]

  - name: steps-of-three-cells
    scheme: limited-downwind
    problem: stairs
    cfl: 0.8
    cells: [20]
    checks: *of-a-step
    figures: [{ quantity: l1(u), value: 0, tolerance: 1e-13, origin: exact, source: Proposition 3 }]

  # Theorem 1, Lemma 1 and (12).
  - name: at-the-bound
    schemes: *entropic
    problems: &rough [chirp-positive, chirp-cubic-left]
    cfl: 1
    cells: [40, 90]
    checks: *of-a-step

  - name: at-the-bound
    schemes: ["discontinuous-reconstruction-max:flux=half-cell", "discontinuous-reconstruction-smooth:flux=half-cell"]
    problems: *rough
    cfl: 0.5
    cells: [40, 90]
    checks: *of-a-step
