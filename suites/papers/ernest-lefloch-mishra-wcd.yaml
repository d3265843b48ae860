description: >-
  Ernest, LeFloch and Mishra, "Schemes with well-controlled dissipation (WCD) I: non-classical shock waves". The paper
  has no tables, and gives neither domains nor times. Each plateau is read half way between its two waves.

problems:
  weak-dispersion: { base: wcd-cubic, admissibility: { kind: diffusive-dispersive, delta: 0.3 } }
  strong-dispersion: { base: wcd-cubic, admissibility: { kind: diffusive-dispersive, delta: 5 } }
  from-15: { base: wcd-cubic, initial: { kind: riemann, left: [15], right: [-2], at: 0.4 }, time: 0.002 }
  from-30: { base: wcd-cubic, initial: { kind: riemann, left: [30], right: [-2], at: 0.4 }, time: 0.0005 }
  from-55: { base: wcd-cubic, initial: { kind: riemann, left: [55], right: [-2], at: 0.3 }, time: 0.0002 }
  fluid-without-capillarity: { base: wcd-van-der-waals, admissibility: { kind: diffusive-dispersive, alpha: 0 } }
  fluid-large-shock:
    { base: wcd-van-der-waals, initial: { kind: riemann, left: [0.8, 0.35], right: [25, 1.5], at: 0.7 }, time: 0.7 }
  hall-1:
    base: wcd-hall
    admissibility: { kind: diffusive-dispersive, alpha: 1 }
    initial:
      { kind: riemann, left: [500*cos(0.3*pi), 500*sin(0.3*pi)], right: [300*cos(1.3*pi), 300*sin(1.3*pi)], at: 0.25 }
    time: 2e-6
  # Its ripples run hundreds of cells upstream. An open end there feeds them back, and the field grows 15-fold.
  hall-10:
    base: wcd-hall
    admissibility: { kind: diffusive-dispersive, alpha: 10 }
    boundary: { left: { kind: dirichlet, state: [100*cos(0.3*pi), 100*sin(0.3*pi)] }, right: outflow }
    time: 0.35e-4

studies:
  - scheme: wcd
    problem: wcd-cubic
    figures:
      - { quantity: "value(u, 0.778)", value: -3.528595, tolerance: 1e-3, origin: exact, source: The exact plateau }
      - { quantity: "value(u, 0.778)", value: -3.52812, tolerance: 2e-5, origin: prototype }

  - scheme: wcd
    problem: wcd-cubic-fan
    figures:
      - { quantity: "value(u, 0.58)", value: -1.528595, tolerance: 1e-3, origin: exact, source: The exact plateau }

  - tier: slow
    scheme: "wcd:p=2,tol=0.3"
    problem: wcd-cubic
    cells: [1000]
    checks: [kinetic-relation, conservation]
    figures:
      - { quantity: "value(u, 0.778)", value: -3.52631, tolerance: 1e-4, origin: prototype }

  - scheme: "wcd:p=6,tol=0.01"
    problem: wcd-cubic
    cells: [1000]
    checks: [kinetic-relation, conservation]
    figures:
      - { quantity: "value(u, 0.778)", value: -3.52854, tolerance: 2e-5, origin: prototype }

  - scheme: wcd
    problem: weak-dispersion
    cells: [1000]
    checks: [kinetic-relation]
    figures:
      - { quantity: "value(u, 0.734)", value: -3.13854, tolerance: 2e-5, origin: prototype }

  - scheme: wcd
    problem: strong-dispersion
    cells: [1000]
    checks: [kinetic-relation]
    figures:
      - { quantity: "value(u, 0.811)", value: -3.78895, tolerance: 1e-4, origin: prototype }

  - tier: slow
    scheme: wcd
    problem: from-30
    cells: [3000]
    checks: [kinetic-relation]
    figures:
      - { quantity: "value(u, 0.855)", value: -29.528595, tolerance: 1e-3, origin: exact, source: The exact plateau }

  - scheme: "wcd:strength=0.25"
    problem: from-15
    cells: [125, 250, 500, 1000]
    checks: [convergence]
    expect: { convergence: fail }
    because: A quarter of c violates the WCD condition, and no plateau forms.

  - name: printed-time-step
    scheme: wcd
    problem: wcd-cubic
    cells: [250]
    cfl: 4.2
    checks: [positivity]
    expect: { positivity: fail }
    because: This is the paper's dt = 0.45 dx/max|f'|, which leaves dispersion out of the stability limit.

  # Nothing damps the odd-even mode of tau, so the plateau is read in u.
  - scheme: wcd
    problem: wcd-van-der-waals
    figures:
      - { quantity: "value(u, 0.5)", value: 0.916833, tolerance: 1e-3, origin: exact, source: The exact middle state }

  - name: sharp-jump
    scheme: wcd
    problem: fluid-large-shock
    cells: [250]
    checks: [positivity]
    expect: { positivity: fail }
    because: The ripples of a sharp jump from 0.8 to 25 reach the covolume 1/3.

  - scheme: "wcd:p=2"
    problem: wcd-hall
    cells: [100, 200, 400]
    checks: [convergence, order, conservation]

  - name: monotone
    scheme: rusanov
    problems: [wcd-cubic, wcd-cubic-fan, weak-dispersion, strong-dispersion, from-15, from-30, from-55, wcd-hall]
    checks: [convergence]
    expect: { convergence: fail }
    because: A monotone scheme tends to the classical solution.

  - name: monotone
    scheme: rusanov
    problems: [wcd-van-der-waals]
    cells: [400, 800, 1600, 3200]
    checks: [kinetic-relation]
    expect: { kinetic-relation: fail }
    because: A monotone scheme tends to the classical solution.

  - tier: slow
    scheme: wcd
    problem: from-15
    cells: [2000]
    checks: [kinetic-relation]
    figures:
      - { quantity: "value(u, 0.86)", value: -14.52802, tolerance: 1e-4, origin: prototype }

  - tier: slow
    scheme: "wcd:p=6,tol=0.01"
    problem: from-30
    cells: [4000]
    checks: [kinetic-relation]

  # At this order the dispersive ripples behind the shock are as steep as shocks, and `kinetic-relation` cannot tell them
  # from such on one mesh. So the plateau is read directly, to the scheme's error floor of tol/100 times the range.
  - tier: slow
    scheme: "wcd:p=2,tol=0.3"
    problem: from-30
    cells: [4000]
    checks: [conservation]
    figures:
      - { quantity: "value(u, 0.855)", value: -29.528595, tolerance: 0.18, origin: exact, source: The exact plateau }

  - tier: slow
    scheme: wcd
    problem: from-55
    cells: [6000]
    timeout: 600
    checks: [kinetic-relation]

  - tier: slow
    scheme: wcd
    problem: fluid-without-capillarity
    cells: [125, 250, 500, 1000]

  - tier: slow
    scheme: "wcd:smoothing=10"
    problem: fluid-large-shock
    cells: [250, 500, 1000]
    checks: [convergence, conservation, positivity]

  - tier: slow
    scheme: "wcd:p=2"
    problem: hall-1
    cells: [125, 250, 500]
    checks: [convergence, order, conservation]

  - tier: slow
    name: fine
    scheme: "wcd:p=2"
    problem: wcd-hall
    cells: [3000]
    timeout: 600
    checks: [conservation]
    figures:
      - quantity: "value(w, 0.75)"
        value: -59.3694
        tolerance: 0.1
        origin: exact
        source: "The exact plateau, 0.73385 of the left state"

  - tier: slow
    scheme: "wcd:p=2"
    problem: hall-10
    cells: [400, 800, 1600]
    timeout: 600
    checks: [convergence, conservation]
