import { existsSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../../reference/errors.js";
import { inNaturalOrder } from "../input/natural-order.js";
import { fileFault } from "../input/text.js";

export interface Found {
  readonly path: string;
  /** It was named, and not met in a folder, so it has to be a solution. */
  readonly named: boolean;
  /** Its name says that it holds none, so it is not opened. */
  readonly beside?: boolean;
  /** The folders between the one that was searched and the file. */
  readonly folders?: readonly string[];
}

/** What lies beside output and may hold numbers: sources, settings, logs, histories, pictures, Clawpack's other files. */
const BESIDE_OUTPUT =
  /(?:\.(?:[cfhom]|cc|cpp|hpp|f\d\d|py[c]?|jl|[cm]?[jt]s|rs|sh|mod|exe|md|rst|tex|html|xml|ya?ml|json|toml|ini|cfg|nml|in|inp|data|log|err|hst|gp|png|jpe?g|gif|svg|pdf|eps|mp4|bak|(?:[ta]|pkl)\d{4,})|~|^(?:log\.|readme|license|makefile|athinput\.).*|\.(?:xmf|xdmf)|^fort\.(?:amr|debug|info|nplot|gauge|parameters|(?:chk|tck)\d+))$/i;

const CAUGHT = /\.(?:t\d{4,}|hst|md|png|jpe?g|svg|pdf)$/i;

/** Clawpack's times and binary values, and PLUTO's mesh and lists, are read with their frames. */
const WITH_FRAMES = /\.[tb]\d{4,}(?:\.gz)?$|(?:^|[\\/])(?:grid|dbl|flt|vtk|tab)(?:\.h5)?\.out$/i;

const besideOutput = (path: string): Found[] => (WITH_FRAMES.test(path) ? [] : [{ path, named: false, beside: true }]);

/** A plotfile of AMReX is a folder, which is read through its Header. */
const isPlotfile = (path: string): boolean => ["Header", "Level_0"].every((name) => existsSync(join(path, name)));

function inspect<T>(path: string, look: (path: string) => T): T {
  try {
    return look(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`);
  }
}

/** Each file once, with folders searched in depth and out_2 before out_10. */
export function findFiles(paths: readonly string[]): Found[] {
  const seen = new Set<string>();
  const visit = (path: string, named: boolean, folders: readonly string[] = []): Found[] => {
    const stats: Stats = inspect(path, (p) => statSync(p));
    if (!stats.isDirectory() && !stats.isFile()) return named ? [{ path, named }] : [];
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    if (stats.isFile()) return [{ path, named, ...(folders.length > 0 && { folders }) }];
    const inner = named ? [] : [...folders, basename(path)];
    if (isPlotfile(path)) return visit(join(path, "Header"), named, inner);
    const names = inspect(path, (p) => readdirSync(p)).filter((name) => !/^\.|^node_modules$/.test(name));
    return names.sort(inNaturalOrder).flatMap((name) => {
      const entry = join(path, name);
      if (!BESIDE_OUTPUT.test(name.replace(/\.gz$/i, "")) && !WITH_FRAMES.test(name)) return visit(entry, false, inner);
      const own = statSync(entry, { throwIfNoEntry: false });
      return own?.isDirectory() ? visit(entry, false, inner) : own ? besideOutput(entry) : [];
    });
  };
  // A pattern such as fort.* or out/* names times, histories and logs too.
  const isCaught = (path: string): boolean =>
    paths.length > 1 && (CAUGHT.test(path) || WITH_FRAMES.test(path)) && existsSync(path);
  return paths.flatMap((path) => (isCaught(path) ? besideOutput(path) : visit(path, true)));
}
