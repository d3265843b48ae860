description: >-
  Zhang, Zhou, Li, Qian and Niu, "A New Entropy Stable Finite Difference Scheme for Hyperbolic Systems of Conservation
  Laws". The paper does not give g, gamma, most meshes or the boundaries of its Riemann problems.

problems:
  full-turn: { base: density-wave, time: 2 }
  # A quarter of the way, on a quarter of the domain: 250 points here are the paper's 1000.
  early-turbulence: { base: shock-turbulence, domain: [-5, -2.5], time: 1 }
  vortex-core: { base: isentropic-vortex, domain: [[3, 7], [3, 7]], time: 0.2 }
  water-1:
    model: { id: shallow-water }
    initial: { kind: riemann, left: [1, 2.5], right: [0.1, 0], at: 10 }
    domain: [0, 50]
    time: 7
  water-2:
    model: { id: shallow-water }
    initial: { kind: riemann, left: [1, 0], right: [0.5, 0], at: 1000 }
    domain: [0, 2000]
    time: 240
  water-3:
    model: { id: shallow-water }
    initial: { kind: riemann, left: [1, -5], right: [1, 5], at: 25 }
    domain: [0, 50]
    time: 2.5
  water-4:
    model: { id: shallow-water }
    initial: { kind: riemann, left: [1, 0], right: [0.5, 0], at: 0 }
    domain: [-1000, 2000]
    time: 240
  wide-sod:
    model: { id: euler }
    initial: { kind: riemann, left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0 }
    domain: [-5, 5]
    time: 2
  wide-lax:
    model: { id: euler }
    initial: { kind: riemann, left: [0.445, 0.698, 3.528], right: [0.5, 0, 0.571], at: 0 }
    domain: [-5, 5]
    time: 1.3

studies:
  - name: Table 1
    scheme: es-weno5
    problem: full-turn
    cells: [25, 50, 100]
    figures:
      - { quantity: linf(rho), values: [6.24e-4, 3.13e-5, 1.20e-6], tolerance: 2%, origin: prototype }
      - quantity: linf(rho)
        values: [7.1557e-9, 1.4620e-9, 3.2688e-11]
        tolerance: 10%
        origin: paper
        source: Table 1
        unreachable: &phase The phase error of the sixth-order central difference alone is 2.3e-6 on 25 points.
      - quantity: l1(rho)
        values: [5.4250e-9, 5.0198e-10, 1.1626e-11]
        tolerance: 10%
        origin: paper
        source: Table 1
        unreachable: *phase
      - quantity: l2(rho)
        values: [4.6434e-9, 5.4977e-10, 1.2667e-11]
        tolerance: 10%
        origin: paper
        source: Table 1
        unreachable: *phase

  - schemes: [ec2, ec6]
    problem: density-wave
    cells: [25, 50, 100]

  - scheme: es-weno5
    problem: water-1
    cells: [50, 100, 200]
    figures: [{ quantity: l1(h), value: 0.144, tolerance: 2%, origin: prototype }]

  - scheme: es-weno5
    problem: water-2
    cells: [50, 100, 200]
    figures: [{ quantity: l1(h), value: 3.42, tolerance: 2%, origin: prototype }]

  - scheme: es-weno5
    problem: water-3
    cells: [50, 100, 200]
    figures: [{ quantity: l1(h), value: 0.235, tolerance: 2%, origin: prototype }]

  - scheme: es-weno5
    problem: water-4
    cells: [50, 100, 200]
    figures: [{ quantity: l1(h), value: 5.7, tolerance: 2%, origin: prototype }]

  - scheme: es-weno5
    problem: wide-sod
    cells: [50, 100, 200]
    figures:
      - { quantity: l1(rho), value: 0.0335, tolerance: 2%, origin: prototype }
      # The exact solution has 0.875, so the scheme oscillates slightly.
      - { quantity: tv(rho), value: 0.8834, tolerance: 0.001, origin: prototype }

  - scheme: es-weno5
    problem: wide-lax
    cells: [50, 100, 200]
    figures: [{ quantity: l1(rho), value: 0.113, tolerance: 2%, origin: prototype }]

  - scheme: es-weno5
    problem: toro-2
    cells: [50, 100, 200]
    figures: [{ quantity: l1(rho), value: 0.00398, tolerance: 2%, origin: prototype }]

  - scheme: ec6
    problem: wide-sod
    cells: [100, 200, 400]
    figures: [{ quantity: tv(rho), cells: 200, value: 8.28, tolerance: 5%, origin: prototype }]
    expect: { convergence: fail }
    because: A scheme that conserves entropy cannot dissipate it at a shock, and leaves oscillations behind.

  - schemes: [ec2, ec6]
    problem: density-wave-2d
    cells: [12, 17, 24]

  - scheme: es-weno5
    problems: [rotated-sod, rotated-dam-break]
    cells: [10, 20, 40]

  - scheme: es-weno5
    problem: circular-dam
    cells: [30]
    checks: [conservation, positivity, entropy, semi-discrete-entropy, symmetry]

  - scheme: es-weno5
    problem: shu-osher
    cells: [200]
    checks: [conservation, positivity, entropy, semi-discrete-entropy]

  - name: Table 1, finest mesh
    tier: slow
    scheme: es-weno5
    problem: full-turn
    cells: [50, 100, 200]
    figures:
      - { quantity: linf(rho), value: 4.03e-8, tolerance: 2%, origin: prototype }
      - { quantity: linf(rho), value: 1.2699e-12, tolerance: 10%, origin: paper, source: Table 1, unreachable: *phase }
      - { quantity: l1(rho), value: 5.8475e-13, tolerance: 10%, origin: paper, source: Table 1, unreachable: *phase }
      - { quantity: l2(rho), value: 5.2894e-13, tolerance: 10%, origin: paper, source: Table 1, unreachable: *phase }

  - name: reference
    tier: slow
    scheme: es-weno5
    problem: shu-osher
    cells: [250, 500, 1000]
    reference: { scheme: "muscl:limiter=mc", cells: 3200 }

  - name: reference
    tier: slow
    scheme: es-weno5
    problem: early-turbulence
    cells: [250, 354, 500, 707]
    reference: { scheme: weno5, cells: 2800 }

  # The shock squeezes the ripples to 4 points each on this mesh. Coarser ones lose them altogether, and a reference
  # for finer ones would take minutes, so the error is measured on the first part of the run, above.
  - name: the paper's mesh
    tier: slow
    scheme: es-weno5
    problem: shock-turbulence
    cells: [1000]
    checks: [conservation, positivity, entropy, semi-discrete-entropy]

  - name: self-convergence
    tier: slow
    scheme: es-weno5
    problem: circular-dam
    cells: [25, 50, 100]

  - name: self-convergence
    tier: slow
    scheme: es-weno5
    problem: radial-tube
    cells: [25, 50, 100]

  # On the vortex's core these meshes have 6 to 16 points to its radius. On its whole domain they would have 2 to 6.
  - name: vortex
    tier: slow
    schemes: [ec6, "es-weno5:epsilon=1e-3"]
    problem: vortex-core
    cells: [23, 32, 45, 64]

  - name: vortex
    tier: slow
    scheme: es-weno5
    problem: gas-vortex
    cells: [20, 28, 40, 56]
    claims: { order: 5 }
    expect: { order: fail }
    because: >-
      In an isentropic flow every face is a critical point of the entropy wave, where the WENO weights cost up to two
      orders until dx^4 is below their epsilon.

  - tier: slow
    scheme: es-weno5
    problem: density-wave-2d
    cells: [20, 28, 40, 56]

  - name: the paper's mesh
    tier: slow
    scheme: es-weno5
    problem: circular-dam
    cells: [200]
    checks: [conservation, positivity, symmetry]
    timeout: 600
