import { definePaper } from "../paper.js";
import { jiangYang } from "./jiang-yang.js";

export const jiangYangVanLeerLimiter = definePaper({
  id: "jiang-yang-van-leer-limiter",
  authors: "Jiang and Yang",
  title: "On convergence of semi-discrete high resolution schemes with van Leer's flux limiter for conservation laws",
  theorems: { "Theorem 2.3": ["convergence", "wavewise-entropy", "separation", "tvb"] },
  schemes: [jiangYang],
});
