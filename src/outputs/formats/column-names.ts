/** The names under which solvers write their variables. */

const list = (words: string): readonly string[] => words.split(" ");

/** By the name that the models use, the least doubtful first. All are written as `plainName` leaves them. */
export const ALIASES: Readonly<Record<string, readonly string[]>> = {
  x: list("x1v x1 xc xi xcell xcenter xcentre xcoord xcoordinate coordinatex points0 position pos distance i05dx r"),
  y: list("x2v x2 yc ycoord coordinatey points1"),
  time: list("t solutiontime"),
  rho: list("dens density den massdensity ro ρ r d"),
  u: list("velx velocityx xvel xvelocity ux vx vel velocity vel0 velocity0 vel1 velocity1 u0 v1 v"),
  p: list("press pres pressure prs"),
  h: list("depth height waterdepth"),
  momentum: list("rhou hu rhov rhovx rhoux rhou0 ρu mom mom1 momx momentumx xmom xmomentum discharge mx m1 qx q m"),
  energy: list("etot totalenergy energytotal rhoetot rhoe eden ener en e"),
};

/** Lower case, without units, numbering and punctuation: "[3]=Rho (kg/m3)" is "rho". */
export function plainName(name: string): string {
  const bare = name.toLowerCase().replace(/^(?:\[\d+\]|\d+)[=:]/, "");
  return bare.replace(/(?<=.)(?:\[[^[\]]*\]|\([^()]*\))/g, "").replace(/[^\p{L}\d]/gu, "");
}

const VOCABULARY = new Set([...Object.keys(ALIASES), ...Object.values(ALIASES).flat()]);

export const isFamiliar = (name: string): boolean => VOCABULARY.has(plainName(name));
