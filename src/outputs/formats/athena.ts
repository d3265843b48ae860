/**
 * Athena++ writes a frame as one file a mesh block, NAME.blockN.outM.FRAME.tab or .vtk. Each is an ordinary table or
 * VTK file with the time in its title, so all that is particular is which files belong together.
 */
import { readColumns } from "./columns.js";
import type { Format } from "./table.js";
import { vtk } from "./vtk.js";

const BLOCK_FILE = /^(.*\.block)(\d+)(\.[^\\/]*\.(?:tab|vtk))$/i;

export const athena: Format = {
  recognises: ({ path }) => BLOCK_FILE.test(path),
  read(file, options) {
    const [, before, index, after] = BLOCK_FILE.exec(file.path) ?? [];
    const tables = vtk.recognises(file) ? vtk.read(file, options) : readColumns(file);
    return tables.map((table) => ({ ...table, block: { of: `${before}N${after}`, index: Number(index) } }));
  },
};
