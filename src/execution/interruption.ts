/** Solvers run in process groups of their own, and Slurm jobs elsewhere, so no signal reaches them unless we pass it on. */

export const INTERRUPTED = { status: 130, message: "interrupted: no report was written\n" } as const;

/** Aborted by any signal that asks the process to end. */
export function onInterruption(): AbortSignal {
  const interrupt = new AbortController();
  // A second one of these is meant to end the process at once.
  for (const signal of ["SIGINT", "SIGTERM", "SIGQUIT"]) process.once(signal, () => interrupt.abort());
  // A terminal that closes sends this twice, by the shell and by the kernel.
  process.on("SIGHUP", () => interrupt.abort());
  return interrupt.signal;
}
