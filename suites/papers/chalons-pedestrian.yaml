description: Chalons, "Transport-Equilibrium Schemes for Pedestrian Flows with Nonclassical Shocks".

# The paper shows plots only, and gives neither the domain nor the final time.
problems:
  barely-panic: { base: crowd-panic, initial: { kind: riemann, left: [1.99], right: [2.005], at: 0 } }

studies:
  - name: test-1
    scheme: transport-equilibrium-pedestrian
    problem: crowd-panic
    cells: [100, 500, 1000, 2000]
    figures:
      - { quantity: l1(rho), values: [1.56e-2, 9.20e-3, 7.45e-3, 2.61e-3], tolerance: 0.4%, origin: prototype }
      - { quantity: max(rho), values: [2.75372, 2.76615, 2.76861, 2.77041], tolerance: 5e-6, origin: prototype }
      # The fan is attached, so the first cell of it is short of psi by about the change over one cell.
      - { quantity: max(rho), value: 2.7744, tolerance: 5e-3, origin: paper, source: "psi(0.2), in section 5" }
      - { quantity: min(rho), value: 0.2, tolerance: 1e-14, origin: exact, source: The left state }

  - name: test-2
    scheme: transport-equilibrium-pedestrian
    problem: crowd-panic-jump
    cells: [100, 250, 500, 1000]
    figures:
      # The jump of 2.7 is 0, 1 and 2 cells out of place.
      - { quantity: l1(rho), cells: [100, 500, 1000], values: [0, 5.4e-3, 5.4e-3], tolerance: 1e-12, origin: prototype }

  - name: set-b
    scheme: transport-equilibrium-pedestrian
    problem: crowd-panic-fan
    cells: [100, 250, 500, 1000]
    figures:
      - quantity: l1(rho)
        cells: [100, 500, 1000]
        values: [5.0e-3, 6.7e-3, 6.1e-3]
        tolerance: 5e-5
        origin: prototype

  - name: below-the-threshold
    scheme: transport-equilibrium-pedestrian
    problem: crowd-calm
    cells: [50, 100, 200, 400]
    claims: { conservation: true, tvd: true, bounds: true }

  # With the printed time step, these data reach a density of 7.1 on a road that holds 3.
  - name: time-step
    scheme: transport-equilibrium-pedestrian
    problem: barely-panic
    cells: [100, 200, 400, 800]
    checks: [positivity, convergence]

  - name: not-conservative
    scheme: transport-equilibrium-pedestrian
    problem: crowd-panic
    cells: [100]
    checks: [conservation]
    claims: { conservation: true }
    expect: { conservation: fail }
    because: The jump into panic moves by whole cells, and the two fluxes at its face differ.

  - name: monotone
    scheme: rusanov
    problem: crowd-panic
    cfl: 0.5
    cells: [100, 250, 500]
    checks: [convergence, kinetic-relation]
    expect: &classical { convergence: fail, kinetic-relation: fail }
    because: &monotone A monotone scheme converges to Oleinik's solution, in which calm data stay calm.
    figures:
      # That figure is against point values and this error against averages, which differ by up to half a cell of the jump.
      - { quantity: l1(rho), cells: 500, value: 0.677, tolerance: 3e-3, origin: prototype }
      - { quantity: max(rho), value: 1.9, tolerance: 1e-12, origin: exact, source: The maximum principle }

  - name: monotone
    scheme: godunov
    problems: [crowd-panic, crowd-panic-jump, crowd-panic-fan]
    checks: [convergence, kinetic-relation]
    expect: *classical
    because: *monotone

  - name: random-choice
    scheme: glimm
    problems: [crowd-panic, crowd-panic-jump]
    cells: [50, 100, 200, 400]
