import { definePaper } from "../paper.js";
import { ec2, ec6, esWeno5 } from "./zhang.js";

export const zhangEntropyStableFd = definePaper({
  id: "zhang-entropy-stable-fd",
  authors: "Zhang, Zhou, Li, Qian and Niu",
  title: "A New Entropy Stable Finite Difference Scheme for Hyperbolic Systems of Conservation Laws",
  theorems: { "Lemma 1": ["semi-discrete-entropy", "entropy"] },
  schemes: [ec2, ec6, esWeno5],
});
