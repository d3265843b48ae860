import fc from "fast-check";
import { expect, test } from "vitest";
import { createProblem } from "../../reference/create-problem.js";
import { InputError } from "../../reference/errors.js";
import { writers } from "../outputs/formats/testing/writers.js";
import { audit, gas, sodData, solveGas } from "../outputs/testing/runs.js";
import { quantitiesOf } from "../outputs/testing/tables.js";
import { auditResult } from "./audit.js";

const MESHES = [50, 100, 200];
const study = (spec, data, options = {}) => ({
  spec,
  runs: MESHES.map((cells) => solveGas(data, cells, spec.time, options).at(-1)),
});
const STUDIES = {
  tube: study(gas({ time: 0.12 }), sodData),
  wave: study(
    gas({ initial: { kind: "expression", values: ["1 + sin(2*pi*x)/5", 0.5, 1] }, boundary: "periodic" }),
    (x) => [1 + Math.sin(2 * Math.PI * x) / 5, 0.5, 1],
    { ends: ["periodic", "periodic"] },
  ),
};

/** By code, the name of each column and what it holds. */
const CODES = {
  conserved: { rho: "rho", momentum: "momentum", rhoEtot: "energy" },
  "Athena++": { rho: "rho", press: "p", vel1: "u", vel2: "zero" },
  "Athena++, conserved": { dens: "rho", Etot: "energy", mom1: "momentum", mom2: "zero" },
  PLUTO: { rho: "rho", vx1: "u", vx2: "zero", prs: "p" },
  Idefix: { "Vc-RHO": "rho", "Vc-VX1": "u", "Vc-PRS": "p" },
  Trixi: { rho: "rho", rho_v1: "momentum", rho_e: "energy" },
  Castro: { density: "rho", xmom: "momentum", eden: "energy", rho_e: "internal", Temp: "kelvin" },
  pyro2: { density: "rho", energy: "energy", "x-momentum": "momentum", "y-momentum": "zero" },
  OpenFOAM: { rho: "rho", p: "p", U_0: "u", U_1: "zero" },
  "OpenFOAM, no density": { p: "p", Temp: "kelvin", U_0: "u", U_1: "zero" },
  Fluent: { density: "rho", "x-velocity": "u", "total-energy": "specificEnergy" },
  ParaView: { rho: "rho", "Velocity:0": "u", "Velocity:1": "zero", p: "p" },
  letters: { rho: "rho", v: "u", p: "p", M: "mach", e: "specificInternal" },
};
/** The other formats have no names, or names of their own, for the conserved variables. */
const WITH_NAMES = Object.keys(writers).filter((format) =>
  /csv|spreadsheet|gnuplot|with names|VTK|Tecplot/.test(format),
);
const WITHOUT = ["Clawpack", "Athena++", "OpenFOAM", "Fortran columns", "interleaved values", "npy by rows"];

const output = fc
  .record({
    study: fc.constantFrom(...Object.keys(STUDIES)),
    digits: fc.constantFrom(17, 7),
    written: fc.oneof(
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(CODES)), fc.constantFrom(...WITH_NAMES)) },
      { weight: 1, arbitrary: fc.tuple(fc.constant("conserved"), fc.constantFrom(...WITHOUT)) },
    ),
  })
  .map(({ written: [code, format], ...rest }) => ({ ...rest, code, format }))
  // A gas constant is fitted where the solution lies still, and a wave leaves no such place.
  .filter(({ study, code }) => study !== "wave" || code !== "OpenFOAM, no density");

const between = (least, most) => fc.integer({ min: 0, max: 1000 }).map((n) => least * (most / least) ** (n / 1000));
const signed = (size) => fc.tuple(size, fc.constantFrom(-1, 1)).map(([value, sign]) => sign * value);
const [column, finestOnly] = [fc.nat(59), fc.boolean()];
const corruption = fc.oneof(
  fc.record({ kind: fc.constant("scale"), column, finestOnly, by: signed(between(0.01, 3)).map(Math.exp) }),
  fc.record({ kind: fc.constant("sign"), column, finestOnly, by: fc.constant(-1) }),
  fc.record({ kind: fc.constant("offset"), column, finestOnly, by: signed(between(0.01, 3)) }),
  fc.record({ kind: fc.constant("shift"), finestOnly, by: signed(between(0.02, 0.4)) }),
  fc.record({ kind: fc.constant("swap"), column, other: column, finestOnly }),
  fc.record({ kind: fc.constant("leak"), column, finestOnly, by: signed(between(1e-3, 0.2)) }),
);

/** The state with a share of one total taken from, or added to, the middle fifth of the domain. */
function leaking([x, rho, u, p], k, share) {
  const { momentum, energy } = quantitiesOf([x, rho, u, p]);
  const [mass, m, e] = [rho, momentum, energy].map((row, own) => {
    const mean = row.reduce((a, b) => a + b) / row.length;
    return row.map((value, i) => value + (own === k && Math.abs(x[i] - 0.5) < 0.1 ? 5 * share * mean : 0));
  });
  return [
    x,
    mass,
    m.map((value, i) => value / mass[i]),
    e.map((value, i) => 0.4 * (value - m[i] ** 2 / (2 * mass[i]))),
  ];
}

function shifted([x, ...rows], by, periodic) {
  const from = (i) => {
    const cell = i - Math.round(by * x.length);
    return periodic ? (cell + x.length) % x.length : Math.max(0, Math.min(x.length - 1, cell));
  };
  return [x, ...rows.map((row) => row.map((_, i) => row[from(i)]))];
}

/** The names of the columns that a corruption touches, where it does not touch them all. */
function touched(code, { kind, column, other }) {
  const names = Object.keys(CODES[code]).filter((name) => kind === "swap" || CODES[code][name] !== "zero");
  return kind === "shift" || kind === "leak" ? [] : [column, other ?? []].flat().map((n) => names[n % names.length]);
}

function columnsOf({ study, code }, run, fault) {
  const { kind, by } = fault ?? {};
  const state =
    kind === "leak" ? leaking(run, fault.column % 3, by) : kind === "shift" ? shifted(run, by, study === "wave") : run;
  const quantities = quantitiesOf(state);
  const columns = Object.fromEntries(Object.entries(CODES[code]).map(([name, held]) => [name, quantities[held]]));
  const [a, b] = fault ? touched(code, fault) : [];
  if (b) return { ...columns, [a]: columns[b], [b]: columns[a] };
  if (!a) return columns;
  const size = Math.max(...columns[a]);
  return { ...columns, [a]: columns[a].map((value) => (kind === "offset" ? value + by * size : value * by)) };
}

function audited(given, fault) {
  const { spec, runs } = STUDIES[given.study];
  const written = runs.map((run, k) => {
    const columns = columnsOf(given, run, fault?.finestOnly && k < runs.length - 1 ? undefined : fault);
    const rounded = Object.values(columns).map((row) => row.map((value) => Number(value.toPrecision(given.digits))));
    const fields = Object.fromEntries(Object.keys(columns).map((name, j) => [name, rounded[j]]));
    return writers[given.format]({ from: 0, to: 1, time: spec.time, fields });
  });
  const files = written.flatMap(({ files }, k) => Object.entries(files).map(([name, data]) => [`${k}/${name}`, data]));
  const { traces, warnings, sources } = audit(spec, Object.fromEntries(files), { columns: written[0].columns });
  return { ...auditResult({ scheme: "s", problem: "p" }, createProblem(spec), traces, warnings), sources };
}

function unlessRefused(judge) {
  try {
    return judge();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const sound = new Map();
function uncorrupted(given) {
  const key = JSON.stringify(given);
  if (!sound.has(key)) sound.set(key, audited(given));
  return sound.get(key);
}

/** `AUDIT_SEED` and `AUDIT_RUNS` try other cases, and more. */
const trials = { seed: Number(process.env.AUDIT_SEED ?? 16), numRuns: Number(process.env.AUDIT_RUNS ?? 50) };

test("output that passes, corrupted in one way, never passes without a word of what was not measured", () => {
  fc.assert(
    fc.property(output, corruption, (given, fault) => {
      const names = touched(given.code, fault);
      fc.pre(new Set(names).size === names.length);
      // With no gap beforehand, any gap afterwards is the corruption's.
      const before = uncorrupted(given);
      expect([before.status, before.gaps]).toEqual(["pass", undefined]);
      const after = unlessRefused(() => audited(given, fault));
      if (after?.status !== "pass") return;
      const isTouched = (text) => names.some((name) => text.toLowerCase().includes(`"${name.toLowerCase()}"`));
      const setAside = after.sources.unused.some(
        ({ subject, reason }) => isTouched(subject) && /contradicts|may be/.test(reason),
      );
      const isUsed = (result) => result.sources.columns.filter(({ column }) => isTouched(`"${column}"`));
      // A temperature times a constant is a temperature in other units, and a Mach number has no sign.
      const otherUnits =
        fault.kind === "scale" &&
        !fault.finestOnly &&
        isUsed(after).some(({ meaning }) => /gas constant of/.test(meaning));
      const unsigned = fault.kind === "sign" && CODES[given.code][names[0]] === "mach";
      const hasGap = after.gaps !== undefined;
      expect({ setAside, otherUnits, unsigned, hasGap }).toSatisfy((ways) => Object.values(ways).includes(true));
      // What was judged is then as it was: the corruption has not leaked into a verdict.
      if (!hasGap && !otherUnits)
        expect(after.runs.at(-1).errors.rho.l1).toBeCloseTo(before.runs.at(-1).errors.rho.l1, 5);
    }),
    { ...trials, endOnFailure: true },
  );
});
