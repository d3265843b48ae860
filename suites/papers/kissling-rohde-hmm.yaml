description: Kissling and Rohde, "The computation of nonclassical shock waves with a heterogeneous multiscale method".

problems:
  isolated:
    base: dispersive-two-shocks
    initial: { kind: riemann, left: [4], right: ["sqrt(1/2)/3 - 4"], at: 0 }
    domain: [-1, 9]
  classical:
    base: isolated
    initial: { kind: riemann, left: [4], right: [-0.1], at: 0 }
  figure-5:
    base: dispersive-two-shocks
    initial: { kind: riemann, left: [4], right: [-2], at: 0 }
  figure-12:
    base: dispersive-two-shocks
    initial: { kind: expression, values: ["x > 0 and x < 1 ? 4*sin(2*pi*x) : 0"] }
    domain: [-0.25, 1.75]
    time: 0.02
  two-fronts:
    base: dispersive-two-shocks
    initial: { kind: piecewise, breaks: [0.2, 0.8], pieces: [[3], [-2], [3]] }
    boundary: periodic
    domain: [0, 1]
    time: 0.01
  meeting-fronts: { base: two-fronts, time: 0.03 }
  # Cells are centred on the multiples of 0.01, as in the paper.
  centred: { base: dispersive-two-shocks, domain: [-1.005, 16.005] }

studies:
  - name: figures-3-4
    scheme: hmm
    problems: [dispersive-two-shocks, dispersive-shock-fan]
    figures:
      - { quantity: middleState, value: -3.7643, tolerance: 5e-3, origin: exact, source: "(11)" }

  - name: figures-8-9
    scheme: hmm
    problems: [capillary-overshoot, capillary-fan]
    figures:
      - quantity: middleState
        value: 0.982476
        tolerance: 5e-4
        origin: prototype
        source: "Shooting, in the prototype"

  - name: figure-5
    scheme: "hmm:micro=nonlocal,lambda=15"
    problem: figure-5
    cells: [400]
    checks: [conservation, positivity]
    figures:
      - { quantity: middleState, value: -3.37, tolerance: 5e-3, origin: prototype }
      - { quantity: min(u), value: -3.37, tolerance: 5e-3, origin: prototype }

  - name: figures-5-6-published-mesh
    scheme: "hmm:micro=nonlocal,lambda=15,microDx=0.057,microDt=5.23e-4,microUpwind=true,microIntegrator=euler"
    problems: [figure-5, dispersive-shock-fan]
    cells: [400]
    checks: [conservation, positivity]
    figures:
      - { quantity: middleState, value: -3.104, tolerance: 5e-4, origin: prototype }

  # Figure 7 varies eps on a fixed micro mesh, so twice the eps of Figure 5 is half its microDx.
  - name: figure-7
    scheme: "hmm:micro=nonlocal,lambda=15,microDx=0.0285,microDt=2.01e-4,microUpwind=true,microIntegrator=euler"
    problem: figure-5
    cells: [400]
    checks: [conservation, positivity]
    figures:
      - { quantity: middleState, value: -3.234, tolerance: 5e-3, origin: prototype }

  - name: figure-10
    scheme: "hmm:microDx=0.4,microDt=3.2e-4,microIntegrator=euler"
    problem: dispersive-two-shocks
    cells: [170, 340, 850, 1700]
    checks: [convergence, kinetic-relation, conservation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: The published micro mesh misses the middle state by 0.02, and the error levels off there.
    figures:
      - { quantity: middleState, value: -3.744, tolerance: 5e-4, origin: prototype }
      - { quantity: l1(u), value: 0.555, tolerance: 0.015, origin: prototype }
      - { quantity: steps, value: 2526, tolerance: 1, origin: paper, source: Table 1 }

  - name: macro-alone
    scheme: "hmm:micro=exact"
    problems: [dispersive-two-shocks, dispersive-shock-fan, capillary-overshoot, capillary-fan, kinetic-two-shocks]

  - name: macro-alone
    scheme: "hmm:micro=exact"
    problem: centred
    cells: [1701]
    checks: [conservation]
    figures:
      - { quantity: l1(u), value: 0.0087, tolerance: 5e-5, origin: prototype }

  - name: one-cell
    scheme: "hmm:micro=exact"
    problems: [isolated, classical]
    cells: [37, 100, 250]
    claims: { sharp-shock: true }

  - name: several-fronts
    scheme: hmm
    problem: two-fronts
    figures:
      - { quantity: fronts, value: 2, tolerance: 0.5, origin: exact, source: The exact solution }

  - name: interactions
    scheme: hmm
    problems: [figure-12, meeting-fronts]
    tier: slow
    cells: [400, 800, 1600, 3200]

  - name: monotone
    scheme: godunov
    problems: [dispersive-two-shocks, dispersive-shock-fan, capillary-overshoot, capillary-fan]
    cells: [200, 400, 800, 1600]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: A monotone scheme converges to Oleinik's solution, whatever the regularisation.
