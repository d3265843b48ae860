description: Zhao and Wu, "MUSCL type schemes and discrete entropy conditions".

# The paper has no experiments. In all of these max|u| = max|f'| = f'' = 1, so lambda = 1/9. The Courant number is
# dt/(lambda dx), and `entropy` is the semi-discrete residual (2.7).
problems:
  rising:
    model: { id: scalar, flux: "u^2/2" }
    initial: { kind: expression, values: ["(1 + tanh(2*x))/2"] }
    domain: [-4, 4]
    time: 0.25
  falling: { base: rising, initial: { kind: expression, values: ["(1 - tanh(2*x))/2"] } }
  falling-ramp:
    base: burgers-ramp
    initial: { kind: piecewise, breaks: [0.2, 0.6], pieces: [[1], ["(0.6 - x)/0.4"], [0]] }
  chirp-concave: { base: burgers-chirp, model: { id: scalar, flux: "-u^2/2" } }
  chirp-exponential: { base: burgers-chirp, model: { id: scalar, flux: "exp(u)" }, time: 0.01 }
  chirp-cubic: { base: burgers-chirp, model: { id: scalar, flux: "u^3 - u" } }

studies:
  - name: rarefaction
    scheme: zhao-wu-muscl
    problem: rising
    cfl: 0.5
    cells: &meshes [100, 200, 400, 800, 1600]
    claims: { order: 2 }
    expect: { order: fail }
    because: Theorem 3.3. The limiter stays below 1 where the data rise, which costs an order.
    figures:
      - quantity: l1(u)
        values: [3.246e-2, 1.665e-2, 8.437e-3, 4.248e-3, 2.131e-3]
        tolerance: 0.1%
        origin: prototype
      - { quantity: order(u), value: 1.00, tolerance: 0.01, origin: prototype }

  - name: compression
    scheme: zhao-wu-muscl
    problem: falling
    cfl: 0.5
    cells: *meshes
    claims: { order: 2 }
    figures:
      - quantity: l1(u)
        values: [1.440e-2, 4.499e-3, 1.429e-3, 4.055e-4, 1.079e-4]
        tolerance: 0.1%
        origin: prototype

  # Theorem 3.3 is about its own sufficient conditions. Here is a limiter with both the inequality and second order.
  - name: rarefaction
    scheme: zhao-wu-muscl-local
    problem: rising
    cfl: 0.5
    cells: *meshes
    figures:
      - quantity: l1(u)
        values: [1.046e-2, 3.348e-3, 9.490e-4, 2.523e-4, 6.516e-5]
        tolerance: 0.1%
        origin: prototype

  - name: rarefaction
    scheme: zhao-wu-minmod
    problem: rising
    cfl: 0.5
    cells: *meshes
    figures:
      - quantity: l1(u)
        values: [1.043e-2, 3.346e-3, 9.510e-4, 2.531e-4, 6.541e-5]
        tolerance: 0.1%
        origin: prototype

  # Minmod passes on the profile above, where curvature makes the faces jump and the large viscosity acts on that.
  - name: ramp
    scheme: zhao-wu-minmod
    problem: burgers-ramp
    cells: &ramp [25, 100]
    checks: [entropy]
    expect: { entropy: fail }
    because: On a ramp that rises by D a cell the faces do not jump, and the residual is f'' D^3/12.

  - name: ramp
    schemes: [zhao-wu-muscl, zhao-wu-muscl-local]
    problem: burgers-ramp
    cells: *ramp
    checks: [entropy]

  # Theorems 3.1 and 3.2 at the largest lambda, 1/5, and at 1/9, with forward Euler at Harten's bound for each.
  - name: at-the-bound
    schemes: ["zhao-wu-muscl:delta=1,integrator=euler", "zhao-wu-muscl-local:delta=1,integrator=euler"]
    problems: [burgers-chirp, chirp-concave]
    cfl: 0.555
    cells: &rough [40, 90, 200]
    checks: &of-a-step [conservation, tvd, bounds, entropy]

  - name: at-the-bound
    schemes: ["zhao-wu-muscl:integrator=euler", "zhao-wu-muscl-local:integrator=euler"]
    problems: [burgers-chirp, chirp-concave, chirp-exponential]
    cfl: 0.599
    cells: [40, 90]
    checks: *of-a-step

  # Section 2: every convex entropy, and any flux.
  - name: without-slopes
    schemes: ["proper-entropy-flux:integrator=euler", "proper-entropy-flux:flux=engquist-osher,integrator=euler"]
    problems: [burgers-chirp, chirp-cubic]
    cfl: 1
    cells: *rough
    checks: [conservation, tvd, bounds, entropy, discrete-entropy]

  - name: fully-discrete
    scheme: "zhao-wu-muscl:integrator=euler"
    problem: falling-ramp
    cfl: 0.599
    cells: [100]
    checks: [entropy, discrete-entropy]
    expect: { discrete-entropy: fail }
    because: Theorem 4.1 has no converse. Forward Euler adds half the squared increment to the residual.
