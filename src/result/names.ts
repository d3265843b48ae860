import type { Result } from "./result.js";

export type Named = Pick<Result, "scheme" | "problem" | "study">;

/** Equal for the same result in two reports, and for no two others, whatever characters the names hold. */
export const keyOf = ({ scheme, problem, study }: Named): string => JSON.stringify([scheme, problem, study ?? null]);

/** The three names alone. */
export const namesOf = ({ scheme, problem, study }: Named): Named => ({
  scheme,
  problem,
  ...(study === undefined ? {} : { study }),
});

const byCodeUnit = (a = "", b = ""): number => (a < b ? -1 : a > b ? 1 : 0);

/** The order of results in reports and baselines. It is the same in every locale. */
export const byName = (a: Named, b: Named): number =>
  byCodeUnit(a.scheme, b.scheme) || byCodeUnit(a.problem, b.problem) || byCodeUnit(a.study, b.study);

export const indexByName = <T extends Named>(items: readonly T[]): Map<string, T> =>
  new Map(items.map((item) => [keyOf(item), item]));

/** Names to choose results by. A list that is absent admits every name. */
export type Selection = { readonly [Key in keyof Named]?: readonly string[] };

export const isSelected = (item: Named, selection: Selection): boolean =>
  (["scheme", "problem", "study"] as const).every((key) => selection[key]?.includes(item[key] ?? "") ?? true);

/** The first item that shares its name with another. */
export function firstRepeat<T extends Named>(items: readonly T[]): T | undefined {
  const last = indexByName(items);
  return items.find((item) => last.get(keyOf(item)) !== item);
}
