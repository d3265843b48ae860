description: A bed, radial geometry, a tracer and a flux that depends on x.

studies:
  - name: lakes at rest
    scheme: hydrostatic
    problems: [lake-bump, lake-island]
    cells: [25, 50, 100]

  - name: water over a bed
    scheme: hydrostatic
    problems: [hill-subcritical, bump-jump, thacker]
    cells: [50, 100, 200]

  - name: a bed as a plain source
    scheme: hll
    problems: [lake-bump]
    cells: [100]
    checks: [well-balanced]
    expect: { well-balanced: fail }
    because: The flux and the source cancel only to the order of the scheme, and its viscosity levels the depth.

  - name: radial flow
    scheme: hllc
    problems: [expansion-cylindrical, noh-spherical]
    cells: [50, 100, 200]

  - name: a tracer, and a flux that depends on x
    scheme: muscl
    problems: [sod-tracer, varying-traffic]
    cells: [50, 100, 200]
