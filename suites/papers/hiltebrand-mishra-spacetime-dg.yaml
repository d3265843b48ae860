description: >-
  Hiltebrand and Mishra, "Entropy stable shock capturing space-time discontinuous Galerkin schemes for systems of
  conservation laws". The paper prints no numbers, so the figures are those of the prototype. They are errors
  and extremes of the polynomials, where the checks look at cell averages.

problems:
  wide-sod:
    base: sod
    initial: { kind: riemann, left: [1, 0, 1], right: [0.125, 0, 0.1], at: 0 }
    domain: [-5, 5]
    time: 2
  wide-lax:
    base: lax
    initial: { kind: riemann, left: [0.445, 0.698, 3.528], right: [0.5, 0, 0.571], at: 0 }
    boundary:
      left: { kind: dirichlet, state: [0.445, 0.698, 3.528] }
      right: { kind: dirichlet, state: [0.5, 0, 0.571] }
    domain: [-5, 5]
    time: 1.3
  periodic-box:
    model: { id: scalar, flux: u^2/2 }
    initial: { kind: piecewise, breaks: [-0.5, 0.5], pieces: [[-0.5], [1], [-0.5]] }
    boundary: periodic
    domain: [-1, 1]
    time: 0.5
  sod-in-si-units:
    base: wide-sod
    initial: { kind: riemann, left: [1, 0, 100000], right: [0.125, 0, 10000], at: 0 }
    time: 0.006
  # Short runs on triangles, whose cost grows like the cube of the cells a side.
  brief-plane-wave: { base: plane-wave, time: 0.125 }
  brief-vortex: { base: isentropic-vortex, domain: [[2.5, 7.5], [2.5, 7.5]], time: 0.25 }
  brief-unequal-2d: { base: smooth-unequal-2d, time: 0.05 }

studies:
  # Section 6.1.3: order p + 1 on the smooth wave. Three digits are good to 0.5%.
  # With p = 0 these meshes have damped the wave away, and show no order yet.
  - scheme: spacetime-dg:p=0
    problem: wave-sine
    cells: [20, 40, 80]
    checks: &balances [conservation, positivity, entropy, dissipation-budget]
    figures:
      - { quantity: polynomial-l1(h), values: [1.22, 0.98, 0.665], tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=1,variant=dg
    problem: wave-sine
    cells: [20, 40, 80]
    figures:
      - { quantity: polynomial-l1(h), values: [8.27e-2, 1.23e-2, 2.08e-3], tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg
    problem: wave-sine
    cells: [20, 40, 80]
    figures:
      - { quantity: polynomial-l1(h), values: [2.01e-3, 2.38e-4, 2.93e-5], tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=3,variant=dg
    problem: wave-sine
    cells: [20, 40, 80]
    figures:
      - { quantity: polynomial-l1(h), values: [9.87e-5, 5.83e-6, 3.57e-7], tolerance: 0.5%, origin: prototype }

  # The order of u dips to 1.6 between 40 and 80 cells before it settles, so it takes a fourth mesh.
  - scheme: spacetime-dg:p=1,variant=dg-sd-sc
    problem: wave-sine
    cells: [20, 40, 80, 160]
    tier: slow
    figures:
      - quantity: polynomial-l1(h)
        cells: [20, 40, 80]
        values: [0.15, 3.43e-2, 8.75e-3]
        tolerance: 0.5%
        origin: prototype

  - scheme: spacetime-dg:p=2,variant=dg-sd-sc
    problem: wave-sine
    cells: [20, 40, 80]
    figures:
      - { quantity: polynomial-l1(h), values: [1.65e-2, 2.03e-3, 2.54e-4], tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=3,variant=dg-sd-sc
    problem: wave-sine
    tier: slow
    cells: [20, 40, 80]
    figures:
      - { quantity: polynomial-l1(h), values: [7.62e-4, 4.34e-5, 2.67e-6], tolerance: 0.5%, origin: prototype }

  # The same on triangles.
  - scheme: spacetime-dg:p=1,variant=dg
    problem: brief-plane-wave
    cells: [4, 8, 16]

  # The error of the averages is below that of the polynomials, so it has their order in the end. But it starts from 0
  # and builds up over the first cells that a wave crosses, and for p = 2 it has not settled on meshes like these.
  # The polynomials need 16 cells to a wavelength. Their orders in u are 2.60, 2.68 and 2.92.
  - scheme: spacetime-dg:p=2,variant=dg
    problem: brief-plane-wave
    tier: slow
    cells: [4, 8, 16, 32]
    checks: &polynomials [convergence, polynomial-order, conservation, positivity, entropy]

  # Section 6.1.4: only the shock capturing damps the overshoot.
  - scheme: spacetime-dg:p=2,variant=dg
    problem: wave-jumps
    cells: [80]
    checks: *balances
    figures:
      - { quantity: polynomial-max(h), value: 1.057, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd
    problem: wave-jumps
    tier: slow
    cells: [80]
    checks: *balances
    figures:
      - { quantity: polynomial-max(h), value: 1.056, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd-sc
    problem: wave-jumps
    cells: [80]
    checks: *balances
    figures:
      - { quantity: polynomial-max(h), value: 1.009, tolerance: 0.001, origin: prototype }

  # Remark 4.3 bounds scalar solutions by way of another entropy. With u^2/2 there is no such bound.
  - scheme: spacetime-dg:p=2,variant=dg
    problem: periodic-box
    cells: [80]
    checks: [conservation, entropy, bounds, tvd]
    expect: { bounds: fail, tvd: fail }
    because: &overshoots Nothing limits the polynomials, and the capturing only damps their overshoots.
    figures:
      - { quantity: polynomial-max(u), value: 1.36, tolerance: 0.005, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd-sc
    problem: periodic-box
    cells: [80]
    checks: [conservation, entropy, bounds, tvd]
    expect: { bounds: fail, tvd: fail }
    because: *overshoots
    tier: slow
    figures:
      - { quantity: polynomial-max(u), value: 1.0008, tolerance: 0.0001, origin: prototype }

  # Remark 3.2: p = 0 is backward Euler with Godunov's flux, which is monotone at any time step.
  - scheme: spacetime-dg:p=0
    problem: burgers-transonic
    cells: [50]
    checks: [conservation, entropy, bounds, tvd]
    cfl: 4

  # Theorem 3.1 holds for any time step, either diffusion and any constants.
  - name: long-steps
    scheme: spacetime-dg:p=1
    problem: sod
    cells: [20]
    checks: *balances
    cfl: 4

  - schemes:
      - spacetime-dg:diffusion=roe
      - spacetime-dg:cb=1,alpha=0.25
    problem: sod
    cells: [12]
    checks: *balances

  - name: strong waves
    scheme: spacetime-dg
    problems: [sod-in-si-units, toro-2, toro-3, toro-4, blast-waves]
    cells: [16]
    checks: *balances

  - name: strong waves, refined
    tier: slow
    scheme: spacetime-dg:variant=dg-sd-scp
    problems: [sod-in-si-units, toro-2, toro-3, toro-4]

  - name: inexact integrals
    scheme: spacetime-dg:variant=dg
    problem: toro-2
    cells: [16]
    checks: [conservation, entropy]
    expect: { entropy: fail }
    because: Theorem 3.1 assumes exact integrals. Without the capturing, nothing outweighs the error of the quadrature.

  # Section 6.1.4 finds an order of at most 1 at jumps. A linear jump allows 2/3 for p = 1, and 3/4 for p = 2.
  - name: rate at jumps
    schemes: ["spacetime-dg:variant=dg", spacetime-dg]
    problems: [wave-jumps, burgers-shock]

  - name: rate at jumps
    tier: slow
    scheme: spacetime-dg:p=2
    problems: [wave-jumps, burgers-shock, sod]

  # Sections 6.2.3 to 6.2.5: the pressure scaling wins back most of what the capturing costs at the contact.
  - scheme: spacetime-dg:p=0
    problem: wide-sod
    cells: [80]
    checks: *balances
    figures:
      - { quantity: polynomial-l1(rho), value: 0.321, tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=1,variant=dg-sd-scp
    problem: wide-sod
    cells: [80]
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.0644, tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg
    problem: wide-sod
    cells: [80]
    claims: &mild { entropy: true, dissipation-budget: true }
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.0305, tolerance: 0.5%, origin: prototype }
      - { quantity: tv(rho), value: 0.958, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd
    problem: wide-sod
    cells: [80]
    claims: *mild
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.0315, tolerance: 0.5%, origin: prototype }
      - { quantity: tv(rho), value: 0.947, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd-sc
    problem: wide-sod
    cells: [80]
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.0558, tolerance: 0.5%, origin: prototype }
      - { quantity: tv(rho), value: 0.877, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd-scp
    problem: wide-sod
    cells: [80]
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.0382, tolerance: 0.5%, origin: prototype }
      - { quantity: tv(rho), value: 0.889, tolerance: 0.001, origin: prototype }

  - scheme: spacetime-dg:p=1,variant=dg-sd-scp
    problem: wide-lax
    cells: [80]
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.295, tolerance: 0.5%, origin: prototype }

  - scheme: spacetime-dg:p=2,variant=dg-sd-scp
    problem: wide-lax
    cells: [40]
    checks: *balances
    tier: slow
    figures:
      - { quantity: polynomial-l1(rho), value: 0.275, tolerance: 0.5%, origin: prototype }

  # The whole scheme on triangles, and then the other kinds of equation.
  - scheme: spacetime-dg:p=1
    problem: brief-plane-wave
    cells: [6, 12, 24]
    tier: slow
    timeout: 900

  - scheme: spacetime-dg:p=2
    problem: brief-plane-wave
    cells: [6, 12, 24]
    checks: *polynomials
    tier: slow
    timeout: 900

  - scheme: spacetime-dg:p=1,variant=dg
    problem: brief-unequal-2d
    cells: [8, 16, 32]
    tier: slow
    timeout: 900

  # Here too the error of the averages settles late: its first orders are 2.18 and 3.20.
  - scheme: spacetime-dg:p=2,variant=dg
    problem: brief-unequal-2d
    cells: [8, 16, 32, 64]
    tier: slow
    timeout: 900

  # Section 6.3.1, on the middle of its domain.
  - schemes:
      - spacetime-dg:p=1,variant=dg-sd-scp
      - spacetime-dg:p=2,variant=dg-sd-scp
    problem: brief-vortex
    cells: [4, 8, 16]
    tier: slow
    timeout: 900

  # Sections 6.1.5 and 6.3.2, on 820 and 528 triangles, where the paper has 840 and 13440.
  - scheme: spacetime-dg:p=1
    problem: plane-square-wave
    cells: [20]
    checks: *balances
    tier: slow
    timeout: 900

  - scheme: spacetime-dg:p=1,variant=dg-sd-scp
    problem: radial-tube
    cells: [16]
    checks: *balances
    tier: slow
    timeout: 900
