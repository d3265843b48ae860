/** Schemes as users name them: "muscl:limiter=mc", "./mine.ts". */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../reference/errors.js";
import { didYouMean } from "../../reference/suggest.js";
import { schemes } from "../schemes/catalogue.js";
import type { Scheme } from "../schemes/scheme.js";
import type { Subject } from "./job.js";

export type SchemeSubject = Exclude<Subject, { kind: "command" }>;

const MODULE = /\.[cm]?[jt]s$/i;

export function builtInScheme(id: string): Scheme {
  const scheme = schemes.find((candidate) => candidate.id === id.toLowerCase());
  if (scheme) return scheme;
  const hint = didYouMean(
    id,
    schemes.map((candidate) => candidate.id),
  );
  throw new InputError(
    `"${id}" is neither a built-in scheme nor a .ts, .js or .mjs file.${hint || ' "shockproof list" names the schemes.'}`,
  );
}

/** A module's path is relative to `folder`. */
export function subjectOf(name: string, parameters: Readonly<Record<string, unknown>>, folder: string): SchemeSubject {
  if (!MODULE.test(name)) return { kind: "built-in", id: builtInScheme(name).id, parameters };
  const path = resolve(folder, name);
  if (!existsSync(path)) throw new InputError(`${path}: there is no such file`);
  return { kind: "module", path, parameters };
}

/** "muscl:limiter=mc" as a name and parameters. */
export function splitParameters(text: string): [name: string, parameters: Record<string, string>] {
  // The parameters follow the last colon that starts a name=value pair, so a Windows drive is not taken for one.
  const [, name = text, list] = /^(.+?)(?::([\w-]+=.*))?$/s.exec(text) ?? [];
  if (!list && /^[\w-]{2,}:/.test(text) && !MODULE.test(text))
    throw new InputError(`"${text}": write parameters as name=value, as in muscl:limiter=mc`);
  const pairs = (list?.split(/[,:](?=[\w-]+=)/) ?? []).map((pair) => [
    pair.slice(0, pair.indexOf("=")),
    pair.slice(pair.indexOf("=") + 1),
  ]);
  return [name, Object.fromEntries(pairs)];
}

export const parseSubject = (text: string, folder: string): SchemeSubject =>
  subjectOf(...splitParameters(text), folder);

/** What names a scheme in a report. */
export function labelOf(id: string, parameters: Readonly<Record<string, unknown>>): string {
  const shown = (value: unknown): string => (typeof value === "object" ? JSON.stringify(value) : String(value));
  const pairs = Object.entries(parameters).map(([name, value]) => `${name}=${shown(value)}`);
  return pairs.length === 0 ? id : `${id}:${pairs.sort().join(",")}`;
}
