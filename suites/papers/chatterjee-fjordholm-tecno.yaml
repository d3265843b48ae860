description: >-
  Chatterjee and Fjordholm, "Convergence of second-order, entropy stable methods for multi-dimensional conservation
  laws". The paper has no experiments, so the figures are those of a second implementation.

problems:
  broken-sine: { base: burgers-smooth, time: 1 }

studies:
  - scheme: tecno2
    problem: burgers-smooth
    cells: [100, 200, 400, 800]
    figures:
      - { quantity: l1(u), values: [3.19e-4, 8.63e-5, 2.30e-5, 6.05e-6], tolerance: 1%, origin: prototype }

  - scheme: tecno2
    problem: smooth-2d
    cells: [32, 64, 128]
    figures:
      - { quantity: l1(u), values: [2.10e-3, 6.17e-4, 1.81e-4], tolerance: 1%, origin: prototype }
      - { quantity: order(u), value: 1.77, tolerance: 0.02, origin: prototype }

  - scheme: tecno2
    problem: smooth-unequal-2d
    cells: [16, 32, 64]

  - scheme: tecno2
    problem: rotated-unequal
    cells: [8, 16, 32]

  # The prototype took its exact averages from 8 by 8 points a cell, which moves its errors at shocks.
  - scheme: tecno2
    problem: rotated-shock
    cells: [8, 16, 32]
    expect: { bounds: fail }
    because: &overshoot ENO reconstruction has no maximum principle.
    figures:
      - { quantity: l1(u), value: 4.31e-3, tolerance: 10%, origin: prototype }

  - scheme: tecno2
    problem: rotated-fan
    cells: [8, 16, 32]
    figures:
      - { quantity: l1(u), value: 0.0196, tolerance: 1%, origin: prototype }

  - scheme: tecno2
    problem: four-quadrant
    cells: [16, 32, 64]
    expect: { bounds: fail }
    because: *overshoot
    figures:
      - { quantity: l1(u), cells: [32, 64], values: [0.0174, 0.00967], tolerance: 10%, origin: prototype }

  - scheme: tecno2
    problem: broken-2d
    cells: [16, 32, 64]
    figures:
      - { quantity: W2, cells: [32, 64], values: [0.0852, 0.0738], tolerance: 1%, origin: prototype }
      - { quantity: W3, cells: [32, 64], values: [0.0402, 0.0327], tolerance: 1%, origin: prototype }

  - scheme: tecno2
    problem: burgers-box
    cells: [50, 100, 200]
    expect: { tvd: fail, bounds: fail }
    because: *overshoot

  - name: one entropy is not enough
    scheme: tecno2
    problem: buckley-leverett-rising
    cells: [100, 200, 400]
    expect: { convergence: fail }
    because: The limit obeys the inequality for u^2/2 only, which for this flux admits a shock that Oleinik's condition forbids.

  - scheme: entropy-conservative
    problems: [burgers-smooth, smooth-unequal-2d]
    cells: [12, 24, 48]

  - scheme: entropy-conservative
    problem: broken-sine
    cells: [50, 100, 200]
    expect: { weak-bv: fail, convergence: fail }
    because: Without diffusion the entropy that a shock should destroy stays behind as oscillations from cell to cell.

  - name: fine meshes
    tier: slow
    scheme: tecno2
    problem: smooth-2d
    cells: [32, 64, 128, 256]
    figures:
      - { quantity: l1(u), value: 5.09e-5, tolerance: 1%, origin: prototype }

  - name: fine meshes
    tier: slow
    scheme: tecno2
    problem: four-quadrant
    cells: [16, 32, 64, 128]
    figures:
      - { quantity: l1(u), value: 0.00458, tolerance: 10%, origin: prototype }

  - name: fine meshes
    tier: slow
    scheme: tecno2
    problem: broken-2d
    cells: [32, 64, 128]
    figures:
      - { quantity: W2, value: 0.0681, tolerance: 1%, origin: prototype }
      - { quantity: W3, value: 0.0289, tolerance: 1%, origin: prototype }
