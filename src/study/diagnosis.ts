/** What the failures of one scheme have in common. Only what the passes bear out is offered. */
import { sentence } from "../checks/words.js";
import type { CheckResult, Diagnosis, Result } from "../result/result.js";
import { isAsExpected } from "../result/result.js";
import { plural } from "../result/text.js";
import { problemOf } from "./problem-of.js";
import { traitsOf } from "./traits.js";

/** A trait is offered if the failures would all have it by chance at most this often. */
const CHANCE = 1 / 4;
const MOST_TRAITS = 3;

const failing = ({ checks }: Result): CheckResult[] => checks.filter((check) => !isAsExpected(check));

/** That so many drawn from a population are all among a part of it. */
function chanceOf(drawn: number, part: number, population: number): number {
  let chance = 1;
  for (let i = 0; i < drawn; i++) chance *= (part - i) / (population - i);
  return chance;
}

/** The traits that every failure has, and that most results with them fail. The rarest first, with its equals. */
function tellingTraits(results: readonly Result[]): string | undefined {
  const problems = results.flatMap(({ definition, problem }) => (definition ? problemOf(definition, problem) : []));
  const traits = problems.map((problem) => traitsOf(problem, problems));
  const failed = traits.filter((_, i) => results[i].status === "fail");
  const scored = failed[0]
    .filter((trait) => failed.every((own) => own.includes(trait)))
    .map((trait) => ({ trait, count: traits.filter((own) => own.includes(trait)).length }))
    .filter(({ count }) => count <= 2 * failed.length && chanceOf(failed.length, count, results.length) <= CHANCE)
    .sort((a, b) => a.count - b.count);
  const best = scored.filter(({ count }) => count === scored[0].count);
  // Where many traits fit equally well, none of them is told apart.
  if (best.length === 0 || best.length > MOST_TRAITS) return undefined;
  const rest = results.length - best[0].count;
  return `${best.map(({ trait }) => `only where ${trait}`).join(", or equally ")} (${failed.length} of ${best[0].count} such problems, and none of the other ${rest})`;
}

function patternOf(results: readonly Result[]): string | undefined {
  const failed = results.filter(({ status }) => status === "fail");
  if (failed.length === 0 || failed.length === results.length) return undefined;
  const isSmooth = ({ reference }: Result): boolean => reference?.smooth === true;
  // A lost order cannot show at a jump, nor an oscillation on a smooth wave, so like is compared with like.
  const alike = failed.every((result) => isSmooth(result) === isSmooth(failed[0]))
    ? results.filter((result) => isSmooth(result) === isSmooth(failed[0]))
    : results;
  const kind =
    alike.length === results.length
      ? ""
      : isSmooth(failed[0])
        ? "on smooth solutions"
        : "on solutions that are not smooth";
  const traits = alike.length > failed.length ? tellingTraits(alike) : undefined;
  if (traits) return `it fails ${kind && `${kind} `}${traits}`;
  return kind && alike.length === failed.length && failed.length > 1
    ? `it fails only ${kind}, and on all ${failed.length} of those`
    : undefined;
}

/** Causes that the checks found for a third of the failures or more. */
function sharedCauses(results: readonly Result[]): string[] {
  const causes = results
    .filter(({ status }) => status === "fail")
    .map((result) => failing(result).flatMap(({ cause }) => cause ?? []));
  const counted = [...new Set(causes.flat())].map((cause) => ({
    cause,
    count: causes.filter((own) => own.includes(cause)).length,
  }));
  return counted
    .filter(({ count }) => 3 * count >= causes.length)
    .map(({ cause, count }) => `${cause} (in ${count} of ${plural(causes.length, "failed result")})`);
}

function groupsOf(results: readonly Result[], keyOf: (result: Result) => string): [string, Result[]][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) groups.set(keyOf(result), [...(groups.get(keyOf(result)) ?? []), result]);
  return [...groups];
}

export function diagnose(results: readonly Result[]): Diagnosis[] {
  // A study that expects a failure, or that checks only something else, says nothing of where the scheme is sound.
  const telling = results.filter(
    ({ definition, checks }) => definition && checks.every(({ expected }) => expected !== "fail"),
  );
  return groupsOf(telling, ({ scheme }) => scheme).flatMap(([scheme, own]) => {
    if (own.every(({ status }) => status === "pass")) return [];
    const models = groupsOf(own, ({ definition }) => definition?.model.id ?? "");
    const patterns = models.flatMap(([model, ofModel]) => {
      const pattern = patternOf(ofModel);
      return pattern === undefined ? [] : models.length > 1 ? `for ${model} ${pattern}` : pattern;
    });
    return [...sharedCauses(own), ...patterns].map((text) => ({ scheme, text: sentence(text) }));
  });
}
