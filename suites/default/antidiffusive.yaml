description: A small case of each E-scheme in the plane, and of the corrected antidiffusive flux.

studies:
  - schemes: [modified-lax-friedrichs, corrected-antidiffusive, constant-viscosity]
    problems: [burgers-smooth, burgers-transonic]
    cells: [50, 100, 200]

  - scheme: godunov
    problem: smooth-unequal-2d
    cells: [12, 24, 48]

  - scheme: corrected-antidiffusive:M2=50,mixed=true
    problem: smooth-unequal-2d
    cells: [16, 32, 64]
