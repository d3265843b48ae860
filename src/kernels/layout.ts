/**
 * Gives the values of a kernel their places in the workspace. Only those that a later stage reads get a row.
 *
 *     | parameters | constants | carried, two each | output rows | rows between the stages | input rows |
 */
import { type Node, neededFor } from "./graph.js";
import type { Pass } from "./pass.js";
import { schedule } from "./schedule.js";

/** Rows are worked through in chunks of up to so many entries, which stay in the processor's cache from stage to stage. */
const CHUNK = 4096;
/** The doubles that one kernel's rows may take. A large system gets shorter chunks. */
const ROOM = 2 ** 15;
/** Keeps the rows from falling on the same lines of the cache. */
const STAGGER = 8;

export interface Plan {
  readonly parameters: number;
  /** The width of each stage's stencil. */
  readonly widths: readonly number[];
  /** Of the last stage: its rows, or what it carries. */
  readonly results: readonly Node[];
  readonly isFold: boolean;
  readonly skipsRepeats: boolean;
}

export interface Layout {
  readonly chunk: number;
  /** How many doubles it takes. */
  readonly size: number;
  /** They follow the parameters. V8 would build each anew in every pair of entries, if it stood in the code. */
  readonly constants: { readonly values: Float64Array; readonly place: number };
  /** The input rows that are read at all. */
  readonly inputs: readonly { readonly index: number; readonly place: number }[];
  /** With how many more entries each makes than the last. */
  readonly passes: readonly { readonly pass: Pass; readonly extra: number }[];
  /** The place of each result. */
  readonly results: readonly number[];
  /** How many more entries are read than written. */
  readonly reach: number;
}

type Source = Node | number;

const sourcesOf = (nodes: readonly Node[]): Source[] => [
  ...new Set(nodes.flatMap(({ operation }) => (operation.op === "load" ? [operation.source] : []))),
];

const reachOf = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width - 1, 0);

const even = (n: number): number => n + (n % 2);

export function layOut({ parameters, widths, results, isFold, skipsRepeats }: Plan): Layout {
  // From the results back to the inputs.
  const levels: (readonly Source[])[] = [results];
  const needed = widths.map((_, level) => {
    const nodes = neededFor(levels[level] as readonly Node[]);
    levels.push(sourcesOf(nodes));
    return nodes;
  });
  const rowsBefore = (level: number): number => levels.slice(isFold ? 1 : 0, level).flat().length;
  const rows = rowsBefore(levels.length);
  const reach = reachOf(widths);
  const chunk = Math.min(CHUNK, even(Math.ceil(ROOM / Math.max(rows, 1))));
  const stride = even(chunk + reach) + STAGGER;
  const computed = [...new Set(needed.flat())];
  const constants = computed.flatMap(({ operation }) => (operation.op === "constant" ? Number(operation.value) : []));
  const carriedAt = (index: number): number => even(parameters + constants.length) + 2 * index;
  const firstRow = carriedAt(isFold ? results.length : 0);
  const places = levels.map((sources, level) => {
    const first = firstRow + stride * rowsBefore(level);
    return sources.map((_, k) => (isFold && level === 0 ? carriedAt(k) : first + stride * k));
  });

  const passOf = (level: number): Pass => {
    const made = levels[level] as readonly Node[];
    const written = made.map((node, k) => ({ node, place: places[level][k] }));
    const folds = isFold && level === 0;
    return {
      nodes: needed[level],
      steps: schedule(made, needed[level]),
      placeOf({ operation }) {
        if (operation.op === "load")
          return places[level + 1][levels[level + 1].indexOf(operation.source)] + operation.offset;
        if (operation.op === "carried") return carriedAt(operation.index);
        if (operation.op === "constant")
          return parameters + constants.findIndex((value) => Object.is(value, operation.value));
        return operation.op === "parameter" ? operation.index : NaN;
      },
      stores: folds ? [] : written,
      carries: folds ? written : [],
      skipsRepeats: skipsRepeats && !folds,
    };
  };
  return {
    chunk,
    size: firstRow + stride * rows,
    constants: { values: Float64Array.from(constants), place: parameters },
    inputs: levels[widths.length].map((index, k) => ({ index: index as number, place: places[widths.length][k] })),
    passes: widths.map((_, stage) => ({
      pass: passOf(widths.length - 1 - stage),
      extra: reachOf(widths.slice(stage + 1)),
    })),
    results: places[0],
    reach,
  };
}
