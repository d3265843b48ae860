description: A small case of each scheme for nonclassical shocks in systems.

studies:
  - schemes: [rec-nc, rec-nc-c]
    problem: elastic-nonclassical-shock
    cells: [50, 100, 200]

  - scheme: rec-nc-c
    problem: elastic-classical-shock
    cells: [50, 100, 200]

  - scheme: moving-lax-friedrichs
    problem: elastic-four-waves
    checks: [convergence, kinetic-relation, conservation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: Without reconstruction the scheme tends to the classical solution.

  - scheme: wcd
    problem: wcd-cubic
    cells: [125, 250, 500]

  - scheme: dafermos
    problem: wcd-cubic-fan
    cells: [200, 400, 800]

  - scheme: dafermos-p-system
    problem: p-system-classical
    cells: [200, 400, 800]

  - scheme: ldg-vc
    problem: trilinear-sine
    cells: [20, 40, 80]

  - scheme: "ldg-vc:degree=0"
    problem: trilinear-a
    cells: [800]
    checks: [conservation, energy-identity]
    figures:
      - { quantity: "value(w, 0)", value: 0.05434627, tolerance: 1%, origin: exact, source: The exact middle strain }
