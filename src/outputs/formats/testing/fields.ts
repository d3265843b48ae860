/**
 * One field in every format, written from each format's own description: u = 1 + x + 10 y at the centres of 4 by 2
 * cells on [0, 2] x [0, 1], at t = 0.5. Where a format has levels, the upper right cell is covered by four finer ones.
 */
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import {
  bytesOf,
  cellH,
  clawPatch,
  doubles,
  fab,
  hdf5,
  image,
  join,
  netcdf,
  record,
  unstructured,
  vtkXml,
} from "./encoders.js";
import { npy } from "./writers.js";

export const u = (x, y) => 1 + x + 10 * y;

const steps = (count, from, step) => Array.from({ length: count }, (_, i) => from + i * step);
const [xs, ys, xFaces, yFaces] = [steps(4, 0.25, 0.5), steps(2, 0.25, 0.5), steps(5, 0, 0.5), steps(3, 0, 0.5)];
const on = (across, up) => up.flatMap((y) => across.map((x) => u(x, y)));
const values = on(xs, ys);
const transposed = xs.flatMap((x) => ys.map((y) => u(x, y)));
/** What a finer level covers must not be used. */
const covered = values.with(-1, -99);
const fine = on([1.625, 1.875], [0.625, 0.875]);

const vertices = yFaces.flatMap((y) => xFaces.flatMap((x) => [x, y, 0]));
const quadrilaterals = [0, 1, 2, 3, 5, 6, 7, 8].map((k) => [k, k + 1, k + 6, k + 5]);

const [rootBox, fineBox] = ["((0,0) (3,1) (0,0))", "((6,2) (7,3) (0,0))"];

const clawPatches = [clawPatch(1, 1, [4, 2], [0, 0], 0.5), clawPatch(2, 2, [2, 2], [1.5, 0.5], 0.25)];
const clawTime = "0.5 time\n1 meqn\n2 ngrids\n0 naux\n2 ndim\n1 nghost\n";
const withGhosts = (numbers, width) => [
  ...Array(width + 2).fill(-99),
  ...[0, 1].flatMap((j) => [-99, ...numbers.slice(j * width, (j + 1) * width), -99]),
  ...Array(width + 2).fill(-99),
];

const plutoAxis = (faces) =>
  `${faces.length - 1}\n${faces
    .slice(1)
    .map((to, i) => `${i + 1} ${faces[i]} ${to}\n`)
    .join("")}`;
const pluto = (kind) => ({
  "grid.out": `# GEOMETRY: CARTESIAN\n${[xFaces, yFaces, [0, 1]].map(plutoAxis).join("")}`,
  [`${kind}.out`]: `1 0.5 0.1 5 single_file little rho${kind === "dbl" ? " Bx1s" : ""}\n`,
});

const rows = (places, line) => ys.flatMap((y) => places.map((x) => `${line(x, y)}\n`)).join("");
const athenaTable = (places) =>
  `# Athena++ data at time=5.0e-01 cycle=5\n# i x1v j x2v rho\n${rows(places, (x, y) => `2 ${x} 2 ${y} ${u(x, y)}`)}`;
const array = (numbers, shape) => npy(numbers, shape);

/** By format: its files, the number of cells that are left, and what the user has to say. */
export const FIELDS = {
  "columns in any order, compressed": [
    { "a.csv.gz": gzipSync(`y,x,u\n${rows(xs.toReversed(), (x, y) => [y, x, u(x, y)])}`) },
    8,
  ],
  "Athena++ tables": [
    { "a.block0.out1.00001.tab": athenaTable(xs.slice(0, 2)), "a.block1.out1.00001.tab": athenaTable(xs.slice(2)) },
    8,
  ],
  "legacy VTK": [
    {
      "a.vtk": join(
        "# vtk DataFile Version 2.0\nt = 0.5\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 5 3 1\nORIGIN 0 0 0\nSPACING 0.5 0.5 1\nCELL_DATA 8\nSCALARS u double\nLOOKUP_TABLE default\n",
        doubles(values).swap64(),
      ),
    },
    8,
  ],
  "VTK image, inline base64": [{ "a.vti": image("0 4 0 2", values, 0.5, { format: "binary" }) }, 8],
  "VTK rectilinear grid, appended raw": [
    {
      "a.vtr": vtkXml(
        "RectilinearGrid",
        (one) =>
          `<RectilinearGrid><Piece Extent="0 4 0 2 0 0"><CellData>${one("u", values)}</CellData><Coordinates>${one("x", xFaces)}${one("y", yFaces)}${one("z", [0])}</Coordinates></Piece></RectilinearGrid>`,
        { format: "appended", raw: true },
      ),
    },
    8,
  ],
  "VTK structured grid, zlib": [
    {
      "a.vts": vtkXml(
        "StructuredGrid",
        (one) =>
          `<StructuredGrid><Piece Extent="0 4 0 2 0 0"><CellData>${one("u", values)}</CellData><Points>${one("Points", vertices, 3)}</Points></Piece></StructuredGrid>`,
        { format: "appended", zlib: true },
      ),
    },
    8,
  ],
  "VTK unstructured grid of boxes": [
    { "a.vtu": unstructured(vertices, quadrilaterals.toReversed(), 9, values.toReversed()) },
    8,
  ],
  "VTK pieces that overlap, in a collection": [
    {
      "a.pvd": '<VTKFile type="Collection"><Collection><DataSet timestep="0.5" file="a.pvti"/></Collection></VTKFile>',
      "a.pvti":
        '<VTKFile type="PImageData"><PImageData><Piece Source="a_0.vti"/><Piece Source="a_1.vti"/></PImageData></VTKFile>',
      "a_0.vti": image("0 3 0 2", on(xs.slice(0, 3), ys)),
      "a_1.vti": image("1 4 0 2", on(xs.slice(1), ys)),
    },
    8,
  ],
  "VTK levels": [
    {
      "a.vthb":
        '<VTKFile type="vtkOverlappingAMR"><vtkOverlappingAMR><Block level="1"><DataSet file="a/1.vti"/></Block><Block level="0"><DataSet file="a/0.vti"/></Block></vtkOverlappingAMR></VTKFile>',
      "a/0.vti": image("0 4 0 2", covered),
      "a/1.vti": image("6 8 2 4", fine, 0.25),
    },
    11,
  ],
  AMReX: [
    {
      "plt5/Header": `HyperCLaw-V1.1\n1\nphi\n2\n0.5\n1\n0 0\n2 1\n2\n${rootBox} ((0,0) (7,3) (0,0))\n5 10\n0.5 0.5\n0.25 0.25\n0\n0\n0 1 0.5\n5\n0 2\n0 1\nLevel_0/Cell\n1 1 0.5\n10\n1.5 2\n0.5 1\nLevel_1/Cell\n`,
      "plt5/Level_0/Cell_H": cellH(rootBox),
      "plt5/Level_0/Cell_D_00000": fab(rootBox, covered),
      "plt5/Level_1/Cell_H": cellH(fineBox),
      "plt5/Level_1/Cell_D_00000": fab("((5,1) (8,4) (0,0))", withGhosts(fine, 2)),
    },
    11,
  ],
  "Clawpack, ASCII": [
    {
      "fort.t0001": clawTime,
      "fort.q0001": [covered, fine].map((own, k) => `${clawPatches[k]}${own.join("\n")}\n`).join(""),
    },
    11,
  ],
  "Clawpack, binary": [
    {
      "fort.t0001": clawTime,
      "fort.q0001": clawPatches.join(""),
      "fort.b0001": doubles([...withGhosts(covered, 4), ...withGhosts(fine, 2)]),
    },
    11,
  ],
  "PLUTO, dbl": [{ ...pluto("dbl"), "data.0001.dbl": doubles([...values, ...Array(10).fill(-99)]) }, 8],
  "PLUTO, tab": [{ ...pluto("tab"), "data.0001.tab": rows(xs, (x, y) => `${x} ${y} ${u(x, y)}`) }, 8],
  ".npy": [{ "a.npy": array(transposed, [4, 2]) }, 8, { layout: "x,y" }],
  ".npz": [
    {
      "a.npz": Buffer.from(
        zipSync({ "x.npy": array(xFaces, [5]), "y.npy": array(ys, [2]), "u.npy": array(values, [2, 4]) }),
      ),
    },
    8,
  ],
  "a bare array": [
    { "a.bin": join("head", bytesOf(Float32Array, values).swap32()) },
    8,
    { layout: "y=n,x=2n", binary: ">f4+4" },
  ],
  "Fortran records": [
    { "a.unf": join(record(doubles([0.5])), record(doubles(values.slice(0, 4))), record(doubles(values.slice(4)))) },
    8,
    { layout: "y=2,x=4", binary: "f8" },
  ],
  NetCDF: [
    {
      "a.nc": netcdf([
        ["x", [1], xs],
        ["y", [2], ys],
        ["time", [0], [0.5]],
        ["u", [0, 1, 2], transposed],
      ]),
    },
    8,
  ],
  "HDF5, by its datasets": [
    {
      "a.h5": hdf5({
        "": { time: 0.5 },
        g: {},
        "g/f": { data: values, shape: [2, 4] },
        "g/a": { data: xs },
        other: { data: ys },
      }),
    },
    8,
    { datasets: { u: "/g/f", x: "g/a" }, layout: "y,x" },
  ],
  "HDF5 with a group for each step, packed, and y descending": [
    {
      "a.h5": hdf5({
        x: { data: xs },
        y: { data: ys.toReversed() },
        step9: { time: 0.25 },
        "step9/u": { data: values.map(() => 1), shape: [2, 4] },
        step10: { time: 0.5 },
        "step10/u": {
          data: on(xs, ys.toReversed()).map((value) => 4 * (value - 3)),
          shape: [2, 4],
          scale_factor: 0.25,
          add_offset: 3,
        },
      }),
    },
    8,
  ],
  "a matrix as text": [{ "a.txt": ys.map((y) => `${on(xs, [y]).join(" ")}\n`).join("") }, 8, { layout: "y,x" }],
  "Tecplot, at the centres": [
    { "a.dat": `VARIABLES = x y u\nZONE I=4 J=2 F=POINT\n${rows(xs, (x, y) => `${x} ${y} ${u(x, y)}`)}` },
    8,
  ],
  "Tecplot, on cells": [
    {
      "a.dat": `VARIABLES = x y u\nZONE I=5 J=3 DATAPACKING=BLOCK VARLOCATION=([3]=CELLCENTERED)\n${[
        yFaces.flatMap(() => xFaces),
        yFaces.flatMap((y) => xFaces.map(() => y)),
        values,
      ].join("\n")}\n`,
    },
    8,
  ],
  "HDF5 of Athena++": [
    {
      "a.athdf": hdf5({
        "": {
          Time: 0.5,
          NumMeshBlocks: 2,
          MeshBlockSize: [2, 2, 1],
          RootGridSize: [4, 2, 1],
          NumVariables: [1],
          DatasetNames: ["prim"],
          VariableNames: ["rho"],
        },
        prim: { data: [...on(xs.slice(2), ys), ...on(xs.slice(0, 2), ys)], shape: [1, 2, 1, 2, 2] },
        Levels: { data: [0, 0] },
        x1f: { data: [1, 1.5, 2, 0, 0.5, 1], shape: [2, 3] },
        x2f: { data: [...yFaces, ...yFaces], shape: [2, 3] },
        x3f: { data: [0, 1, 0, 1], shape: [2, 2] },
      }),
    },
    8,
  ],
  "HDF5 of pyro2": [
    {
      "a.h5": hdf5({
        "": { time: 0.5 },
        grid: { nx: 4, ny: 2, xmin: 0, xmax: 2, ymin: 0, ymax: 1 },
        state: {},
        "state/density": {},
        "state/density/data": { data: transposed, shape: [4, 2] },
      }),
    },
    8,
  ],
  "HDF5 of PyClaw": [
    {
      "claw0001.hdf": hdf5({
        patch1: {
          t: 0.5,
          level: 1,
          num_eqn: 1,
          dimensions: ["x", "y"],
          "x.num_cells": 4,
          "x.lower": 0,
          "x.upper": 2,
          "y.num_cells": 2,
          "y.lower": 0,
          "y.upper": 1,
        },
        "patch1/q": { data: transposed, shape: [1, 4, 2] },
      }),
    },
    8,
  ],
  "HDF5 of PLUTO": [
    {
      "data.0001.dbl.h5": hdf5({
        Timestep_1: { Time: 0.5 },
        "Timestep_1/vars": {},
        "Timestep_1/vars/rho": { data: values, shape: [2, 4] },
        node_coords: {},
        "node_coords/X": { data: yFaces.flatMap(() => xFaces), shape: [3, 5] },
        "node_coords/Y": { data: yFaces.flatMap((y) => xFaces.map(() => y)), shape: [3, 5] },
      }),
    },
    8,
  ],
  "HDF5 of Trixi.jl": [
    {
      "mesh.h5": hdf5({
        "": { mesh_type: "TreeMesh", ndims: 2, n_cells: 3, length_level_0: 2 },
        child_ids: { data: [2, 3, 0, 0, ...Array(8).fill(0)], shape: [3, 4] },
        coordinates: { data: [1, 1, 0.5, 0.5, 1.5, 0.5], shape: [3, 2] },
        levels: { data: [0, 1, 1] },
      }),
      "solution_5.h5": hdf5({
        "": { mesh_type: "TreeMesh", mesh_file: "mesh.h5", ndims: 2, polydeg: 2, n_elements: 2, n_vars: 1, time: 0.5 },
        variables_1: { data: [0, 1].flatMap((x) => on(steps(3, x, 0.5), yFaces)), name: "scalar" },
      }),
    },
    18,
  ],
};
