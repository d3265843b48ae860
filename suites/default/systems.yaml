description: Other equations of state, relativity, MHD and systems from their flux, each with a scheme that suits it.

studies:
  - schemes: [godunov, hllc, wave-propagation]
    problem: water-shock-tube
    cells: [50, 100, 200]

  - scheme: hllc
    problems: [water-tension, water-simple-wave, jwl-shyue]
    cells: [50, 100, 200]

  - scheme: hll
    problems: [marti-muller-1, relativistic-simple-wave, p-system-tube]
    cells: [50, 100, 200]

  - schemes: [hlld, wave-propagation]
    problems: [ryu-jones-2a, mhd-twist-left]
    cells: [50, 100, 200]

  - scheme: hlld
    problems: [circular-alfven-wave, mhd-fast-wave]
    cells: [25, 50, 100]
