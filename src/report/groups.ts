/** Results as a reader looks for them: by where a scheme comes from, and then by scheme. */
import type { Result } from "../result/result.js";
import { numberText, orderText } from "../result/text.js";

export interface Group {
  readonly title: string;
  readonly paper?: Result["paper"];
  /** Each scheme with all its parameters' results: those that fail first, then from low order to high. */
  readonly schemes: readonly (readonly [name: string, results: readonly Result[]])[];
}

export const hasFailure = (results: readonly Result[]): boolean => results.some(({ status }) => status === "fail");

export const resultsOf = ({ schemes }: Group): Result[] => schemes.flatMap(([, results]) => results);

/** Without its parameters. */
export const familyOf = ({ scheme }: Result): string => scheme.replace(/:[\w-]+=.*/s, "");

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return [...groups];
}

interface Orders {
  readonly claimed: string;
  /** The range over the smooth problems, since no other shows a formal order. Absent if none of them ran. */
  readonly measured?: string;
}

const claimedOrder = ({ claims }: Result): number => (typeof claims?.order === "number" ? claims.order : 0);

function measuredOrder({ reference, checks }: Result): number[] {
  const found = checks.find(({ check, expected }) => check === "order" && expected === "pass");
  return reference?.smooth && found?.refinement?.order !== undefined ? [found.refinement.order] : [];
}

/** One entry for each order that is claimed, lowest first. */
export function ordersOf(results: readonly Result[]): Orders[] {
  const claiming = results.filter(claimedOrder).sort((a, b) => claimedOrder(a) - claimedOrder(b));
  return groupBy(claiming, (result) => numberText(claimedOrder(result), 3)).map(([claimed, alike]) => {
    const orders = alike.flatMap(measuredOrder);
    const ends = new Set([Math.min(...orders), Math.max(...orders)].map(orderText));
    return { claimed, measured: orders.length > 0 ? [...ends].join("–") : undefined };
  });
}

/** Groups with failures first; otherwise the user's own schemes, the textbook ones, and the papers by author. */
export function groupsOf(results: readonly Result[]): Group[] {
  const failedFirst = (a: readonly Result[], b: readonly Result[]): number =>
    Number(hasFailure(b)) - Number(hasFailure(a));
  const highest = (own: readonly Result[]): number => Math.max(...own.map(claimedOrder));
  const schemes = groupBy(results, familyOf).sort(([, a], [, b]) => failedFirst(a, b) || highest(a) - highest(b));
  // A result that crashed does not say where its scheme is from, so any of the scheme's results may.
  const paperOf = (own: readonly Result[]): Result["paper"] => own.find(({ paper }) => paper)?.paper;
  const keyOf = (own: readonly Result[]): string => {
    const paper = paperOf(own);
    return paper ? `3 ${paper.authors} ${paper.id}` : own.some(({ textbook }) => textbook) ? "2" : "1";
  };
  return groupBy(schemes, ([, own]) => keyOf(own))
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([key, members]): Group => {
      const paper = paperOf(members[0][1]);
      return { title: paper?.authors ?? (key === "2" ? "Textbook schemes" : "Your schemes"), paper, schemes: members };
    })
    .sort((a, b) => failedFirst(resultsOf(a), resultsOf(b)));
}
