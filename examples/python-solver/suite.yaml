# shockproof run examples/python-solver/suite.yaml
studies:
  - scheme:
      id: python-godunov
      # With neither {output} nor {folder}, the solution is what the program prints.
      command: [python3, burgers.py, "{cells}", "{time}", "{xmin}", "{xmax}", "{x0}", "{left}", "{right}"]
      claims: { order: 1, conservation: true, tvd: true, bounds: true, entropy: true }
    problems: [burgers-shock, burgers-transonic]
    cells: [50, 100, 200, 400]
