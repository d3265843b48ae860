import type { Scheme } from "../scheme.js";

export interface Paper {
  /** The name of its folder here, and of its suite. */
  readonly id: string;
  readonly authors: string;
  readonly title: string;
  /** The checks by which its suite tests each of its results. */
  readonly theorems: Readonly<Record<string, readonly string[]>>;
  readonly schemes: readonly Scheme[];
}

/** A paper whose schemes each cite it. */
export function definePaper(paper: Paper): Paper {
  const source = `${paper.authors}, "${paper.title}"`;
  return { ...paper, schemes: paper.schemes.map((scheme) => ({ ...scheme, source })) };
}
