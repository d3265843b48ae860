description: >-
  Tian, Xu, Kuerten and van der Vegt, "A local discontinuous Galerkin method for the propagation of phase transition in
  solids and fluids". Table 1 names no viscosity; here nu0 = sqrt(2) h and omega = 1. Its "L2" column is the root mean
  square of the errors at the left ends of the cells.

problems:
  a-weak-capillarity: { base: trilinear-a, admissibility: { kind: kinetic, omega: 0.15 } }
  a-strong-capillarity: { base: trilinear-a, admissibility: { kind: kinetic, omega: 3 } }
  b: { base: trilinear-a, initial: { kind: riemann, left: [0, 0.08], right: [-0.8, 0.22], at: 0 } }
  c: { base: trilinear-a, initial: { kind: riemann, left: [0, 0.12], right: [-0.8, 0.4], at: 0 } }
  d: { base: trilinear-a, initial: { kind: riemann, left: [0, 0.12], right: [-0.8, 0.125], at: 0 } }
  e:
    model: { id: van-der-waals, temperature: 0.95 }
    admissibility: { kind: diffusive-dispersive, alpha: 1 }
    initial: { kind: riemann, left: [0.6, -2], right: [1.5, 0], at: 0 }
    domain: [-0.5, 0.5]
    time: 0.15
  f: { base: e, initial: { kind: riemann, left: [0.684117091, 0], right: [1.72700257, 0], at: 0 }, time: 0.2 }

studies:
  - name: table-1
    scheme: "ldg-vc:degree=0,viscosity=2.828427"
    problem: double-well-manufactured
    cells: [20, 40, 80, 160, 320]
    checks: [convergence, conservation, energy-identity]
    figures:
      - { quantity: order(w), value: 1, tolerance: 0.05, origin: paper, source: Table 1 }
      - quantity: strain-linf
        values: [7.33e-2, 3.54e-2, 1.73e-2, 8.58e-3, 4.28e-3]
        tolerance: 5%
        origin: paper
        source: Table 1
        unreachable: "From the projection (4.10) the error is twice as large, at the same order."

  - name: table-1
    scheme: "ldg-vc:degree=1,viscosity=2.828427"
    problem: double-well-manufactured
    cells: [20, 40, 80, 160]
    figures:
      - quantity: strain-linf
        values: [8.11e-3, 2.05e-3, 5.14e-4, 1.28e-4]
        tolerance: 5%
        origin: paper
        source: Table 1
      - quantity: strain-left-rms
        values: [5.80e-3, 1.45e-3, 3.63e-4, 9.09e-5]
        tolerance: 5%
        origin: paper
        source: Table 1
      - quantity: strain-l2
        value: 9.09e-5
        tolerance: 5%
        origin: paper
        source: Table 1
        unreachable: The column is not the L2 norm.

  - name: table-1
    scheme: "ldg-vc:degree=2,viscosity=2.828427"
    problem: double-well-manufactured
    cells: [20, 40, 80]
    figures:
      - { quantity: strain-linf, values: [2.57e-4, 3.22e-5, 4.04e-6], tolerance: 5%, origin: paper, source: Table 1 }
      - quantity: strain-left-rms
        values: [1.91e-4, 2.34e-5, 2.89e-6]
        tolerance: 5%
        origin: paper
        source: Table 1

  - name: theorem-2
    schemes: ["ldg-vc:degree=1,beta=0.5,viscosity=0.1", "ldg-vc:degree=2,mirrored=true"]
    problem: trilinear-sine
    cells: [10, 20, 40, 80]

  - name: corollary-1
    scheme: "ldg-vc:degree=1,beta=0,viscosity=0.01"
    problem: trilinear-sine

  - scheme: "ldg-vc:degree=0"
    problem: trilinear-a
    cells: [200, 400, 800, 1600]
    figures:
      - { quantity: "value(w, 0)", cells: 800, value: 0.05424, tolerance: 1e-5, origin: prototype }

  - scheme: ldg-vc
    problem: trilinear-a
    figures:
      - { quantity: "value(w, 0)", value: 0.05434627, tolerance: 1e-5, origin: exact, source: The exact middle strain }
      - { quantity: l1(w), value: 5.6e-3, tolerance: 1e-4, origin: prototype }

  - tier: slow
    scheme: ldg-vc
    problem: double-well-boundary

  - tier: slow
    scheme: "ldg-vc:viscosity=1"
    problem: e
    cells: [100, 200, 400, 800]

  - name: elliptic-data
    scheme: ldg-vc
    problems: [c, d]
    cells: [200]
    checks: [conservation, positivity, energy-identity]

  - scheme: "ldg-vc:viscosity=1"
    problem: f
    cells: [400]
    checks: [conservation, energy-identity]
    figures:
      - { quantity: "value(tau, -0.02)", value: 0.68412, tolerance: 1%, origin: exact, source: Maxwell's liquid }
      - { quantity: "value(tau, 0.02)", value: 1.72707, tolerance: 2%, origin: exact, source: Maxwell's vapour }

  - name: printed-time-step
    scheme: ldg-vc
    problem: a-strong-capillarity
    cells: [100]
    cfl: 1.93
    checks: [positivity]
    expect: { positivity: fail }
    because: This is the paper's dt = 0.01 h for omega = 3, nearly twice the linear limit.

  - name: weak-capillarity
    scheme: ldg-vc
    problem: a-weak-capillarity
    cells: [100, 400, 1600]
    checks: [kinetic-relation, conservation]
    expect: { kinetic-relation: fail }
    because: >-
      At the paper's omega = 0.15 the profile is thinner than a cell on every mesh. The strain behind the phase boundary
      stays at 0.2027, where the kinetic relation has 0.2002.

  # Not so for omega = 1: viscosity eps in both equations is, for v + eps w_x, the regularisation with nu = 2 eps and
  # lambda = eps^2. There a monotone scheme is wrong only by as much as its viscosity varies within the profile.
  - name: monotone
    scheme: rusanov
    problems: [a-weak-capillarity, a-strong-capillarity, e]
    cells: [200, 400, 800, 1600]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: Its numerical viscosity selects another kinetic relation.

  - name: monotone
    scheme: rusanov
    problem: double-well-boundary
    checks: [convergence]
    expect: { convergence: fail }
    because: Its numerical viscosity selects another kinetic relation.

  - scheme: glimm
    problem: trilinear-a
    claims: { kinetic-relation: true }

  - tier: slow
    name: table-1-fine
    scheme: "ldg-vc:degree=1,viscosity=2.828427"
    problem: double-well-manufactured
    cells: [320]
    checks: [conservation, energy-identity]
    figures:
      - { quantity: strain-linf, value: 3.21e-5, tolerance: 5%, origin: paper, source: Table 1 }
      - { quantity: strain-left-rms, value: 2.27e-5, tolerance: 5%, origin: paper, source: Table 1 }

  - tier: slow
    name: table-1-fine
    scheme: "ldg-vc:degree=2,viscosity=2.828427"
    problem: double-well-manufactured
    cells: [160, 320]
    timeout: 600
    checks: [conservation]
    figures:
      - { quantity: strain-linf, values: [5.05e-7, 6.31e-8], tolerance: 5%, origin: paper, source: Table 1 }
      - { quantity: strain-left-rms, values: [3.59e-7, 4.47e-8], tolerance: 5%, origin: paper, source: Table 1 }

  - tier: slow
    scheme: "ldg-vc:degree=2"
    problem: trilinear-a
    figures:
      - { quantity: "value(w, 0)", value: 0.05434627, tolerance: 1e-5, origin: exact, source: The exact middle strain }

  - tier: slow
    scheme: "ldg-vc:degree=2"
    problem: a-weak-capillarity
    cells: [800]
    timeout: 600
    checks: [conservation]
    figures:
      - { quantity: "value(w, 0)", value: 0.04865038, tolerance: 1e-4, origin: exact, source: The exact middle strain }

  - tier: slow
    scheme: ldg-vc
    problem: a-strong-capillarity
    cells: [400, 800, 1600]
    timeout: 600
    checks: [convergence, kinetic-relation]
    figures:
      - { quantity: "value(w, 0)", value: 0.05715286, tolerance: 2e-5, origin: exact, source: The exact middle strain }

  - tier: slow
    scheme: ldg-vc
    problem: b
    cells: [200, 400, 800, 1600]
    checks: [convergence, conservation, energy-identity]
