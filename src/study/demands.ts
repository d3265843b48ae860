import type { Claims } from "../checks/claims.js";
import type { Expectation, Origin } from "../result/result.js";

/** A figure from elsewhere, which a study must reproduce. */
export interface Figure {
  /** "l1(rho)", "max(u)", "value(u, 0.25)", "order", "steps", or the name of one of the scheme's measures. */
  readonly quantity: string;
  /** The mesh that it was measured on; by default the finest. */
  readonly cells?: number;
  readonly value: number;
  /** The largest difference that counts as agreement. */
  readonly tolerance: number;
  readonly origin?: Origin;
  readonly source: string;
  readonly unreachable?: string;
}

/** What a study asks of a scheme, beyond what the scheme says of itself. */
export interface Demands {
  /** Only these checks; by default all. */
  readonly checks?: readonly string[];
  /** Replace the scheme's claims of the same names. */
  readonly claims?: Claims;
  readonly expect?: Readonly<Record<string, Expectation>>;
  readonly because?: string;
  readonly figures?: readonly Figure[];
}
