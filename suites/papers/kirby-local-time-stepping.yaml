description: Kirby, "On the convergence of high resolution methods with multiple time scales for hyperbolic conservation laws".

# The paper has no experiments. `cells` counts coarse cells, of which the second quarter are split in four.
problems:
  wide-then-narrow:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: riemann, left: [1], right: [0], at: 4 }
    domain: [0, 8]
    time: 1
  six-cells:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: piecewise, breaks: [1, 2, 3, 3.5, 4], pieces: [[0], [0.2], [0.5], [1], [0.8], [0.4]] }
    boundary: periodic
    domain: [0, 5]
    time: 0.5
  chirp-positive:
    base: burgers-chirp
    initial: { kind: expression, values: ["1 + sin(40*pi*x^2) * (2 + cos(6*pi*x)) / 3"] }
  chirp-advected: { base: burgers-chirp, model: { id: scalar, flux: "-u" } }

studies:
  # Forward Euler keeps all four at first order.
  - name: smooth
    scheme: osher-sanders-lts
    problem: burgers-smooth-positive
    cfl: 0.45
    cells: &meshes [40, 80, 160, 320, 640]
    figures:
      - quantity: l1(u)
        values: [1.681e-2, 8.584e-3, 4.366e-3, 2.210e-3, 1.114e-3]
        tolerance: 0.1%
        origin: prototype
      - quantity: fine-cells
        cells: 40
        value: 42
        tolerance: 0
        origin: exact
        source: The narrow cells and their two neighbours

  - name: smooth
    scheme: kirby-lts
    problem: burgers-smooth-positive
    cfl: 0.45
    cells: *meshes
    checks: &proved [convergence, order, conservation, tvd, bounds, entropy]
    figures:
      - quantity: l1(u)
        values: [7.304e-3, 4.029e-3, 2.123e-3, 1.086e-3, 5.488e-4]
        tolerance: 0.1%
        origin: prototype

  - name: smooth
    scheme: kirby-lts-entropic
    problem: burgers-smooth-positive
    cfl: 0.45
    cells: *meshes
    checks: *proved
    figures:
      - quantity: l1(u)
        values: [7.273e-3, 4.022e-3, 2.123e-3, 1.086e-3, 5.489e-4]
        tolerance: 0.1%
        origin: prototype

  - name: smooth
    scheme: "kirby-lts:flagging=all"
    problem: burgers-smooth-positive
    cfl: 0.45
    cells: *meshes
    checks: [convergence, order, conservation, tvd, bounds]
    figures:
      - quantity: l1(u)
        values: [2.573e-3, 1.044e-3, 5.515e-4, 2.970e-4, 1.538e-4]
        tolerance: 0.1%
        origin: prototype

  - name: one-step
    scheme: "kirby-lts:ratio=2,from=0.6,to=0.8"
    problem: six-cells
    cfl: 0.5
    cells: [5]
    checks: [conservation, tvd, bounds, entropy-balance]
    figures:
      - { quantity: "value(u, 0.5)", value: 0.0115051270, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 1.5)", value: 0.1775, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 2.5)", value: 0.4265200165, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 3.25)", value: 0.7432390442, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 3.75)", value: 0.9111568604, tolerance: 1e-10, origin: prototype }
      - { quantity: "value(u, 4.5)", value: 0.5572769043, tolerance: 1e-10, origin: prototype }

  # Without slopes the scheme is monotone up to Courant number 1, which is more than the propositions give this flux.
  - name: neighbour-rule
    scheme: "osher-sanders-lts:flux=lax-friedrichs,from=0.5,to=1"
    problem: wide-then-narrow
    cfl: 1
    cells: [8]
    checks: [conservation, tvd]
    claims: { tvd: true }

  - name: neighbour-rule
    scheme: "osher-sanders-lts:flux=lax-friedrichs,from=0.5,to=1,flagging=no-neighbours"
    problem: wide-then-narrow
    cfl: 1
    cells: [8]
    checks: [conservation, tvd]
    expect: { tvd: fail }
    because: The first narrow cell lies beside a coarse one, so (2.3) holds it to the whole step, at Courant number 4.
    figures:
      - { quantity: "value(u, 3.5)", value: 0.929472, tolerance: 1e-6, origin: prototype }
      - { quantity: "value(u, 4.1)", value: 0.941345, tolerance: 1e-6, origin: prototype }
      - { quantity: tv(u), value: 1.023745, tolerance: 1e-6, origin: prototype }

  # Propositions 3.1 and 4.1 and section 5, at Lambda (L1 + L2) = 2/(2 + theta). With four substeps on equal cells, the
  # fine ones follow the fast parts of the solution.
  - name: at-the-bound
    schemes: [osher-sanders-lts, "osher-sanders-lts:mesh=uniform,substeps=4", "osher-sanders-lts:mesh=rough"]
    problems: &one-way [chirp-positive, chirp-advected]
    cfl: 1
    cells: &rough [40, 90]
    checks: &of-a-step [conservation, tvd, bounds, entropy, entropy-balance, kruzhkov]

  - name: at-the-bound
    schemes: [kirby-lts, kirby-lts-entropic, "kirby-lts-entropic:mesh=uniform,substeps=4"]
    problems: *one-way
    cfl: 2/3
    cells: *rough
    checks: *of-a-step

  - name: at-the-bound
    schemes: ["kirby-lts:theta=2", "kirby-lts-entropic:theta=2"]
    problems: *one-way
    cfl: 1/2
    cells: *rough
    checks: *of-a-step

  - name: at-the-bound
    schemes:
      [kirby-lts-entropic, "kirby-lts-entropic:flux=lax-friedrichs", "kirby-lts-entropic:mesh=uniform,substeps=4"]
    problem: burgers-chirp
    cfl: 1/3
    cells: *rough
    checks: *of-a-step

  - name: at-the-bound
    scheme: kirby-lts-entropic
    problem: buckley-leverett
    cfl: 2/3
    cells: [20]
    checks: *of-a-step

  - name: entropy-solution
    scheme: kirby-lts-entropic
    problem: burgers-box
    cells: [20, 40, 80, 160]
    checks: *proved

  - name: without-the-clip
    scheme: kirby-lts
    problem: burgers-chirp
    cells: [40]
    checks: [entropy, kruzhkov]
    expect: { entropy: fail, kruzhkov: fail }
    because: Minmod lets a face value pass the state at which f takes its mean, and a scheme with slopes is not monotone.

  - name: fully-discrete
    schemes: [osher-sanders-lts, kirby-lts-entropic]
    problem: burgers-chirp
    cells: [40]
    checks: [discrete-entropy]
    expect: { discrete-entropy: fail }
    because: Section 5 lets the squared increments vanish in the limit. On any one mesh they can outweigh the faces.
