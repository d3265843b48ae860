/** From the files that were found to the frames in them. Every other file is passed over, with the reason. */

import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { extentsOf } from "../../reference/problem.js";
import type { Omission } from "../result/coverage.js";
import { exactWordOf, looksLikeSolution, otherWordOf } from "./beside-output.js";
import type { Found } from "./find-files.js";
import { readTables } from "./formats/catalogue.js";
import { MAX_VALUES } from "./formats/geometry.js";
import { NotASolutionError, type Table } from "./formats/table.js";
import type { Audit } from "./layout.js";
import { type MeshedFrame, place } from "./meshes/mesh-from-positions.js";
import { type Account, copyInto, grouped, notebook, seriesOf } from "./notes.js";
import { fieldFrames, isField, sortedOut } from "./read-fields.js";
import { columnsByTime } from "./variables/columns-by-time.js";
import { joinBlocks, joinZones } from "./variables/join-blocks.js";
import { isOpen } from "./variables/open-columns.js";
import { axisOfFaces, recognise } from "./variables/recognise-columns.js";
import { variablesOf } from "./variables/spellings.js";
import { splitFrames } from "./variables/split-frames.js";
import { lengthOf, type Variables, xOf } from "./variables/variables.js";

/** Nothing but output has these endings, so such a file that is empty is a run that failed. */
const OUTPUT = /\.(?:dat|csv|tsv|tab|xy|vtk|npy|q\d{4,})$/i;

/** No study has a coarser mesh. */
const FEWEST_CELLS = 8;

/** One file on its way. Its notes count only if it is used in the end. */
interface Entry extends Found {
  readonly audit: Audit;
  account(): Account;
  tables: Table[];
  pieces: Variables[];
  /** Why it is not used. */
  fault?: InputError;
}

const isGrid = ({ data }: Variables): boolean => Object.keys(data).length === 0;

/** Files of one column and one length, as many as --columns has names, are those variables in turn. */
function oneNameEach(files: readonly Entry[], { columns }: Audit): boolean {
  const shapeOf = ({ columns: [first], time }: Table): string => `${first.values.length} ${time?.value}`;
  const single = files.every(({ named, tables }) => named && tables.length === 1 && tables[0].columns.length === 1);
  const alike = single && new Set(files.map(({ tables }) => shapeOf(tables[0]))).size === 1;
  return files.length > 1 && files.length === columns?.length && alike;
}

/** A file of positions alone serves the files beside it that have as many values, or one fewer. */
function withPositions(piece: Variables, grids: readonly Variables[], { warn }: Audit): Variables {
  if (xOf(piece) || grids.length === 0) return piece;
  const beside = grids.filter(({ path }) => dirname(path) === dirname(piece.path));
  const withExtra = (extra: number): Variables | undefined =>
    [...beside, ...grids].find((grid) => lengthOf(grid) === lengthOf(piece) + extra);
  const [centres, faces] = [withExtra(0)?.axes, withExtra(1)?.axes[0]?.centres];
  if (!centres && !faces && beside.length > 0)
    throw new InputError(
      `${piece.path} has ${lengthOf(piece)} values and ${beside[0].path} has ${lengthOf(beside[0])} positions: one of them is truncated`,
    );
  if (!centres && !faces) warn(`${piece.path} has no positions, and is spread evenly over the domain`);
  return { ...piece, axes: centres ?? (faces ? [axisOfFaces(faces)] : []) };
}

/** Does a stage for one file. A fault stops the audit unless the file is something other than a solution. */
function attempt(file: Entry, stage: () => void): void {
  const { path, named, audit } = file;
  try {
    if (!file.fault) stage();
  } catch (error) {
    if (!(error instanceof InputError) || named) throw error;
    if (OUTPUT.test(path) && !otherWordOf(file) && statSync(path).size === 0)
      throw new InputError(`${path} is empty; run the solver again, or remove the file`);
    if (!(error instanceof NotASolutionError) && looksLikeSolution(path, error, audit)) throw error;
    Object.assign(file, { fault: error, pieces: [] });
  }
}

function setAside(file: Entry, reason: string): void {
  Object.assign(file, { fault: new NotASolutionError(`${file.path} ${reason}`), pieces: [] });
}

/** A file of other variables is used only as the companion of a solution, and a guess at a name only for want of one. */
function setAsideOthers(files: readonly Entry[], { problem: { model } }: Audit): void {
  const own = variablesOf(model);
  const isSolution = ({ data }: Variables): boolean =>
    Object.values(data).some((column) => !isOpen(column) || own.includes(column.meanings[0]));
  const solutions = files.flatMap(({ pieces }) => pieces.filter(isSolution));
  const shapes = new Set(solutions.map((piece) => `${lengthOf(piece)} ${!piece.time}`));
  const hasSure = solutions.some(({ guessed }) => !guessed);
  const placed = new Set(files.flatMap(({ pieces }) => pieces.filter(xOf).map(lengthOf)));
  // Beside files that give positions, a few states or a bare column that give none are settings or a history.
  const isAstray = (piece: Variables): boolean =>
    !xOf(piece) &&
    placed.size > 0 &&
    !placed.has(lengthOf(piece)) &&
    !files.some(({ pieces }) => pieces.some(isGrid)) &&
    (lengthOf(piece) < FEWEST_CELLS || Object.values(piece.data).every(({ label }) => label === "column 1"));
  for (const file of files) {
    const piece = file.pieces.at(0);
    if (!piece || isGrid(piece) || piece.block) continue;
    const labels = Object.values(piece.data).map(({ label }) => label);
    const isStray = isSolution(piece) ? piece.guessed && hasSure : !shapes.has(`${lengthOf(piece)} ${!piece.time}`);
    if (isStray && !(file.named && piece.guessed))
      setAside(file, `holds ${labels.join(", ")}, and none is a variable of ${model.id} (${own.join(", ")})`);
    else if (isAstray(piece) && !file.named) setAside(file, "has no positions, and the other files have");
  }
}

/** All frames are in memory at once, each with what follows from it. */
const MOST_HELD = 2 * MAX_VALUES;

/** Those that list others come first, the lists of lists before the rest. */
const LISTS = [/\.pvd$/i, /\.(?:vtm|vthb)$/i, /\.pvt.$/i];

/** Reads each file, and returns those that are not a part of another. */
function readAll(files: readonly Entry[], audit: Audit): Entry[] {
  const options = { ...audit, dimensions: extentsOf(audit.problem).length };
  const rank = ({ path }: Entry): number => [...LISTS, /$/].findIndex((pattern) => pattern.test(path));
  const parts = new Set<string>();
  let held = 0;
  for (const file of files.toSorted((a, b) => rank(a) - rank(b))) {
    if (!parts.has(resolve(file.path)))
      attempt(file, () => file.tables.push(...sortedOut(readTables(file.path, options), file.audit)));
    for (const path of file.tables[0]?.companions ?? []) parts.add(resolve(path));
    for (const { columns } of file.tables) held += columns.length * columns[0].values.length;
    if (held > MOST_HELD)
      throw new InputError(
        `with ${file.path} the files hold more than ${MOST_HELD} values, which is the limit; give fewer frames, such as the first and the last of each run`,
      );
  }
  return files.filter(({ path }) => !parts.has(resolve(path)));
}

function framesIn(found: readonly Found[], audit: Audit): { files: Entry[]; frames: MeshedFrame[] } {
  const entries = found.map((file): Entry => {
    const { notes, account } = notebook();
    return { ...file, audit: { ...audit, ...notes }, account, tables: [], pieces: [] };
  });
  const files = readAll(entries, audit);
  const fields = files.flatMap((file) => file.tables.filter(isField).map((table) => ({ table, file })));
  for (const file of files) file.tables = file.tables.filter((table) => !isField(table));
  const unreadable = new Set(files.filter(({ fault }) => fault));
  const inTurn = oneNameEach(files, audit);
  for (const [i, file] of files.entries())
    attempt(file, () => {
      const own = inTurn ? { ...file.audit, columns: audit.columns?.slice(i, i + 1) } : file.audit;
      const tables = file.tables.splice(0).flatMap((table) => columnsByTime(table, own));
      file.pieces = joinZones(tables.flatMap(([table, layout]) => splitFrames(recognise(table, layout), own)));
    });
  setAsideOthers(files, audit);
  const pieces = files.flatMap((file) => file.pieces);
  const grids = pieces.filter(isGrid);
  const placed = (all: readonly Variables[], own: Audit): MeshedFrame[] =>
    all.filter((piece) => !isGrid(piece)).map((piece) => place(withPositions(piece, grids, own), own));
  const blocks = pieces.filter(({ block }) => block);
  const frames = placed(joinBlocks(blocks, audit.problem.domain), audit);
  for (const file of files)
    attempt(file, () =>
      frames.push(
        ...placed(
          file.pieces.filter(({ block }) => !block),
          file.audit,
        ),
      ),
    );
  for (const { table, frame } of fieldFrames(
    fields.map((field) => field.table),
    audit,
  )) {
    const file = fields.find((field) => field.table.path === table.path)?.file;
    if (file) attempt(file, () => frames.push(frame(file.audit)));
    else frames.push(frame(audit));
  }
  // What cannot be read, and is named like what can, is a frame that went wrong. Fortran's units are no series.
  const series = new Set(frames.flatMap(({ path }) => (/[\\/]fort\.\d+$/.test(path) ? [] : seriesOf(path))));
  const isBroken = (file: Entry): boolean =>
    unreadable.has(file) || (!!file.fault && !(file.fault instanceof NotASolutionError));
  const broken = files.find((file) => isBroken(file) && series.has(seriesOf(file.path)));
  if (broken) throw broken.fault;
  return { files, frames };
}

/** A message about a file as the reason why it was not used. */
const omissionOf = (path: string, { message }: Error): Omission => ({
  subject: path,
  reason: message
    .replace(`${path} `, "it ")
    .replace(`${path}, `, "it is no solution: ")
    .replace(`${path}: `, "it is no solution: "),
});

/** A name counts against a file only where another holds a solution, and that of an exact solution counts the most. */
function framesByName(candidates: readonly Found[], audit: Audit): ReturnType<typeof framesIn> {
  const plain = candidates.filter((file) => !otherWordOf(file));
  const inexact = candidates.filter((file) => !exactWordOf(file));
  let [taken, read] = [plain, framesIn(plain, audit)];
  for (const wider of [inexact, [...candidates]])
    if (read.frames.length === 0 && wider.length > taken.length) [taken, read] = [wider, framesIn(wider, audit)];
  const isTaken = new Set(taken);
  const others = candidates
    .filter((file) => !isTaken.has(file))
    .map((file) => ({
      subject: file.path,
      reason: `its name has "${otherWordOf(file)}", so it is taken not to be the solver's solution`,
    }));
  for (const { subject, reason } of grouped(others)) audit.unused(subject, reason);
  const doubtful = read.files
    .filter((file) => exactWordOf(file) && !file.named && !file.fault)
    .map((file) => ({ subject: file.path, reason: `its name has "${exactWordOf(file)}"` }));
  for (const { subject, reason } of grouped(doubtful))
    audit.warn(`${subject} is judged as the solver's output, for want of any other, although ${reason}`);
  return read;
}

export function readFrames(found: readonly Found[], audit: Audit): MeshedFrame[] {
  const { files, frames } = framesByName(
    found.filter(({ beside }) => !beside),
    audit,
  );
  const faults = files.flatMap(({ path, fault }) => (fault ? { path, fault } : []));
  if (frames.length === 0) {
    const reasons = faults.slice(0, 5).map(({ fault }) => fault.message);
    throw new InputError(["no solution was found", ...reasons].join(reasons.length > 1 ? "\n  " : ": "));
  }
  for (const file of files) if (!file.fault) copyInto(audit, file.account());
  for (const { subject, reason } of grouped(faults.map(({ path, fault }) => omissionOf(path, fault)))) {
    audit.unused(subject, reason);
    audit.warn(`passed over ${subject}: ${reason}`);
  }
  const reason = "its name is that of a source, a setting, a log, a history or a picture";
  const beside = found.filter((file) => file.beside).map(({ path }) => ({ subject: path, reason }));
  for (const { subject } of grouped(beside)) audit.unused(subject, reason);
  return frames;
}
