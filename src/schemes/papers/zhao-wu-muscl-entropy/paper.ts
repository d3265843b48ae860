import { definePaper } from "../paper.js";
import { properEntropyFlux, zhaoWuMinmod, zhaoWuMuscl, zhaoWuMusclLocal } from "./schemes.js";

export const zhaoWuMusclEntropy = definePaper({
  id: "zhao-wu-muscl-entropy",
  authors: "Zhao and Wu",
  title: "MUSCL type schemes and discrete entropy conditions",
  theorems: { "Theorem 3.1": ["entropy"], "Theorem 3.2": ["tvd"], "Theorem 3.3": ["order"] },
  schemes: [properEntropyFlux, zhaoWuMuscl, zhaoWuMusclLocal, zhaoWuMinmod],
});
