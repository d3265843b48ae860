/** Writers of every format, from their specifications. A sample is {from, to, time, fields: {rho, momentum, energy}}. */

const rowsOf = (columns) => columns[0].map((_, i) => columns.map((column) => column[i]));
const cellsOf = ({ fields }) => Object.values(fields)[0].length;
const facesOf = (s) => Array.from({ length: cellsOf(s) + 1 }, (_, i) => s.from + ((s.to - s.from) * i) / cellsOf(s));
export const centresOf = (s) =>
  facesOf(s)
    .slice(1)
    .map((face, i, all) => (face + (all[i - 1] ?? s.from)) / 2);

const full = (value) => value.toExponential(16);

/** As Fortran's D24.17 has it: 0.123D+01, and no letter before an exponent of three digits. */
function fortran(value) {
  const [mantissa, power] = Math.abs(value).toExponential(16).split("e");
  const exponent = value === 0 ? 0 : Number(power) + 1;
  const digits = String(Math.abs(exponent)).padStart(2, "0");
  return `${value < 0 ? "-" : " "}0.${mantissa.replace(".", "")}${digits.length > 2 ? "" : "D"}${exponent < 0 ? "-" : "+"}${digits}`;
}

export const lines = (columns, delimiter = " ", print = full) =>
  rowsOf(columns)
    .map((row) => `${row.map((value) => print(value)).join(delimiter)}\n`)
    .join("");

const table = (s) => [centresOf(s), ...Object.values(s.fields)];
const names = (s) => ["x", ...Object.keys(s.fields)];

function packed(values, type, littleEndian) {
  const size = type === "f4" ? 4 : 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  for (const [i, value] of values.entries())
    view[size === 4 ? "setFloat32" : "setFloat64"](size * i, value, littleEndian);
  return Buffer.from(view.buffer);
}

export function npy(values, shape, { descr = "'<f8'", fortranOrder = false, version = 1 } = {}) {
  const literal = `{'descr': ${descr}, 'fortran_order': ${fortranOrder ? "True" : "False"}, 'shape': (${shape.join(", ")},), }\n`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(literal.length);
  const data = packed(values, descr.includes("f4") ? "f4" : "f8", !descr.includes(">"));
  return Buffer.concat([
    Buffer.from("\x93NUMPY", "latin1"),
    Buffer.from([version, 0]),
    length,
    Buffer.from(literal),
    data,
  ]);
}

function vtk(s, binary, geometry) {
  const array = (values) => (binary ? [packed(values, "f8", false), "\n"] : [`${values.map(full).join(" ")}\n`]);
  const n = cellsOf(s);
  const parts = [
    `# vtk DataFile Version 3.0\nstate at time=${s.time}\n${binary ? "BINARY" : "ASCII"}\n`,
    ...geometry(n, array),
    `CELL_DATA ${n}\n`,
    ...Object.entries(s.fields).flatMap(([name, values]) => [
      `SCALARS ${name} double\nLOOKUP_TABLE default\n`,
      ...array(values),
    ]),
  ];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

const rectilinear = (s) => (n, array) => [
  `DATASET RECTILINEAR_GRID\nDIMENSIONS ${n + 1} 1 1\nX_COORDINATES ${n + 1} double\n`,
  ...array(facesOf(s)),
  ...["Y", "Z"].flatMap((axis) => [`${axis}_COORDINATES 1 double\n`, ...array([0])]),
];

const structuredPoints = (s) => (n) => [
  `DATASET STRUCTURED_POINTS\nDIMENSIONS ${n + 1} 2 2\nORIGIN ${full(s.from)} 0 0\nSPACING ${full((s.to - s.from) / n)} 1 1\n`,
];

/** Two blocks, each with two ghost cells at either end. */
function athena(s) {
  const [n, dx] = [cellsOf(s), (s.to - s.from) / cellsOf(s)];
  const block = (first, end) => {
    const cells = Array.from({ length: end - first + 4 }, (_, i) => first + i - 2);
    const values = Object.values(s.fields).map((row) => cells.map((i) => (i < first || i >= end ? 9 : row[i])));
    const rows = rowsOf([cells.map((i) => s.from + (i + 0.5) * dx), ...values]);
    const body = rows.map((row, i) => `${String(i).padStart(4, "0")} ${row.map(full).join(" ")}\n`).join("");
    return `# Athena++ data at time=${s.time.toExponential(6)}  cycle=7  variables=cons \n# i  x1v  dens  mom1  Etot \n${body}`;
  };
  return { "a.block0.out1.00001.tab": block(0, n >> 1), "a.block1.out1.00001.tab": block(n >> 1, n) };
}

export const clawpackPatch = (level, low, dx, columns) =>
  `1 grid_number\n${level} AMR_level\n${columns[0].length} mx\n${fortran(low)} xlow\n${fortran(dx)} dx\n\n${lines(columns, " ", fortran)}\n`;

const tecplotHead = (s) =>
  `TITLE = "a run"\nVARIABLES = ${names(s)
    .map((name) => `"${name}"`)
    .join(", ")}\n`;

/** By format: the files, and the names of the columns where the files have none. */
export const writers = {
  csv: (s) => ({ files: { "a.csv": `${names(s).join(",")}\n${lines(table(s), ",")}` } }),
  "a spreadsheet's export": (s) => {
    const text = `\ufeffA run;;;\n;;;\n${names(s).join(";").toUpperCase()}\n${lines(table(s), ";").replaceAll(".", ",")}`;
    return { files: { "a.csv": Buffer.from(text.replaceAll("\n", "\r\n"), "utf16le") } };
  },
  "Fortran columns": (s) => ({ files: { "fort.10": lines(table(s), "", fortran) }, columns: names(s) }),
  "gnuplot blocks": (s) => ({
    files: { "a.dat": `# ${names(s).join(" ")}\n${lines(table(s))}\n\n${lines(table(s))}` },
  }),
  "interleaved values": (s) => ({
    files: { "a.txt": lines(Object.values(s.fields), "\n") },
    columns: Object.keys(s.fields),
  }),
  "one file a variable": (s) => ({
    files: Object.fromEntries(names(s).map((name, k) => [`${name}.txt`, lines([table(s)[k]])])),
  }),
  Clawpack: (s) => ({
    files: {
      "fort.t0001": `${fortran(s.time)} time\n3 meqn\n1 ngrids\n0 maux\n1 ndim\n`,
      "fort.q0001": clawpackPatch(1, s.from, (s.to - s.from) / cellsOf(s), Object.values(s.fields)),
    },
  }),
  "Athena++": (s) => ({ files: athena(s) }),
  "npy by rows": (s) => ({ files: { "a.npy": npy(table(s).flat(), [4, cellsOf(s)]) }, columns: names(s) }),
  "npy in Fortran order": (s) => ({
    files: {
      "a.npy": npy(rowsOf(table(s)).flat(), [4, cellsOf(s)], { fortranOrder: true, descr: "'>f8'", version: 2 }),
    },
    columns: names(s),
  }),
  "npy with names": (s) => ({
    files: {
      "a.npy": npy(rowsOf(table(s)).flat(), [cellsOf(s)], {
        descr: `[${names(s)
          .map((name) => `('${name}', '<f8')`)
          .join(", ")}]`,
      }),
    },
  }),
  "VTK in ASCII": (s) => ({ files: { "a.vtk": vtk(s, false, rectilinear(s)) } }),
  "VTK in binary": (s) => ({ files: { "a.vtk": vtk(s, true, rectilinear(s)) } }),
  "VTK structured points": (s) => ({ files: { "a.vtk": vtk(s, true, structuredPoints(s)) } }),
  "Tecplot POINT": (s) => ({
    files: { "a.dat": `${tecplotHead(s)}ZONE T="t = ${s.time}", I=${cellsOf(s)}, F=POINT\n${lines(table(s))}` },
  }),
  "Tecplot BLOCK": (s) => {
    const zone = `ZONE I=${cellsOf(s) + 1}, DATAPACKING=BLOCK\nVARLOCATION=([2-${names(s).length}]=CELLCENTERED), SOLUTIONTIME=${s.time}\n`;
    const blocks = [facesOf(s), ...Object.values(s.fields)].map((row) => `${row.map(full).join(", ")}\n`);
    return { files: { "a.dat": tecplotHead(s) + zone + blocks.join("") } };
  },
  OpenFOAM: (s) => {
    const [x, rho, momentum, energy] = table(s);
    const zero = x.map(() => 0);
    const folder = `postProcessing/sample/${s.time}`;
    return {
      files: {
        [`${folder}/centre_line_rhoE_rho.xy`]: lines([x, energy, rho], " \t"),
        [`${folder}/centre_line_rhoU.xy`]: lines([x, momentum, zero, zero], " \t"),
      },
    };
  },
};
