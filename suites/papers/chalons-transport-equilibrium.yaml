description: Chalons, "Transport-Equilibrium Schemes for Computing Nonclassical Shocks. Scalar Conservation Laws".

# The paper gives no final times, and not every domain. These are the ones with which its tables come out.
problems:
  # Its results for -u^3 are those of phi = -3u/4, which produces entropy, and not of the -4u/3 that (29) gives.
  falling-shock:
    model: { id: scalar, flux: "-u^3" }
    admissibility: { kind: kinetic, function: "-0.75*u" }
    initial: { kind: riemann, left: [3], right: [4], at: 0 }
    domain: [-0.9, 0.1]
    time: 0.015
  falling-fan:
    base: falling-shock
    initial: { kind: riemann, left: [3], right: [2], at: 0 }
    domain: [-0.9, 0.1]
    time: 0.02
  falling-fan-shock:
    base: falling-shock
    initial: { kind: riemann, left: [3], right: [-1.5], at: 0 }
    domain: [-0.85, 0.15]
    time: 0.02
  falling-two-shocks:
    base: falling-shock
    initial: { kind: riemann, left: [3], right: [-3], at: 0 }
    domain: [-0.8, 0.2]
    time: 0.015
  periodic-box:
    base: kinetic-fan
    initial: { kind: piecewise, breaks: [-0.2, 0.2], pieces: [[1], [-1], [1]] }
    boundary: periodic
    domain: [-0.5, 0.5]
    time: 0.85
  shifted-sinh:
    model: { id: scalar, flux: "sinh(u - 1)" }
    admissibility: { kind: kinetic, function: "1 - (u - 1) * (0.7 + 0.1*tanh(u - 1)^2)" }
    initial: { kind: riemann, left: [4], right: [-2], at: 0 }
    domain: [-0.1, 0.9]
    time: 0.08

studies:
  # Each tolerance is half a unit in the last digit printed.
  - name: test-a-rising
    scheme: transport-equilibrium
    problem: kinetic-fan
    cells: [100, 500, 1000, 2000]
    figures:
      - { quantity: l1(u), cells: 100, value: 2.98e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 9.60e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 5.67e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 3.28e-3, tolerance: 5e-6, origin: paper, source: Table 3 }

  - name: test-b-rising
    scheme: transport-equilibrium
    problem: kinetic-classical-shock
    cells: [100, 500, 1000, 2000]
    checks: &sampled [convergence, order, conservation, kinetic-relation, sharp-shock]
    figures:
      - { quantity: l1(u), cells: 100, value: 4.50e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 0, tolerance: 1e-12, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 0, tolerance: 1e-12, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 0, tolerance: 1e-12, origin: paper, source: Table 3 }
      - { quantity: meanMassError, cells: 100, value: 1.12e-1, tolerance: 5e-4, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 9.00e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 4.50e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 2.25e-3, tolerance: 5e-6, origin: paper, source: Table 2 }

  - name: test-c-rising
    scheme: transport-equilibrium
    problem: kinetic-two-shocks
    cells: [100, 500, 1000, 2000]
    checks: *sampled
    figures:
      - quantity: l1(u)
        cells: 100
        value: 1.51e-2
        tolerance: 5e-5
        origin: paper
        source: "Table 3, which prints 1.51"
      - { quantity: l1(u), cells: 500, value: 1.70e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 8.51e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 4.26e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: meanMassError, cells: 100, value: 2.96e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 4.47e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 2.38e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 1.14e-3, tolerance: 5e-6, origin: paper, source: Table 2 }

  - name: test-d-rising
    scheme: transport-equilibrium
    problem: kinetic-shock-fan
    cells: [100, 500, 1000, 2000]
    checks: *sampled
    figures:
      - { quantity: l1(u), cells: 100, value: 2.48e-1, tolerance: 5e-4, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 5.38e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 3.48e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 1.79e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: meanMassError, cells: 100, value: 4.77e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 1.24e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 6.03e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 3.23e-3, tolerance: 5e-6, origin: paper, source: Table 2 }

  - name: test-a-falling
    scheme: transport-equilibrium
    problem: falling-shock
    cells: [100, 500, 1000, 2000]
    figures:
      - { quantity: l1(u), cells: 100, value: 1.64e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 3.29e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 1.59e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 7.95e-4, tolerance: 5e-7, origin: paper, source: Table 3 }

  - name: test-b-falling
    scheme: transport-equilibrium
    problem: falling-fan
    cells: [100, 500, 1000, 2000]
    figures:
      - { quantity: l1(u), cells: 100, value: 2.41e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 7.22e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 4.16e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 2.36e-3, tolerance: 5e-6, origin: paper, source: Table 3 }

  - name: test-c-falling
    scheme: transport-equilibrium
    problem: falling-fan-shock
    cells: [100, 500, 1000, 2000]
    checks: *sampled
    figures:
      - { quantity: l1(u), cells: 100, value: 5.98e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 2.14e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 7.73e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 2.39e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: meanMassError, cells: 100, value: 4.95e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 1.25e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 8.00e-4, tolerance: 5e-7, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 3.67e-4, tolerance: 5e-7, origin: paper, source: Table 2 }

  - name: test-d-falling
    scheme: transport-equilibrium
    problem: falling-two-shocks
    cells: [100, 500, 1000, 2000]
    checks: *sampled
    figures:
      - { quantity: l1(u), cells: 100, value: 1.64e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 500, value: 1.73e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 1000, value: 1.56e-2, tolerance: 5e-5, origin: paper, source: Table 3 }
      - { quantity: l1(u), cells: 2000, value: 7.80e-3, tolerance: 5e-6, origin: paper, source: Table 3 }
      - { quantity: meanMassError, cells: 100, value: 4.21e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 1.15e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 6.92e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 3.56e-3, tolerance: 5e-6, origin: paper, source: Table 2 }

  - name: test-e
    scheme: transport-equilibrium
    problem: periodic-box
    cells: [100, 500, 1000, 2000]
    checks: [conservation, kinetic-relation, positivity]
    figures:
      - { quantity: meanMassError, cells: 100, value: 3.20e-2, tolerance: 5e-5, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 500, value: 7.15e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 1000, value: 3.71e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - { quantity: meanMassError, cells: 2000, value: 2.13e-3, tolerance: 5e-6, origin: paper, source: Table 2 }
      - quantity: kineticRatio1
        cells: [100, 500, 2000]
        values: [-0.7592859, -0.7521835, -0.7503732]
        tolerance: 2e-6
        origin: paper
        source: Table 1
      - quantity: kineticRatio1
        cells: 1000
        value: -0.7509275
        tolerance: 2e-6
        origin: paper
        source: Table 1
        unreachable: A second implementation finds -0.7510433 too, and agrees with the seven other entries.
      - { quantity: kineticRatio1, cells: 1000, value: -0.7510433, tolerance: 5e-8, origin: prototype }
      - quantity: kineticRatio2
        values: [-0.7580553, -0.7515491, -0.7507187, -0.7503079]
        tolerance: 2e-6
        origin: paper
        source: Table 1

  - name: admissible-mirror
    scheme: transport-equilibrium
    problem: kinetic-mirrored
    cells: [100, 500, 1000, 2000]
    checks: *sampled
    figures:
      - { quantity: l1(u), values: [2.33e-1, 4.65e-2, 2.34e-2, 1.69e-2], tolerance: 0.3%, origin: prototype }

  - name: theorem-1
    schemes: [transport-equilibrium, "transport-equilibrium:flux=godunov", "transport-equilibrium:widerStep=true"]
    problems: [kinetic-isolated, shifted-sinh]
    cells: [50, 100, 200, 400]

  - name: sharp
    scheme: transport-equilibrium-sharp
    problem: kinetic-two-shocks
    cells: [60, 100, 250, 500]
    figures:
      - { quantity: l1(u), cells: [100, 500], values: [1.0e-2, 1.8e-2], tolerance: 5e-4, origin: prototype }

  - name: sharp
    scheme: transport-equilibrium-sharp
    problems: [falling-shock, falling-two-shocks]
    cells: [50, 100, 200, 400]

  - name: not-conservative
    scheme: transport-equilibrium
    problem: kinetic-two-shocks
    cells: [100]
    checks: [conservation]
    claims: { conservation: true }
    expect: { conservation: fail }
    because: A sampled jump moves by whole cells, and the two fluxes at its face differ.

  - name: monotone
    scheme: rusanov
    problem: kinetic-two-shocks
    cfl: 0.5
    cells: [100, 250, 500]
    checks: [convergence, kinetic-relation]
    expect: &classical { convergence: fail, kinetic-relation: fail }
    because: &monotone A monotone scheme converges to Oleinik's solution, whatever the kinetic function.
    figures:
      - { quantity: l1(u), cells: [100, 500], values: [0.375, 0.361], tolerance: 5e-4, origin: prototype }

  - name: monotone
    scheme: godunov
    problems:
      [
        kinetic-two-shocks,
        kinetic-shock-fan,
        kinetic-isolated,
        kinetic-mirrored,
        falling-fan-shock,
        falling-two-shocks,
        shifted-sinh,
      ]
    checks: [convergence, kinetic-relation]
    expect: *classical
    because: *monotone

  - name: random-choice
    scheme: glimm
    problems: [kinetic-two-shocks, kinetic-mirrored]
    cells: [50, 100, 200, 400]
    claims: { kinetic-relation: true }
