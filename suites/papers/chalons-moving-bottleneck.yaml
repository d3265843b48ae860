description: Chalons, Delle Monache and Goatin, "A conservative scheme for non-classical solutions to a strongly coupled PDE-ODE problem".

# The paper gives no final times, so the single orders of its Table 1 cannot be compared.
problems:
  # (3.13): a classical shock at the speed of the bus, just wider than the one that the bus would carry.
  riding-shock:
    base: bus-isolated
    initial: { kind: riemann, left: ["0.35*(1 - sqrt(0.4)) - 1e-4"], right: ["0.35*(1 + sqrt(0.4)) + 1e-4"], at: 0.5 }
  forward-shock:
    base: bus-isolated
    initial: { kind: riemann, left: [0.02], right: [0.1], at: 0.5 }
  backward-shock:
    base: bus-isolated
    initial: { kind: riemann, left: [0.6], right: [0.9], at: 0.5 }
  motorway:
    model: { id: moving-bottleneck, maxSpeed: 30, maxDensity: 0.15, busSpeed: 10, capacityRatio: 0.5, busPosition: 400 }
    initial: { kind: riemann, left: [0.13], right: [0.04], at: 500 }
    domain: [0, 1000]
    time: 20

studies:
  - name: theorem-3.2
    scheme: bottleneck-reconstruction
    problems: [bus-isolated, riding-shock, forward-shock, backward-shock]
    cells: [37, 100, 250]
    figures:
      - { quantity: linf(rho), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: Theorem 3.2 and section 3.1 }

  - name: theorem-3.2
    scheme: bottleneck-reconstruction-bus-only
    problem: bus-isolated
    cells: [37, 100, 250]
    figures:
      - { quantity: linf(rho), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: Theorem 3.2 }

  - name: table-1
    scheme: bottleneck-reconstruction
    problems: [bus-two-shocks, bus-fan]
    cells: [40, 80, 160, 320, 640, 1280]
    claims: { rate: 0.9 }

  - name: case-iii
    scheme: bottleneck-reconstruction
    problem: bus-enters-fan
    cells: [100, 400, 1000, 2000]
    figures:
      - quantity: busPosition
        cells: [100, 400, 1000]
        values: [0.53729, 0.53637, 0.53606]
        tolerance: 5e-6
        origin: prototype

  - name: case-iv
    scheme: bottleneck-reconstruction
    problem: bus-meets-jam
    cells: [100, 200, 400, 1000]
    figures:
      - quantity: busPosition
        cells: [100, 400, 1000]
        values: [0.46592, 0.46464, 0.46500]
        tolerance: 5e-6
        origin: prototype

  - name: other-units
    scheme: bottleneck-reconstruction
    problem: motorway

  - name: bus-only
    scheme: bottleneck-reconstruction-bus-only
    problems: [bus-two-shocks, bus-fan]

  - name: false-queue
    scheme: bottleneck-reconstruction-bus-only
    problem: riding-shock
    cells: [100, 200, 400]
    checks: [sharp-shock]
    expect: { sharp-shock: fail }
    because: Smearing puts the bus in a density that it would hold up, and a false nonclassical shock appears.
    figures:
      - { quantity: linf(rho), cells: 100, value: 0.42, tolerance: 5e-3, origin: prototype }

  - name: monotone
    schemes: [godunov, rusanov]
    problems: [bus-isolated, bus-two-shocks, bus-fan, bus-enters-fan]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: A scheme for the conservation law alone does not see the bus.

  - name: random-choice
    scheme: glimm
    problem: bus-two-shocks
    cells: [50, 100, 200, 400, 800]
    checks: [convergence]
    expect: { convergence: fail }
    because: It solves the Riemann problem of a road with no bus at every face.
