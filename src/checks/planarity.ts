import type { Check } from "./check.js";
import { exceeds, judgeObserved, observationsOf } from "./observed.js";
import { judgeVanishing } from "./refinement/vanishing.js";

/** It shows a carbuncle, or a fault in the flux of one direction. */
export const planarity: Check = {
  id: "planarity",
  summary: "A problem of one dimension, solved on a mesh of more, does not vary or flow across its direction.",
  specialised: true,
  irrelevant: (_problem, _reference, traces = []) =>
    traces.some(({ observations }) => observations.some(({ check }) => check === "planarity"))
      ? undefined
      : "It is a property of the files of a tube that has more than one line of cells.",
  judge(evidence) {
    const found = observationsOf(evidence, "planarity");
    const strict = evidence.traces.map((trace) => ({
      ...trace,
      observations: trace.observations.filter(({ inLimit }) => !inLimit),
    }));
    if (found.some((one) => !one.inLimit && exceeds(one)))
      return judgeObserved({ ...evidence, traces: strict }, "planarity");
    if (!found.some(exceeds)) return judgeObserved(evidence, "planarity");
    if (evidence.runs.length < 2)
      return {
        verdict: "not-applicable",
        reason: "On such a mesh the flow across vanishes only in the limit; finer meshes would make it measurable.",
      };
    return judgeVanishing(evidence, "flow across the tube", ({ trace }) => {
      const { value = 0, limit = 0 } =
        trace.observations.find(({ check, inLimit }) => check === "planarity" && inLimit) ?? {};
      return { amount: value, floor: limit, perShift: 0 };
    });
  },
};
