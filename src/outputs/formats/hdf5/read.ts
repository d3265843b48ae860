import { tablesOfArrays } from "../arrays/tables.js";
import type { Reader } from "../table.js";
import { athena, pluto, pyclaw, pyro } from "./codes.js";
import { withHdf5 } from "./open.js";
import { trixi } from "./trixi.js";

/** A file of a known code, or else any arrays. NetCDF-4 is of the second kind. */
export const readHdf5: Reader = (file, options) =>
  withHdf5(file, (archive) => {
    for (const reader of [athena, pyro, pyclaw, pluto, trixi]) {
      const tables = reader(archive);
      if (tables) return tables;
    }
    return tablesOfArrays(archive, options);
  });
