import { aguillonElastodynamics } from "./papers/aguillon-elastodynamics/paper.js";
import { aguillonEulerReconstruction } from "./papers/aguillon-euler-reconstruction/paper.js";
import { berthonDafermos } from "./papers/berthon-dafermos/paper.js";
import { bouchutEntropicMuscl } from "./papers/bouchut-entropic-muscl/paper.js";
import { chalabiVilaVanLeer } from "./papers/chalabi-vila-van-leer/paper.js";
import { chalonsGoatinPhaseTraffic } from "./papers/chalons-goatin-phase-traffic/paper.js";
import { chalonsMovingBottleneck } from "./papers/chalons-moving-bottleneck/paper.js";
import { chalonsPedestrian } from "./papers/chalons-pedestrian/paper.js";
import { chalonsTransportEquilibrium } from "./papers/chalons-transport-equilibrium/paper.js";
import { chatterjeeFjordholmTecno } from "./papers/chatterjee-fjordholm-tecno/paper.js";
import { cockburnQuasimonotone } from "./papers/cockburn-quasimonotone/paper.js";
import { coquelLeflochAntidiffusive } from "./papers/coquel-lefloch-antidiffusive/paper.js";
import { ernestLeflochMishraWcd } from "./papers/ernest-lefloch-mishra-wcd/paper.js";
import { hiltebrandMishraSpacetimeDg } from "./papers/hiltebrand-mishra-spacetime-dg/paper.js";
import { jiangYangVanLeerLimiter } from "./papers/jiang-yang-van-leer-limiter/paper.js";
import { kirbyLocalTimeStepping } from "./papers/kirby-local-time-stepping/paper.js";
import { kisslingRohdeHmm } from "./papers/kissling-rohde-hmm/paper.js";
import { lagoutiereDiscontinuousReconstruction } from "./papers/lagoutiere-discontinuous-reconstruction/paper.js";
import type { Paper } from "./papers/paper.js";
import { tianLdgPhaseTransition } from "./papers/tian-ldg-phase-transition/paper.js";
import { zhangEntropyStableFd } from "./papers/zhang-entropy-stable-fd/paper.js";
import { zhaoWuMusclEntropy } from "./papers/zhao-wu-muscl-entropy/paper.js";
import type { Scheme } from "./scheme.js";
import { textbook } from "./textbook/family.js";

export const papers: readonly Paper[] = [
  kirbyLocalTimeStepping,
  bouchutEntropicMuscl,
  zhaoWuMusclEntropy,
  lagoutiereDiscontinuousReconstruction,
  chalabiVilaVanLeer,
  jiangYangVanLeerLimiter,
  cockburnQuasimonotone,
  coquelLeflochAntidiffusive,
  chatterjeeFjordholmTecno,
  zhangEntropyStableFd,
  hiltebrandMishraSpacetimeDg,
  aguillonEulerReconstruction,
  chalonsTransportEquilibrium,
  chalonsPedestrian,
  chalonsMovingBottleneck,
  chalonsGoatinPhaseTraffic,
  kisslingRohdeHmm,
  aguillonElastodynamics,
  ernestLeflochMishraWcd,
  berthonDafermos,
  tianLdgPhaseTransition,
];

export const schemes: readonly Scheme[] = [...textbook, ...papers.flatMap((paper) => paper.schemes)];

/** The paper of a built-in scheme, unless it is a textbook one. */
export const paperOf = (scheme: Scheme): Paper | undefined => papers.find((paper) => paper.schemes.includes(scheme));
