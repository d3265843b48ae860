description: >-
  Coquel and Le Floch, "Convergence of finite difference schemes for conservation laws in several space dimensions:
  the corrected antidiffusive flux approach". The paper has no experiments, so the figures are those of the
  prototype, whose constants M1 and M2 are 1 unless they are named.

problems:
  rough:
    description: Burgers' equation from data that change at random from cell to cell.
    model: &burgers { id: scalar, flux: u^2/2 }
    initial: { kind: expression, values: ["sin(1000 * floor(64*x)^2)"] }
    boundary: periodic
    domain: [0, 1]
    time: 0.1
  sonic-extremum:
    description: A minimum beside a sonic point, where the flux is monotone although u is not.
    model: *burgers
    initial: { kind: piecewise, breaks: [3, 4], pieces: [[0], [-0.5], [1]] }
    domain: [0, 8]
    time: 0.125
  small-fan: { base: burgers-transonic, initial: { kind: riemann, left: [-0.02], right: [0.013], at: 0.47 }, time: 15 }
  large-sine: { base: advection-sine, initial: { kind: expression, values: ["1000*sin(2*pi*x)"] }, time: 0.25 }

studies:
  - name: sharp entropy inequalities at their bound
    schemes: [godunov, modified-lax-friedrichs]
    problems: [rough, burgers-transonic, burgers-box, buckley-leverett]
    cfl: 0.5
    cells: [64, 128]
    checks: [entropy, sharp-entropy, tvd, bounds, conservation]

  - name: quadratic dissipation
    scheme: modified-lax-friedrichs
    problems: [rough, buckley-leverett]
    cfl: 0.25
    cells: [64, 128]
    checks: [sharp-entropy]

  - name: beyond the bound
    scheme: modified-lax-friedrichs
    problem: advection-box
    cfl: 0.75
    cells: [64]
    checks: [sharp-entropy]
    expect: { sharp-entropy: fail }
    because: Its viscosity 1/2 is below the square of the Courant number, so the step raises the entropy.

  - name: theorem-3.4
    scheme: constant-viscosity
    problems: [burgers-transonic, buckley-leverett]

  - name: theorem-3.4
    schemes: [constant-viscosity, "constant-viscosity:Q=0.1", "constant-viscosity:Q=0.45"]
    problems: [rough, advection-box]
    cfl: 0.1
    cells: [64]
    checks: [quadratic-dissipation, tvd, bounds]

  - name: theorem-3.4 beyond its bound
    scheme: constant-viscosity
    problem: advection-box
    cfl: 0.5
    cells: [64]
    checks: [quadratic-dissipation]
    expect: { quadratic-dissipation: fail }
    because: One incremental coefficient is negative. With Q the square of the Courant number, a step hardly damps.

  - name: any size
    scheme: corrected-antidiffusive
    problems: [small-fan, large-sine, burgers-smooth]

  # The slowest is the contact, where the cap turns a second-order scheme into a first-order one as the mesh is refined.
  - name: rate at jumps
    scheme: corrected-antidiffusive
    problems: [advection-box, burgers-shock, burgers-box]

  - scheme: corrected-antidiffusive:M2=50
    problem: burgers-smooth
    cells: [100, 200, 400, 800]
    figures:
      - { quantity: l1(u), values: [2.03e-4, 5.10e-5, 1.28e-5, 3.21e-6], tolerance: 1%, origin: prototype }

  - scheme: corrected-antidiffusive:M1=1,M2=1
    problem: burgers-smooth
    cells: [100, 200, 400, 800]
    figures:
      - { quantity: l1(u), cells: [100, 800], values: [3.03e-4, 5.19e-6], tolerance: 1%, origin: prototype }

  - scheme: corrected-antidiffusive:base=modified-lax-friedrichs
    problems: [burgers-smooth, burgers-transonic, buckley-leverett]
    cells: [50, 100, 200]

  - scheme: corrected-antidiffusive:M2=50
    problem: burgers-box
    cells: [50, 100, 200]
    expect: { tvd: fail, bounds: fail, cell-entropy: fail }
    because: The slack M2 dt^alpha2 lets extrema grow, and the entropy that the correction produces vanishes only weakly.

  - scheme: corrected-antidiffusive:M1=100,M2=0
    problem: sonic-extremum
    cfl: 0.125
    cells: [8]
    checks: [bounds]
    expect: { bounds: fail }
    because: The limiter compares differences of f, so it misses this extremum, against Corollary 4.1.
    figures:
      - { quantity: min(u), value: -0.5032958984375, tolerance: 1e-14, origin: prototype }

  - scheme: corrected-antidiffusive:M1=100,M2=0,guard=true
    problem: sonic-extremum
    cfl: 0.125
    cells: [8]
    checks: [bounds]
    figures:
      - { quantity: min(u), value: -0.484375, tolerance: 1e-14, origin: prototype }

  - scheme: corrected-antidiffusive:M2=0,guard=true
    problem: rough
    cells: [64, 128]
    checks: [bounds]

  # Godunov's Courant numbers add up to cfl, so 0.5 is 1/4 along each axis here.
  - scheme: godunov
    problem: smooth-2d
    cfl: 0.5
    cells: [16, 32, 64]
    figures:
      - { quantity: l1(u), cells: [32, 64], values: [0.0120, 0.00637], tolerance: 1%, origin: prototype }

  - scheme: godunov
    problem: four-quadrant
    cfl: 0.5
    cells: [8, 16, 32]
    figures:
      - { quantity: l1(u), value: 0.0194, tolerance: 3%, origin: prototype }

  - scheme: godunov
    problem: rotated-fan
    cfl: 0.5
    cells: [8, 16, 32]
    figures:
      - { quantity: l1(u), value: 0.0333, tolerance: 1%, origin: prototype }

  - name: monotone at its bound
    scheme: godunov
    problems: &unequal [smooth-unequal-2d, rotated-unequal, rotated-composite]
    cfl: 1
    cells: [24]
    checks: &monotone [conservation, bounds, entropy]

  - name: monotone at its bound
    scheme: modified-lax-friedrichs
    problems: *unequal
    cfl: 0.5
    cells: [24]
    checks: *monotone

  - scheme: corrected-antidiffusive:M2=50
    problem: smooth-2d
    cells: [16, 32, 64]
    figures:
      - { quantity: l1(u), cells: [32, 64], values: [0.00258, 0.00111], tolerance: 1%, origin: prototype }

  - name: second order as printed
    scheme: corrected-antidiffusive:M2=50
    problem: smooth-2d
    cells: [16, 32, 64]
    checks: [order]
    claims: { order: 2 }
    expect: { order: fail }
    because: The paper calls it second order, but fluxes of one dimension lack the mixed term of u_tt.

  - scheme: corrected-antidiffusive:M2=50,mixed=true
    problems: [smooth-2d, smooth-unequal-2d]
    cells: [16, 32, 64]

  # The prototype took its exact averages from 8 by 8 points a cell, which moves its errors at shocks.
  - scheme: corrected-antidiffusive:M1=1,M2=1
    problem: four-quadrant
    cells: [16, 32, 64]
    figures:
      - { quantity: l1(u), cells: [32, 64], values: [0.0102, 0.00609], tolerance: 10%, origin: prototype }

  - scheme: corrected-antidiffusive:M1=1,M2=1
    problem: rotated-fan
    cells: [8, 16, 32]
    figures:
      - { quantity: l1(u), value: 0.0199, tolerance: 1%, origin: prototype }

  - scheme: corrected-antidiffusive:M1=1,M2=1
    problem: broken-2d
    cells: [16, 32, 64]
    figures:
      - { quantity: W3, cells: [32, 64], values: [0.0590, 0.0496], tolerance: 1%, origin: prototype }

  - name: fine meshes
    tier: slow
    scheme: corrected-antidiffusive:M2=50,mixed=true
    problem: smooth-2d
    cells: [32, 64, 128, 256]
    figures:
      - { quantity: l1(u), value: 2.74e-5, tolerance: 2%, origin: prototype }

  - name: fine meshes
    tier: slow
    scheme: corrected-antidiffusive:base=modified-lax-friedrichs,M2=50
    problem: smooth-2d
    cells: [32, 64, 128]
    figures:
      - { quantity: l1(u), value: 0.0056, tolerance: 2%, origin: prototype }

  - name: fine meshes
    tier: slow
    scheme: corrected-antidiffusive:M1=1,M2=1
    problem: four-quadrant
    cells: [16, 32, 64, 128]
    figures:
      - { quantity: l1(u), value: 0.00338, tolerance: 10%, origin: prototype }

  - name: fine meshes
    tier: slow
    schemes: [godunov, modified-lax-friedrichs, corrected-antidiffusive]
    problems: [smooth-unequal-2d, rotated-shock, rotated-unequal]
    cells: [32, 64, 128]
