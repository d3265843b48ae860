/** A working folder holds one build at a time. Runs of that build may overlap; nothing else there does. */
import { build, recipeOf } from "./build.js";
import type { Call } from "./call.js";

interface Workplace {
  /** Settles when the next call may be looked at. */
  turn: Promise<unknown>;
  readonly running: Set<Promise<unknown>>;
  /** The recipe that was built last: another may have overwritten its program. */
  built?: string;
  /** Why builds failed, by recipe. They are not tried again. */
  readonly faults: Map<string, string>;
}

/** By the signal of a whole run, and then by folder. */
const workplaces = new WeakMap<AbortSignal, Map<string, Workplace>>();

function workplaceOf(directory: string, signal: AbortSignal): Workplace {
  const known = workplaces.get(signal) ?? new Map<string, Workplace>();
  const place = known.get(directory) ?? { turn: Promise.resolve(), running: new Set(), faults: new Map() };
  workplaces.set(signal, known.set(directory, place));
  return place;
}

/** Builds if need be, and runs. `run` is told why the build failed, if it did. */
export async function inWorkplace<T>(
  call: Call,
  signal: AbortSignal,
  run: (unbuilt?: string) => Promise<T>,
): Promise<T> {
  const [place, recipe] = [workplaceOf(call.directory, signal), recipeOf(call)];
  const hasFixedNames = call.output !== undefined || call.inputs.length > 0;
  const start = async (): Promise<{ result: Promise<T> }> => {
    if (recipe !== "" && recipe !== place.built && !place.faults.has(recipe)) {
      await Promise.allSettled(place.running);
      const fault = await build(call, signal);
      place.built = fault ? undefined : recipe;
      if (fault) place.faults.set(recipe, fault);
    }
    const result = run(place.faults.get(recipe));
    const ended: Promise<unknown> = Promise.allSettled([result]).then(() => place.running.delete(ended));
    place.running.add(ended);
    if (hasFixedNames) await ended;
    return { result };
  };
  const started = place.turn.then(start, start);
  place.turn = started;
  return (await started).result;
}
