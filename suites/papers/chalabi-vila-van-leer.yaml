description: Chalabi and Vila, "On a class of implicit and explicit schemes of Van-Leer type for scalar conservation laws".

# The paper shows plots only, and gives neither h nor a. Its Courant numbers 0.6 and 1.6 fit 86 cells with dt = 0.003
# (printed as 0.03) and 0.008.
problems:
  water-flood:
    base: buckley-leverett
    description: Problem (5.1), with water in the first three of 86 cells.
    initial: { kind: riemann, left: [1], right: [0], at: 3/86 }
    boundary: { left: { kind: dirichlet, state: [1] }, right: outflow }
    time: 0.24
  positive-sine: { base: burgers-smooth, initial: { kind: expression, values: ["1 + sin(2*pi*x)/2"] } }
  concave-box: { base: burgers-box, model: { id: scalar, flux: "-u^2/2" } }
  # Steps of 1, then 2: here the limiter gives Harten's coefficient its largest value, 1 + a/2 times the upwind one.
  ramp:
    model: { id: scalar, flux: "u" }
    initial: { kind: piecewise, breaks: [2, 3, 4], pieces: [[0], [0.1], [0.5], [1]] }
    domain: [0, 20]
    time: 3

studies:
  - name: figure-5.1
    scheme: "chalabi-vila-explicit:a=0"
    problem: water-flood
    cfl: 0.60167
    cells: [86]
    checks: &step [conservation, tvd, bounds]
    figures:
      - { quantity: l1(u), value: 1.274e-2, tolerance: 0.5%, origin: prototype }
      - { quantity: steps, value: 80, tolerance: 0, origin: exact, source: dt = 0.003 }
  - name: figure-5.1
    scheme: chalabi-vila-explicit
    problem: water-flood
    cfl: 0.60167
    cells: [86]
    checks: *step
    figures: [{ quantity: l1(u), value: 2.526e-3, tolerance: 0.5%, origin: prototype }]
  - name: figure-5.1
    scheme: chalabi-vila-explicit-2
    problem: water-flood
    cfl: 0.60167
    cells: [86]
    checks: *step
    figures: [{ quantity: l1(u), value: 5.955e-3, tolerance: 0.5%, origin: prototype }]

  - name: figure-5.2
    scheme: "chalabi-vila-implicit:a=0"
    problem: water-flood
    cfl: 1.60444
    cells: [86]
    checks: *step
    figures:
      - { quantity: l1(u), value: 3.074e-2, tolerance: 0.5%, origin: prototype }
      - { quantity: steps, value: 30, tolerance: 0, origin: exact, source: dt = 0.008 }
  - name: figure-5.2
    scheme: chalabi-vila-implicit
    problem: water-flood
    cfl: 1.60444
    cells: [86]
    checks: *step
    figures: [{ quantity: l1(u), value: 2.129e-2, tolerance: 0.5%, origin: prototype }]
  - name: figure-5.2
    scheme: "chalabi-vila-implicit-2:splitting=one-sided"
    problem: water-flood
    cfl: 1.60444
    cells: [86]
    checks: *step
    expect: { tvd: fail, bounds: fail }
    because: Above the Courant number 2/a - 1 Harten's coefficients turn negative, which a wrong sign in (4.13) hides.
    figures:
      - { quantity: l1(u), value: 1.242e-2, tolerance: 0.5%, origin: prototype }
  - name: figure-5.2
    scheme: "chalabi-vila-implicit-2:repair=true"
    problem: water-flood
    cfl: 1.60444
    cells: [86]
    checks: *step
    figures: [{ quantity: l1(u), value: 1.252e-2, tolerance: 0.5%, origin: prototype }]
  - {
      name: fifty-steps,
      scheme: chalabi-vila-implicit-2,
      problem: water-flood,
      cfl: 0.96267,
      cells: [86],
      checks: *step,
    }

  # Propositions 3.1 and 3.2, at the bound 2/(2 + a) and just above it.
  - name: at-the-bound
    schemes: [chalabi-vila-explicit, chalabi-vila-explicit-2]
    problems: &rough [ramp, advection-box-left, burgers-box, buckley-leverett]
    cfl: 0.6666666666666666
    cells: [20, 100]
    checks: *step
  - name: at-the-bound
    schemes:
      ["chalabi-vila-explicit:a=2", "chalabi-vila-explicit-2:a=2", "chalabi-vila-explicit:a=2,splitting=lax-friedrichs"]
    problems: *rough
    cfl: 0.5
    cells: [20, 100]
    checks: *step
  - name: above-the-bound
    scheme: chalabi-vila-explicit
    problem: ramp
    cfl: 0.68
    cells: [20]
    checks: [tvd]
    expect: { tvd: fail }
    because: The bound (3.5) is sharp.
  - name: above-the-bound
    scheme: "chalabi-vila-explicit:a=2"
    problem: ramp
    cfl: 0.52
    cells: [20]
    checks: [tvd]
    expect: { tvd: fail }
    because: The bound (3.5) is sharp.

  # Propositions 4.1 and 4.2.
  - name: long-steps
    schemes: [chalabi-vila-implicit, "chalabi-vila-implicit:a=2"]
    problems: *rough
    cfl: 10
    cells: [20, 100]
    checks: *step
  - name: long-steps
    scheme: chalabi-vila-implicit-entropic
    problems: &fans [burgers-transonic, burgers-box, concave-box]
    cfl: 10
    cells: [20, 100]
    checks: [conservation, tvd, bounds, entropy, face-entropy]
  - { name: entropy, scheme: chalabi-vila-implicit-entropic, problems: *fans, cells: [50, 100, 200, 400] }
  - name: entropy
    scheme: chalabi-vila-implicit
    problem: positive-sine
    cells: [20]
    checks: [face-entropy]
    expect: { face-entropy: fail }
    because: Unshrunk slopes give the central flux on some rising faces, and that produces entropy.

  # Theorems 3.2, 3.3 and 4.3.
  - name: capped
    schemes:
      [
        "chalabi-vila-explicit:capped=true",
        "chalabi-vila-explicit-2:capped=true",
        "chalabi-vila-implicit-2:capped=true",
      ]
    problems: [burgers-transonic, burgers-shock]
    cells: [50, 100, 200, 400]
  - name: refinement
    tier: slow
    scheme: chalabi-vila-explicit
    problem: water-flood
    cfl: 0.48
    cells: &fine [86, 172, 344, 688, 1376, 2752]
    figures: [{ quantity: l1(u), cells: [86, 2752], values: [3.2e-3, 1.0e-4], tolerance: 5%, origin: prototype }]
  - name: refinement
    tier: slow
    scheme: "chalabi-vila-explicit:a=2"
    problem: water-flood
    cfl: 0.48
    cells: *fine
    expect: { convergence: fail }
    because: The slopes steepen the end of the fan into the shock, which then starts from 0.493 and not from 0.447.
    figures: [{ quantity: l1(u), cells: [86, 2752], values: [7.5e-3, 3.3e-3], tolerance: 5%, origin: prototype }]
  # The orders sink towards alpha/2 = 1/4, and are 0.28 on 11008 cells.
  - name: refinement
    tier: slow
    scheme: "chalabi-vila-explicit:a=2,capped=true"
    problem: water-flood
    cfl: 0.48
    cells: *fine
    figures: [{ quantity: l1(u), cells: [86, 2752], values: [3.3e-3, 1.0e-3], tolerance: 5%, origin: prototype }]

  # Proposition 2.1.
  - name: smooth
    scheme: chalabi-vila-explicit-2
    problem: positive-sine
    cells: &smooth [80, 160, 320, 640]
    figures: [{ quantity: l1(u), values: [7.221e-4, 2.015e-4, 5.442e-5, 1.441e-5], tolerance: 1%, origin: prototype }]
  - name: smooth
    scheme: "chalabi-vila-explicit-2:a=2"
    problem: positive-sine
    cells: *smooth
    figures: [{ quantity: l1(u), values: [2.365e-4, 5.245e-5, 1.157e-5, 2.564e-6], tolerance: 1%, origin: prototype }]
  - name: smooth
    schemes: [chalabi-vila-explicit, "chalabi-vila-explicit-2:splitting=lax-friedrichs"]
    problem: positive-sine
    cells: *smooth
    figures: [{ quantity: order(u), value: 1, tolerance: 0.1, origin: prototype }]
  - { name: smooth, schemes: [chalabi-vila-implicit, chalabi-vila-implicit-2], problem: positive-sine }
  - name: smooth-long-steps
    scheme: chalabi-vila-implicit-2
    problem: positive-sine
    cfl: 0.9
    cells: [80, 160]
    checks: *step
    figures: [{ quantity: l1(u), values: [2.245e-3, 6.562e-4], tolerance: 2%, origin: prototype }]
