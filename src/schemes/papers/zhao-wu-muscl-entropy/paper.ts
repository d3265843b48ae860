import { definePaper } from "../paper.js";
import { properEntropyFlux, zhaoWuMinmod, zhaoWuMuscl, zhaoWuMusclLocal } from "./schemes.js";

export const zhaoWuMusclEntropy = definePaper({
  id: "zhao-wu-muscl-entropy",
  authors: "Zhao and Wu",
  title: "MUSCL type schemes and discrete entropy conditions",
  schemes: [properEntropyFlux, zhaoWuMuscl, zhaoWuMusclLocal, zhaoWuMinmod],
});
