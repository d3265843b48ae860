description: Chalons and Goatin, "Computing phase transitions arising in traffic flow modeling".

problems:
  # On the paper's own domains the phase boundary leaves before the end, which only the table of mass errors survives.
  test-b: { base: traffic-entering-congestion, domain: [-0.3, 0.3] }
  test-c: { base: traffic-attached-fan, domain: [-0.35, 0.25] }
  # w = -0.2 and 0.9, both at the top speed of congestion.
  fast-contact:
    base: traffic-attached-fan
    initial:
      {
        kind: riemann,
        left: ["1 / (1.55 + sqrt(1.55^2 - 0.4))", 0.85],
        right: ["1 / (0.45 + sqrt(0.45^2 + 1.8))", 0.85],
        at: 0,
      }
    time: 0.3

studies:
  - name: test-a
    scheme: godunov-sampling
    problem: traffic-leaving-congestion
    cells: [50, 100, 500, 1000]
    figures:
      - quantity: l1(rho)
        cells: [100, 500, 1000]
        values: [8.64e-3, 2.99e-3, 1.74e-3]
        tolerance: 5e-6
        origin: prototype
      - quantity: meanMassError
        cells: [50, 100, 500]
        values: [0.0064, 0.0045, 0.0016]
        tolerance: 5e-5
        origin: prototype
      # The paper does not state its time step, which moves this error by up to a factor of 2.
      - quantity: meanMassError
        cells: 500
        value: 0.0018
        tolerance: 15%
        origin: paper
        source: The table of conservation errors

  - name: test-b
    scheme: godunov-sampling
    problem: traffic-entering-congestion
    cells: [100, 250, 500, 1000]
    figures:
      - quantity: l1(rho)
        cells: [100, 500, 1000]
        values: [9.67e-3, 2.03e-3, 1.63e-3]
        tolerance: 5e-6
        origin: prototype

  - name: test-c
    scheme: godunov-sampling
    problem: traffic-attached-fan
    cells: [100, 250, 500, 1000]
    figures:
      - quantity: l1(rho)
        cells: [100, 500, 1000]
        values: [8.19e-3, 4.76e-3, 3.27e-3]
        tolerance: 5e-6
        origin: prototype

  - name: test-c-fine
    scheme: godunov-sampling
    problem: traffic-attached-fan
    tier: slow
    cells: [250, 500, 1000, 2000]

  - name: mass-error
    scheme: godunov-sampling
    problem: test-b
    cells: [50, 100, 250, 500]
    checks: [conservation, positivity]
    figures:
      - quantity: meanMassError
        cells: [50, 100, 500]
        values: [0.0111, 0.0069, 0.0017]
        tolerance: 5e-5
        origin: prototype
      - quantity: meanMassError
        cells: 500
        value: 0.0017
        tolerance: 15%
        origin: paper
        source: The table of conservation errors

  - name: mass-error
    scheme: godunov-sampling
    problem: test-c
    cells: [50, 100, 250, 500]
    checks: [conservation, positivity]
    figures:
      - quantity: meanMassError
        cells: [50, 100, 500]
        values: [0.0170, 0.0082, 0.0022]
        tolerance: 5e-5
        origin: prototype
      - quantity: meanMassError
        cells: 500
        value: 0.0022
        tolerance: 15%
        origin: paper
        source: The table of conservation errors

  # The coarse entries of that table. Those on 500 cells fit the Courant number 1/2, and these fit a smaller one better.
  - name: short-steps
    scheme: godunov-sampling
    problem: traffic-leaving-congestion
    cfl: 0.2
    cells: [50, 100]
    checks: [positivity]
    figures:
      - quantity: meanMassError
        values: [0.0158, 0.0081]
        tolerance: 15%
        origin: paper
        source: The table of conservation errors

  - name: short-steps
    scheme: godunov-sampling
    problem: test-b
    cfl: 0.2
    cells: [50, 100]
    checks: [positivity]
    figures:
      - quantity: meanMassError
        values: [0.0202, 0.0101]
        tolerance: 15%
        origin: paper
        source: The table of conservation errors
        unreachable: &step The paper states no time step, and no Courant number from 0.1 to 0.5 gives its whole table.

  - name: short-steps
    scheme: godunov-sampling
    problem: test-c
    cfl: 0.2
    cells: [50, 100]
    checks: [positivity]
    figures:
      - quantity: meanMassError
        cells: 50
        value: 0.0223
        tolerance: 15%
        origin: paper
        source: The table of conservation errors
      - quantity: meanMassError
        cells: 100
        value: 0.0111
        tolerance: 15%
        origin: paper
        source: The table of conservation errors
        unreachable: *step

  - name: not-convex
    scheme: godunov-sampling
    problem: fast-contact
    cells: [100]
    checks: [positivity, conservation]
    claims: { conservation: true }
    expect: { positivity: fail }
    because: The congested phase is not convex, though the paper says so. Averages across a contact are faster than Vc.

  - name: not-conservative
    scheme: godunov-sampling
    problem: traffic-leaving-congestion
    cells: [100]
    checks: [conservation]
    claims: { conservation: true }
    expect: { conservation: fail }
    because: The phase boundary moves by whole cells.

  - name: averaging
    schemes: [godunov, rusanov]
    problems: [traffic-leaving-congestion, traffic-entering-congestion, traffic-attached-fan]
    cells: [100]
    checks: [positivity]
    expect: { positivity: fail }
    because: The mean of a free and a congested state is in neither phase.

  - name: random-choice
    scheme: glimm
    problems: [traffic-leaving-congestion, traffic-attached-fan]
    cells: [50, 100, 200, 400]
    # Glimm's scheme cannot say how much q the phase boundary makes, so its conservation cannot be judged.
    checks: [convergence, order, positivity]
