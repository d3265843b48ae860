description: Cockburn, "Quasimonotone schemes for scalar conservation laws. Part I".

# Table 1. The paper does not state the boundaries. Its problem 5 is burgers-smooth.
problems:
  problem-1:
    { base: advection-box, initial: { kind: piecewise, breaks: [0.4, 0.6], pieces: [[0], [1], [0]] }, time: 0.5 }
  problem-2: { base: burgers-smooth, time: 0.55 }
  problem-3:
    model: &saturation { id: scalar, flux: "u^2 / (2 * (u^2 + (1 - u)^2))" }
    initial: { kind: piecewise, breaks: [0.5, 1.5], pieces: [[0], [1], [0]] }
    boundary: periodic
    domain: [0, 2]
    time: 0.5
  problem-4:
    { base: advection-sine, initial: &ripple { kind: expression, values: ["1/2 + sin(4*pi*x)/4"] }, time: 0.15 }
  problem-5: { base: burgers-smooth }
  problem-6: { base: advection-sine, model: *saturation, initial: *ripple, time: 0.1 }
  # With c = 1 the first keeps an expansion shock, and the second is clipped to first order.
  small-fan: { base: burgers-transonic, initial: { kind: riemann, left: [-0.2], right: [0.13], at: 0.47 }, time: 1.5 }
  large-sine: { base: advection-sine, initial: { kind: expression, values: ["1000*sin(2*pi*x)"] }, time: 0.25 }

studies:
  # Table 2 is for dx = 1/200. The errors of problem 2 leave out its shock, which is at 0.6375 and not near 0.14, and
  # those of problem 3 cover parts of its fans.
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-1
    cells: [100, 200]
    checks: &step [conservation, tvd, bounds, local-bounds]
    figures:
      - { quantity: l1(u), value: 229.25e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 229.50e-4, tolerance: 1%, origin: paper, source: Table 2 }
      - { quantity: order(u), value: 0.661, tolerance: 1%, origin: paper, source: Table 2 }
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-2
    cells: [200]
    checks: *step
    figures:
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.58e-4, tolerance: 2%, origin: prototype }
      - { quantity: "linf(u, 0, 0.55, 0.7, 1)", value: 11.17e-4, tolerance: 2%, origin: prototype }
      - quantity: "l1(u, 0, 0.55, 0.7, 1)"
        value: 0.65e-4
        tolerance: 5%
        origin: paper
        source: Table 2
        unreachable: &switched "The table fits the limiter with its switches, not the one without that the text names."
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-3
    cells: [400]
    checks: *step
    figures:
      - { quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", value: 2.89e-4, tolerance: 2%, origin: prototype }
      - { quantity: "linf(u, 0.6, 0.7, 1.6, 1.7)", value: 45.3e-4, tolerance: 2%, origin: prototype }
      - quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)"
        value: 1.73e-4
        tolerance: 5%
        origin: paper
        source: Table 2
        unreachable: &fans "Neither limiter gives it, here or in the prototype. The boundaries and the sampling are not stated."
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-4
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 2.72e-4, tolerance: 2%, origin: prototype }
      - { quantity: linf(u), value: 8.49e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 4.11e-4, tolerance: 5%, origin: paper, source: Table 2, unreachable: *switched }
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-5
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 0.91e-4, tolerance: 2%, origin: prototype }
      - { quantity: linf(u), value: 8.37e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 1.07e-4, tolerance: 5%, origin: paper, source: Table 2, unreachable: *switched }
  - name: table-2
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-6
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 5.22e-4, tolerance: 2%, origin: prototype }
      - { quantity: linf(u), value: 58.8e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 5.63e-4, tolerance: 5%, origin: paper, source: Table 2, unreachable: *switched }

  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-1
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 229.76e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 229.50e-4, tolerance: 1%, origin: paper, source: Table 2 }
  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-2
    cells: [200]
    checks: *step
    figures:
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.60e-4, tolerance: 2%, origin: prototype }
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.65e-4, tolerance: 8%, origin: paper, source: Table 2 }
      - { quantity: "linf(u, 0, 0.55, 0.7, 1)", value: 11.10e-4, tolerance: 8%, origin: paper, source: Table 2 }
  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-3
    cells: [400]
    checks: *step
    figures:
      - { quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", value: 2.89e-4, tolerance: 2%, origin: prototype }
      - quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)"
        value: 1.73e-4
        tolerance: 8%
        origin: paper
        source: Table 2
        unreachable: *fans
      - quantity: "linf(u, 0.6, 0.7, 1.6, 1.7)"
        value: 22.52e-4
        tolerance: 8%
        origin: paper
        source: Table 2
        unreachable: *fans
  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-4
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 3.98e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 4.11e-4, tolerance: 8%, origin: paper, source: Table 2 }
      - quantity: linf(u)
        value: 19.21e-4
        tolerance: 8%
        origin: paper
        source: Table 2
        unreachable: &peaks "The largest error is at a clipped extremum, where cell averages are 9% to 16% better. The paper does not say how it samples."
  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-5
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 1.06e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 1.07e-4, tolerance: 8%, origin: paper, source: Table 2 }
      - { quantity: linf(u), value: 9.34e-4, tolerance: 8%, origin: paper, source: Table 2, unreachable: *peaks }
  - name: table-2
    scheme: "qm-leapfrog:capped=false"
    problem: problem-6
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 5.39e-4, tolerance: 2%, origin: prototype }
      - { quantity: l1(u), value: 5.63e-4, tolerance: 8%, origin: paper, source: Table 2 }
      - { quantity: linf(u), value: 64.13e-4, tolerance: 8%, origin: paper, source: Table 2, unreachable: *peaks }

  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-1
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 229.68e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-2
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.96e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-3
    cfl: 0.25
    cells: [400]
    checks: *step
    figures:
      - { quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", value: 1.05e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-4
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 5.24e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-5
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 1.26e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-leapfrog-averaged:capped=false,centred=false"
    problem: problem-6
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 6.33e-4, tolerance: 2%, origin: prototype }

  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-1
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 228.96e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-2
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.52e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-3
    cfl: 0.25
    cells: [400]
    checks: *step
    figures:
      - { quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", value: 1.80e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-4
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 4.18e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-5
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 1.02e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-6
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 5.18e-4, tolerance: 2%, origin: prototype }

  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-1
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 243.57e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-2
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: "l1(u, 0, 0.55, 0.7, 1)", value: 0.83e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-3
    cfl: 0.25
    cells: [400]
    checks: *step
    figures:
      - { quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", value: 4.23e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-4
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 4.85e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-5
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 1.39e-4, tolerance: 2%, origin: prototype }
  - name: table-2
    scheme: "qm-lax-wendroff:capped=false,limiter=halved"
    problem: problem-6
    cfl: 0.25
    cells: [200]
    checks: *step
    figures:
      - { quantity: l1(u), value: 5.65e-4, tolerance: 2%, origin: prototype }

  # Lemma 2.1 and Theorem 3.1 at their bounds, with every monotone flux and on any mesh.
  - name: at-the-bound
    schemes:
      - "qm-lax-wendroff:capped=false"
      - "qm-lax-wendroff:limiter=halved,flux=engquist-osher"
      - "qm-lax-wendroff:flux=lax-friedrichs,mesh=rough"
      - "qm-leapfrog-averaged:capped=false"
      - "qm-leapfrog-averaged:limiter=halved,mesh=refined"
    problems: &rough [problem-1, problem-3, burgers-box]
    cfl: 0.5
    cells: [50]
    checks: *step
  - name: at-the-bound
    schemes: ["qm-leapfrog:limiter=halved,flux=lax-friedrichs", "qm-leapfrog:flux=engquist-osher,mesh=rough"]
    problems: *rough
    cells: [50]
    checks: *step
  - name: at-the-bound
    schemes: ["qm-implicit:capped=false", "qm-implicit:limiter=halved,mesh=rough"]
    problems: *rough
    cfl: 1
    cells: [50]
    checks: &global [conservation, tvd, bounds]
  - name: long-steps
    schemes: ["qm-implicit:s=1", "qm-implicit:s=1,remesh=true"]
    problems: [problem-1, problem-2, problem-3, burgers-box]
    cfl: 4
    cells: [50]
    checks: *global
  - name: very-long-steps
    scheme: "qm-implicit:s=1"
    problem: burgers-box
    cfl: 20
    cells: [200]
    checks: *global
  - name: above-the-bound
    scheme: "qm-lax-wendroff:capped=false"
    problem: problem-1
    cfl: 0.9
    cells: [200]
    checks: [tvd, bounds]
    expect: { tvd: fail, bounds: fail }
    because: The correction may double the monotone step.

  # Theorem 2.2, whose rate is alpha/2.
  - name: capped
    scheme: qm-lax-wendroff
    problem: problem-1
    cfl: 0.25
    cells: &meshes [50, 100, 200, 400]
    figures: [{ quantity: l1(u), cells: 200, value: 233.20e-4, tolerance: 1%, origin: prototype }]
  - name: capped
    scheme: "qm-lax-wendroff:c=1"
    problem: problem-3
    cfl: 0.25
    cells: [400]
    checks: [conservation, tvd, bounds, entropy-defect]
    figures: [{ quantity: "l1(u, 0.6, 0.7, 1.6, 1.7)", cells: 400, value: 1.77e-4, tolerance: 2%, origin: prototype }]
  - name: capped
    schemes: [qm-lax-wendroff, qm-leapfrog, qm-leapfrog-averaged]
    problems: [burgers-transonic, buckley-leverett]
  - name: capped
    tier: slow
    schemes: [qm-implicit, qm-implicit-second, "qm-lax-wendroff:mesh=refined,ratio=2", "qm-implicit:s=1,remesh=true"]
    problems: [burgers-transonic, buckley-leverett]
    cells: *meshes
  # The state behind this shock stays wrong until the cap bites, which the default c must bring about on usual meshes.
  - name: capped
    schemes: [qm-lax-wendroff, qm-implicit-second]
    problem: buckley-leverett-rising
  - { name: capped, scheme: "qm-lax-wendroff:mesh=rough,ratio=2", problem: buckley-leverett, cells: *meshes }
  - name: any-size
    schemes: [qm-lax-wendroff, qm-leapfrog-averaged]
    problems: [small-fan, large-sine]
  - name: any-size
    scheme: "qm-lax-wendroff:c=1"
    problem: large-sine
    checks: [order]
    expect: { order: fail }
    because: A c that is given keeps its meaning, and this one is far below the correction that the wave needs.
  - name: uncapped
    scheme: "qm-lax-wendroff:capped=false"
    problem: burgers-transonic
    cells: *meshes
    expect: { convergence: fail, entropy: fail }
    because: Without (2.5b) the correction may cancel the monotone step, and part of the jump stays standing.
  - name: cell-entropy
    scheme: qm-lax-wendroff
    problem: burgers-box
    cells: [50]
    checks: [entropy-defect, kruzhkov-entropy]
    expect: { kruzhkov-entropy: fail }
    because: The inequality holds for the monotone step within it, and the correction undoes some of its dissipation.

  # Second order in L1, but at extrema only with the note added in proof.
  - name: smooth
    schemes:
      [
        qm-lax-wendroff,
        "qm-lax-wendroff:limiter=halved",
        qm-leapfrog,
        qm-leapfrog-averaged,
        qm-implicit,
        qm-implicit-second,
      ]
    problem: problem-5
    cells: &smooth [100, 200, 400, 800]
  - name: printed-start
    scheme: "qm-leapfrog-averaged:centred=false"
    problem: problem-5
    cfl: 0.25
    cells: *smooth
    checks: [order]
    claims: { rate: 2 }
    expect: { order: fail }
    because: Starting p level with w leaves O(dt) in the parasitic wave of the leap-frog scheme, and the limiter passes it on to w.
  - name: extrema
    scheme: "qm-lax-wendroff:M=40"
    problem: problem-4
    cfl: 0.25
    cells: *meshes
    expect: { tvd: fail }
    because: An extremum that moves from a face to the middle of a cell raises that cell's average.
    figures:
      - { quantity: l1(u), cells: 200, value: 1.85e-4, tolerance: 1%, origin: prototype }
      - quantity: linf(u)
        cells: [200, 400]
        values: [2.91e-4, 0.7275e-4]
        tolerance: 1%
        origin: prototype
        source: "The prototype, and order 2 from there"
  - name: unswitched
    scheme: "qm-leapfrog:limiter=unswitched"
    problem: problem-4
    cells: [100]
    checks: [tvd]
    expect: { tvd: fail }
    because: Without the switches the two corrections of a cell may add up, against (2.5a).

  # Section 3. The figure for the Courant number 4 is for eight equal steps, which makes it 3.75.
  - name: implicit
    scheme: "qm-implicit:capped=false"
    problem: problem-4
    cfl: 1
    cells: [100, 200, 400]
    figures: [{ quantity: l1(u), cells: 200, value: 5.89e-4, tolerance: 1%, origin: prototype }]
  - name: implicit
    scheme: "qm-implicit:s=1,capped=false"
    problem: problem-4
    cfl: 0.5
    cells: *meshes
    claims: { order: 2 }
    expect: { order: fail }
    because: The order 2 of section 3.1 is formal. The implicit Lax-Wendroff flux amplifies the shortest waves, which the limiter turns into a staircase.
    figures: [{ quantity: l1(u), cells: 200, value: 22.5e-4, tolerance: 1%, origin: prototype }]
  - name: implicit
    scheme: "qm-implicit:s=1,capped=false,limiter=halved"
    problem: problem-4
    cfl: 0.5
    cells: *meshes
    claims: { order: 2 }
    expect: { order: fail }
    because: The correction that is needed is (1 + CFL)/2 of a flux difference, and (2.7) allows 1/2.
    figures: [{ quantity: l1(u), cells: 200, value: 47.0e-4, tolerance: 1%, origin: prototype }]
  - name: implicit-long-steps
    scheme: "qm-implicit:s=1,capped=false"
    problem: problem-4
    cfl: 3.75
    cells: [100, 200, 400]
    figures: [{ quantity: l1(u), cells: 200, value: 241e-4, tolerance: 1%, origin: prototype }]
  - name: second-type
    scheme: "qm-implicit-second:capped=false"
    problem: problem-4
    cfl: 2
    cells: [100, 200, 400]
    figures: [{ quantity: l1(u), cells: 200, value: 25.1e-4, tolerance: 1%, origin: prototype }]
  - name: second-type
    scheme: "qm-implicit-second:capped=false"
    problem: problem-1
    cfl: 2
    cells: [200]
    checks: *global
    expect: { tvd: fail, bounds: fail }
    because: Marching drops the terms of (3.6) that look at the next level, and with them the stability condition.
    figures: [{ quantity: max(u), value: 1.17, tolerance: 0.005, origin: prototype }]

  # Theorem 3.2 for the full second type, and what the paper says of (3.8a).
  - name: second-type
    scheme: "qm-implicit-second:form=coupled"
    problems: [burgers-box, buckley-leverett]
    cfl: 2
  # Each extremum in time is clipped for some steps, so the order comes late.
  - name: second-type
    scheme: "qm-implicit-second:form=coupled"
    problem: problem-5
    cfl: 2
  - name: second-type
    schemes: ["qm-implicit-second:form=coupled,capped=false", "qm-implicit-second:form=coupled,limiter=halved"]
    problem: problem-1
    cfl: 2
    cells: [200]
    checks: [tvd, bounds, lead-conservation]
  - name: second-type
    scheme: "qm-implicit-second:form=lagged"
    problem: problem-5
    cfl: 2
  - name: second-type
    scheme: "qm-implicit-second:form=lagged,capped=false"
    problem: burgers-shock
    cfl: 2
    expect: { conservation: fail, lead-conservation: fail, convergence: fail }
    because: (3.8a) limits the same b in two ways in two steps. It is TVD, but its shock moves at the wrong speed.
