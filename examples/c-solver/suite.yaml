# shockproof run examples/c-solver/suite.yaml
studies:
  - scheme:
      id: c-hll
      build: [cc, -O2, -o, sod, sod.c, -lm]
      command: [./sod, "{cells}", "{time}", "{xmin}", "{xmax}", "{x0}", "{gamma}", "{left}", "{right}", "{output}"]
      claims: { order: 1, conservation: true, entropy: true }
    problems: [sod, toro-1, toro-2]
    cells: [100, 200, 400, 800]
