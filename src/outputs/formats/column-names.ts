/** The names under which solvers write their variables. All are written as `plainName` leaves them. */

const list = (words: string): readonly string[] => words.split(" ");

/** The components of vectors, the least doubtful first: @ stands for x, y or z, and # for the number of that direction. */
const COMPONENTS = {
  position: list("@ x#v x# @c @i @cell @center @centre @coord @coordinate coordinate@ position@ points# cellcenters#"),
  velocity: list("vel@ velocity@ @vel @velocity u@ v@ vx# vcvx# vel# velocity# v#"),
  momentum: list("rhov@ rhou@ rhov# mom# mom@ momentum@ momentum# @mom @momentum m@ mx# m# q@ hv#"),
  field: list("b@ bcc# bx# vcbx# b# magneticfield@"),
};

/** Counted from 1, as u1, u2, u3, these are as often the unknowns of a system. */
const FROM_ZERO: Readonly<Record<string, readonly string[]>> = { velocity: ["u#"], momentum: ["rhou#", "hu#"] };

export type Vector = keyof typeof COMPONENTS;

/** The names of one component. Athena++ counts from 1 and ParaView from 0, which shows in the names that are `present`. */
export function componentNames(vector: Vector, direction: number, present: readonly string[]): string[] {
  const isFromZero = (pattern: string): boolean => present.includes(pattern.replace("#", "0"));
  return [...COMPONENTS[vector], ...(FROM_ZERO[vector] ?? []).filter(isFromZero)].map((pattern) =>
    pattern.replace("@", "xyz"[direction]).replace("#", String(direction + (isFromZero(pattern) ? 0 : 1))),
  );
}

/** By the name that the models use, the least doubtful first. For a vector, the names that mention no direction. */
export const ALIASES: Readonly<Record<string, readonly string[]>> = {
  x: list("position pos distance arclength xleft xl xlow x1f i05dx radius r"),
  time: list("t solutiontime flowtime"),
  rho: list("dens density den massdensity vcrho ro ρ r d"),
  u: list("vel velocity radialvelocity velr vr ur"),
  p: list("absolutepressure press pres pressure prs vcprs staticpressure pgas"),
  h: list("depth height waterdepth waterheight"),
  S: list("sx s1 scon sconx momentum m"),
  momentum: list("rhou hu rhov ρu mom discharge"),
  energy: list("rhoetot rhoetotal eden energydensity totalenergydensity"),
};

/** What a column may hold other than a variable of the model. Energies are per volume unless they are specific. */
export type Derived =
  | "specificEnergy"
  | "internal"
  | "specificInternal"
  | "temperature"
  | "mach"
  | "volume"
  | "withRestMass"
  | "fourVelocity";

/** Names whose meaning has to be tested or converted, with all that each may stand for, the usual one first. */
export const OPEN_NAMES: readonly (readonly [readonly string[], readonly (Derived | "u" | "momentum" | "energy")[]])[] =
  [
    [["v"], ["u", "volume"]],
    [["m"], ["momentum", "mach"]],
    [["q"], ["momentum"]],
    // Trixi's rho_e is the total energy and Castro's the internal; Fluent's total-energy is per mass.
    [["rhoe"], ["energy", "internal"]],
    [list("etot etotal totalenergy energytotal stagnationenergy"), ["energy", "specificEnergy"]],
    [list("e en ener energy"), ["energy", "specificEnergy", "internal", "specificInternal"]],
    [list("eint einte ei ie internalenergy"), ["internal", "specificInternal"]],
    [["specifictotalenergy"], ["specificEnergy"]],
    [list("internalenergydensity rhoeint rhoeinternal"), ["internal"]],
    [list("specificinternalenergy sie eps"), ["specificInternal"]],
    [list("t temp temperature statictemperature"), ["temperature"]],
    [list("mach machnumber ma"), ["mach"]],
    [["specificvolume"], ["volume"]],
    [["fourvelocity"], ["fourVelocity"]],
    [["energywithrestmass"], ["withRestMass"]],
  ];

/** Lower case, without units, numbering and punctuation: "[3]=Rho (kg/m3)" is "rho". */
export function plainName(name: string): string {
  const bare = name.toLowerCase().replace(/^(?:\[\d+\][=:]?|\(\d+\)|\d+[=:])(?=.)/, "");
  return bare.replace(/(?<=.)(?:\[[^[\]]*\]|\([^()]*\))/g, "").replace(/[^\p{L}\d]/gu, "");
}

const VOCABULARY = new Set([
  ...Object.entries(ALIASES).flat(2),
  ...OPEN_NAMES.flatMap(([names]) => names),
  ...(Object.keys(COMPONENTS) as Vector[]).flatMap((vector) =>
    [0, 1].flatMap((direction) => componentNames(vector, direction, list("points0 u0 rhou0 vel0 velocity0"))),
  ),
  ...list("vel1 velocity1"),
]);

export const isFamiliar = (name: string): boolean => VOCABULARY.has(plainName(name));
