import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../reference/errors.js";
import { fileFault } from "../input/text.js";

export interface Found {
  readonly path: string;
  /** It was named, and not met in a folder, so it has to be a solution. */
  readonly named: boolean;
}

/** What lies beside output and may hold numbers: sources, settings, logs, histories, pictures, Clawpack's other files. */
const BESIDE_OUTPUT =
  /(?:\.(?:[cfhom]|cc|cpp|hpp|f\d\d|py[c]?|jl|[cm]?[jt]s|rs|sh|mod|exe|md|rst|tex|html|xml|ya?ml|json|toml|ini|cfg|nml|in|inp|data|log|err|hst|gp|png|jpe?g|gif|svg|pdf|eps|mp4|bak|(?:[ta]|pkl)\d{4,})|~|^(?:log\.|readme|license|makefile|athinput\.).*|^fort\.(?:amr|debug|info|nplot|gauge))$/i;

export const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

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
  const visit = (path: string, named: boolean): Found[] => {
    const stats: Stats = inspect(path, (p) => statSync(p));
    if (!stats.isDirectory() && !stats.isFile()) return named ? [{ path, named }] : [];
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    if (stats.isFile()) return [{ path, named }];
    const names = inspect(path, (p) => readdirSync(p)).filter((name) => !/^\.|^node_modules$/.test(name));
    const wanted = names.filter(
      (name) => !BESIDE_OUTPUT.test(name) || statSync(join(path, name), { throwIfNoEntry: false })?.isDirectory(),
    );
    return wanted.sort(inNaturalOrder).flatMap((name) => visit(join(path, name), false));
  };
  // A pattern such as fort.* names Clawpack's files of times too, which are read with their frames, and histories.
  return paths
    .filter((path) => paths.length === 1 || !/\.(?:t\d{4,}|hst)$/i.test(path))
    .flatMap((path) => visit(path, true));
}
