/**
 * Measures the harness itself.
 *
 *     npm run trust built-in [id...]          every built-in scheme, or these, with no options
 *     npm run trust correct [count] [seed]    correct schemes as users write them
 *     npm run trust blind [count] [seed]      the same, for those that played no part in making the rules
 *     npm run trust honest [studies] [seed]   honest schemes on random meshes, Courant numbers and units
 *     npm run trust faulty                    schemes with one mistake each
 *     npm run trust mutants [count] [seed]    random one-line changes of the correct schemes
 */

import fc from "fast-check";
import { schemes } from "../../src/schemes/catalogue.js";
import { countAlarmed, modulesIn } from "./defaults.js";
import { countMisses } from "./misses.js";
import { countEscapes } from "./mutants/escapes.js";
import { countAlarms } from "./sweep.js";

const [part, ...words] = process.argv.slice(2);
const [count, seed = 1] = words.map(Number);

const sample = (all: readonly string[]): readonly string[] =>
  count === undefined
    ? all
    : fc.sample(fc.noBias(fc.shuffledSubarray([...all], { minLength: count, maxLength: count })), {
        seed,
        numRuns: 1,
      })[0];

/** Each gives the number of things that went wrong. */
const parts: Readonly<Record<string, () => number | Promise<number>>> = {
  "built-in": () => countAlarmed(words.length > 0 ? words : schemes.map(({ id }) => id)),
  correct: () => countAlarmed(sample(modulesIn("correct"))),
  blind: () => countAlarmed(sample(modulesIn("blind"))),
  honest: () => countAlarms(count ?? 400, seed),
  faulty: countMisses,
  mutants: () => countEscapes(count ?? 300, seed),
};

if (!Object.hasOwn(parts, part)) throw new Error(`say one of ${Object.keys(parts).join(", ")}`);
if ((await parts[part]()) > 0) process.exitCode = 1;
