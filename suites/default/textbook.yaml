description: The textbook schemes on the standard problems and on hard ones, and what each is known to get wrong.

studies:
  - schemes: [engquist-osher, wave-propagation]
    problems: standard

  # Those of the ideal gas. It meets other gases, radii and tracers in systems.yaml and balance-laws.yaml.
  - scheme: hllc
    problems:
      [
        density-wave,
        density-wave-left,
        gas-wave,
        gas-wave-left,
        sod,
        sod-left,
        toro-1,
        toro-1-left,
        lax,
        lax-left,
        tube-supersonic,
        tube-supersonic-left,
        gas-walls,
      ]

  # For speed these meet half of their standard problems here. `shockproof run --scheme ID` runs them all.
  - schemes: [lax-friedrichs, rusanov, godunov, roe, hll, lax-wendroff, muscl]
    problems:
      [
        advection-sine,
        advection-sine-left,
        advection-box,
        advection-box-left,
        burgers-smooth,
        burgers-shock,
        burgers-shock-left,
        burgers-fan,
        burgers-fan-left,
        burgers-transonic,
        burgers-box,
        buckley-leverett,
        buckley-leverett-rising,
        density-wave,
        sod,
        sod-left,
        toro-1,
        lax,
        dam-break,
        dam-break-transonic-left,
        isothermal-shocks,
        isothermal-transonic,
        acoustics-sine,
        acoustics-riemann,
      ]

  - schemes: ["muscl:limiter=van-leer", "muscl:limiter=mc", "muscl:limiter=superbee", "wave-propagation:limiter=minmod"]
    problems: [advection-sine, advection-box, burgers-smooth, burgers-box, sod]

  - scheme: weno5
    problems: [advection-sine, burgers-smooth, density-wave]

  - name: jumps
    scheme: weno5
    problems: [advection-box, burgers-box, sod, dam-break]

  - scheme: glimm
    problems: [burgers-shock, burgers-transonic, buckley-leverett, sod]
    cells: [50, 71, 100, 141, 200, 283, 400]

  - name: strong waves and vacuum
    schemes: [godunov, hll, hllc]
    problems: [toro-2, toro-3, toro-4, toro-5, vacuum-opens]

  - name: dry beds
    schemes: [godunov, hll]
    problems: [dam-break-dry, dry-bed-opens]

  - name: pressure ratio of 1e9
    schemes: [godunov, hllc]
    problem: leblanc
    cells: [90, 360]
    checks: [conservation, positivity, entropy]

  - name: oscillations
    scheme: lax-wendroff
    problems: [advection-box, burgers-shock]
    cells: [100]
    checks: [tvd, bounds]
    expect: { tvd: fail, bounds: fail }
    because: By Godunov's theorem, a second-order scheme without a limiter makes new extrema.

  - name: expansion shock
    scheme: "roe:fix=false"
    problems: [burgers-transonic, toro-1]
    checks: [entropy]
    expect: { entropy: fail }
    because: A standing jump that satisfies the jump conditions is a steady state of Roe's scheme, admissible or not.

  - name: near vacuum
    scheme: roe
    problem: toro-2
    cells: [100]
    checks: [positivity]
    expect: { positivity: fail }
    because: Between two strong fans, the states of Roe's linearisation have a negative density or pressure.

  - name: composite wave
    scheme: "muscl:limiter=superbee"
    problem: buckley-leverett
    checks: [convergence]
    expect: { convergence: fail }
    because: The limiter steepens part of the fan into the shock, which then breaks Oleinik's condition.
