import type { Bed } from "./balance/bed.js";
import { dimensionsOf, type Model, type State } from "./model.js";
import type { Flow } from "./problem/flow.js";
import type { Geometry } from "./problem/geometry.js";
import type { Radial } from "./radial/in-space.js";
import type { Field, Point } from "./solution.js";
import type { RiemannSolver } from "./waves.js";

/** A number, or a constant expression such as "5/3". */
export type Constant = number | string;

/** Data that are written out. */
type WrittenSpec =
  | {
      readonly kind: "riemann";
      readonly left: readonly Constant[];
      readonly right: readonly Constant[];
      /** The jump is at x = at, or on normal . (x, y, z) = at. */
      readonly at?: Constant;
      readonly normal?: readonly Constant[];
    }
  | { readonly kind: "constant"; readonly state: readonly Constant[] }
  /** One expression in x (y, z) a primitive variable. */
  | { readonly kind: "expression"; readonly values: readonly Constant[] }
  /** One more piece than breaks, from left to right; each entry of a piece is a number or an expression in x. */
  | {
      readonly kind: "piecewise";
      readonly breaks: readonly Constant[];
      readonly pieces: readonly (readonly Constant[])[];
    }
  /** Four states around a point: upper right, upper left, lower left, lower right. */
  | { readonly kind: "quadrants"; readonly at: readonly Constant[]; readonly states: readonly (readonly Constant[])[] };

/** Data that are named by the flow which follows from them. */
type FlowSpec =
  | { readonly kind: "lake"; readonly level: Constant }
  | { readonly kind: "steady-flow"; readonly discharge: Constant; readonly depth: Constant }
  | { readonly kind: "thacker"; readonly depth: Constant; readonly shift: Constant }
  | (Centred & { readonly kind: "noh"; readonly speed?: Constant })
  | (Centred & { readonly kind: "sedov"; readonly energy: Constant; readonly age?: Constant });

/** The centre is for a domain in the plane or in space, and is the origin by default. */
type Centred = { readonly rho?: Constant; readonly centre?: readonly Constant[] };

export type InitialSpec = (WrittenSpec & { readonly variables?: "primitive" | "conserved" }) | FlowSpec;

export type BoundaryKind = "outflow" | "periodic" | "wall" | "exact";
type SideSpec =
  BoundaryKind | { readonly kind: BoundaryKind } | { readonly kind: "dirichlet"; readonly state: readonly Constant[] };

/** The lower and the upper side along each axis. */
export const SIDE_NAMES = [
  ["left", "right"],
  ["bottom", "top"],
  ["back", "front"],
] as const;

export const COORDINATES: readonly string[] = ["x", "y", "z"];

/** The variables of a source or of a stated solution: the place, and then the time. */
export const placeAndTime = (model: Model): readonly string[] => [...COORDINATES.slice(0, dimensionsOf(model)), "t"];

/** Where only `left` and `right` are given, they serve every axis. */
type Sides<Condition> = { readonly left: Condition; readonly right: Condition } & {
  readonly [name in (typeof SIDE_NAMES)[1 | 2][number]]?: Condition;
};

/** A problem as users write it. It is plain data, so it can be stored, hashed and sent to a worker. */
export interface ProblemSpec {
  readonly name?: string;
  readonly description?: string;
  readonly model: { readonly id: string; readonly [parameter: string]: unknown };
  readonly admissibility?: { readonly kind: string; readonly [parameter: string]: unknown };
  /** Planar by default. Otherwise x is the radius. */
  readonly geometry?: Geometry["name"];
  /** The names of passive scalars. Every state lists their concentrations after the model's own variables. */
  readonly tracers?: readonly string[];
  readonly initial: InitialSpec;
  readonly boundary?: BoundaryKind | Sides<SideSpec>;
  /** [a, b], or one such interval per axis. */
  readonly domain: readonly Constant[] | readonly (readonly Constant[])[];
  readonly time: Constant;
  /**
   * The right-hand side: one expression in x, t and the primitive variables for each conserved variable. "derived" is
   * whatever makes `solution` exact.
   */
  readonly source?: readonly Constant[] | "derived";
  /** A known solution, such as a manufactured one: an expression in x (y, z) and t for each primitive variable. */
  readonly solution?: readonly Constant[];
}

/** Where a solution is stated, the data may be left to follow from it. */
export type StatedSpec = Omit<ProblemSpec, "initial"> & Required<Pick<ProblemSpec, "solution">>;

export type Interval = readonly [number, number];

/** A Dirichlet state is primitive. */
export type Side = { readonly kind: BoundaryKind } | { readonly kind: "dirichlet"; readonly state: State };

/** Data that are constant between breaks. There is one more (primitive) state than breaks. */
export interface Steps {
  readonly breaks: readonly number[];
  readonly states: readonly State[];
}

/** A problem that has been checked and compiled. */
export interface Problem {
  readonly spec: ProblemSpec;
  readonly model: Model;
  /** The kind and its parameters, evaluated and with defaults filled in. */
  readonly admissibility: { readonly kind: string; readonly [parameter: string]: unknown };
  /** The exact Riemann solver under that admissibility, where the model has one. */
  readonly riemann?: RiemannSolver;
  readonly initial: Field;
  /** The data as steps, where they are piecewise constant in one dimension. */
  readonly steps?: Steps;
  /** The least and largest value of each primitive variable in the initial and boundary data. */
  readonly ranges: readonly Interval[];
  /** In more dimensions, ask `sidesAlong`. */
  readonly boundary: Sides<Side>;
  /** The extent in x. */
  readonly domain: Interval;
  /** The extent in y, for a problem in two or three dimensions, and that in z. */
  readonly domainY?: Interval;
  readonly domainZ?: Interval;
  readonly time: number;
  /** Absent where it is planar. Averages carry its weight. */
  readonly geometry?: Geometry;
  readonly bed?: Bed;
  /** What named data, such as a lake, lead to. It is not yet certified. */
  readonly flow?: Flow;
  /** For a radial flow that is posed on a Cartesian domain. */
  readonly radial?: Radial;
  /** The source of each conserved variable, given the conserved state, with those of a bed and of a geometry. */
  readonly source?: (q: State, point: Point, time: number) => State;
}

/** The extent along each axis. */
export const extentsOf = ({ domain, domainY, domainZ }: Pick<Problem, "domain" | "domainY" | "domainZ">): Interval[] =>
  [domain, domainY, domainZ].filter((extent) => extent !== undefined);

/** The lower and the upper side along an axis, as the ends of a line. */
export function sidesAlong({ boundary }: Pick<Problem, "boundary">, axis: number): { left: Side; right: Side } {
  const [lower, upper] = SIDE_NAMES[axis];
  return { left: boundary[lower] ?? boundary.left, right: boundary[upper] ?? boundary.right };
}

export const allSides = ({ boundary }: Pick<Problem, "boundary">): Side[] => Object.values(boundary);

/** Along one axis, or else along all. */
export const isPeriodic = (problem: Problem, axis?: number): boolean =>
  (axis === undefined ? allSides(problem) : [sidesAlong(problem, axis).left]).every(({ kind }) => kind === "periodic");

/** Whether values from outside the range of the data may come in. */
export const isDriven = (problem: Problem): boolean => allSides(problem).some(({ kind }) => kind === "exact");

/** Whether the data hold energy in a single point, which no values at points can show. */
export const hasPointMass = ({ flow, radial }: Problem): boolean =>
  (radial?.line.flow ?? flow)?.pointMass !== undefined;
