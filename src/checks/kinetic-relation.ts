import type { Finding } from "../result/result.js";
import type { Check, Evidence } from "./check.js";
import { classicalLimit } from "./shocks/classical-limit.js";
import { defectTrend, type Sample, trendHints } from "./shocks/defect-trend.js";
import { isNonclassical, type Reading, type Survey, surveyShocks } from "./shocks/nonclassical.js";
import { showState } from "./shocks/profile.js";

/** The accuracy of a reference that states none. */
const CERTIFIED = 1e-10;
/** An error in the kept state comes back through the kinetic function, whose slope is at most 2, beside the other's. */
const BOTH_SIDES = 3;

export const kineticRelation: Check = {
  id: "kinetic-relation",
  summary: "The states measured at each nonclassical shock satisfy the kinetic function.",
  specialised: true,
  irrelevant({ riemann, domainY }, reference) {
    const foretold = reference.kind === "exact" && reference.solution.waves.some(({ kind }) => kind === "nonclassical");
    return !domainY && (riemann?.kinetic || foretold) ? undefined : "the problem has no kinetic relation";
  },
  judge(evidence) {
    const surveys = evidence.runs.flatMap((run) => {
      const survey = surveyShocks(evidence.problem, evidence.reference, run);
      return survey ? [{ ...survey, cells: run.trace.cells, time: run.last.time }] : [];
    });
    if (surveys.length === 0)
      return { verdict: "inconclusive", reason: "No run holds a primitive variable in which to look for shocks." };
    const kinetic = surveys.flatMap(({ cells, readings }) =>
      readings.map(({ measured: { left, right }, prescribed }) => ({
        cells,
        measured: { left, right },
        exact: { left: prescribed.left, right: prescribed.right },
      })),
    );
    const finding = { ...judgeSurveys(evidence, surveys), kinetic };
    const classical = foretells(evidence) ? classicalLimit(evidence) : undefined;
    if (!classical) return finding;
    const witness = finding.witness ?? { cells: surveys[surveys.length - 1].cells };
    return { ...finding, verdict: "fail", reason: classical, witness, hints: [] };
  },
};

const foretells = ({ reference }: Evidence): boolean =>
  reference.kind === "exact" && reference.solution.waves.some(isNonclassical);

const worstOf = (readings: readonly Reading[]): Reading => readings.reduce((a, b) => (b.defect > a.defect ? b : a));

function judgeSurveys(
  { problem, claims }: Evidence,
  surveys: readonly (Survey & { readonly cells: number; readonly time: number })[],
): Finding {
  const { cells, time, profile, readings, unresolved } = surveys[surveys.length - 1];
  if (unresolved) {
    const cause = profile.complete ? "the waves are too close or too rough" : "too few variables are known";
    const hints = ["Add a finer mesh, or a later time at which the waves have parted, with every variable."];
    return { verdict: "inconclusive", reason: `On ${cells} cells ${cause} to measure the states at a shock.`, hints };
  }
  if (readings.length === 0)
    return { verdict: "pass", reason: `On ${cells} cells there is no nonclassical shock, and none is called for.` };

  const allowed = (problem.riemann?.accuracy ?? CERTIFIED) + (claims.errorFloor ?? 0);
  const samples = surveys
    .filter((survey) => !survey.unresolved && survey.readings.length > 0)
    .map((survey): Sample => {
      const { defect, measured } = worstOf(survey.readings);
      const tolerance = BOTH_SIDES * survey.profile.noise + allowed;
      return { cells: survey.cells, defect, tolerance, uncertainty: measured.spread };
    });
  const trend = defectTrend(samples, claims.sampling);
  const { measured, prescribed, defect } = worstOf(readings);
  const position = [profile.mesh.faces[measured.face]];
  return {
    verdict: trend.verdict,
    value: defect,
    limit: samples[samples.length - 1].tolerance,
    reason:
      `On ${cells} cells a shock joins ${showState(measured.left)} to ${showState(measured.right)}, where the kinetic ` +
      `relation joins ${showState(prescribed.left)} to ${showState(prescribed.right)}; the defect, ` +
      `${defect.toExponential(1)} of the range, ${trend.clause}.`,
    ...(trend.verdict !== "pass" && {
      witness: { cells, time, cell: measured.face, position },
      hints: trendHints(trend, defect),
    }),
  };
}
