description: >-
  Aguillon, "Capturing nonclassical shocks in nonlinear elastodynamic with a conservative finite volume scheme". The
  paper has no tables.

problems:
  rightward-shock:
    { base: elastic-nonclassical-shock, initial: { kind: riemann, left: [-110, 9], right: [10, -6], at: 0.0123 } }
  test-3:
    model: { id: cubic-elasticity, m: 2 }
    admissibility: { kind: kinetic, beta: 2/3 }
    initial: { kind: riemann, left: [1, 1], right: [-11, -3], at: 0 }
    domain: [-1.5, 0.5]
    time: 0.4
  test-3-split:
    { base: test-3, initial: { kind: riemann, left: [1, 1.1], right: [-11, -3], at: 0 }, domain: [-2.5, 2.5] }
  test-4:
    model: { id: cubic-elasticity, m: 1 }
    admissibility: { kind: kinetic, beta: 0.95 }
    initial: { kind: expression, values: ["3*sin(2*pi*x)", "1 + 3*cos(8*pi*x)"] }
    boundary: periodic
    domain: [0, 1]
    time: 0.1
  test-5:
    model: { id: cubic-elasticity, m: 0.05 }
    admissibility: { kind: kinetic, beta: 1 }
    initial: { kind: piecewise, breaks: [-0.3, -0.3 + 2/3], pieces: [[-0.3, 0.4], [0.15, -0.2], [-0.3, 0.4]] }
    boundary: periodic
    domain: [-0.5, 0.5]
    time: 40

studies:
  - name: theorem-3.1
    schemes: [rec-nc, rec-nc-c]
    problems: [elastic-nonclassical-shock, rightward-shock]
    cfl: 0.5
    cells: [50, 100, 200]
    figures:
      - { quantity: linf(v), value: 0, tolerance: 1e-10, origin: exact, source: Theorem 3.1 }
      - { quantity: linf(w), value: 0, tolerance: 1e-10, origin: exact, source: Theorem 3.1 }

  - scheme: rec-nc-c
    problem: elastic-classical-shock
    cfl: 0.5
    cells: [50, 100, 200]

  - name: test-2
    scheme: rec-nc
    problem: elastic-four-waves
    cells: [200, 400, 800, 1600, 3200]
    figures:
      - quantity: l1(w)
        cells: [200, 400, 800, 1600]
        values: [0.0385, 0.0224, 0.0128, 0.0072]
        tolerance: 1e-4
        origin: prototype

  - name: test-2
    scheme: rec-nc-c
    problem: elastic-four-waves
    cells: [200, 400, 800, 1600]
    figures:
      - quantity: l1(w)
        cells: [200, 400, 800, 1600]
        values: [0.0274, 0.0158, 0.0090, 0.0051]
        tolerance: 1e-4
        origin: prototype

  - scheme: rec-nc-c
    problem: test-3
    cells: [100, 200, 400]
    checks: [sharp-shock, conservation]
    expect: { sharp-shock: fail }
    because: The shock is about to split, and the scheme leaves a spike of two cells at the state between its two parts.
    figures:
      - quantity: max(w)
        value: 2
        tolerance: 1e-2
        origin: exact
        source: "The kinetic state of -3, between the two parts"

  - tier: slow
    scheme: rec-nc-c
    problem: test-3-split
    cells: [3000]
    checks: [conservation]
    figures:
      - quantity: "value(w, -1.208)"
        value: 1.9863615
        tolerance: 1e-4
        origin: exact
        source: The exact state between the two shocks

  - schemes: [rec-nc, rec-nc-c]
    problem: test-4
    cells: [500]
    checks: [conservation, positivity, entropy]
    claims: { entropy: true }

  - name: smearing
    schemes: [godunov, rusanov, moving-lax-friedrichs]
    problem: elastic-four-waves
    checks: [convergence, kinetic-relation, conservation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: &averaging Averaging puts states inside the shock, and the scheme then tends to the classical solution.

  - name: smearing
    scheme: rusanov
    problem: elastic-nonclassical-shock
    cells: [400, 800, 1600, 3200]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: *averaging

  - tier: slow
    name: smearing
    schemes: [godunov, moving-lax-friedrichs]
    problem: elastic-nonclassical-shock
    cells: [400, 800, 1600, 3200]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: *averaging

  - tier: slow
    scheme: rec-nc-c
    problem: elastic-four-waves

  - scheme: glimm
    problem: elastic-nonclassical-shock
    claims: { kinetic-relation: true, sharp-shock: true }

  - name: not-conservative
    scheme: glimm
    problem: elastic-nonclassical-shock
    cells: [100]
    checks: [conservation]
    claims: { conservation: true }
    expect: { conservation: fail }
    because: A sampled shock moves by whole cells.

  - tier: slow
    scheme: glimm
    problem: elastic-four-waves
    cells: [283, 400, 566, 800, 1131, 1600, 2263, 3200]
    claims: { kinetic-relation: true }

  - tier: slow
    scheme: rec-nc
    problem: test-5
    cells: [2000]
    timeout: 600
    checks: [conservation, positivity]
    figures:
      - { quantity: min(w), value: -0.321, tolerance: 5e-3, origin: prototype }
      - { quantity: max(w), value: 0.338, tolerance: 5e-3, origin: prototype }
