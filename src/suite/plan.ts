/** From a command line to jobs. All that can be wrong with the input is found here, before anything runs. */

import { InputError, messageOf } from "../../reference/errors.js";
import type { Claims } from "../checks/claims.js";
import { loadProblem } from "../input/problems.js";
import { keyOf } from "../result/names.js";
import { resultName } from "../result/result.js";
import type { Fitter } from "./fit.js";
import { type Fit, fit } from "./fit.js";
import type { Job, Subject } from "./job.js";
import { referenceSourceOf } from "./reference-source.js";
import type { Request } from "./request.js";
import { parseSubject } from "./subject.js";
import { readSuite } from "./suite-file.js";

export const DEFAULT_TIMEOUT = 120;

export interface Selection {
  readonly suites: readonly string[];
  /** With suites these three choose among their results. Without, schemes and problems say what to run. */
  readonly scheme?: readonly string[];
  readonly problem?: readonly string[];
  readonly study?: readonly string[];
  readonly cells?: readonly number[];
  readonly refine?: boolean;
  /** The path of a finer run or of published values. */
  readonly reference?: string;
  readonly cfl?: number;
  readonly check?: readonly string[];
  /** In addition to the claims of schemes and studies. */
  readonly claim?: Claims;
  readonly timeout?: number;
  readonly tier?: "ordinary" | "slow" | "all";
}

export interface Plan {
  readonly jobs: readonly Job[];
  /** The suites that run whole. */
  readonly suites: readonly string[];
  /** How many studies belong to a tier that was not asked for. */
  readonly otherTier: number;
}

/** The command line has the last word. Figures hold only for the set-up that they were stated for. */
function amended(
  request: Request,
  { cells, refine, reference, cfl, check, claim, timeout }: Selection,
  cwd: string,
): Request[] {
  const checks =
    check && request.checks ? request.checks.filter((id) => check.includes(id)) : (check ?? request.checks);
  if (checks?.length === 0) return [];
  const figures = cells || cfl || check ? undefined : request.figures;
  return [
    {
      ...request,
      checks,
      figures,
      claims: claim ? { ...request.claims, ...claim } : request.claims,
      cells: cells ?? request.cells,
      refine: refine ?? request.refine,
      reference: reference === undefined ? request.reference : referenceSourceOf(reference, cwd),
      cfl: cfl ?? request.cfl,
      timeout: timeout ?? request.timeout,
    },
  ];
}

async function fitOf(request: Request, subject: Subject, fitter: Fitter): Promise<Fit> {
  if (subject.kind === "command") return (await import("./command-job.js")).fitCommand(subject.command, request);
  const { subjects: _, ...rest } = request;
  if (subject.kind === "built-in") return fit({ ...rest, subject });
  return fitter.fit({ ...rest, subject }, request.timeout ?? DEFAULT_TIMEOUT).catch((error) => {
    throw error instanceof InputError
      ? error
      : new InputError(`${subject.path} could not be loaded: ${messageOf(error)}`);
  });
}

async function jobsOf(
  request: Request,
  fitter: Fitter,
  replayOf: (scheme: string, problem: string) => string[],
): Promise<Job[]> {
  const { suite, study, cfl, checks, claims, expect, because, figures, timeout = DEFAULT_TIMEOUT } = request;
  const jobs: Job[] = [];
  for (const subject of request.subjects) {
    const { label: scheme, problems } = await fitOf(request, subject, fitter);
    for (const { name: problem, spec: definition, cells, refining } of problems) {
      const replay = replayOf(scheme, problem);
      jobs.push({
        scheme,
        problem,
        study,
        suite,
        subject,
        definition,
        cells,
        refining,
        reference: request.reference,
        cfl,
        timeout,
        checks,
        claims,
        expect,
        because,
        figures,
        replay,
      });
    }
  }
  return jobs;
}

const overrides = ({ cells, cfl, reference, claim = {} }: Selection): string[] => [
  ...Object.entries(claim).flatMap(([name, value]) => ["--claim", `${name}=${value}`]),
  ...(cells ? ["--cells", cells.join(",")] : []),
  ...(reference ? ["--reference", reference] : []),
  ...(cfl ? ["--cfl", String(cfl)] : []),
];

async function planSchemes(selection: Selection, cwd: string, fitter: Fitter): Promise<Job[]> {
  const named = [...new Set(selection.problem)].map((argument) => ({ argument, ...loadProblem(argument, cwd) }));
  const jobs: Job[] = [];
  for (const argument of new Set(selection.scheme)) {
    const problems = named.length > 0 ? named : (["standard"] as const);
    const [request] = amended(
      { subjects: [parseSubject(argument, cwd)], problems, place: "the command line" },
      selection,
      cwd,
    );
    const own = await jobsOf(request, fitter, (_, problem) => {
      const asGiven = named.find(({ name }) => name === problem)?.argument ?? problem;
      return ["run", "--scheme", argument, "--problem", asGiven, ...overrides(selection)];
    });
    jobs.push(...own.map((job) => (named.length > 0 ? job : { ...job, suite: `standard problems of ${job.scheme}` })));
  }
  return jobs;
}

async function planSuites(
  requests: readonly Request[],
  selection: Selection,
  cwd: string,
  fitter: Fitter,
): Promise<Job[]> {
  const among = (chosen: readonly string[] | undefined, ...names: (string | undefined)[]): boolean =>
    chosen?.some((name) => names.includes(name)) ?? true;
  const jobs: Job[] = [];
  for (const request of requests.flatMap((original) => amended(original, selection, cwd))) {
    const { argument = "", study = "", slow } = request;
    if (!among(selection.study, study, study.slice(study.indexOf(": ") + 2))) continue;
    const own = await jobsOf(request, fitter, (scheme, problem) => [
      ...["run", argument, "--study", study, "--scheme", scheme, "--problem", problem],
      ...(slow ? ["--tier", "slow"] : []),
      ...overrides(selection),
    ]);
    jobs.push(...own.filter((job) => among(selection.scheme, job.scheme) && among(selection.problem, job.problem)));
  }
  return jobs;
}

function refuseTwins(jobs: readonly Job[]): void {
  const seen = new Set<string>();
  for (const job of jobs) {
    if (seen.has(keyOf(job)))
      throw new InputError(
        `two results would be called "${resultName(job)}": give each scheme its own id, and each study or problem its own "name"`,
      );
    seen.add(keyOf(job));
  }
}

/** With neither suites nor schemes, it plans the default suite. */
export async function plan(selection: Selection, cwd: string, fitter: Fitter): Promise<Plan> {
  const { scheme, problem, study, cells, cfl, check, tier = "ordinary" } = selection;
  const bySchemes = selection.suites.length === 0 && scheme !== undefined;
  const named = selection.suites.length > 0 ? [...new Set(selection.suites)] : ["default"];
  const requests = bySchemes ? [] : named.flatMap((argument) => readSuite(argument, cwd));
  const inTier = requests.filter(({ slow }) => tier === "all" || slow === (tier === "slow"));
  const jobs = bySchemes ? await planSchemes(selection, cwd, fitter) : await planSuites(inTier, selection, cwd, fitter);
  if (jobs.length === 0) throw new InputError(`nothing to run: no study of ${named.join(", ")} matches the options`);
  refuseTwins(jobs);
  const whole = !(problem || study || cells || cfl || check || (scheme && !bySchemes));
  const suites = whole ? [...new Set(jobs.flatMap(({ suite }) => suite ?? []))].sort() : [];
  return { jobs, suites, otherTier: requests.length - inTier.length };
}
