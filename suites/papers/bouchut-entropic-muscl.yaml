description: Bouchut, Bourdarias and Perthame, "A MUSCL method satisfying all the numerical entropy inequalities".

# The paper publishes no figures. Here `tvd`, `bounds` and `entropy` are those of the piecewise linear function, the
# last for u^2/2 and for Kruzhkov's entropies. That monotone data stay monotone is `tvd` on the Riemann problems.
problems:
  sine-once: { base: advection-sine, time: 1 }
  sonic-fan:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: riemann, left: [-1], right: [1], at: 0 }
    domain: [-1, 1]
    time: 0.5
  sonic-shock: { base: sonic-fan, initial: { kind: riemann, left: [1], right: [-0.5], at: 0 } }
  standing-shock: { base: sonic-fan, initial: { kind: riemann, left: [1], right: [-1], at: 0 } }
  five-cells:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: piecewise, breaks: [1, 2, 3, 4], pieces: [[-0.5], ["(x - 1)/2"], [1], ["(4.5 - x)/2"], [-0.75]] }
    boundary: periodic
    domain: [0, 5]
    time: 0.4
  chirp-positive:
    base: burgers-chirp
    initial: { kind: expression, values: ["1 + sin(40*pi*x^2) * (2 + cos(6*pi*x)) / 3"] }
  chirp-right: { base: burgers-chirp, model: { id: scalar, flux: "u" } }
  chirp-left: { base: burgers-chirp, model: { id: scalar, flux: "-u" } }
  chirp-cubic: { base: burgers-chirp, model: { id: scalar, flux: "u^3 - u" } }
  water-flood: { base: buckley-leverett, time: 0.24 }

studies:
  - name: smooth
    scheme: bbp-linear
    problem: sine-once
    cfl: 0.5
    cells: &meshes [50, 100, 200, 400, 800]
    figures:
      - quantity: l1(u)
        values: [7.895e-3, 2.210e-3, 5.965e-4, 1.601e-4, 4.228e-5]
        tolerance: 0.1%
        origin: prototype

  # On 50 cells the steps do not fit the final time. The last is shortened here, and all of them there.
  - name: smooth
    scheme: bbp-burgers-nonsonic
    problem: burgers-smooth-positive
    cfl: 0.9
    cells: *meshes
    figures:
      - { quantity: l1(u), cells: 50, value: 3.407e-4, tolerance: 5%, origin: prototype }
      - quantity: l1(u)
        cells: &fitting [100, 200, 400, 800]
        values: [9.452e-5, 2.579e-5, 6.980e-6, 1.836e-6]
        tolerance: 0.1%
        origin: prototype

  - name: smooth
    scheme: bbp-burgers
    problem: burgers-smooth
    cfl: 0.45
    cells: *meshes
    figures:
      - { quantity: l1(u), cells: 50, value: 3.715e-4, tolerance: 5%, origin: prototype }
      - quantity: l1(u)
        cells: *fitting
        values: [1.019e-4, 2.779e-5, 7.487e-6, 1.993e-6]
        tolerance: 0.1%
        origin: prototype

  - name: smooth
    schemes: ["bbp-burgers:mesh=rough", "bbp-burgers:mesh=refined", bbp-transport-collapse]
    problem: burgers-smooth
    cells: [50, 100, 200, 400]

  - name: riemann
    scheme: bbp-burgers
    problem: sonic-fan
    cfl: 0.4
    cells: &riemann [80, 160, 320, 640]
    figures: [{ quantity: l1(u), cells: 80, value: 1.393e-2, tolerance: 0.1%, origin: prototype }]

  - name: riemann
    scheme: bbp-burgers
    problem: sonic-shock
    cfl: 0.4
    cells: *riemann
    figures: [{ quantity: l1(u), cells: 80, value: 5.885e-3, tolerance: 0.1%, origin: prototype }]

  - name: riemann
    scheme: bbp-burgers
    problem: standing-shock
    cfl: 0.4
    cells: *riemann
    claims: { sharp-shock: true }
    expect: { sharp-shock: fail }
    because: Like Engquist and Osher's scheme, which it is without slopes, it holds a standing shock in two cells.
    figures:
      - { quantity: l1(u), cells: 80, value: 8.581e-3, tolerance: 0.1%, origin: prototype }
      - { quantity: "value(u, -0.01)", cells: 80, value: 0.828388, tolerance: 1e-6, origin: prototype }
      - { quantity: "value(u, 0.01)", cells: 80, value: -0.828388, tolerance: 1e-6, origin: prototype }

  - name: one-step
    scheme: bbp-burgers
    problem: five-cells
    cfl: 0.4
    cells: [5]
    checks: &of-a-step [conservation, tvd, bounds, entropy, no-sawtooth]
    figures:
      - { quantity: "value(u, 0.5)", value: -0.45, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 1.5)", value: 0.2083333333, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 2.5)", value: 0.8416666667, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 3.5)", value: 0.571875, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 4.5)", value: -0.671875, tolerance: 1e-10, origin: prototype }

  # The prototype has 64 levels, and samples the projection at 7 points where this one is exact.
  - name: any-flux
    scheme: "bbp-transport-collapse:levels=64"
    problem: water-flood
    cfl: 0.9
    cells: [50, 100, 200]
    figures: [{ quantity: l1(u), values: [3.5e-3, 1.7e-3, 1.0e-3], tolerance: 5%, origin: prototype }]

  # Its Courant number 3 is rounded down to give 10, 19 and 38 equal steps. With so few, that moves the error by 20%.
  - name: ten-steps
    scheme: "bbp-transport-collapse:levels=64"
    problem: water-flood
    cfl: 2.7985
    cells: [50]
    checks: *of-a-step
    figures: [{ quantity: l1(u), value: 4.1e-3, tolerance: 5%, origin: prototype }]

  - name: long-steps
    scheme: "bbp-transport-collapse:levels=64"
    problem: water-flood
    cfl: 2.9458
    cells: [100, 200]
    checks: *of-a-step
    figures: [{ quantity: l1(u), values: [2.7e-3, 1.2e-3], tolerance: 5%, origin: prototype }]

  # (3.23) bounds the error by a multiple of sqrt(h), at any fixed Courant number.
  - name: error-bound
    scheme: bbp-transport-collapse
    problems: [buckley-leverett, burgers-box]
    cfl: 5
    cells: [50, 100, 200, 400]
    claims: { rate: 0.5 }

  # Theorems 2.1, 2.2 and 2.4, just inside their strict bounds, and Theorem 3.6, which has none.
  - name: at-the-bound
    schemes: [bbp-linear, "bbp-linear:mesh=rough"]
    problems: [chirp-right, chirp-left]
    cfl: 0.999
    cells: &rough [40, 90, 200]
    checks: *of-a-step

  - name: at-the-bound
    schemes: [bbp-burgers-nonsonic, "bbp-burgers-nonsonic:mesh=rough"]
    problem: chirp-positive
    cfl: 0.999
    cells: *rough
    checks: *of-a-step

  - name: at-the-bound
    schemes: [bbp-burgers, "bbp-burgers:mesh=rough", "bbp-burgers:start=flat"]
    problem: burgers-chirp
    cfl: 0.499
    cells: *rough
    checks: *of-a-step

  - name: no-bound
    schemes: [bbp-transport-collapse, "bbp-transport-collapse:mesh=rough"]
    problems: [burgers-chirp, chirp-cubic]
    cfl: 3.7
    cells: *rough
    checks: *of-a-step

  - name: averages-alone
    scheme: bbp-burgers
    problem: burgers-smooth
    cells: [20]
    checks: [averages-tvd, averages-range, averages-entropy]
    expect: { averages-tvd: fail, averages-range: fail, averages-entropy: fail }
    because: The slopes hold variation and entropy, and a step can pass them to the averages.

  - name: whole-cells
    scheme: "bbp-burgers:halves=false"
    problem: burgers-chirp
    cells: [40, 90]
    checks: [tvd, entropy]
    expect: { entropy: fail }
    because: Where u changes sign the solution in a cell is not monotone, and its two end values do not limit the slope enough.
