import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../../reference/errors.js";
import type { Client } from "./client.js";

/** Slurm's words for a controller that is busy or restarting. Any other refusal would only be repeated. */
const PASSING =
  /timed out|unable to contact|temporarily|try again|zero bytes|connection (?:refused|reset|failure)|transport endpoint|standby mode|queue full/i;

interface Persistence {
  /** The arrays that this run has submitted before. */
  readonly known: readonly string[];
  /** Milliseconds: between two attempts at most, and in all. */
  readonly pause: number;
  readonly patience: number;
  readonly signal: AbortSignal;
  say(line: string): void;
}

/**
 * Submits an array once, whatever becomes of the answers. sbatch can time out after the controller has taken the array,
 * so it is tried again only when the queue has been seen without it.
 */
export async function submitOnce(client: Client, args: readonly string[], persistence: Persistence): Promise<string> {
  const { known, pause, patience, signal, say } = persistence;
  const deadline = performance.now() + patience;
  let mayExist = false;
  for (let attempt = 1; ; attempt++) {
    try {
      const listed = mayExist ? [...(await client.states()).keys()].map((task) => task.split("_")[0]) : [];
      return listed.find((array) => !known.includes(array)) ?? (await client.submit(args));
    } catch (error) {
      signal.throwIfAborted();
      if (!PASSING.test(messageOf(error)) || performance.now() > deadline) throw error;
      if (!mayExist) say(`${messageOf(error)}; trying again`);
      mayExist = true;
    }
    await sleep(Math.min(pause, 1000 * attempt), undefined, { signal });
  }
}
