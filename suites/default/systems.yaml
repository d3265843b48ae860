description: Other equations of state, relativity, MHD and systems from their flux, each with a scheme that suits it.

studies:
  - schemes: [godunov, wave-propagation]
    problem: water-shock-tube
    cells: [50, 100, 200]

  - scheme: hllc
    problems: [water-tension, water-simple-wave, jwl-shyue]
    cells: [50, 100, 200]

  - scheme: hll
    problems: [marti-muller-1, p-system-tube]
    cells: [50, 100, 200]

  - schemes: [hlld, wave-propagation]
    problem: ryu-jones-2a
    cells: [50, 100, 200]

  - scheme: hlld
    problem: circular-alfven-wave
    cells: [25, 50, 100]
