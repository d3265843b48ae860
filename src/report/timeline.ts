/** Errors and orders along the commits, as plain data. */
import type { Report, Result } from "../result/result.js";
import { refinementOf, variablesOf } from "./tables.js";

/** One metric of one result. A value is a word where there was no number: "failed", "exact". */
export interface Track {
  readonly metric: string;
  /** One for each commit of the timeline; null where that commit has none. */
  readonly values: readonly (number | string | null)[];
  readonly changes: readonly {
    /** The index of the first commit that is known to have the new value. */
    readonly at: number;
    /** How many commits just before it have no value. Any of them may be the cause. */
    readonly unreported: number;
    readonly from: number | string;
    readonly to: number | string;
  }[];
}

export interface Timeline {
  /** Oldest first. */
  readonly commits: readonly {
    readonly hash: string;
    readonly date: string;
    readonly subject: string;
    readonly status: Report["status"];
  }[];
  readonly studies: readonly {
    readonly name: string;
    readonly error?: Track;
    readonly order?: Track;
    readonly status?: Track;
  }[];
}

export const DIGEST = "digest.json";

function digestResult(result: Result): Result {
  const { scheme, problem, study, status, definition, runs, checks } = result;
  const [variable] = variablesOf(result);
  const only = <T>(byVariable: Readonly<Record<string, T>> | undefined): Record<string, T> | undefined =>
    byVariable?.[variable] === undefined ? undefined : { [variable]: byVariable[variable] };
  const refinement = refinementOf(result);
  return {
    ...{ scheme, problem, study, status },
    // The size of the domain turns a floor at each point into one for the L1 norm.
    definition:
      definition && ({ model: { id: definition.model.id }, domain: definition.domain } as Result["definition"]),
    runs: runs
      .slice(-1)
      .map(({ cells, errors, floors, failure }) => ({ cells, errors: only(errors), floors: only(floors), failure })),
    checks: checks
      .filter(({ check }) => check === "order")
      .map(({ check, verdict, expected, value }) => ({
        ...{ check, verdict, expected, value, reason: "" },
        refinement: refinement && {
          quantity: "",
          behaviour: refinement.behaviour,
          meshes: [],
          order: refinement.order,
        },
      })),
  };
}

/** A report cut down to what a timeline shows, so that many can be read on every run. */
export const digestOf = ({ format, commit, status, results }: Report): Report => ({
  format,
  commit,
  status,
  results: results.map(digestResult),
});
