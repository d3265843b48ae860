import { definition, result } from "../../gate/testing/reports.js";

export const job = (scheme, more = {}) => ({
  scheme,
  problem: "sine",
  subject: { kind: "built-in", id: scheme, parameters: {} },
  definition,
  cells: [100, 200],
  timeout: 60,
  replay: [],
  ...more,
});

/** An executor that computes nothing, and lists the schemes that it was asked for in `ran`. */
export function recorder(answer = (job) => result({ scheme: job.scheme })) {
  const ran = [];
  const executor = async (jobs, { onResult }) => {
    for (const job of jobs) {
      ran.push(job.scheme);
      onResult(job, answer(job));
    }
  };
  return Object.assign(executor, { ran });
}

/** The results of an executor, in the order of the jobs. */
export async function resultsOf(executor, jobs, signal = new AbortController().signal) {
  const results = [];
  await executor(jobs, { signal, onResult: (job, result) => results.push([jobs.indexOf(job), result]) });
  return results.sort(([a], [b]) => a - b).map(([, result]) => result);
}
