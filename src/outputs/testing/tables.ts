/** One solution of Sod's problem, with all that a solver might print of it. */
import { expect } from "vitest";
import { lines } from "../formats/testing/writers.js";
import { solveSod } from "./runs.js";

export const sod = quantitiesOf(solveSod(60));

export function quantitiesOf([x, rho, u, p]) {
  const each = (of) => x.map((_, i) => of(rho[i], u[i], p[i]));
  return {
    x,
    rho,
    u,
    p,
    zero: each(() => 0),
    momentum: each((rho, u) => rho * u),
    energy: each((rho, u, p) => p / 0.4 + (rho * u * u) / 2),
    specificEnergy: each((rho, u, p) => p / 0.4 / rho + (u * u) / 2),
    internal: each((_rho, _u, p) => p / 0.4),
    specificInternal: each((rho, _u, p) => p / 0.4 / rho),
    kelvin: each((rho, _u, p) => p / (287 * rho)),
    mach: each((rho, u, p) => Math.abs(u) / Math.sqrt((1.4 * p) / rho)),
    volume: each((rho) => 1 / rho),
  };
}

/** A table from a header and the names, in `sod`, of what its columns hold. */
export const sodTable = (header, holds, print = undefined) =>
  `${header}\n${lines(
    holds.split(" ").map((name) => sod[name]),
    header.includes(",") ? "," : " ",
    print,
  )}`;

export const lastFrame = ({ traces }) => traces.at(-1).frames.at(-1);

export function expectSod(result, digits = 11) {
  for (const name of ["rho", "u", "p"])
    expect([...lastFrame(result).fields[name]]).toEqual(sod[name].map((value) => expect.closeTo(value, digits)));
}
