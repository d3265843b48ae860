import { definePaper } from "../paper.js";
import { wcd } from "./wcd.js";

export const ernestLeflochMishraWcd = definePaper({
  id: "ernest-lefloch-mishra-wcd",
  authors: "Ernest, LeFloch and Mishra",
  title: "Schemes with well-controlled dissipation (WCD) I: non-classical shock waves",
  theorems: {},
  schemes: [wcd],
});
