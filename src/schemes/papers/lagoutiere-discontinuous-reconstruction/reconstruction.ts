/**
 * The reconstruction (15): one jump inside the cell. "Left" is upstream, so that f' >= 0.
 *
 *     |   ul   :      ur      |
 *     0        d              1
 *
 * If it conserves u, its mean entropy is (u^2 + e)/2 with e = (u - ul)(ur - u). So the budget Sigma caps e, and one of
 * ul and ur is the neighbour's value (Lemma 2, which prints max where the cap is a min).
 */
import { square } from "../../kit/square-entropy.js";

/** Which of the two candidates is taken, or no cap at all (19). */
export type Choice = "max" | "smooth" | "downwind";

export interface Split {
  ul: number;
  ur: number;
  d: number;
}

export function reconstruct(choice: Choice, before: number, u: number, after: number, Sigma: number, out: Split): void {
  const a = u - before;
  const b = after - u;
  const e = choice === "downwind" ? a * b : Math.min(a * b, 2 * Sigma - u * u);
  if (!(e > 0)) {
    out.ul = u;
    out.ur = u;
    out.d = 0;
  } else if (Math.abs(a) > Math.abs(b) === (choice === "max")) {
    out.ul = before;
    out.ur = u + e / a;
    out.d = e / (e + a * a);
  } else {
    out.ul = u - e / b;
    out.ur = after;
    out.d = (b * b) / (e + b * b);
  }
}

/** S_j (13). */
export const entropyOf = ({ ul, ur, d }: Split): number => d * square(ul) + (1 - d) * square(ur);
