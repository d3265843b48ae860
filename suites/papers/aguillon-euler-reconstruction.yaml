description: Aguillon, "A Non-dissipative Reconstruction Scheme for the Compressible Euler Equations".

# The paper shows plots only. It gives no domain for its Riemann problems, no final time in section 2, and no data for
# Figure 8.
problems:
  compression-half-way: { base: burgers-compression, time: 0.5 }
  compression-after: { base: burgers-compression, time: 1.5 }
  concave-shock:
    {
      base: burgers-shock,
      model: { id: scalar, flux: "u*(1 - u)" },
      initial: { kind: riemann, left: [0.3], right: [0.9], at: 0.6 },
    }
  steady-shock:
    {
      base: isothermal-slow-shock,
      initial: { kind: riemann, left: [1, "sqrt(20)/2"], right: [20, "1/(2*sqrt(20))"], at: 0 },
    }
  resting-contact:
    { base: moving-contact, initial: { kind: riemann, left: [1, 0, 1], right: [0.001, 0, 1], at: 0.513 }, time: 0.02 }
  slow-and-fast-early: { base: isothermal-slow-and-fast, time: 0.25 }
  shock-and-fan:
    { base: isothermal-slow-shock, initial: { kind: riemann, left: [1, 1], right: [10, 0.5], at: 0 }, time: 0.5 }
  blast-waves-early: { base: blast-waves, time: 0.026 }

studies:
  # Propositions 1.4 and 2.4, and what section 3 announces, at the largest Courant number of Remark 1.3.
  - name: exact-scalar
    schemes: [rec, rec-nt]
    problems: [burgers-shock, burgers-shock-left, concave-shock]
    cells: &coarse [25, 50, 100]
    cfl: 0.5
    figures:
      - { quantity: linf(u), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: Proposition 1.4 }

  - name: exact-isothermal
    schemes: [rec, rec-full, rec-nt]
    problems: [isothermal-slow-shock, steady-shock]
    cells: *coarse
    cfl: 0.5
    figures:
      - { quantity: linf(rho), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: Proposition 2.4 }
      - { quantity: linf(u), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: Proposition 2.4 }

  - name: exact-euler
    schemes: [rec, rec-nt]
    problems: [mach-3-shock, moving-contact, resting-contact]
    cells: *coarse
    cfl: 0.5
    figures:
      - { quantity: linf(rho), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: The introduction }
      - { quantity: linf(u), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: The introduction }
      - { quantity: linf(p), values: [0, 0, 0], tolerance: 1e-10, origin: exact, source: The introduction }

  - name: monotone
    schemes: [rec, staggered-lf]
    problem: burgers-box
    cells: [50, 100, 200]
    cfl: 0.5

  - name: figure-4
    scheme: rec
    problems: [burgers-compression, compression-after]
    cells: [100]
    cfl: 0.4
    checks: &scalar [conservation, tvd, bounds]
    claims: { tvd: true }
    figures:
      - { quantity: linf(u), value: 0, tolerance: 1e-10, origin: exact, source: Section 1.2 }

  - name: figure-4-staircase
    scheme: rec
    problem: compression-half-way
    cells: [100]
    cfl: 0.4
    checks: *scalar
    claims: { tvd: true }
    figures:
      - { quantity: l1(u), value: 0.091, tolerance: 5e-4, origin: prototype }

  - name: figure-4
    scheme: godunov
    problem: burgers-compression
    cells: [100]
    cfl: 0.4
    checks: *scalar

  - name: staircase-order
    schemes: [rec, rec-nt]
    problem: burgers-smooth
    cells: [100, 200, 400, 800]

  - name: staircase-entropy
    scheme: rec-nt
    problem: burgers-smooth
    cells: [50, 100, 200]
    checks: [entropy]
    expect: { entropy: fail }
    because: Rebuilding a compression as a row of shocks raises the entropy before any shock has formed.

  - name: second-order
    scheme: staggered-nt
    problems: [burgers-smooth, density-wave]
    cells: [50, 100, 200]

  # The momentum behind the slow shock is 2 + sqrt(5), and anything above that is the spike.
  - name: figure-6-top
    schemes: [rec, rec-full]
    problem: isothermal-slow-shock
    cells: [200]
    checks: [conservation, sharp-shock]
    figures:
      - { quantity: max(momentum), value: 4.2360679775, tolerance: 1e-10, origin: exact, source: The exact solution }

  - name: figure-6-top
    scheme: staggered-lf
    problem: isothermal-slow-shock
    cells: [200]
    checks: [conservation, sharp-shock]
    expect: { sharp-shock: fail }
    because: &smeared Nothing is rebuilt, so the shock is smeared, and the momentum has a spike inside it.
    figures:
      - { quantity: max(momentum), value: 5.87, tolerance: 5e-3, origin: prototype }

  - name: figure-6-top
    scheme: staggered-nt
    problem: isothermal-slow-shock
    cells: [200]
    checks: [conservation, sharp-shock]
    expect: { sharp-shock: fail }
    because: *smeared
    figures:
      - { quantity: max(momentum), value: 5.56, tolerance: 5e-3, origin: prototype }

  # Here the largest exact momentum is that of the star state, 4.9413.
  - name: figure-6-bottom
    scheme: rec-full
    problem: isothermal-slow-and-fast
    cells: [200]
    checks: &sound [conservation, positivity]
    figures:
      - { quantity: max(momentum), value: 4.968, tolerance: 5e-3, origin: prototype }
      # Whether the momentum fits inside a cell turns on round-off while the two shocks part.
      - { quantity: l1(rho), value: 0.0124, tolerance: 30%, origin: prototype }

  - name: figure-6-bottom
    scheme: staggered-lf
    problem: isothermal-slow-and-fast
    cells: [200]
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 1.18, tolerance: 5e-3, origin: prototype }

  - name: figure-6-bottom
    schemes: [godunov, rusanov, staggered-nt]
    problem: isothermal-slow-and-fast
    cfl: 0.45

  - name: figure-7
    scheme: rec
    problem: isothermal-slow-and-fast
    cells: [100, 200, 400, 800]
    claims: { rate: 2 }
    figures:
      - { quantity: l1(rho), values: [0.122, 0.0390, 0.0127, 0.00292], tolerance: 0.5%, origin: prototype }
      - quantity: max(momentum)
        cells: 200
        value: 4.9413
        tolerance: 5e-3
        origin: exact
        source: The exact star state

  - name: figure-7-finest
    tier: slow
    scheme: rec
    problem: isothermal-slow-and-fast
    cells: [400, 800, 1600]
    claims: { rate: 2 }
    figures:
      - { quantity: l1(rho), value: 0.000664, tolerance: 0.5%, origin: prototype }

  # The error is made in the first steps, and falls once the shocks have parted.
  - name: figure-7-in-time
    tier: slow
    scheme: rec
    problem: slow-and-fast-early
    cells: [125, 250, 500, 1000]

  - name: figure-7-in-time-short-steps
    tier: slow
    scheme: rec
    problems: [slow-and-fast-early, isothermal-slow-and-fast]
    cells: [125, 250, 500]
    cfl: 0.2

  - name: figure-8
    schemes: [rec, rec-nt, staggered-nt]
    problem: shock-and-fan
    cells: [50, 100, 200]
    cfl: 0.1

  # How far the contact spreads before it is caught turns on round-off. From 396 to 404 cells the error of rec lies
  # anywhere from 0.03 to 0.09, and that of rec-nt from 0.007 to 0.03.
  - name: example-3.1
    scheme: rec
    problem: toro-4
    cells: [400]
    cfl: 0.4
    checks: *sound
    figures:
      - quantity: l1(rho)
        value: 0.033
        tolerance: 100%
        origin: prototype
        unreachable: &scatter "Round-off moves this error by a factor of 3 or more."
      - quantity: l1(rho)
        value: 0
        tolerance: 0.13
        origin: prototype
        source: A fifth of the error of staggered-lf in the prototype

  - name: example-3.1
    scheme: rec-nt
    problem: toro-4
    cells: [400]
    cfl: 0.4
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 0.015, tolerance: 100%, origin: prototype, unreachable: *scatter }
      - quantity: l1(rho)
        value: 0
        tolerance: 0.065
        origin: prototype
        source: A tenth of the error of staggered-lf in the prototype

  - name: example-3.1
    scheme: staggered-lf
    problem: toro-4
    cells: [400]
    cfl: 0.4
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 0.65, tolerance: 5e-3, origin: prototype }

  - name: example-3.1-compared
    tier: slow
    schemes: [rec, rec-nt, staggered-nt, godunov, rusanov, muscl]
    problem: toro-4
    cells: [100, 200, 400, 800]
    cfl: 0.4

  - name: figure-10-coarse
    schemes: [rec, rec-nt]
    problem: blast-waves
    cells: [100]
    cfl: 0.48
    checks: *sound
    because: &unresolved The error starts to fall on 400 cells. The slow tier measures it from there, against a fine run.

  # The paper's reference is Nessyahu-Tadmor on 30000 cells. This one shares no code with the schemes that it judges.
  # The error of rec scatters from mesh to mesh, as in Example 3.1, so it takes finer ones to show its fall.
  - name: figure-10
    tier: slow
    schemes: [rec, rec-nt, staggered-nt]
    problem: blast-waves-early
    cells: [200, 400, 800]
    refine: true
    reference: &fine { scheme: "muscl:limiter=mc", cells: 3200 }

  - name: figure-11
    tier: slow
    schemes: [rec, rec-nt]
    problem: blast-waves
    cells: [400, 700, 1200]
    cfl: 0.48
    reference: { scheme: "muscl:limiter=mc", cells: 4800 }
    timeout: 900

  - name: example-3.3
    schemes: [rec, rec-nt]
    problem: shu-osher
    cells: [400]
    checks: *sound
    because: *unresolved

  - name: example-3.3-refined
    tier: slow
    schemes: [rec, rec-nt]
    problem: shu-osher
    cells: [400, 800, 1600]
    reference: *fine
    timeout: 600

  - name: example-3.4-coarse
    schemes: [rec, rec-nt]
    problem: slow-shock
    cells: [50, 100, 200]
    cfl: 0.3

  # The thresholds against round-off move the errors of the rebuilding schemes by up to 30%.
  - name: example-3.4
    tier: slow
    scheme: rec
    problem: slow-shock
    cells: [800]
    cfl: 0.3
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 6.8e-4, tolerance: 30%, origin: prototype }

  - name: example-3.4
    tier: slow
    scheme: rec-nt
    problem: slow-shock
    cells: [800]
    cfl: 0.3
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 3.2e-4, tolerance: 30%, origin: prototype }

  - name: example-3.4
    tier: slow
    scheme: staggered-lf
    problem: slow-shock
    cells: [200, 400, 800]
    cfl: 0.3
    figures:
      - { quantity: l1(rho), value: 2.2e-2, tolerance: 5e-4, origin: prototype }

  # The exact density between the shocks is 3.4549, and the hollow below it is the wall heating.
  - name: figure-14
    scheme: rec
    problem: colliding-streams
    cells: [200]
    cfl: 0.4
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 1.2e-3, tolerance: 30%, origin: prototype }
      - quantity: "value(rho, 0)"
        value: 3.4549
        tolerance: 5e-3
        origin: exact
        source: &hollow "The exact density, to within the hollow of the prototype"

  - name: figure-14
    scheme: rec-nt
    problem: colliding-streams
    cells: [200]
    cfl: 0.4
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 1.3e-3, tolerance: 30%, origin: prototype }
      - { quantity: "value(rho, 0)", value: 3.4549, tolerance: 9e-3, origin: exact, source: *hollow }

  - name: figure-14
    scheme: staggered-lf
    problem: colliding-streams
    cells: [200]
    cfl: 0.4
    checks: *sound
    figures:
      - { quantity: l1(rho), value: 3.0e-2, tolerance: 5e-4, origin: prototype }
      - { quantity: "value(rho, 0)", value: 3.343, tolerance: 2e-3, origin: prototype }

  - name: figure-15-coarse
    schemes: [rec, rec-nt]
    problem: wall-heating
    cells: [50, 100, 200]
    figures: &wall
      - quantity: "value(rho, 0.999)"
        value: 3.9888
        tolerance: 1%
        origin: exact
        source: The exact density behind the reflected shock

  - name: figure-15
    tier: slow
    schemes: [rec, rec-nt]
    problem: wall-heating
    cells: [250, 500, 1000]
    timeout: 600
    figures: *wall

  # The two schemes that the figure sets beside them. Their errors are 15 to 45 times as large on 1000 cells.
  - name: figure-15
    tier: slow
    schemes: [godunov, muscl]
    problem: wall-heating
    cells: [250, 500, 1000]
    expect: { convergence: none }
    because: >-
      The slow shock leaves a ripple of 0.3% in the density, three cells long, on every mesh. The gas is at rest, where
      a flux that keeps contacts has no viscosity to damp it, so the error does not tend to zero in L1.
    cfl: 0.45
