import type { Report } from "../../result/result.js";
import type { Timeline } from "../timeline.js";

/** What a page carries for its script to draw from. */
export type PageData = { readonly report: Report } | { readonly timeline: Timeline };
