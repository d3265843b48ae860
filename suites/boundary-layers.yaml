description: Boundary layers select the trace, so a scheme finds it only with the right viscosity.

studies:
  - name: identity
    scheme: matched-viscosity
    problem: layer-identity
    cells: [200, 400, 800]
    figures:
      - { quantity: "value(u1, 0.25)", value: 2.5, tolerance: 1e-5, origin: prototype }
      - { quantity: "value(u2, 0.25)", value: 0.64645, tolerance: 1e-5, origin: prototype }

  - name: singular
    scheme: matched-viscosity
    problem: layer-singular
    cells: [200, 400, 800]
    figures:
      - { quantity: "value(u1, 0.25)", value: 2.58579, tolerance: 1e-5, origin: prototype }
      - { quantity: "value(u2, 0.25)", value: 0.70711, tolerance: 1e-5, origin: prototype }

  # With this strength the scheme has B = diag(1, 5) itself, not B scaled to norm 1.
  - name: unequal viscosities
    scheme: "matched-viscosity:strength=5"
    problem: layer-diagonal
    cells: [200, 400, 800]
    figures:
      - { quantity: "value(u1, 0.25)", value: 2.55247, tolerance: 1e-5, origin: prototype }
      - { quantity: "value(u2, 0.25)", value: 0.68354, tolerance: 1e-5, origin: prototype }

  - name: every kind of layer
    scheme: matched-viscosity
    problems:
      - layer-diagonal
      - layer-characteristic
      - layer-burgers
      - layer-water-physical
      - layer-water-fan-physical
      - layer-isothermal
      - layer-navier-stokes
    cells: [100, 200, 400]

  # The wave is six times slower than c, so at full strength its smeared front still touches the boundary.
  - name: a slow wave
    scheme: "matched-viscosity:strength=0.1"
    problem: layer-outgoing
    cells: [400, 800, 1600]

  - name: fans and outflows
    tier: slow
    scheme: matched-viscosity
    problems: [layer-water-fan-laplacian, layer-water-outflow]

  # On coarser meshes the pulse that the forming layer sends out has not yet left the boundary.
  - name: layers that settle late
    tier: slow
    scheme: matched-viscosity
    problems: [layer-water-laplacian, layer-navier-stokes-outflow]
    cells: [400, 566, 800]

  - name: a gas with a Laplacian viscosity
    tier: slow
    scheme: matched-viscosity
    problem: layer-gas-laplacian-outflow

  # The layer's own defect goes like h^(2/3) / strength^2. At full strength it is as small as a sound wave that runs in
  # from the smeared waves and falls more slowly, and their sum shows no steady order up to 1600 cells.
  - name: a gas with a Laplacian viscosity
    tier: slow
    scheme: "matched-viscosity:strength=0.5"
    problem: layer-gas-laplacian

  - name: upwinding where the viscosity does not matter
    schemes: [godunov, roe]
    problem: layer-identity
    checks: [convergence, order, boundary-trace]
    claims: { boundary-trace: true }

  - name: upwinding where it does
    schemes: [godunov, roe]
    problems: [layer-singular, layer-diagonal, layer-water-physical, layer-water-laplacian, layer-navier-stokes]
    cells: [100, 200, 400]
    checks: [boundary-trace]
    expect: { boundary-trace: fail }
    because: An upwind flux takes the trace of the Riemann problem, whatever the viscosity.
