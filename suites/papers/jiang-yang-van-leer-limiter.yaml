description: Jiang and Yang, "On convergence of semi-discrete high resolution schemes with van Leer's flux limiter for conservation laws".

# The paper has no experiments, and no time stepping.
problems:
  damped-sine: { base: burgers-smooth, source: ["-u"] }
  sonic-fan:
    { base: burgers-transonic, initial: { kind: riemann, left: [-1], right: [1], at: 0 }, domain: [-1, 1], time: 0.5 }
  damped-fan:
    {
      base: burgers-transonic,
      initial: { kind: riemann, left: [-1], right: [1], at: 0 },
      domain: [-1, 1],
      time: 0.5,
      source: ["-u"],
    }
  growing-box: { base: burgers-box, source: ["u"], time: 0.3 }
  bistable-box: { base: burgers-box, source: ["4*u*(1 - u^2)"] }
  exponential-box: { base: burgers-box, model: { id: scalar, flux: "exp(u) - u" }, time: 0.2 }
  concave-box: { base: burgers-box, model: { id: scalar, flux: "-u^2/2" } }
  # One rising run, whose steps double and then halve.
  s-curve:
    model: { id: scalar, flux: "u^2/2" }
    initial:
      kind: piecewise
      breaks: [1, 2, 3, 4, 5, 6, 7, 8]
      pieces: [[0.5], [0.51], [0.53], [0.57], [0.65], [0.73], [0.77], [0.79], [0.8]]
    domain: [-3, 13]
    time: 0.5
  # Where a long step follows a short one, the limiter all but doubles the upwind coefficient.
  ramp:
    model: { id: scalar, flux: "u" }
    initial: { kind: piecewise, breaks: [2, 3], pieces: [[0], [0.01], [1]] }
    domain: [0, 20]
    time: 3

studies:
  # Theorem 2.3. The figures are for dt = 0.4 h, which on the sine is a Courant number of 0.3.
  - name: smooth
    scheme: jiang-yang-van-leer
    problem: burgers-smooth
    cfl: 0.3
    cells: &meshes [80, 160, 320, 640]
    figures: [{ quantity: l1(u), values: [4.919e-4, 1.279e-4, 3.288e-5, 8.256e-6], tolerance: 1%, origin: prototype }]
  - name: smooth
    scheme: "jiang-yang-van-leer:base=engquist-osher"
    problem: burgers-smooth
    cfl: 0.3
    cells: *meshes
    figures: [{ quantity: l1(u), values: [4.876e-4, 1.269e-4, 3.262e-5, 8.191e-6], tolerance: 1%, origin: prototype }]
  - name: smooth
    scheme: "jiang-yang-van-leer:base=lax-friedrichs,viscosity=1"
    problem: burgers-smooth
    cells: *meshes
    figures: [{ quantity: l1(u), values: [5.070e-4, 1.310e-4, 3.229e-5, 7.861e-6], tolerance: 1%, origin: prototype }]
  - name: smooth
    scheme: jiang-yang-van-leer
    problem: damped-sine
    cfl: 0.3
    cells: *meshes
    figures: [{ quantity: l1(u), values: [3.948e-4, 1.013e-4, 2.578e-5, 6.459e-6], tolerance: 1%, origin: prototype }]

  - name: fan
    schemes: [jiang-yang-van-leer, "jiang-yang-van-leer:base=engquist-osher"]
    problem: sonic-fan
    cells: *meshes
    figures: [{ quantity: l1(u), values: [2.068e-2, 1.050e-2, 5.292e-3, 2.657e-3], tolerance: 1%, origin: prototype }]
  - name: fan
    scheme: "jiang-yang-van-leer:base=lax-friedrichs"
    problem: sonic-fan
    cells: *meshes
    figures: [{ quantity: l1(u), values: [2.231e-2, 1.124e-2, 5.637e-3, 2.824e-3], tolerance: 1%, origin: prototype }]
  - name: fan
    scheme: jiang-yang-van-leer
    problem: damped-fan
    cells: *meshes
    figures: [{ quantity: l1(u), values: [1.245e-2, 6.356e-3, 3.206e-3, 1.610e-3], tolerance: 1%, origin: prototype }]
  - name: fan
    scheme: "jiang-yang-van-leer:base=roe"
    problem: sonic-fan
    cells: *meshes
    expect: { convergence: fail, entropy: fail }
    because: Roe's flux is not an E-flux, and keeps the jump standing.
    figures:
      - { quantity: l1(u), value: 0.5, tolerance: 1e-12, origin: exact, source: The area between the jump and the fan }
  # Superbee breaks (3.2) below, which does not keep it from converging here.
  - name: fan
    scheme: "jiang-yang-van-leer:limiter=superbee"
    problem: sonic-fan
    cells: *meshes
    claims: { convergence: true }
    figures: [{ quantity: l1(u), cells: [80, 640], values: [1.203e-2, 1.481e-3], tolerance: 1%, origin: prototype }]

  # Assumption 2.1 and inequality (3.2), with TVD at its bound.
  - name: at-the-bound
    schemes:
      - jiang-yang-van-leer
      - "jiang-yang-van-leer:base=engquist-osher"
      - "jiang-yang-van-leer:base=lax-friedrichs"
      - "jiang-yang-van-leer:limiter=minmod"
      - "jiang-yang-van-leer:integrator=euler"
    problems: [ramp, s-curve, burgers-box, exponential-box, concave-box]
    cfl: 0.5
    cells: [16, 20, 100]
    checks: [conservation, tvd, bounds, separation, wavewise-entropy]
  - name: above-the-bound
    scheme: "jiang-yang-van-leer:integrator=euler"
    problem: ramp
    cfl: 0.52
    cells: [20]
    checks: [tvd]
    expect: { tvd: fail }
    because: The bound 1/2 is sharp for forward Euler.
  - name: wavewise
    scheme: "jiang-yang-van-leer:limiter=superbee"
    problem: s-curve
    cells: [16]
    checks: [wavewise-entropy]
    expect: { wavewise-entropy: fail }
    because: Superbee steepens the run from both sides.
  - name: face-by-face
    scheme: jiang-yang-van-leer
    problem: s-curve
    cells: [16]
    checks: [wavewise-entropy, face-entropy]
    expect: { face-entropy: fail }
    because: Where the steps shrink the flux is beyond the central one. Only the sum over a whole run has a sign.

  # Sources that make the variation grow.
  - {
      name: source,
      schemes: [jiang-yang-van-leer, "jiang-yang-van-leer:base=lax-friedrichs"],
      problem: growing-box,
      cfl: 0.5,
      cells: *meshes,
    }
  - name: source
    scheme: jiang-yang-van-leer
    problem: bistable-box
    cfl: 0.5
    cells: [20, 100]
    checks: [conservation, tvb, separation, wavewise-entropy]
