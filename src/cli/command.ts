import type { Command } from "commander";

/** The outside world, as a command sees it. Tests pass their own. */
export interface Context {
  /** Relative paths start here, whatever the folder of the process. */
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Writes to standard output. */
  out(text: string): void;
  /** Waits until standard output has taken what was written, and says whether anything still reads it. */
  drained?(): Promise<boolean>;
  /** Writes to standard error. */
  err(text: string): void;
  /** Whether standard error is a terminal. */
  readonly interactive: boolean;
  /** Aborted by Ctrl-C. */
  readonly signal: AbortSignal;
  /** Makes the exit status 1: a failed verification or a regression. For status 2, throw an InputError. */
  fail(): void;
}

/** Adds the arguments, options and action of one command to its blank definition. */
export type Definition = (command: Command, context: Context) => void;
