description: >-
  Berthon, Bessemoulin-Chatard, Crestetto and Foucher, "A Riemann solution approximation based on the zero
  diffusion-dispersion limit of Dafermos reformulation type problem". A mesh of N cells is the paper's N inner nodes.

problems:
  cubic-4-to-minus-2:
    { base: wcd-cubic, initial: { kind: riemann, left: [4], right: [-2], at: 0 }, domain: [-1, 60], time: 1 }
  cubic-4-to-2: { base: cubic-4-to-minus-2, initial: { kind: riemann, left: [4], right: [2], at: 0 } }
  cubic-2-to-4: { base: cubic-4-to-minus-2, initial: { kind: riemann, left: [2], right: [4], at: 0 } }
  cubic-2-to-minus-2: { base: cubic-4-to-minus-2, initial: { kind: riemann, left: [2], right: [-2], at: 0 } }
  tilted-4-to-minus-5:
    model: { id: scalar, flux: "u^3 - u" }
    admissibility: { kind: diffusive-dispersive, delta: 1.5 }
    initial: { kind: riemann, left: [4], right: [-5], at: 0 }
    domain: [-60, 120]
    time: 1
  tilted-1-to-minus-5: { base: tilted-4-to-minus-5, initial: { kind: riemann, left: [1], right: [-5], at: 0 } }
  tilted-2-to-minus-5: { base: tilted-4-to-minus-5, initial: { kind: riemann, left: [2], right: [-5], at: 0 } }
  tilted-3-to-minus-5: { base: tilted-4-to-minus-5, initial: { kind: riemann, left: [3], right: [-5], at: 0 } }
  beta-10: { base: tilted-4-to-minus-5, admissibility: { kind: diffusive-dispersive, delta: 37.5/10^2 } }
  beta-15: { base: tilted-4-to-minus-5, admissibility: { kind: diffusive-dispersive, delta: 37.5/15^2 } }
  beta-20: { base: tilted-4-to-minus-5, admissibility: { kind: diffusive-dispersive, delta: 37.5/20^2 } }
  beta-25: { base: tilted-4-to-minus-5, admissibility: { kind: diffusive-dispersive, delta: 37.5/25^2 } }
  beta-30: { base: tilted-4-to-minus-5, admissibility: { kind: diffusive-dispersive, delta: 37.5/30^2 } }
  tilted-0-to-2:
    { base: tilted-4-to-minus-5, initial: { kind: riemann, left: [0], right: [2], at: 0 }, domain: [-60, 60] }
  burgers-2-to-minus-2:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: riemann, left: [2], right: [-2], at: 0 }
    domain: [-10, 10]
    time: 1
  burgers-5-to-1: { base: burgers-2-to-minus-2, initial: { kind: riemann, left: [5], right: [1], at: 0 } }
  burgers-minus-2-to-2: { base: burgers-2-to-minus-2, initial: { kind: riemann, left: [-2], right: [2], at: 0 } }
  p-system-moving: { base: p-system-three-waves, initial: { kind: riemann, left: [15, -3], right: [-10, 10], at: 0 } }

studies:
  - name: resolved
    scheme: dafermos
    problems: [cubic-4-to-minus-2, cubic-4-to-2, cubic-2-to-4, wcd-cubic-fan, tilted-4-to-minus-5]

  - name: resolved
    scheme: dafermos-p-system
    problems: [p-system-classical, p-system-three-waves, p-system-moving]

  # The tolerances are half a unit of the fourth digit.
  - name: table-4.1
    scheme: "dafermos:eps=0.002,a=0,b=60"
    problem: cubic-2-to-4
    cells: [998, 1498, 1998, 2998, 3998, 4998]
    checks: [convergence]
    expect: { convergence: fail }
    because: At a fixed eps the error levels off, in proportion to eps.
    figures:
      - quantity: linf(u)
        values: [1.5185e-3, 1.7250e-3, 1.8059e-3, 1.8813e-3, 1.9180e-3, 1.9404e-3]
        tolerance: 5e-7
        origin: paper
        source: Table 4.1
      - quantity: l1(u)
        values: [3.3016e-4, 3.2972e-4, 3.2952e-4, 3.2934e-4, 3.2927e-4, 3.2924e-4]
        tolerance: 5e-8
        origin: paper
        source: Table 4.1
      - quantity: l2(u)
        values: [4.5806e-4, 4.7346e-4, 4.7532e-4, 4.7563e-4, 4.7553e-4, 4.7545e-4]
        tolerance: 5e-8
        origin: paper
        source: Table 4.1

  - name: table-4.2
    scheme: "dafermos:eps=0.011,a=0,b=60"
    problem: cubic-2-to-4
    cells: [998, 1498, 1998, 2998, 3998, 4998]
    checks: [positivity]
    figures:
      - quantity: linf(u)
        values: [4.3057e-3, 4.4570e-3, 4.5321e-3, 4.6074e-3, 4.6454e-3, 4.6682e-3]
        tolerance: 5e-7
        origin: paper
        source: Table 4.2
      - quantity: l1(u)
        values: [1.7892e-3, 1.7886e-3, 1.7883e-3, 1.7881e-3, 1.7880e-3, 1.7880e-3]
        tolerance: 5e-7
        origin: paper
        source: Table 4.2
      - quantity: l2(u)
        values: [1.7052e-3, 1.7053e-3, 1.7049e-3, 1.7045e-3, 1.7043e-3, 1.7043e-3]
        tolerance: 5e-7
        origin: paper
        source: Table 4.2

  - name: table-4.2-as-labelled
    scheme: "dafermos:eps=0.01,a=0,b=60"
    problem: cubic-2-to-4
    cells: [998]
    checks: [positivity]
    figures:
      - { quantity: l1(u), value: 1.6279e-3, tolerance: 1e-7, origin: prototype }
      - quantity: l1(u)
        value: 1.7892e-3
        tolerance: 1e-7
        origin: paper
        source: Table 4.2
        unreachable: The table belongs to eps = 0.011.

  - name: figure-4.1
    scheme: "dafermos:eps=0.001,a=10,b=40"
    problem: cubic-4-to-2
    cells: [1000]
    checks: [positivity]
    figures:
      - quantity: "value(u, 26)"
        value: 4
        tolerance: 0.02
        origin: exact
        source: The exact state behind the shock at 28
      - { quantity: "value(u, 30)", value: 2, tolerance: 0.02, origin: exact, source: The exact state ahead of it }

  - name: figure-4.2
    scheme: "dafermos:eps=1,a=0,b=60"
    problem: cubic-4-to-minus-2
    cells: [2000]
    checks: [positivity]
    figures:
      - { quantity: "value(u, 18.9)", value: -3.57809, tolerance: 2e-3, origin: prototype }

  # With eps below h a shock locks onto the mesh, within 2 h of its place. Its jump condition turns that into a tolerance
  # of 2 h / |uL + 2 uR| for the plateau, here and in Figure 4.6.
  - name: figure-4.4
    scheme: "dafermos:eps=0.01,a=0,b=60"
    problem: cubic-4-to-minus-2
    cells: [2000, 4000]
    checks: [tvd, bounds]
    expect: { tvd: fail, bounds: fail }
    because: The figure shows the oscillations around the nonclassical shock, for which it measures no error.
    figures:
      - { quantity: "value(u, 18.9)", cells: 2000, value: -3.5286, tolerance: 0.02, origin: exact, source: The plateau }
      - { quantity: "value(u, 18.9)", cells: 4000, value: -3.5286, tolerance: 0.01, origin: exact, source: The plateau }

  # The fans have u = sqrt((x/t + 1)/3). A node is up to h/2 from the place that is asked for.
  - name: figure-4.5
    scheme: "dafermos:eps=0.01,beta=5"
    problem: tilted-1-to-minus-5
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 26)", value: -3, tolerance: 0.01, origin: exact, source: The fan }]

  - name: figure-4.5
    scheme: "dafermos:eps=0.01,beta=5"
    problem: tilted-0-to-2
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 5.75)", value: 1.5, tolerance: 0.01, origin: exact, source: The fan }]

  - name: figure-4.6
    scheme: "dafermos:eps=0.01,beta=5"
    problem: tilted-4-to-minus-5
    cells: [2000]
    checks: [positivity]
    figures:
      - { quantity: "value(u, 26)", value: -3.62039, tolerance: 2e-4, origin: prototype }

  - name: figure-4.6
    scheme: "dafermos:eps=0.01,beta=10"
    problem: beta-10
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 21)", value: -3.2302, tolerance: 0.07, origin: exact, source: The plateau }]

  - name: figure-4.6
    scheme: "dafermos:eps=0.01,beta=15"
    problem: beta-15
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 17.5)", value: -2.8453, tolerance: 0.11, origin: exact, source: The plateau }]

  - name: figure-4.6
    scheme: "dafermos:eps=0.01,beta=20"
    problem: beta-20
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 14)", value: -2.4604, tolerance: 0.20, origin: exact, source: The plateau }]

  # Both sweeps of that figure, with eps tied to the mesh. The shock turns classical at beta = 25.98.
  - name: figure-4.6-resolved
    scheme: dafermos
    problems: [tilted-3-to-minus-5, beta-10, beta-15, beta-20, beta-30]

  # So near that threshold the plateau is 0.9 wide, in an interval of 180.
  - name: figure-4.6-resolved
    tier: slow
    scheme: dafermos
    problem: beta-25
    cells: [3200, 6400, 12800, 25600]

  # The fast fan sets eps, which leaves this slow shock too many cells wide for `kinetic-relation` to find its sides.
  - name: figure-4.6-resolved
    scheme: dafermos
    problem: tilted-2-to-minus-5
    checks: [convergence, order, conservation]

  - name: figure-4.6
    scheme: "dafermos:eps=0.01,beta=5"
    problem: tilted-2-to-minus-5
    cells: [2000]
    checks: [positivity]
    figures: [{ quantity: "value(u, 4.6)", value: -1.6151, tolerance: 0.15, origin: exact, source: The plateau }]

  - name: figure-4.7
    scheme: "dafermos:eps=0.001,gamma=1"
    problem: burgers-2-to-minus-2
    cells: [2000]
    checks: [tvd, bounds]
    expect: { tvd: fail, bounds: fail }
    because: A dispersive profile oscillates.
    figures:
      - { quantity: max(u), value: 2.088, tolerance: 1e-3, origin: prototype }
      - { quantity: min(u), value: -2.139, tolerance: 1e-3, origin: prototype }

  - name: figures-4.7-and-4.8
    scheme: "dafermos:gamma=10"
    problems: [burgers-5-to-1, burgers-minus-2-to-2]

  - name: figure-4.9
    scheme: "dafermos-p-system:eps=0.04"
    problem: p-system-classical
    cells: [2223]
    checks: [positivity]
    figures:
      - { quantity: "value(w, 0)", value: 3.518117, tolerance: 0.1%, origin: exact, source: The exact middle strain }

  - name: figure-4.9
    scheme: "dafermos-p-system:eps=0.04,gap=1.6"
    problem: p-system-classical
    cells: [2501]
    checks: [positivity]
    figures:
      - { quantity: "value(w, 0)", value: 3.518117, tolerance: 0.1%, origin: exact, source: The exact middle strain }

  - name: figure-4.9
    scheme: "dafermos-p-system:eps=0.025"
    problem: p-system-three-waves
    cells: [2084]
    checks: [positivity]
    figures:
      - { quantity: "value(w, 0)", value: 6.245685, tolerance: 0.1%, origin: exact, source: The exact middle strain }

  - name: monotone
    scheme: rusanov
    problems: [cubic-4-to-minus-2, cubic-2-to-minus-2, tilted-4-to-minus-5, p-system-three-waves, p-system-moving]
    cells: [400, 800, 1600, 3200]
    checks: [convergence, kinetic-relation]
    expect: { convergence: fail, kinetic-relation: fail }
    because: A monotone scheme tends to the classical solution.
